package org.vmtck.machines.rholang.second;

import java.math.BigInteger;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;

/** Arithmetic on 64-bit Ints. */
final class Ints extends Part {
    Ints(Switches switches) {
        super(switches);
    }

    long add(long a, long b) {
        if (has(Bug.ADD_GOES_THROUGH_A_DOUBLE)) {
            return (long) ((double) a + (double) b);
        }
        long sum = fit(big(a).add(big(b)));
        return has(Bug.ADD_WRAPS_AT_32_BITS) ? (int) sum : sum;
    }

    long sub(long a, long b) {
        return fit(big(a).subtract(big(b)));
    }

    long mul(long a, long b) {
        if (has(Bug.MUL_GOES_THROUGH_A_DOUBLE)) {
            return (long) ((double) a * (double) b);
        }
        return fit(big(a).multiply(big(b)));
    }

    long neg(long a) {
        long negative = fit(big(a).negate());
        return has(Bug.NEG_WRAPS_AT_32_BITS) ? (int) negative : negative;
    }

    long div(long a, long b) {
        if (a == 0 && has(Bug.DIV_OF_ZERO_SKIPS_THE_ZERO_CHECK)) {
            return 0;
        }
        checkDivisor(b);
        if (has(Bug.DIV_GOES_THROUGH_A_DOUBLE)) {
            return (long) ((double) a / (double) b);
        }
        if (has(Bug.DIV_ROUNDS_TO_NEAREST) && a % b != 0) {
            return Math.round((double) a / (double) b);
        }
        return has(Bug.DIV_FLOORS_WHILE_MOD_TRUNCATES) ? Math.floorDiv(a, b) : fit(quotient(a, b));
    }

    long mod(long a, long b) {
        if (b == 0 && has(Bug.MOD_BY_ZERO_IS_THE_DIVIDEND)) {
            return a;
        }
        checkDivisor(b);
        if (a == Long.MIN_VALUE && b == -1) {
            return leastModuloMinusOne();
        }
        if (has(Bug.MOD_GOES_THROUGH_A_DOUBLE)) {
            return (long) ((double) a % (double) b);
        }
        if (has(Bug.MOD_FLOORS_WHILE_DIV_TRUNCATES)
                || (b > 0 && has(Bug.MOD_MASKS_BY_A_POWER_OF_TWO) && Long.bitCount(b) == 1)) {
            return Math.floorMod(a, b);
        }
        return a - quotient(a, b).longValue() * b;
    }

    private long leastModuloMinusOne() {
        if (has(Bug.UPSTREAM_LEAST_INT_MODULO_MINUS_ONE_CRASHES)) {
            throw new ArithmeticException("the remainder overflows");
        }
        if (has(Liberty.LEAST_INT_MODULO_MINUS_ONE_IS_A_FAULT)) {
            throw overflow();
        }
        // The saturated quotient is one short, and MOD.7 leaves the remainder to make up for it.
        return has(Liberty.OVERFLOW_SATURATES) ? -1 : 0;
    }

    private BigInteger quotient(long a, long b) {
        BigInteger truncated = big(a).divide(big(b));
        long remainder = a % b;
        if (remainder != 0 && has(Liberty.DIVISION_FLOORS) && (remainder < 0) != (b < 0)) {
            return truncated.subtract(BigInteger.ONE);
        }
        if (has(Liberty.DIVISION_IS_EUCLIDEAN) && remainder < 0) {
            return truncated.subtract(big(Long.signum(b)));
        }
        return truncated;
    }

    private long fit(BigInteger exact) {
        boolean overflows = exact.bitLength() >= Long.SIZE;
        if (overflows && has(Liberty.OVERFLOW_IS_A_FAULT)) {
            throw overflow();
        }
        if (overflows && has(Liberty.OVERFLOW_SATURATES)) {
            return exact.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return exact.longValue();
    }

    private static void checkDivisor(long b) {
        if (b == 0) {
            throw new Fault(FaultClass.DIVISION_BY_ZERO, "division by zero");
        }
    }

    private static Fault overflow() {
        return new Fault(FaultClass.INVALID_OPERAND, "the result needs more than 64 bits");
    }

    private static BigInteger big(long number) {
        return BigInteger.valueOf(number);
    }
}
