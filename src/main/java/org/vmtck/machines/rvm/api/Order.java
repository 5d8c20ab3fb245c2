package org.vmtck.machines.rvm.api;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The order of values. */
final class Order {
    private static final List<Class<? extends Value>> KINDS = List.of(
            Value.Null.class,
            Value.Bool.class,
            Value.Num.class,
            Value.Str.class,
            Value.Array.class,
            Value.Set.class,
            Value.Obj.class,
            Value.Undefined.class);

    private Order() {}

    @SuppressWarnings("ReferenceEquality") // values share structure, so this saves most deep walks
    static int compare(Value left, Value right) {
        if (left == right) {
            return 0;
        }
        if (left instanceof Value.Num a && right instanceof Value.Num b) {
            return numbers(a, b);
        }
        if (left instanceof Value.Str a && right instanceof Value.Str b) {
            return codePoints(a.value(), b.value());
        }
        if (left instanceof Value.Bool a && right instanceof Value.Bool b) {
            return Boolean.compare(a.value(), b.value());
        }
        if (left instanceof Value.Array a && right instanceof Value.Array b) {
            return lists(a.items(), b.items(), Order::compare);
        }
        if (left instanceof Value.Set a && right instanceof Value.Set b) {
            return lists(a.members(), b.members(), Order::compare);
        }
        if (left instanceof Value.Obj a && right instanceof Value.Obj b) {
            return lists(
                    a.pairs(),
                    b.pairs(),
                    Comparator.comparing(Value.Pair::key, Order::compare)
                            .thenComparing(Value.Pair::value, Order::compare));
        }
        return Integer.compare(rank(left), rank(right));
    }

    static <T> List<T> sorted(List<T> members, Function<T, Value> key) {
        if (IntStream.range(1, members.size())
                .allMatch(i -> compare(key.apply(members.get(i - 1)), key.apply(members.get(i))) < 0)) {
            return members;
        }
        Set<T> tree = new TreeSet<>(Comparator.comparing(key, Order::compare));
        members.forEach(tree::add);
        return List.copyOf(tree);
    }

    private static int rank(Value value) {
        return KINDS.indexOf(value instanceof Value.Num ? Value.Num.class : value.getClass());
    }

    private static int numbers(Value.Num left, Value.Num right) {
        if (left instanceof Value.Int a && right instanceof Value.Int b) {
            return a.value().compareTo(b.value());
        }
        return isFinite(left) && isFinite(right)
                ? exact(left).compareTo(exact(right))
                : Double.compare(isFinite(left) ? 0 : left.toDouble(), isFinite(right) ? 0 : right.toDouble());
    }

    private static boolean isFinite(Value.Num number) {
        return number instanceof Value.Int || Double.isFinite(number.toDouble());
    }

    private static BigDecimal exact(Value.Num number) {
        return number instanceof Value.Int whole ? new BigDecimal(whole.value()) : new BigDecimal(number.toDouble());
    }

    private static int codePoints(String left, String right) {
        int at = 0;
        while (at < Math.min(left.length(), right.length())) {
            if (left.charAt(at) != right.charAt(at)) {
                return Integer.compare(left.codePointAt(at), right.codePointAt(at));
            }
            at++;
        }
        return Integer.compare(left.length(), right.length());
    }

    private static <T> int lists(List<T> left, List<T> right, Comparator<T> order) {
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            int difference = order.compare(left.get(i), right.get(i));
            if (difference != 0) {
                return difference;
            }
        }
        return Integer.compare(left.size(), right.size());
    }
}
