package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Printable;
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
        return each.verdict().isFailure()
                ? outcome.with("program", detail.program())
                        .with("expected", detail.expected())
                        .with("actual", detail.actual())
                        .with("stderr", detail.stderr())
                        .with("command", Summary.rerun(results, each))
                        .with(detail.trace())
                : outcome;
    }

    Outcome with(String name, String text) {
        return text.isEmpty() ? this : new Outcome(mark, told.with(name, Printable.block(text)));
    }

    Outcome causedBy(Link cause) {
        return with("cause", cause.text()).with("causeLink", cause.href());
    }

    private Outcome with(Retrace trace) {
        if (trace.rows().isEmpty()) {
            return this;
        }
        List<Data> rows = new ArrayList<>();
        boolean agrees = trace.isCompared();
        for (Retrace.Row row : trace.rows()) {
            agrees &= !row.parts();
            Stream<String> cells =
                    Stream.of(row.instruction(), row.reference(), agrees ? "no difference" : row.adapter());
            rows.add(Data.field("cells", Data.texts(cells.map(Printable::block).toList()))
                    .with("parts", row.parts()));
        }
        return new Outcome(
                mark,
                told.with(
                        "trace",
                        Data.field("finding", Printable.line(finding(trace)))
                                .with("isCompared", trace.isCompared())
                                .with("rows", new Data.Items(rows))));
    }

    private static String finding(Retrace trace) {
        return trace.parting()
                .map(row -> "The VM parts from the reference at "
                        + row.instruction().strip() + ".")
                .orElse(
                        trace.isCompared()
                                ? "Stopped after any of these instructions, the VM showed no difference. It goes wrong in something else."
                                : "The adapter could not show the VM's state after each instruction, so this is the reference alone.");
    }
}
