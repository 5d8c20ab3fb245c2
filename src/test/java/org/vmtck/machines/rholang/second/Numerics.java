package org.vmtck.machines.rholang.second;

import java.math.BigInteger;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** Arithmetic and ordering on the four numbers of the feature {@code numerics}. */
final class Numerics extends Part {
    private final Frame frame;

    Numerics(Frame frame) {
        super(frame.switches);
        this.frame = frame;
    }

    Value calculate(Value deeper, Value upper) {
        frame.limits.spend(deeper.estimatedBytes() * upper.estimatedBytes() / 256);
        Value left = promoted(deeper, upper);
        Value right = promoted(upper, deeper);
        if (left instanceof Value.Float a && right instanceof Value.Float b) {
            return new Value.Float(floats(a.value(), b.value()));
        }
        if (left instanceof Value.BigInt a && right instanceof Value.BigInt b) {
            BigInteger exact = bigInts(a.value(), b.value());
            return new Value.BigInt(has(Bug.BIGINT_WRAPS_AT_128_BITS) ? wrapped(exact) : exact);
        }
        if (left instanceof Value.BigRat a && right instanceof Value.BigRat b) {
            return ratios(a, b);
        }
        if (left instanceof Value.FixedPoint a && right instanceof Value.FixedPoint b && a.scale() == b.scale()) {
            return new Value.FixedPoint(fixed(a.unscaled(), b.unscaled(), BigInteger.TEN.pow(a.scale())), a.scale());
        }
        throw frame.mismatch();
    }

    Value negate(Value value) {
        if (value instanceof Value.Float a) {
            return new Value.Float(has(Bug.FLOAT_NEG_SUBTRACTS_FROM_ZERO) ? 0.0 - a.value() : -a.value());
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
        throw frame.mismatch();
    }

    int compare(Value deeper, Value upper) {
        Value left = promoted(deeper, upper);
        Value right = promoted(upper, deeper);
        if (left instanceof Value.Float a && right instanceof Value.Float b) {
            return compareFloats(a.value(), b.value());
        }
        if (left instanceof Value.BigInt a && right instanceof Value.BigInt b) {
            return has(Bug.BIGINTS_ARE_ORDERED_AS_DOUBLES)
                    ? Double.compare(a.value().doubleValue(), b.value().doubleValue())
                    : a.value().compareTo(b.value());
        }
        if (left instanceof Value.BigRat a && right instanceof Value.BigRat b) {
            return has(Bug.BIGRATS_ARE_ORDERED_BY_NUMERATOR)
                    ? a.numerator().compareTo(b.numerator())
                    : cross(a, b).compareTo(cross(b, a));
        }
        if (left instanceof Value.FixedPoint a && right instanceof Value.FixedPoint b && a.scale() == b.scale()) {
            return has(Bug.FIXED_POINTS_ARE_ORDERED_BY_MAGNITUDE)
                    ? a.unscaled().abs().compareTo(b.unscaled().abs())
                    : a.unscaled().compareTo(b.unscaled());
        }
        throw frame.mismatch();
    }

    private int compareFloats(double a, double b) {
        if ((Double.isNaN(a) || Double.isNaN(b)) && !has(Bug.NAN_IS_ORDERED_LAST)) {
            throw frame.mismatch();
        }
        return a == b && !has(Bug.NEGATIVE_ZERO_IS_LESS_THAN_ZERO) ? 0 : Double.compare(a, b);
    }

    private Value promoted(Value value, Value other) {
        if (value instanceof Value.Int number && other instanceof Value.Float && has(Bug.INT_IS_PROMOTED_TO_FLOAT)) {
            return new Value.Float((double) number.value());
        }
        if (value instanceof Value.FixedPoint a
                && other instanceof Value.FixedPoint b
                && a.scale() < b.scale()
                && has(Bug.FIXED_POINT_SCALES_ARE_ALIGNED)) {
            return new Value.FixedPoint(a.unscaled().multiply(BigInteger.TEN.pow(b.scale() - a.scale())), b.scale());
        }
        return value;
    }

    private double floats(double a, double b) {
        if (frame.op == Op.DIV && b == 0 && has(Bug.FLOAT_DIVISION_BY_ZERO_IS_A_FAULT)) {
            throw byZero();
        }
        if (frame.op == Op.MOD && !has(Bug.FLOAT_MOD_IS_ALLOWED)) {
            throw frame.mismatch();
        }
        return switch (frame.op) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            default -> a % b;
        };
    }

    private BigInteger bigInts(BigInteger a, BigInteger b) {
        return switch (frame.op) {
            case ADD -> a.add(b);
            case SUB -> a.subtract(b);
            case MUL -> a.multiply(b);
            case DIV -> divide(a, b, has(Bug.BIGINT_DIV_FLOORS));
            default -> bigMod(a, b);
        };
    }

    private BigInteger bigMod(BigInteger a, BigInteger b) {
        BigInteger remainder = a.subtract(divide(a, b, false).multiply(b));
        return has(Bug.BIGINT_MOD_IS_NEVER_NEGATIVE) ? remainder.mod(b.abs()) : remainder;
    }

    private Value ratios(Value.BigRat a, Value.BigRat b) {
        if (b.numerator().signum() == 0
                && (frame.op == Op.DIV || (frame.op == Op.MOD && has(Bug.BIGRAT_MOD_BY_ZERO_IS_A_FAULT)))) {
            throw byZero();
        }
        BigInteger common = a.denominator().multiply(b.denominator());
        return switch (frame.op) {
            case ADD -> new Value.BigRat(cross(a, b).add(cross(b, a)), common);
            case SUB -> new Value.BigRat(cross(a, b).subtract(cross(b, a)), common);
            case MUL -> new Value.BigRat(a.numerator().multiply(b.numerator()), common);
            case DIV ->
                new Value.BigRat(
                        cross(a, b),
                        has(Bug.BIGRAT_DIV_LOSES_THE_SIGN_OF_THE_DIVISOR)
                                ? cross(b, a).abs()
                                : cross(b, a));
            default -> new Value.BigRat(BigInteger.ZERO, BigInteger.ONE);
        };
    }

    private BigInteger fixed(BigInteger a, BigInteger b, BigInteger one) {
        return switch (frame.op) {
            case ADD -> a.add(b);
            case SUB -> a.subtract(b);
            case MUL -> divide(a.multiply(b), one, !has(Bug.FIXED_POINT_MUL_TRUNCATES));
            case DIV -> divide(a.multiply(one), b, has(Bug.FIXED_POINT_DIV_FLOORS));
            default -> fixedMod(a, b, one);
        };
    }

    private BigInteger fixedMod(BigInteger a, BigInteger b, BigInteger one) {
        BigInteger product = divide(a.multiply(one), b, false).multiply(b);
        return a.subtract(divide(product, one, has(Bug.FIXED_POINT_MOD_FLOORS_THE_PRODUCT)));
    }

    private static BigInteger cross(Value.BigRat a, Value.BigRat b) {
        return a.numerator().multiply(b.denominator());
    }

    private static BigInteger divide(BigInteger a, BigInteger b, boolean floor) {
        if (b.signum() == 0) {
            throw byZero();
        }
        BigInteger truncated = a.divide(b);
        return floor && a.remainder(b).signum() * b.signum() < 0 ? truncated.subtract(BigInteger.ONE) : truncated;
    }

    private static BigInteger wrapped(BigInteger exact) {
        BigInteger half = BigInteger.ONE.shiftLeft(127);
        return exact.add(half).mod(half.shiftLeft(1)).subtract(half);
    }

    private static Fault byZero() {
        return new Fault(FaultClass.DIVISION_BY_ZERO, "division by zero");
    }
}
