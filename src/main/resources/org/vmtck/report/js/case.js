// Draws one case: its rules, its program, what was expected, and each VM's answer.
function chip({ tone, symbol, words }) {
  return make("span", { class: "chip " + tone }, `${symbol} ${words}`);
}

function titled(title, ...content) {
  return make("div", {}, make("h3", {}, title), content.flat());
}

function beside(...columns) {
  return make("div", { class: "beside" }, columns);
}

function listing(title, text, tone) {
  return text && titled(title, make("pre", tone ? { class: "answer " + tone } : {}, text));
}

function ruleLine(id) {
  const link = make("a", { class: "id", href: address("cases", { rule: id }) }, id);
  return make("div", { class: "rule" }, link, " ", about("rule=" + id));
}

function answer(outcome, showsExpected) {
  const { side, mark, message, text, expected, actual, note, cause, causeLink } = outcome;
  return make(
    "div",
    {},
    side && make("h3", { class: "group" }, side),
    side && make("p", {}, chip(mark), " ", message),
    listing("The case in this run", text),
    showsExpected && listing("Expected", expected, "pass"),
    listing("Answered", actual, mark.tone),
    note && make("p", { class: "soft" }, note),
    cause && make("p", { class: "links" }, make("a", { href: causeLink }, cause)),
  );
}

function trace({ side, trace }) {
  return trace && titled(side ? "Trace of " + side : "Trace", traceBody(trace));
}

function command({ side, command }) {
  return command && titled(side ? "Play it on " + side : "Play it alone", copyable(command));
}

// One VM's answer stands beside the program. Those of several stand beside each other, below what they share.
function programAndAnswers({ text, outcomes }) {
  const upToFailure = outcomes.find((each) => each.program)?.program;
  if (outcomes.length < 2) {
    const failures = outcomes.filter((each) => each.message);
    return [
      failures.map(({ mark, message }) => make("p", { class: "message " + mark.tone }, message)),
      beside(listing("Program", upToFailure || text), ...failures.map((each) => answer(each, true))),
    ].flat();
  }
  const expectations = [...new Set(outcomes.map((each) => each.expected).filter(Boolean))];
  const isOneCase = !outcomes.some((each) => each.text);
  const shared = isOneCase && expectations.length === 1 && expectations[0];
  return [
    isOneCase && beside(listing("Program", text || upToFailure), listing("Expected", shared, "pass")),
    beside(...outcomes.map((each) => answer(each, !shared))),
  ];
}

function caseBody(each, ruleIds) {
  const link = make("a", { href: address("cases", { case: each.id }) }, "Link to this case");
  return [
    ruleIds.map(ruleLine),
    programAndAnswers(each),
    each.outcomes.map(trace),
    each.outcomes.map(({ side, stderr }) => listing(side ? "End of the stderr of " + side : "End of stderr", stderr)),
    titled("Id", copyable(each.id)),
    each.outcomes.map(command),
    make("p", { class: "links soft" }, each.where && make("span", {}, each.where), link),
  ].flat();
}
