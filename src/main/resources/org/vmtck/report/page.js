const root = document.documentElement;
root.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
document.getElementById("theme").addEventListener("click", () => root.classList.toggle("dark"));

const matchesAll = (text, query) => query.toLowerCase().split(/\s+/).every(word => text.includes(word));

// A search box narrows the rows within the element that it names.
for (const box of document.querySelectorAll("input[data-narrows]")) {
  box.addEventListener("input", () => {
    for (const row of document.querySelectorAll("#" + box.dataset.narrows + " tbody tr")) {
      row.hidden = !matchesAll(row.textContent.toLowerCase(), box.value);
    }
  });
}

function openTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}
addEventListener("hashchange", openTarget);
openTarget();
