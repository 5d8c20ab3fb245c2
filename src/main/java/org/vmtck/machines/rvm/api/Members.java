package org.vmtck.machines.rvm.api;

import java.util.AbstractList;
import java.util.List;

/** The immutable members of a collection, measured once, since values share structure. */
final class Members<T> extends AbstractList<T> implements java.util.RandomAccess {
    private static final int SLOT = 32;

    final int depth;
    private final long bytes;
    private final List<T> all;

    private Members(List<T> all, long bytes, int depth) {
        this.all = List.copyOf(all);
        this.bytes = Math.min(bytes + 3 * SLOT, Integer.MAX_VALUE);
        this.depth = depth + 1;
    }

    static List<Value> ofValues(List<Value> values) {
        return new Members<>(
                values,
                values.stream().mapToLong(Value::estimatedBytes).sum(),
                values.stream().mapToInt(Value::depth).max().orElse(0));
    }

    static List<Value.Pair> ofPairs(List<Value.Pair> pairs) {
        return new Members<>(
                pairs,
                pairs.stream()
                        .mapToLong(pair -> SLOT
                                + pair.key().estimatedBytes()
                                + pair.value().estimatedBytes())
                        .sum(),
                pairs.stream()
                        .mapToInt(pair ->
                                Math.max(pair.key().depth(), pair.value().depth()))
                        .max()
                        .orElse(0));
    }

    static List<?> of(Value value) {
        if (value instanceof Value.Array array) {
            return array.items();
        }
        return value instanceof Value.Set set
                ? set.members()
                : value instanceof Value.Obj object ? object.pairs() : List.of();
    }

    static long sizeOf(Value value) {
        if (value instanceof Value.Str str) {
            return 2L * (SLOT + str.value().length());
        }
        if (value instanceof Value.Int number) {
            return 2L * SLOT + number.value().bitLength() / Byte.SIZE;
        }
        return of(value) instanceof Members<?> members ? members.bytes : SLOT;
    }

    @Override
    public T get(int index) {
        return all.get(index);
    }

    @Override
    public int size() {
        return all.size();
    }
}
