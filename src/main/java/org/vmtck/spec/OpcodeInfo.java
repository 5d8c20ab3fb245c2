package org.vmtck.spec;

import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;

/**
 * One row of a machine's opcode table.
 *
 * @param code its number as the table spells it, if the machine has numbers
 * @param feature empty, or what an adapter must declare to be sent it
 * @param effect empty for an opcode that has no meaning yet
 */
public record OpcodeInfo(
        String name, String category, String status, String code, String feature, String operands, String effect) {
    public static final Shape.Struct SHAPE = new Shape.Struct(
            Field.required("name", Shape.TEXT),
            Field.optional("category", Shape.TEXT),
            Field.required("status", Shape.TEXT),
            Field.optional("code", Shape.TEXT),
            Field.optional("feature", Shape.TEXT),
            Field.optional("operands", Shape.TEXT),
            Field.optional("effect", Shape.TEXT));

    static OpcodeInfo from(Data.Fields data) {
        return new OpcodeInfo(
                data.text("name"),
                data.text("category", ""),
                data.text("status"),
                data.text("code", ""),
                data.text("feature", ""),
                data.text("operands", ""),
                data.text("effect", ""));
    }

    public boolean hasMeaning() {
        return !effect.isEmpty();
    }

    /** Such as "code '9' instead of '7'". */
    public String differenceTo(OpcodeInfo other) {
        Data.Fields own = toData();
        Data.Fields theirs = other.toData();
        return own.map().keySet().stream()
                .filter(key -> !own.get(key).equals(theirs.get(key)))
                .map(key -> key + " '" + theirs.text(key) + "' instead of '" + own.text(key) + "'")
                .collect(Collectors.joining("; "));
    }

    public Data.Fields toData() {
        return Data.field("name", name)
                .with("category", category)
                .with("status", status)
                .with("code", code)
                .with("feature", feature)
                .with("operands", operands)
                .with("effect", effect);
    }
}
