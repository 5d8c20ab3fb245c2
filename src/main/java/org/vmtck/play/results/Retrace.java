package org.vmtck.play.results;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;

/**
 * A failing program, one instruction at a time.
 *
 * @param isCutOff whether the program goes on after the last row
 */
public record Retrace(List<Row> rows, Extent extent, boolean isCutOff) {
    public static final Retrace NONE = new Retrace(List.of(), Extent.UNTRIED, false);

    /** How far the adapter was held beside the reference. */
    public enum Extent {
        /** The run spared itself this case. */
        UNTRIED,
        NO_PROGRAM,
        /** The adapter cannot show its state. */
        REFERENCE_ALONE,
        /** The adapter had broken down too often on other cases. */
        UNASKED,
        /** Up to the instruction where the two part, or else in every row. */
        COMPARED
    }

    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("extent", new Shape.Word("extent", Words.all(Extent.class))),
            Field.optional("cutOff", Shape.FLAG),
            Field.required(
                    "rows",
                    new Shape.ListOf(new Shape.Struct(
                            Field.required("instruction", Shape.TEXT),
                            Field.required("reference", Shape.TEXT),
                            Field.optional("adapter", Shape.TEXT)))));

    /**
     * One instruction.
     *
     * @param reference what it changed there
     * @param adapter what the adapter has instead; empty but where the two part
     */
    public record Row(String instruction, String reference, String adapter) {
        boolean parts() {
            return !adapter.isEmpty();
        }
    }

    public Optional<Row> parting() {
        return rows.stream().filter(Row::parts).findFirst();
    }

    static Retrace from(Data.Fields data) {
        return new Retrace(
                data.records(
                        "rows",
                        row -> new Row(row.text("instruction"), row.text("reference"), row.text("adapter", ""))),
                Words.parse(Extent.class, "extent", data.text("extent", Words.of(Extent.UNTRIED))),
                data.flag("cutOff"));
    }

    Data.Fields toData() {
        return Data.field("extent", Words.of(extent)).with("cutOff", isCutOff).with("rows", Data.items(rows, row -> {
            Data.Fields data = Data.field("instruction", row.instruction()).with("reference", row.reference());
            return row.parts() ? data.with("adapter", row.adapter()) : data;
        }));
    }
}
