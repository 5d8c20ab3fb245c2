package org.vmtck.spec;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;

/**
 * One checkable statement of a machine's document.
 *
 * @param opcodes those that it is about
 * @param note empty, or a word of warning to vendors
 * @param untestable empty, or why no adapter can show it
 * @param replaces the rules of an earlier edition whose place it takes
 * @param when its {@link Cues}
 */
public record Rule(
        String id,
        Level level,
        String text,
        String section,
        List<String> opcodes,
        String note,
        String untestable,
        List<String> replaces,
        List<String> when) {
    public static final Shape.Struct SHAPE = new Shape.Struct(
            Field.required("id", Shape.TEXT),
            Field.required("level", new Shape.Word("level", Words.all(Level.class))),
            Field.required("text", Shape.TEXT),
            Field.optional("section", Shape.TEXT),
            Field.optional("opcodes", Shape.TEXTS),
            Field.optional("note", Shape.TEXT),
            Field.optional("untestable", Shape.TEXT),
            Field.optional("replaces", Shape.TEXTS),
            Field.optional("when", Shape.TEXTS));

    public static Rule from(Data.Fields data) {
        return new Rule(
                data.text("id"),
                Words.parse(Level.class, "level", data.text("level")),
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

    public Data.Fields toData() {
        Data.Fields data = Data.field("id", id)
                .with("level", Words.of(level))
                .with("text", text)
                .with("section", section)
                .with("opcodes", Data.texts(opcodes));
        data = note.isEmpty() ? data : data.with("note", note);
        data = replaces.isEmpty() ? data : data.with("replaces", Data.texts(replaces));
        return isTestable() ? data : data.with("untestable", untestable);
    }
}
