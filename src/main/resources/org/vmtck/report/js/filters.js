// Keeps the form of a section and the address in step, and has the section drawn whenever either changes.
function filtered(section, draw) {
  const form = section.querySelector("form");
  paints(section.id, (filters) => {
    for (const control of form.elements) control.value = filters.get(control.name) ?? "";
    return draw(filters);
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    const { filters } = currentRoute();
    // Going back undoes a whole search, not a letter.
    const goesOn = target.name === "q" && filters.has("q");
    filters.delete("open");
    if (target.value) filters.set(target.name, target.value);
    else filters.delete(target.name);
    history[goesOn ? "replaceState" : "pushState"](null, "", address(section.id, filters));
    draw(filters);
  });
}

// Answers whether a text in lower case holds every word of the search. Words in quotes must stand together.
function searchOf(filters) {
  const words = (filters.get("q") ?? "").toLowerCase().match(/"[^"]+"?|[^\s"]+/g) ?? [];
  const parts = words.map((word) => word.replaceAll('"', ""));
  return (textOf) => parts.every((part) => textOf().includes(part));
}

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input, select")) return;
  event.preventDefault();
  const box = () => document.querySelector(".view:not([hidden]) input[type=search]");
  if (!box()) document.querySelector('nav a[href="#cases"]')?.click();
  box()?.focus();
});
