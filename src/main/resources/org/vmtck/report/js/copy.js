// A button with data-copy copies the text before it. Where the clipboard is refused, it selects that text instead.
const NOTICE_MILLIS = 1500;

function copyable(text) {
  return make("div", { class: "copyable" }, make("pre", {}, text), make("button", { "data-copy": "" }, "Copy"));
}

async function copy(source) {
  try {
    await navigator.clipboard.writeText(source.textContent);
    return "Copied";
  } catch {
    getSelection().selectAllChildren(source);
    return "Selected";
  }
}

addEventListener("click", async ({ target }) => {
  if (!target.matches("[data-copy]")) return;
  target.textContent = byId("announcer").textContent = await copy(target.previousElementSibling);
  setTimeout(() => {
    target.textContent = "Copy";
    byId("announcer").textContent = "";
  }, NOTICE_MILLIS);
});
