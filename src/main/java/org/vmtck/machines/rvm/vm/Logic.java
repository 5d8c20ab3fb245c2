package org.vmtck.machines.rvm.vm;

import org.vmtck.machines.rvm.api.Value;

/** Truth and order. */
final class Logic {
    private Logic() {}

    /** Rego's truthiness, as assertions have it. */
    static boolean holds(Value value) {
        return value instanceof Value.Bool bool ? bool.value() : !(value instanceof Value.Undefined);
    }

    /** AND.2: the logical instructions are far more particular. */
    static boolean truth(Value value, boolean strict) {
        if (value instanceof Value.Bool || (value instanceof Value.Null && !strict)) {
            return holds(value);
        }
        throw Faults.arithmetic("#undefined: " + Rendering.of(value) + " is no boolean");
    }

    static Value not(Value value, boolean strict) {
        return new Value.Bool(value instanceof Value.Undefined || !truth(value, strict));
    }

    static int order(Value left, Value right, boolean strict) {
        boolean areOfOneKind =
                left.getClass() == right.getClass() || (left instanceof Value.Num && right instanceof Value.Num);
        if (strict && !areOfOneKind) {
            throw Faults.arithmetic(
                    "#undefined: " + Rendering.of(left) + " and " + Rendering.of(right) + " have no order");
        }
        return Value.ORDER.compare(left, right);
    }
}
