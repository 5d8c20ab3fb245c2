// Draws the trace of a failing program, with the instruction marked where the VM parts from the reference.
const TRACE_COLUMNS = ["Instruction", "The reference after it", "This VM"];
const PLAY_IT = "The command below plays it alone, and the page that it writes";
const FINDINGS = {
  untried: `To stay quick, a run traces only some of its failures, and this is not one. ${PLAY_IT} has the trace of any program that fails here.`,
  "no-program": "There is none, since the step that fails runs no instruction that the kit can follow.",
  "reference-alone": "The adapter could not show the VM's state after each instruction, so this is the reference alone.",
  unasked: `This is the reference alone, since the adapter had crashed or hung on other traces. ${PLAY_IT} has the VM beside it.`,
  compared: "Stopped after any of these instructions, the VM showed no difference. It goes wrong in something else.",
};

function traceRow(cells, parts, columns) {
  const drawn = columns.map((label, i) => make("td", { "data-label": label }, cells[i]));
  return make("tr", parts ? { class: "fail" } : {}, drawn);
}

function traceBody({ extent, isCutOff, rows }) {
  const parting = rows.findIndex(([, , adapter]) => adapter);
  const finding = parting < 0 ? FINDINGS[extent] : `The VM parts from the reference at ${rows[parting][0].trim()}.`;
  const columns = extent === "compared" ? TRACE_COLUMNS : TRACE_COLUMNS.slice(0, -1);
  const heads = columns.map((label) => make("th", {}, label));
  const body = rows.map(([instruction, reference, adapter], i) =>
    traceRow([instruction, reference, parting < 0 || i < parting ? "no difference" : adapter], i === parting, columns),
  );
  const table = make("table", { class: "trace" }, make("thead", {}, make("tr", {}, heads)), make("tbody", {}, body));
  const rest = "The program goes on from here." + (parting < 0 ? " A run of this case alone traces up to 100 instructions." : "");
  return [make("p", {}, finding), rows.length > 0 && table, isCutOff && make("p", { class: "soft" }, rest)];
}
