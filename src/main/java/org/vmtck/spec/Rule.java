package org.vmtck.spec;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;

/**
 * One checkable statement of a machine's document.
 *
 * @param level that of its basis, if it has one
 * @param basis absent only in results that were stored without it
 * @param argument empty, or the sentence by which it follows from the document or is needed by the protocol
 * @param opcodes those that it is about
 * @param note empty, or a word of warning to vendors
 * @param untestable empty, or why no adapter can show it
 * @param replaces the rules of an earlier edition whose place it takes
 * @param when its {@link Cues}
 */
public record Rule(
        String id,
        Level level,
        Optional<Basis> basis,
        String argument,
        String text,
        String section,
        List<String> opcodes,
        String note,
        String untestable,
        List<String> replaces,
        List<String> when) {
    static final Field BASIS = Field.required("basis", new Shape.Word("basis", Words.all(Basis.class)));
    static final Field ARGUMENT = Field.optional("argument", Shape.TEXT);
    private static final Shape.Struct COMMON = new Shape.Struct(
            Field.required("id", Shape.TEXT),
            Field.required("text", Shape.TEXT),
            ARGUMENT,
            Field.optional("section", Shape.TEXT),
            Field.optional("opcodes", Shape.TEXTS),
            Field.optional("note", Shape.TEXT),
            Field.optional("untestable", Shape.TEXT),
            Field.optional("replaces", Shape.TEXTS));

    /** In a catalogue, where the basis alone gives the level. */
    static final Shape.Struct WRITTEN = COMMON.and(BASIS, Field.optional("when", Shape.TEXTS));

    /** In results. */
    public static final Shape.Struct SHAPE = COMMON.and(
            Field.required("level", new Shape.Word("level", Words.all(Level.class))),
            Field.optional(BASIS.name(), BASIS.shape()));

    public static Rule from(Data.Fields data) {
        Optional<Basis> basis = data.findText("basis").map(word -> Words.parse(Basis.class, "basis", word));
        return new Rule(
                data.text("id"),
                basis.map(Basis::level).orElseGet(() -> Words.parse(Level.class, "level", data.text("level"))),
                basis,
                basis.filter(Basis::isArgued).isPresent() ? data.text("argument", "") : "",
                data.text("text"),
                data.text("section", ""),
                data.texts("opcodes"),
                data.text("note", ""),
                data.text("untestable", ""),
                data.texts("replaces"),
                data.texts("when"));
    }

    public static String familyOf(String id) {
        int dot = id.lastIndexOf('.');
        return dot < 0 ? id : id.substring(0, dot);
    }

    public boolean isTestable() {
        return untestable.isEmpty();
    }

    /** Such as "required, inferred". */
    public String standing() {
        return Words.of(level) + basis.map(known -> ", " + Words.of(known)).orElse("");
    }

    public Data.Fields toData() {
        Data.Fields data = Data.field("id", id)
                .with("level", Words.of(level))
                .with("text", text)
                .with("section", section)
                .with("opcodes", Data.texts(opcodes));
        data = basis.isEmpty() ? data : data.with("basis", Words.of(basis.get()));
        data = argument.isEmpty() ? data : data.with("argument", argument);
        data = note.isEmpty() ? data : data.with("note", note);
        data = replaces.isEmpty() ? data : data.with("replaces", Data.texts(replaces));
        return isTestable() ? data : data.with("untestable", untestable);
    }
}
