package org.vmtck.machines.rholang.vm;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The feature {@code numerics}. An operator takes two numbers of one type, and coerces nothing (NUMERIC.1, FIXED.6). */
final class Numerics {
    enum Operator {
        ADD,
        SUB,
        MUL,
        DIV,
        MOD
    }

    private Numerics() {}

    static Value apply(Operator operator, Value left, Value right) {
        if (left instanceof Value.Float a && right instanceof Value.Float b) {
            return new Value.Float(floats(operator, a.value(), b.value()));
        }
        if (left instanceof Value.BigInt a && right instanceof Value.BigInt b) {
            return new Value.BigInt(bigInts(operator, a.value(), b.value()));
        }
        if (left instanceof Value.BigRat a && right instanceof Value.BigRat b) {
            return bigRats(operator, over(a, b), over(b, a), a.denominator().multiply(b.denominator()));
        }
        if (left instanceof Value.FixedPoint a && right instanceof Value.FixedPoint b && a.scale() == b.scale()) {
            return new Value.FixedPoint(fixedPoints(operator, a.unscaled(), b.unscaled(), a.scale()), a.scale());
        }
        throw Operands.mismatch("two numbers of one type", left, right);
    }

    static int order(Value left, Value right) {
        if (left instanceof Value.Float a && right instanceof Value.Float b) {
            if (Double.isNaN(a.value()) || Double.isNaN(b.value())) {
                throw new Fault(FaultClass.TYPE_MISMATCH, "NaN has no order");
            }
            return a.value() == b.value() ? 0 : Double.compare(a.value(), b.value());
        }
        if (left instanceof Value.BigInt a && right instanceof Value.BigInt b) {
            return a.value().compareTo(b.value());
        }
        if (left instanceof Value.BigRat a && right instanceof Value.BigRat b) {
            return over(a, b).compareTo(over(b, a));
        }
        if (left instanceof Value.FixedPoint a && right instanceof Value.FixedPoint b && a.scale() == b.scale()) {
            return a.unscaled().compareTo(b.unscaled());
        }
        throw Operands.mismatch("two numbers of one type", left, right);
    }

    static Value neg(Value value) {
        if (value instanceof Value.Float a) {
            return new Value.Float(-a.value());
        }
        if (value instanceof Value.BigInt a) {
            return new Value.BigInt(a.value().negate());
        }
        if (value instanceof Value.BigRat a) {
            return new Value.BigRat(a.numerator().negate(), a.denominator());
        }
        if (value instanceof Value.FixedPoint a) {
            return new Value.FixedPoint(a.unscaled().negate(), a.scale());
        }
        throw Operands.mismatch("a number", value);
    }

    private static double floats(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case MOD -> throw new Fault(FaultClass.TYPE_MISMATCH, "Floats have no remainder");
        };
    }

    private static BigInteger bigInts(Operator operator, BigInteger a, BigInteger b) {
        return switch (operator) {
            case ADD -> a.add(b);
            case SUB -> a.subtract(b);
            case MUL -> a.multiply(b);
            case DIV -> a.divide(divisor(b));
            case MOD -> a.remainder(divisor(b));
        };
    }

    /** Both numerators are over the common denominator. */
    private static Value bigRats(Operator operator, BigInteger a, BigInteger b, BigInteger denominator) {
        return switch (operator) {
            case ADD, SUB -> new Value.BigRat(bigInts(operator, a, b), denominator);
            case MUL -> new Value.BigRat(a.multiply(b), denominator.multiply(denominator));
            case DIV -> new Value.BigRat(a, divisor(b));
            case MOD -> new Value.BigRat(BigInteger.ZERO, BigInteger.ONE);
        };
    }

    /** Both numbers are unscaled, and so is the answer. */
    private static BigInteger fixedPoints(Operator operator, BigInteger a, BigInteger b, int scale) {
        return switch (operator) {
            case ADD, SUB -> bigInts(operator, a, b);
            case MUL -> unscale(a.multiply(b), scale, RoundingMode.FLOOR);
            case DIV -> a.multiply(BigInteger.TEN.pow(scale)).divide(divisor(b));
            case MOD ->
                a.subtract(unscale(fixedPoints(Operator.DIV, a, b, scale).multiply(b), scale, RoundingMode.DOWN));
        };
    }

    private static BigInteger unscale(BigInteger product, int scale, RoundingMode rounding) {
        return new BigDecimal(product, scale).setScale(0, rounding).unscaledValue();
    }

    /** The numerator of a fraction, over the denominator that it has in common with the other. */
    private static BigInteger over(Value.BigRat fraction, Value.BigRat other) {
        return fraction.numerator().multiply(other.denominator());
    }

    private static BigInteger divisor(BigInteger number) {
        if (number.signum() == 0) {
            throw Arithmetic.divisionByZero();
        }
        return number;
    }
}
