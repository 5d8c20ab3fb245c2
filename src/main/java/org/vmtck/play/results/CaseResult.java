package org.vmtck.play.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Case;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteWriter;

/**
 * One case in {@code results.json}.
 *
 * @param features those that it needs
 * @param known the lines of the known-failures list that cover it
 * @param text how a suite spells its steps; empty if the results do not keep that
 * @param micros how long the run waited for it, or 0 if that is not known
 * @param breakdownAllowed whether it crashed or timed out where a lawful VM may
 * @param answers if it passed, those that cannot be told from what it expects; kept wherever the text is
 */
public record CaseResult(
        String id,
        int line,
        Case.Source source,
        Level level,
        List<String> rules,
        List<String> opcodes,
        List<String> features,
        List<String> known,
        Verdict verdict,
        boolean breakdownAllowed,
        Detail detail,
        String text,
        long micros,
        List<Answer> answers) {

    /** What a step, counted from 1, was answered. */
    public record Answer(int step, String actual) {}

    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.required("id", Shape.TEXT),
            Field.optional("line", Shape.COUNT),
            Field.required("source", new Shape.Word("source", Words.all(Case.Source.class))),
            Field.required("level", new Shape.Word("level", Words.all(Level.class))),
            Field.optional("rules", Shape.TEXTS),
            Field.optional("opcodes", Shape.TEXTS),
            Field.optional("features", Shape.TEXTS),
            Field.optional("known", Shape.TEXTS),
            Field.required("verdict", new Shape.Word("verdict", Words.all(Verdict.class))),
            Field.optional("breakdownAllowed", Shape.FLAG),
            Field.optional("detail", Detail.SHAPE),
            Field.optional("text", Shape.TEXT),
            Field.optional("micros", new Shape.Whole(0, Long.MAX_VALUE)),
            Field.optional(
                    "answers",
                    new Shape.ListOf(new Shape.Struct(
                            Field.required("step", Shape.COUNT), Field.required("actual", Shape.TEXT)))));

    /** For all the cases of a run together, so that its results can still be read. */
    private static final int MOST_TEXTS = 24 << 20;

    public static CaseResult of(Case played, Verdict verdict, Detail detail) {
        return of(played, verdict, detail, List.of());
    }

    public static CaseResult passed(Case played, List<Answer> answers) {
        return of(played, Verdict.PASSED, Detail.NONE, answers);
    }

    private static CaseResult of(Case played, Verdict verdict, Detail detail, List<Answer> answers) {
        return new CaseResult(
                played.id(),
                played.at().line(),
                played.source(),
                played.level(),
                played.rules(),
                played.opcodes(),
                played.features(),
                List.of(),
                verdict,
                verdict.isBreakdown() && played.allowsBreakdown(verdict == Verdict.TIMED_OUT),
                detail,
                "",
                0,
                answers);
    }

    public CaseResult knownBy(List<String> lines) {
        return with(lines, detail, text, micros);
    }

    CaseResult noted(String steps, long microseconds) {
        return with(known, detail, steps, microseconds);
    }

    public CaseResult traced(Retrace trace) {
        return with(known, detail.with(trace), text, micros);
    }

    private CaseResult with(List<String> lines, Detail why, String steps, long time) {
        return new CaseResult(
                id,
                line,
                source,
                level,
                rules,
                opcodes,
                features,
                lines,
                verdict,
                breakdownAllowed,
                why,
                steps,
                time,
                answers);
    }

    /** The {@code text} of a case that is one of so many. */
    public static String textOf(Machine machine, Case written, int cases) {
        return textOf(SuiteWriter.shortened(machine, written), cases);
    }

    public static String textOf(String steps, int cases) {
        return Printable.shorten(steps, MOST_TEXTS / cases);
    }

    public String file() {
        int end = id.indexOf(Case.ID_SEPARATOR);
        return end < 0 ? "" : id.substring(0, end);
    }

    public String name() {
        int end = id.indexOf(Case.ID_SEPARATOR);
        return end < 0 ? id : id.substring(end + Case.ID_SEPARATOR.length());
    }

    public Location at() {
        return new Location(file(), line);
    }

    public boolean failsRun(boolean strict) {
        return verdict == Verdict.NOT_RUN
                || (verdict.isFailure() && excuse(strict).isEmpty());
    }

    /** Why a failure does not fail the run, if it does not. */
    public Optional<String> excuse(boolean strict) {
        if (!verdict.isFailure()) {
            return Optional.empty();
        }
        if (!known.isEmpty()) {
            return Optional.of("known failure");
        }
        boolean declaredButNotServed = verdict == Verdict.UNSUPPORTED && !features.isEmpty();
        boolean brokeDown = verdict.isBreakdown() && !breakdownAllowed;
        return level == Level.REQUIRED || strict || brokeDown || declaredButNotServed
                ? Optional.empty()
                : Optional.of("convention");
    }

    static CaseResult from(Data.Fields data) {
        return new CaseResult(
                data.text("id"),
                data.number("line"),
                Words.parse(Case.Source.class, "source", data.text("source")),
                Words.parse(Level.class, "level", data.text("level")),
                data.texts("rules"),
                data.texts("opcodes"),
                data.texts("features"),
                data.texts("known"),
                Words.parse(Verdict.class, "verdict", data.text("verdict")),
                data.flag("breakdownAllowed"),
                Detail.from(data.fields("detail")),
                data.text("text", ""),
                data.has("micros") ? data.whole("micros") : 0,
                data.records("answers", answer -> new Answer(answer.number("step"), answer.text("actual"))));
    }

    Data.Fields toData() {
        Map<String, Data> fields = new LinkedHashMap<>();
        fields.put("id", new Data.Text(id));
        fields.put("line", new Data.Int(line));
        fields.put("source", new Data.Text(Words.of(source)));
        fields.put("level", new Data.Text(Words.of(level)));
        fields.put("rules", Data.texts(rules));
        fields.put("opcodes", Data.texts(opcodes));
        fields.put("verdict", new Data.Text(Words.of(verdict)));
        if (breakdownAllowed) {
            fields.put("breakdownAllowed", new Data.Bool(true));
        }
        if (!features.isEmpty()) {
            fields.put("features", Data.texts(features));
        }
        if (!known.isEmpty()) {
            fields.put("known", Data.texts(known));
        }
        if (!detail.equals(Detail.NONE)) {
            fields.put("detail", detail.toData());
        }
        if (micros > 0) {
            fields.put("micros", new Data.Int(micros));
        }
        if (!text.isEmpty()) {
            fields.put("text", new Data.Text(text));
        }
        if (!answers.isEmpty()) {
            fields.put(
                    "answers",
                    Data.items(
                            answers,
                            answer -> Data.field("step", new Data.Int(answer.step()))
                                    .with("actual", answer.actual())));
        }
        return new Data.Fields(fields);
    }
}
