package org.vmtck.machines.rvm.vm;

import static java.util.stream.Collectors.joining;

import org.vmtck.base.text.Digits;
import org.vmtck.machines.rvm.api.Value;

/** Values as the real VM's error texts show them, cut short if they are long. */
final class Rendering {
    private static final int LONGEST = 2_000;

    private Rendering() {}

    static String of(Value value) {
        if (value.estimatedBytes() > 32L * LONGEST) {
            return "a large " + value.getClass().getSimpleName();
        }
        if (value instanceof Value.Bool bool) {
            return "Bool(" + bool.value() + ")";
        }
        if (value instanceof Value.Num number) {
            return "Number(" + digits(number) + ")";
        }
        if (value instanceof Value.Str str) {
            return "String(\""
                    + str.value().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\")";
        }
        if (value instanceof Value.Array array) {
            return array.items().stream().map(Rendering::of).collect(joining(", ", "Array([", "])"));
        }
        if (value instanceof Value.Set set) {
            return set.members().stream().map(Rendering::of).collect(joining(", ", "Set({", "})"));
        }
        return value instanceof Value.Obj object
                ? object.pairs().stream()
                        .map(pair -> of(pair.key()) + ": " + of(pair.value()))
                        .collect(joining(", ", "Object({", "})"))
                : value.getClass().getSimpleName();
    }

    static String digits(Value.Num number) {
        if (number instanceof Value.Int whole) {
            return whole.value().toString();
        }
        return Double.isFinite(number.toDouble())
                ? Digits.shortest(number.toDouble()).stripTrailingZeros().toPlainString()
                : Double.toString(number.toDouble());
    }
}
