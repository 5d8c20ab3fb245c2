// Only a page of cases is ever in the document, which keeps tens of thousands quick. All text goes in as text.
const PAGE = 50;
const byId = id => document.getElementById(id);
const cases = JSON.parse(byId("data").textContent).map(row => {
  const [id, line, verdict, level, source, rules, opcodes, excuse, message, program, expected, actual, stderr] = row;
  const failing = !["passed", "skipped", "not-run"].includes(verdict);
  const rank = failing ? (excuse ? 1 : 0) : verdict === "passed" ? 3 : 2;
  const text = [id, rules, opcodes, message].join(" ").toLowerCase();
  return { id, line, verdict, level, source, rules, opcodes, excuse, message, program, expected, actual, stderr, failing, rank, text };
}).sort((a, b) => a.rank - b.rank);
let found = [];

function add(parent, tag, className, text) {
  const child = parent.appendChild(document.createElement(tag));
  if (className) child.className = className;
  if (text) child.textContent = text;
  return child;
}

function link(parent, key, value, text) {
  add(parent, "a", "", text).href = "#" + new URLSearchParams([[key, value]]);
  parent.append(" ");
}

function block(parent, title, className, text) {
  if (!text) return;
  const box = add(parent, "div");
  add(box, "h3", "", title);
  add(box, "pre", className, text).tabIndex = 0;
}

function draw(each, open) {
  const details = add(byId("list"), "details");
  const summary = add(details, "summary");
  const [tone, symbol] = [["fail", "✗"], ["warn", "!"], ["none", "–"], ["pass", "✓"]][each.rank];
  const split = each.id.indexOf("::");
  add(summary, "span", "chip " + tone, symbol + " " + each.verdict + (each.excuse ? " (" + each.excuse + ")" : ""));
  summary.append(" " + (split < 0 ? each.id : each.id.slice(split + 2)));
  const body = add(details, "div", "body");
  const about = add(body, "p", "soft", (split < 0 ? "" : each.id.slice(0, split) + ":" + each.line + " · ") + each.level + " · ");
  each.rules.split(" ").filter(Boolean).forEach(rule => link(about, "rule", rule, rule));
  link(about, "case", each.id, "link to this case");
  if (each.message) add(body, "p", "", each.message);
  const versus = add(body, "div", "versus");
  block(versus, "Program", "", each.program);
  const answers = add(versus, "div");
  block(answers, "Expected", "expected", each.expected);
  block(answers, "Actual", "actual", each.actual);
  block(answers, "End of stderr", "", each.stderr);
  details.open = open;
}

function drawMore() {
  const drawn = byId("list").childElementCount;
  found.slice(drawn, drawn + PAGE).forEach(each => draw(each, found.length === 1));
  const shown = byId("list").childElementCount;
  byId("count").textContent = "Showing " + shown + " of " + found.length + " matching cases, failures first.";
  byId("more").hidden = shown === found.length;
}

function filter() {
  const linked = new URLSearchParams(location.hash.slice(1));
  const has = (words, key) => !linked.has(key) || words.split(" ").includes(linked.get(key));
  const is = (value, control) => ["", value].includes(byId(control).value);
  const query = byId("search").value;
  found = cases.filter(each => has(each.rules, "rule") && has(each.opcodes, "opcode")
    && (!linked.has("case") || linked.get("case") === each.id)
    && (is(each.verdict, "verdict") || (byId("verdict").value === "failing" && each.failing))
    && is(each.level, "level") && is(each.source, "source") && matchesAll(each.text, query));
  const key = ["rule", "opcode", "case"].find(name => linked.has(name));
  byId("linked").hidden = !key;
  byId("linked").textContent = key === "case" ? "One case ✕" : key + " " + linked.get(key) + " ✕";
  byId("list").replaceChildren();
  drawMore();
  return key;
}

function follow() {
  byId("filters").reset();
  if (filter()) {
    byId("cases").scrollIntoView();
    byId("cases").focus({ preventScroll: true });
  }
}

byId("filters").addEventListener("input", filter);
byId("filters").addEventListener("submit", event => event.preventDefault());
byId("linked").addEventListener("click", () => { location.hash = "cases"; });
byId("more").addEventListener("click", drawMore);
addEventListener("hashchange", follow);
addEventListener("keydown", event => {
  if (event.key === "/" && !(event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    byId("search").focus();
  }
});
follow();
