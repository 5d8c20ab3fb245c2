package org.vmtck.play.results;

import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Location;

/**
 * One entry of the known-failures list.
 *
 * @param cases how many cases it covers in the whole catalogue, whichever of them were selected
 */
public record KnownLine(String entry, Location at, int cases) {
    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.required("entry", Shape.TEXT),
            Field.required("file", Shape.TEXT),
            Field.required("line", Shape.COUNT),
            Field.required("cases", Shape.COUNT));

    static KnownLine from(Data.Fields data) {
        return new KnownLine(
                data.text("entry"), new Location(data.text("file"), data.number("line")), data.number("cases"));
    }

    Data.Fields toData() {
        return Data.field("entry", entry)
                .with("file", at.file())
                .with("line", at.line())
                .with("cases", cases);
    }

    public String whyStale() {
        return "'" + entry + "' "
                + (cases == 0 ? "matches no case; mend or remove the line" : "passes now; remove the line");
    }
}
