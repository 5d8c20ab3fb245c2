// The list of cases. Only a page of them is ever in the document, which keeps tens of thousands quick.
// A filter is a facet, such as "rule=DIV.2", that a case must have.
const PAGE = 50;
const NO_FACETS = ["q", "open"];

function readCases({ sides, facets, marks, cases }) {
  return cases.map(([id, line, text, own, mark, outcomes]) => ({
    id,
    text,
    where: line > 0 && `${id.split("::")[0]}:${line}`,
    facets: own.map((index) => facets[index]),
    mark: marks[mark],
    outcomes: outcomes.map((outcome, i) => ({ ...outcome, side: sides[i], mark: marks[outcome.mark] })),
  }));
}

function valuesOf(each, name) {
  return each.facets.filter((facet) => facet.startsWith(name + "=")).map((facet) => facet.slice(name.length + 1));
}

function wordsOf(each) {
  each.words ??= [each.id, each.where, each.text, valuesOf(each, "rule"), valuesOf(each, "instruction")]
    .concat(each.outcomes.map(({ message, program, expected, actual }) => [message, program, expected, actual]))
    .join(" ")
    .toLowerCase();
  return each.words;
}

function matching(cases, filters) {
  const finds = searchOf(filters);
  const wanted = [...filters].filter(([name]) => !NO_FACETS.includes(name)).map((filter) => filter.join("="));
  const has = (each, facet) => (facet.startsWith("case=") ? facet === "case=" + each.id : each.facets.includes(facet));
  return cases.filter((each) => wanted.every((facet) => has(each, facet)) && finds(() => wordsOf(each)));
}

// A filter that no control of the form shows, with what the page knows of it and a way to drop it.
function scope(filters, name, value) {
  const rest = [...filters].filter(([other, its]) => other !== "open" && !(other === name && its === value));
  const drop = make("a", { href: address("cases", rest), "aria-label": `Clear the filter ${name} ${value}` }, "Clear");
  const title = make("span", {}, name + " ", make("b", { class: "id" }, value));
  return make("div", { class: "card scope" }, make("p", {}, title, drop), about(`${name}=${value}`));
}

// The case that was opened last is in the address, so that it is open again after a reload or on the way back.
function rememberOpen(id, isOpen) {
  const { filters } = currentRoute();
  if (isOpen) filters.set("open", id);
  else if (filters.get("open") === id) filters.delete("open");
  history.replaceState(null, "", address("cases", filters));
}

function fold(each, isOpen) {
  const [file, ...name] = each.id.split("::");
  const title = name.length ? [name.join("::"), " ", make("small", {}, file)] : file;
  const bySide = each.outcomes
    .filter(({ side }) => side)
    .map(({ side, mark }) => chip({ ...mark, words: side.split(" ")[0] }));
  const details = make("details", {}, make("summary", {}, chip(each.mark), bySide, " ", title));
  const fill = () => details.append(make("div", { class: "body" }, caseBody(each, valuesOf(each, "rule"))));
  details.open = isOpen;
  if (isOpen) fill();
  details.firstChild.addEventListener("click", () => {
    if (details.childElementCount === 1) fill();
    rememberOpen(each.id, !details.open);
  });
  return details;
}

function listCases(section, cases) {
  const list = byId("list");
  const controls = section.querySelector("form").elements;
  let found = [];

  function drawUpTo(count, open) {
    list.append(...found.slice(list.childElementCount, count).map((each) => fold(each, each === open)));
    section.querySelector(".count").textContent =
      `Showing ${list.childElementCount} of ${found.length} matching cases.`;
    byId("more").hidden = list.childElementCount === found.length;
  }

  filtered(section, (filters) => {
    found = matching(cases, filters);
    const unseen = [...filters].filter(([name]) => !NO_FACETS.includes(name) && !controls.namedItem(name)?.value);
    byId("scopes").replaceChildren(...unseen.map(([name, value]) => scope(filters, name, value)));
    const opened = found.findIndex((each) => each.id === filters.get("open"));
    list.replaceChildren();
    drawUpTo(PAGE * Math.max(1, Math.ceil((opened + 1) / PAGE)), found[found.length === 1 ? 0 : opened]);
    return list.children[opened];
  });

  byId("more").addEventListener("click", () => {
    const drawn = list.childElementCount;
    drawUpTo(drawn + PAGE);
    list.children[drawn].firstChild.focus();
  });
}

// An element with data-case shows that case once the fold around it is open.
function showExamples(cases) {
  for (const holder of document.querySelectorAll("[data-case]")) {
    const details = holder.closest("details");
    const fill = () => {
      const each = cases.find(({ id }) => id === holder.dataset.case);
      const outcomes = each.outcomes.map((outcome) => ({ ...outcome, cause: null }));
      holder.replaceChildren(make("div", {}, caseBody({ ...each, outcomes }, [])));
    };
    if (details.open) fill();
    else details.addEventListener("toggle", fill, { once: true });
  }
}

if (byId("data")) {
  const cases = readCases(JSON.parse(byId("data").textContent));
  listCases(byId("cases"), cases);
  showExamples(cases);
}
