// Draws the trace of a failing program, with the instruction marked where the VM parts from the reference.
const TRACE_COLUMNS = ["Instruction", "The reference after it", "This VM"];

function traceRow({ cells, parts }, columns) {
  const drawn = columns.map((label, i) => make("td", { "data-label": label }, cells[i]));
  return make("tr", parts ? { class: "fail" } : {}, drawn);
}

function traceTable({ isCompared, rows }) {
  const columns = isCompared ? TRACE_COLUMNS : TRACE_COLUMNS.slice(0, -1);
  const heads = columns.map((label) => make("th", {}, label));
  const body = rows.map((row) => traceRow(row, columns));
  return make("table", { class: "trace" }, make("thead", {}, make("tr", {}, heads)), make("tbody", {}, body));
}
