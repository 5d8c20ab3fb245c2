package org.vmtck.machines.rvm.syntax;

import java.math.BigInteger;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Fault;

/** Plain JSON: that of a user, and that in which an envelope of version 1 keeps its values (BINARY.10). */
public final class JsonValues {
    private JsonValues() {}

    /** A user's data or input. */
    public static Value read(TextFile file) {
        try {
            return value(Json.read(file), 0);
        } catch (Fault tooLarge) {
            throw new BadInput(
                    file.at(0),
                    "passes the depth limit of " + BinaryValues.MOST_LEVELS + " levels, or the limit of "
                            + Numerals.MAX_DIGITS + " digits in a number");
        }
    }

    /** Throws a {@link Fault} unless the JSON is an object with that key. */
    static Value field(byte[] json, String key) {
        try {
            if (Json.read(json) instanceof Data.Fields fields && fields.has(key)) {
                return value(fields.get(key), 0);
            }
        } catch (BadInput notJson) {
            throw BinaryIn.invalid("its JSON does not decode");
        }
        throw BinaryIn.invalid("its JSON has no " + key);
    }

    private static Value value(Data json, int depth) {
        int deeper = BinaryIn.within(depth, BinaryValues.MOST_LEVELS) + 1;
        if (json instanceof Data.Items array) {
            return new Value.Array(
                    array.items().stream().map(item -> value(item, deeper)).toList());
        }
        if (json instanceof Data.Fields object) {
            return new Value.Obj(object.map().entrySet().stream()
                    .map(field -> new Value.Pair(new Value.Str(field.getKey()), value(field.getValue(), deeper)))
                    .toList());
        }
        if (json instanceof Data.Decimal number) {
            if (!Numerals.isWithinTheLimit(number.text())) {
                throw BinaryIn.invalid("its JSON has too long a number");
            }
            return number.text().matches("-?\\d++")
                    ? new Value.Int(new BigInteger(number.text()))
                    : new Value.Real(Double.parseDouble(number.text()));
        }
        if (json instanceof Data.Int number) {
            return new Value.Int(number.value());
        }
        if (json instanceof Data.Text text) {
            return new Value.Str(text.value());
        }
        return json instanceof Data.Bool bool ? new Value.Bool(bool.value()) : Value.NULL;
    }
}
