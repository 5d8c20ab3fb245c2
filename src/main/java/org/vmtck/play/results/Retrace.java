package org.vmtck.play.results;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;

/**
 * A failing program, one instruction at a time.
 *
 * @param isCompared whether the adapter showed its state after each too, up to the first where it differs
 */
public record Retrace(List<Row> rows, boolean isCompared) {
    public static final Retrace NONE = new Retrace(List.of(), false);

    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("compared", Shape.FLAG),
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
        public boolean parts() {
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
                data.flag("compared"));
    }

    Data.Fields toData() {
        return Data.field("compared", new Data.Bool(isCompared)).with("rows", Data.items(rows, row -> {
            Data.Fields data = Data.field("instruction", row.instruction()).with("reference", row.reference());
            return row.parts() ? data.with("adapter", row.adapter()) : data;
        }));
    }
}
