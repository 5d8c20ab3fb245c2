package org.vmtck.machines.rholang.vm;

import java.util.List;
import java.util.function.BiPredicate;
import org.vmtck.machines.rholang.api.Value;

/** Equality and order. */
final class Comparison {
    private Comparison() {}

    /** Structural, but for Floats (FLOAT.5), which is why collections are walked here. */
    static boolean equal(Value left, Value right) {
        if (left instanceof Value.Float a && right instanceof Value.Float b) {
            return a.value() == b.value();
        }
        if (left instanceof Value.List a && right instanceof Value.List b) {
            return pairwise(a.items(), b.items(), Comparison::equal);
        }
        if (left instanceof Value.Tuple a && right instanceof Value.Tuple b) {
            return pairwise(a.items(), b.items(), Comparison::equal);
        }
        if (left instanceof Value.Map a && right instanceof Value.Map b) {
            return pairwise(a.pairs(), b.pairs(), (p, q) -> equal(p.key(), q.key()) && equal(p.value(), q.value()));
        }
        return left.equals(right);
    }

    static int order(Value left, Value right) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return Long.compare(a.value(), b.value());
        }
        return Numerics.order(left, right);
    }

    private static <T> boolean pairwise(List<T> left, List<T> right, BiPredicate<T, T> same) {
        int length = left.size();
        if (length != right.size()) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (!same.test(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }
}
