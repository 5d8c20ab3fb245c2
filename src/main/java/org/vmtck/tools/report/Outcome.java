package org.vmtck.tools.report;

import org.vmtck.base.data.Data;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;

/** What became of a case on one VM, with what {@code case.js} tells of it. */
record Outcome(Mark mark, Data.Fields told) {
    static Outcome of(Results results, CaseResult each) {
        Mark mark = Mark.of(each, results.strict());
        if (each.verdict() == Verdict.PASSED) {
            return new Outcome(mark, Data.Fields.NONE);
        }
        Detail detail = each.detail();
        String step = detail.step() > 1 ? "At step " + detail.step() + ", " : "";
        Data.Fields told = Data.field("message", Printable.block(step + detail.message()));
        return new Outcome(
                mark,
                each.verdict().isFailure()
                        ? told.with("program", Printable.block(detail.program()))
                                .with("expected", Printable.block(detail.expected()))
                                .with("actual", Printable.block(detail.actual()))
                                .with("stderr", Printable.block(detail.stderr()))
                                .with("command", Summary.rerun(results, each))
                        : told);
    }

    Outcome causedBy(Link cause) {
        return new Outcome(
                mark,
                told.with(
                        "cause",
                        Data.field("text", Printable.line(cause.text())).with("href", cause.href())));
    }
}
