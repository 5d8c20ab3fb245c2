package org.vmtck.machines.rholang.vm;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The guards on operand types. */
final class Operands {
    private Operands() {}

    static <T extends Value> T expect(Class<T> type, Value value) {
        if (!type.isInstance(value)) {
            throw mismatch(type.getSimpleName(), value);
        }
        return type.cast(value);
    }

    static boolean bool(Value value) {
        if (value instanceof Value.Bool bool) {
            return bool.value();
        }
        throw mismatch("Bool", value);
    }

    static Fault mismatch(String wanted, Value... given) {
        String types = Arrays.stream(given).map(Operands::typeOf).collect(joining(" and "));
        return new Fault(FaultClass.TYPE_MISMATCH, "expected " + wanted + ", got " + types);
    }

    private static String typeOf(Value value) {
        return value.getClass().getSimpleName();
    }
}
