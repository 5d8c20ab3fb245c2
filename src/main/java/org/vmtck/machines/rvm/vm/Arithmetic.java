package org.vmtck.machines.rvm.vm;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.vmtck.machines.rvm.api.Value;

/** Arithmetic on unbounded integers and doubles. */
final class Arithmetic {
    private static final double EXACT = 0x1p53;

    private Arithmetic() {}

    static Value add(Value left, Value right) {
        return apply(left, right, BigInteger::add, Double::sum)
                .orElseThrow(() -> Faults.cannot(FaultClass.INVALID_ADDITION, "add", left, right));
    }

    static Value sub(Value left, Value right) {
        if (left instanceof Value.Set a && right instanceof Value.Set b) {
            return new Value.Set(a.members().stream()
                    .filter(member -> !Containers.contains(b, member))
                    .toList());
        }
        return apply(left, right, BigInteger::subtract, (a, b) -> a - b)
                .orElseThrow(() -> Faults.cannot(FaultClass.INVALID_SUBTRACTION, "subtract", left, right));
    }

    static Value mul(Value left, Value right) {
        return apply(left, right, BigInteger::multiply, (a, b) -> a * b)
                .orElseThrow(() -> Faults.cannot(FaultClass.INVALID_MULTIPLICATION, "multiply", left, right));
    }

    static Value div(Value left, Value right, boolean strict) {
        if (!(left instanceof Value.Num a && right instanceof Value.Num b) || (strict && b.toDouble() == 0)) {
            throw Faults.cannot(FaultClass.INVALID_DIVISION, "divide", left, right);
        }
        if (b.toDouble() == 0) {
            return Value.UNDEFINED;
        }
        return a instanceof Value.Int x
                        && b instanceof Value.Int y
                        && x.value().remainder(y.value()).signum() == 0
                ? new Value.Int(x.value().divide(y.value()))
                : new Value.Real(a.toDouble() / b.toDouble());
    }

    static Value mod(Value left, Value right, boolean strict, Dialect dialect) {
        if (!(left instanceof Value.Num a && right instanceof Value.Num b) || (strict && b.toDouble() == 0)) {
            throw Faults.cannot(FaultClass.INVALID_MODULO, "modulo", left, right);
        }
        if (b.toDouble() == 0) {
            return Value.UNDEFINED;
        }
        Value remainder = whole(a).flatMap(x -> whole(b).map(x::remainder))
                .map(Value.Int::new)
                .orElseThrow(() -> new Fault(FaultClass.MODULO_ON_FLOAT, "modulo on floating-point number"));
        if (dialect.has(Change.NO_MOD_OF_LARGE_DOUBLES) && (isALargeDouble(a) || isALargeDouble(b))) {
            throw Faults.arithmetic("modulo on floating-point number");
        }
        return remainder;
    }

    static Value finite(Value result, Dialect dialect) {
        if (overflows(result, dialect)) {
            throw new Fault(FaultClass.NUMERIC_OVERFLOW, "numeric overflow in arithmetic");
        }
        return result;
    }

    static boolean overflows(Value result, Dialect dialect) {
        return dialect.has(Change.FINITE_RESULTS)
                && result instanceof Value.Real real
                && !Double.isFinite(real.value());
    }

    static Value abs(Value.Num number) {
        return number instanceof Value.Int whole
                ? new Value.Int(whole.value().abs())
                : new Value.Real(Math.abs(number.toDouble()));
    }

    /** A whole number from 0 up to, but without, the bound. */
    static OptionalInt asIndex(Value.Num number, int bound) {
        double worth = number.toDouble();
        return worth % 1 == 0 && worth >= 0 && worth < bound ? OptionalInt.of((int) worth) : OptionalInt.empty();
    }

    static Optional<BigInteger> whole(Value.Num number) {
        if (number instanceof Value.Int whole) {
            return Optional.of(whole.value());
        }
        return number.toDouble() % 1 == 0
                ? Optional.of(new BigDecimal(number.toDouble()).toBigInteger())
                : Optional.empty();
    }

    private static boolean isALargeDouble(Value.Num number) {
        return number instanceof Value.Real real && Math.abs(real.value()) > EXACT;
    }

    /** Empty unless both are numbers. */
    private static Optional<Value> apply(
            Value left, Value right, BinaryOperator<BigInteger> onIntegers, DoubleBinaryOperator onDoubles) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return Optional.of(new Value.Int(onIntegers.apply(a.value(), b.value())));
        }
        if (left instanceof Value.Num a && right instanceof Value.Num b) {
            double result = onDoubles.applyAsDouble(a.toDouble(), b.toDouble());
            return Optional.of(
                    result % 1 == 0 && Math.abs(result) <= EXACT
                            ? new Value.Int((long) result)
                            : new Value.Real(result)); // NUMBER.4
        }
        return Optional.empty();
    }
}
