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

    static boolean isTrue(Value value) {
        return value.equals(new Value.Bool(true));
    }

    static boolean passes(Value value, Instruction.GuardMode mode) {
        return switch (mode) {
            case NOT -> !holds(value);
            case CONDITION -> holds(value);
            case NOT_UNDEFINED -> !(value instanceof Value.Undefined);
        };
    }

    static Value not(Value value, boolean strict, Dialect dialect) {
        boolean takesIt = value instanceof Value.Undefined || dialect.has(Change.NOT_OF_ANY_VALUE);
        return new Value.Bool(!(takesIt ? holds(value) : truth(value, strict)));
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
