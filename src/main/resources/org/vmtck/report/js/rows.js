// Narrows a section with data-rows to the rows whose data attributes meet the filters. A group shows if a row of it does.
for (const section of document.querySelectorAll("[data-rows]")) {
  const rows = [...section.querySelectorAll("[data-mark]")];
  const groups = [...section.querySelectorAll("[data-group]")];
  const textOf = (row) => [row.textContent, ...Object.values(row.dataset)].join(" ").toLowerCase();

  filtered(section, (filters) => {
    const finds = searchOf(filters);
    const wanted = [...filters].filter(([name]) => name !== "q");
    for (const row of rows) {
      row.hidden = !(wanted.every(([name, value]) => row.dataset[name] === value) && finds(() => textOf(row)));
    }
    const shown = rows.filter((row) => !row.hidden).length;
    for (const group of groups) {
      group.hidden = !group.querySelector("[data-mark]:not([hidden])");
      if (shown < rows.length) group.open = !group.hidden;
    }
    section.querySelector(".count").textContent = `${shown} of ${rows.length} ${section.dataset.rows}.`;
  });
}
