package org.vmtck.machines.rholang.vm;

import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Numerics.Operator;

/** The arithmetic of the document, on Ints. Java's long wraps and truncates just as the conventions ask. */
final class Arithmetic {
    private Arithmetic() {}

    static Value add(Value left, Value right) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return new Value.Int(a.value() + b.value());
        }
        if (left instanceof Value.Str || left instanceof Value.List) {
            return Containers.concat(left, right);
        }
        return Numerics.apply(Operator.ADD, left, right);
    }

    static Value sub(Value left, Value right) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return new Value.Int(a.value() - b.value());
        }
        return Numerics.apply(Operator.SUB, left, right);
    }

    static Value mul(Value left, Value right) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return new Value.Int(a.value() * b.value());
        }
        return Numerics.apply(Operator.MUL, left, right);
    }

    static Value div(Value left, Value right) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return new Value.Int(a.value() / divisor(b));
        }
        return Numerics.apply(Operator.DIV, left, right);
    }

    static Value mod(Value left, Value right) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return new Value.Int(a.value() % divisor(b));
        }
        return Numerics.apply(Operator.MOD, left, right);
    }

    static Value neg(Value value) {
        return value instanceof Value.Int a ? new Value.Int(-a.value()) : Numerics.neg(value);
    }

    static Fault divisionByZero() {
        return new Fault(FaultClass.DIVISION_BY_ZERO, "the divisor is zero");
    }

    private static long divisor(Value.Int number) {
        if (number.value() == 0) {
            throw divisionByZero();
        }
        return number.value();
    }
}
