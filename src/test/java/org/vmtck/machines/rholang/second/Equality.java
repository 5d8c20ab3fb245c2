package org.vmtck.machines.rholang.second;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.vmtck.machines.rholang.api.Value;

/** What CMP_EQ, CMP_NEQ and DIFF take for equal. */
final class Equality extends Part {
    private final Frame frame;

    Equality(Frame frame) {
        super(frame.switches);
        this.frame = frame;
    }

    static boolean sameType(Value a, Value b) {
        return a.getClass().equals(b.getClass());
    }

    boolean test(Value a, Value b) {
        return (Math.min(a.depth(), b.depth()) > 16 && has(Bug.EQUALITY_TAKES_VERY_DEEP_VALUES_FOR_EQUAL))
                || equal(a, b, false);
    }

    private boolean equal(Value a, Value b, boolean nested) {
        frame.limits.spend(1);
        Value left = blurred(a, nested);
        Value right = blurred(b, nested);
        if (left instanceof Value.List x && right instanceof Value.List y) {
            return sameItems(x.items(), y.items());
        }
        if (left instanceof Value.Tuple x && right instanceof Value.Tuple y) {
            return sameItems(x.items(), y.items());
        }
        if (left instanceof Value.Map x && right instanceof Value.Map y) {
            return samePairs(x.pairs(), y.pairs());
        }
        if (left instanceof Value.Float x && right instanceof Value.Float y) {
            boolean byBits = nested
                    ? has(Bug.NESTED_FLOATS_ARE_EQUAL_BY_BITS)
                    : frame.op == Op.DIFF && has(Bug.DIFF_COMPARES_FLOATS_BY_BITS);
            return byBits ? x.equals(y) : x.value() == y.value();
        }
        if (left instanceof Value.Par && right instanceof Value.Par && has(Liberty.COMPARING_TWO_PARS_IS_A_FAULT)) {
            throw frame.mismatch();
        }
        if ((left instanceof Value.Par && has(Liberty.PARS_ARE_NEVER_EQUAL))
                || (left instanceof Value.Nil && has(Bug.NIL_DOES_NOT_EQUAL_NIL))) {
            return false;
        }
        if (left instanceof Value.Int x
                && has(Bug.INTS_ABOVE_127_ARE_COMPARED_BY_IDENTITY)
                && x.value() != (byte) x.value()) {
            return false;
        }
        return left.equals(right);
    }

    private boolean sameItems(List<Value> a, List<Value> b) {
        if (a.size() != b.size() && !has(Bug.EQUALITY_STOPS_AT_THE_SHORTER_SEQUENCE)) {
            return false;
        }
        if (has(Bug.EQUALITY_IGNORES_THE_ORDER_OF_ITEMS)) {
            return matchInAnyOrder(a, b, (x, y) -> equal(x, y, true));
        }
        int count = Math.min(a.size(), b.size());
        if (count > 0xFFFF && has(Bug.EQUALITY_COUNTS_ITEMS_IN_16_BITS)) {
            count &= 0xFFFF;
        }
        return IntStream.range(0, count).allMatch(i -> equal(a.get(i), b.get(i), true));
    }

    private boolean samePairs(List<Value.Pair> a, List<Value.Pair> b) {
        if (a.size() != b.size() && !(a.size() < b.size() && has(Bug.MAP_EQUALS_A_MAP_WITH_MORE_PAIRS))) {
            return false;
        }
        if (has(Liberty.MAPS_ARE_EQUAL_IN_ANY_ORDER) || has(Liberty.MAPS_HAVE_NO_ORDER)) {
            return matchInAnyOrder(a, b, this::samePair);
        }
        return IntStream.range(0, a.size()).allMatch(i -> samePair(a.get(i), b.get(i)));
    }

    private boolean samePair(Value.Pair a, Value.Pair b) {
        return equal(a.key(), b.key(), true)
                && (has(Bug.MAPS_ARE_EQUAL_BY_THEIR_KEYS) || equal(a.value(), b.value(), true));
    }

    private static <T> boolean matchInAnyOrder(List<T> a, List<T> b, BiPredicate<T, T> same) {
        // From the back, so that matching two long sequences in the same order moves no items.
        List<T> unmatched = CollectionOps.reversed(b);
        for (T member : a) {
            int match = unmatched.size() - 1;
            while (match >= 0 && !same.test(member, unmatched.get(match))) {
                match--;
            }
            if (match < 0) {
                return false;
            }
            unmatched.remove(match);
        }
        return true;
    }

    /** The value without the distinction that a bug overlooks. */
    private Value blurred(Value value, boolean nested) {
        if (value instanceof Value.Bool bool && takesBoolsForInts(nested)) {
            return new Value.Int(bool.value() ? 1 : 0);
        }
        if (value instanceof Value.Nil && has(Bug.NIL_EQUALS_FALSE)) {
            return new Value.Bool(false);
        }
        if (value instanceof Value.Name name && has(Bug.NAME_EQUALS_A_STR)) {
            return new Value.Str(name.value());
        }
        if (value instanceof Value.Tuple tuple && has(Bug.TUPLE_EQUALS_A_LIST)) {
            return new Value.List(tuple.items());
        }
        if (value instanceof Value.Int number && has(Bug.INTS_ARE_EQUAL_AS_DOUBLES)) {
            return new Value.Int((long) (double) number.value());
        }
        if (value instanceof Value.BigInt big
                && has(Bug.BIGINT_EQUALS_AN_INT)
                && big.value().bitLength() < Long.SIZE) {
            return new Value.Int(big.value().longValue());
        }
        return value instanceof Value.Str str ? new Value.Str(blurred(str.value())) : value;
    }

    private boolean takesBoolsForInts(boolean nested) {
        return has(Bug.BOOL_EQUALS_AN_INT)
                || (nested && has(Bug.NESTED_BOOL_EQUALS_AN_INT))
                || (frame.op == Op.DIFF && has(Bug.DIFF_TAKES_A_BOOL_FOR_AN_INT));
    }

    private String blurred(String text) {
        if (has(Bug.STRS_ARE_EQUAL_IN_ANY_CASE)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return has(Bug.STRS_ARE_EQUAL_IN_ANY_UNICODE_FORM) ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    }
}
