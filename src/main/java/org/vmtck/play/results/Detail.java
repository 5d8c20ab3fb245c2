package org.vmtck.play.results;

import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;

/**
 * Why a case did not pass. Any text but the message may be empty.
 *
 * @param step the step that went wrong, from 1, or 0 if none did
 * @param field the field of its reply that differs, if one does
 * @param program the steps up to that one, as a suite spells them; or the scenario, with a mark at that step
 */
public record Detail(
        String message,
        int step,
        String field,
        int line,
        String expected,
        String actual,
        String program,
        String stderr,
        Retrace trace) {
    public static final Detail NONE = of("");

    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("message", Shape.TEXT),
            Field.optional("step", Shape.COUNT),
            Field.optional("field", Shape.TEXT),
            Field.optional("line", Shape.COUNT),
            Field.optional("expected", Shape.TEXT),
            Field.optional("actual", Shape.TEXT),
            Field.optional("program", Shape.TEXT),
            Field.optional("stderr", Shape.TEXT),
            Field.optional("trace", Retrace.SHAPE));

    public Detail(
            String message,
            int step,
            String field,
            int line,
            String expected,
            String actual,
            String program,
            String stderr) {
        this(message, step, field, line, expected, actual, program, stderr, Retrace.NONE);
    }

    public static Detail of(String message) {
        return new Detail(message, 0, "", 0, "", "", "", "");
    }

    Detail with(Retrace other) {
        return new Detail(message, step, field, line, expected, actual, program, stderr, other);
    }

    static Detail from(Data.Fields data) {
        return new Detail(
                data.text("message", ""),
                data.number("step"),
                data.text("field", ""),
                data.number("line"),
                data.text("expected", ""),
                data.text("actual", ""),
                data.text("program", ""),
                data.text("stderr", ""),
                Retrace.from(data.fields("trace")));
    }

    Data.Fields toData() {
        Data.Fields data = Data.field("message", message);
        return step == 0 && stderr.isEmpty()
                ? data
                : data.with("step", step)
                        .with("field", field)
                        .with("line", line)
                        .with("expected", expected)
                        .with("actual", actual)
                        .with("program", program)
                        .with("stderr", stderr)
                        .withAll(trace.equals(Retrace.NONE) ? Data.Fields.NONE : Data.field("trace", trace.toData()));
    }
}
