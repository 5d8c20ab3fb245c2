package org.vmtck.tools.report;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Retrace;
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
        Outcome outcome = new Outcome(mark, Data.Fields.NONE).with("message", step + detail.message());
        if (!each.verdict().isFailure()) {
            return outcome;
        }
        Outcome failure = outcome.with("program", detail.program())
                .with("expected", detail.expected())
                .with("actual", detail.actual())
                .with("stderr", detail.stderr())
                .with("command", Summary.rerun(results, each));
        boolean canBeTraced = results.playedOn().isPresent() && !results.terms().isARace();
        return canBeTraced ? failure.with(detail.trace()) : failure;
    }

    Outcome with(String name, String text) {
        return text.isEmpty() ? this : new Outcome(mark, told.with(name, Printable.block(text)));
    }

    Outcome causedBy(Link cause) {
        return with("cause", cause.text()).with("causeLink", cause.href());
    }

    private Outcome with(Retrace trace) {
        Data rows = Data.items(
                trace.rows(),
                row -> Data.items(
                        List.of(row.instruction(), row.reference(), row.adapter()),
                        cell -> new Data.Text(Printable.block(cell))));
        return new Outcome(
                mark,
                told.with(
                        "trace",
                        Data.field("extent", Words.of(trace.extent()))
                                .with("isCutOff", trace.isCutOff())
                                .with("rows", rows)));
    }
}
