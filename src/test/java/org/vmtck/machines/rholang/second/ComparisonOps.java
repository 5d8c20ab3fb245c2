package org.vmtck.machines.rholang.second;

import java.util.Arrays;
import org.vmtck.machines.rholang.api.Value;

/** The six comparisons. */
final class ComparisonOps extends Part {
    private final Frame frame;
    private final Equality equality;
    private final Numerics numerics;

    ComparisonOps(Frame frame) {
        super(frame.switches);
        this.frame = frame;
        equality = new Equality(frame);
        numerics = new Numerics(frame);
    }

    void equal() {
        Value right = frame.pop();
        Value left = frame.pop();
        if (has(Bug.CMP_EQ_FAULTS_ON_TWO_TYPES) && !Equality.sameType(left, right)) {
            throw frame.mismatch();
        }
        frame.push(equality.test(left, right));
    }

    void notEqual() {
        Value right = frame.pop();
        Value left = frame.pop();
        if (has(Bug.CMP_NEQ_IS_FALSE_FOR_TWO_TYPES) && !Equality.sameType(left, right)) {
            frame.push(false);
        } else {
            frame.push((left.depth() > 0 && has(Bug.CMP_NEQ_COMPARES_COLLECTIONS_BY_IDENTITY))
                    || !equality.test(left, right));
        }
    }

    void less() {
        int order = order();
        frame.push(order < 0 || (order == 0 && has(Bug.CMP_LT_HOLDS_FOR_EQUAL_INTS)));
    }

    void atMost() {
        int order = order();
        frame.push(order < 0 || (order == 0 && !has(Bug.CMP_LTE_FAILS_FOR_EQUAL_INTS)));
    }

    void greater() {
        int order = order();
        frame.push(order > 0 || (order == 0 && has(Bug.CMP_GT_HOLDS_FOR_EQUAL_INTS)));
    }

    void atLeast() {
        int order = order();
        frame.push(order > 0 || (order == 0 && !has(Bug.CMP_GTE_FAILS_FOR_EQUAL_INTS)));
    }

    private int order() {
        Value right = frame.pop();
        Value left = frame.pop();
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return orderInts(a.value(), b.value());
        }
        if (left instanceof Value.Str a && right instanceof Value.Str b && has(Bug.UPSTREAM_ORDERS_STRS)) {
            return Arrays.compare(
                    a.value().codePoints().toArray(), b.value().codePoints().toArray());
        }
        if (left instanceof Value.Bool a
                && right instanceof Value.Bool b
                && frame.op == Op.CMP_GT
                && has(Bug.CMP_GT_ORDERS_BOOLS)) {
            return Boolean.compare(a.value(), b.value());
        }
        if (frame.op == Op.CMP_LTE
                && has(Bug.CMP_LTE_HOLDS_FOR_EQUAL_VALUES_OF_ANY_TYPE)
                && equality.test(left, right)) {
            return 0;
        }
        return numerics.compare(left, right);
    }

    private int orderInts(long a, long b) {
        if (frame.op == Op.CMP_LT && has(Bug.CMP_LT_SUBTRACTS_AND_OVERFLOWS)) {
            return Long.signum(a - b);
        }
        if (frame.op == Op.CMP_LTE && has(Bug.CMP_LTE_GOES_THROUGH_A_DOUBLE)) {
            return Double.compare((double) a, (double) b);
        }
        if (frame.op == Op.CMP_GT && (a != (int) a || b != (int) b) && has(Bug.CMP_GT_COMPARES_32_BITS)) {
            return Integer.compare((int) a, (int) b);
        }
        return frame.op == Op.CMP_GTE && has(Bug.CMP_GTE_IS_UNSIGNED) ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    }
}
