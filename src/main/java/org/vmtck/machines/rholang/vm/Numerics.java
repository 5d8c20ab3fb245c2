package org.vmtck.machines.rholang.vm;

import java.math.BigInteger;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The feature {@code numerics}: two numbers of one type, and what each operator makes of them. */
sealed interface Numerics {
    Value add();

    Value sub();

    Value mul();

    Value div();

    Value mod();

    int order();

    /** NUMERIC.1, FIXED.6: nothing is coerced. */
    static Numerics of(Value left, Value right) {
        if (left instanceof Value.Float a && right instanceof Value.Float b) {
            return new Floats(a.value(), b.value());
        }
        if (left instanceof Value.BigInt a && right instanceof Value.BigInt b) {
            return new BigInts(a.value(), b.value());
        }
        if (left instanceof Value.BigRat a && right instanceof Value.BigRat b) {
            return new BigRats(
                    a.numerator().multiply(b.denominator()),
                    b.numerator().multiply(a.denominator()),
                    a.denominator().multiply(b.denominator()));
        }
        if (left instanceof Value.FixedPoint a && right instanceof Value.FixedPoint b && a.scale() == b.scale()) {
            return new FixedPoints(a.unscaled(), b.unscaled(), a.scale());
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

    private static BigInteger divisor(BigInteger number) {
        if (number.signum() == 0) {
            throw Arithmetic.divisionByZero();
        }
        return number;
    }

    record Floats(double a, double b) implements Numerics {
        @Override
        public Value add() {
            return new Value.Float(a + b);
        }

        @Override
        public Value sub() {
            return new Value.Float(a - b);
        }

        @Override
        public Value mul() {
            return new Value.Float(a * b);
        }

        @Override
        public Value div() {
            return new Value.Float(a / b);
        }

        @Override
        public Value mod() {
            throw new Fault(FaultClass.TYPE_MISMATCH, "Floats have no remainder");
        }

        @Override
        public int order() {
            if (Double.isNaN(a) || Double.isNaN(b)) {
                throw new Fault(FaultClass.TYPE_MISMATCH, "NaN has no order");
            }
            return a == b ? 0 : Double.compare(a, b);
        }
    }

    record BigInts(BigInteger a, BigInteger b) implements Numerics {
        @Override
        public Value add() {
            return new Value.BigInt(a.add(b));
        }

        @Override
        public Value sub() {
            return new Value.BigInt(a.subtract(b));
        }

        @Override
        public Value mul() {
            return new Value.BigInt(a.multiply(b));
        }

        @Override
        public Value div() {
            return new Value.BigInt(a.divide(divisor(b)));
        }

        @Override
        public Value mod() {
            return new Value.BigInt(a.remainder(divisor(b)));
        }

        @Override
        public int order() {
            return a.compareTo(b);
        }
    }

    /** Both numerators over their common denominator. */
    record BigRats(BigInteger a, BigInteger b, BigInteger denominator) implements Numerics {
        @Override
        public Value add() {
            return new Value.BigRat(a.add(b), denominator);
        }

        @Override
        public Value sub() {
            return new Value.BigRat(a.subtract(b), denominator);
        }

        @Override
        public Value mul() {
            return new Value.BigRat(a.multiply(b), denominator.multiply(denominator));
        }

        @Override
        public Value div() {
            return new Value.BigRat(a, divisor(b));
        }

        @Override
        public Value mod() {
            return new Value.BigRat(BigInteger.ZERO, BigInteger.ONE);
        }

        @Override
        public int order() {
            return a.compareTo(b);
        }
    }

    /** Both numbers unscaled. */
    record FixedPoints(BigInteger a, BigInteger b, int scale) implements Numerics {
        @Override
        public Value add() {
            return scaled(a.add(b));
        }

        @Override
        public Value sub() {
            return scaled(a.subtract(b));
        }

        @Override
        public Value mul() {
            BigInteger product = a.multiply(b);
            return scaled(product.subtract(product.mod(one())).divide(one()));
        }

        @Override
        public Value div() {
            return scaled(quotient());
        }

        @Override
        public Value mod() {
            return scaled(a.subtract(quotient().multiply(b).divide(one())));
        }

        @Override
        public int order() {
            return a.compareTo(b);
        }

        private BigInteger quotient() {
            return a.multiply(one()).divide(divisor(b));
        }

        private BigInteger one() {
            return BigInteger.TEN.pow(scale);
        }

        private Value scaled(BigInteger unscaled) {
            return new Value.FixedPoint(unscaled, scale);
        }
    }
}
