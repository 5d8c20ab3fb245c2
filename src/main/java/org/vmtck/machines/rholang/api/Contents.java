package org.vmtck.machines.rholang.api;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The immutable members of a collection, measured once, so that values which share structure stay cheap to measure. */
final class Contents<T> extends AbstractList<T> implements RandomAccess {
    private static final int SCALAR_BYTES = 32;
    private static final int COLLECTION_BYTES = 96;

    private final List<T> members;
    private final long bytes;
    private final int depth;

    private Contents(List<T> members, ToLongFunction<T> size, ToIntFunction<T> depth) {
        this.members = List.copyOf(members);
        long total = COLLECTION_BYTES;
        int deepest = 0;
        for (int i = 0; i < this.members.size(); i++) {
            T member = this.members.get(i);
            total = Math.min(total + size.applyAsLong(member), Integer.MAX_VALUE);
            deepest = Math.max(deepest, depth.applyAsInt(member));
        }
        this.bytes = total;
        this.depth = deepest + 1;
    }

    static List<Value> ofValues(List<Value> values) {
        return new Contents<>(values, Contents::sizeOf, Contents::depthOf);
    }

    static List<Value.Pair> ofPairs(List<Value.Pair> pairs) {
        return new Contents<>(
                pairs,
                pair -> SCALAR_BYTES
                        + pair.key().estimatedBytes()
                        + pair.value().estimatedBytes(),
                pair -> Math.max(pair.key().depth(), pair.value().depth()));
    }

    static List<ProcessImage> ofProcesses(List<ProcessImage> processes) {
        return new Contents<>(
                processes,
                process -> COLLECTION_BYTES
                        + 2L * process.ref().length()
                        + resultOf(process).estimatedBytes(),
                process -> resultOf(process).depth());
    }

    // A Par shows only refs and states, and its code and pools are shared with the suite, so they are not counted.
    private static Value resultOf(ProcessImage process) {
        return process.state() instanceof ProcessState.Finished finished ? finished.value() : Value.NIL;
    }

    static long sizeOf(Value value) {
        return of(value) instanceof Contents<?> contents ? contents.bytes : SCALAR_BYTES + payloadOf(value);
    }

    static int depthOf(Value value) {
        return of(value) instanceof Contents<?> contents ? contents.depth : 0;
    }

    private static List<?> of(Value value) {
        if (value instanceof Value.List list) {
            return list.items();
        }
        if (value instanceof Value.Tuple tuple) {
            return tuple.items();
        }
        if (value instanceof Value.Map map) {
            return map.pairs();
        }
        return value instanceof Value.Par par ? par.processes() : List.of();
    }

    private static long payloadOf(Value value) {
        if (value instanceof Value.Str str) {
            return SCALAR_BYTES + 2L * str.value().length();
        }
        if (value instanceof Value.Name name) {
            return SCALAR_BYTES + 2L * name.value().length();
        }
        if (value instanceof Value.BigInt big) {
            return bytesOf(big.value());
        }
        if (value instanceof Value.BigRat ratio) {
            return bytesOf(ratio.numerator()) + bytesOf(ratio.denominator());
        }
        return value instanceof Value.FixedPoint fixed ? bytesOf(fixed.unscaled()) + fixed.scale() / 2 : 0;
    }

    private static long bytesOf(BigInteger number) {
        return 2L * SCALAR_BYTES + number.bitLength() / Byte.SIZE;
    }

    @Override
    public T get(int index) {
        return members.get(index);
    }

    @Override
    public int size() {
        return members.size();
    }

    @Override
    public Object[] toArray() {
        return members.toArray();
    }
}
