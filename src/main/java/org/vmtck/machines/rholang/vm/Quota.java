package org.vmtck.machines.rholang.vm;

import java.util.Optional;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The limits on what one RSpace holds. Sizes are those of {@link Value#estimatedBytes()}. */
final class Quota {
    static final int VALUES = 2_000_000;
    static final long SIZE = 256L << 20;

    private static final long SEGMENT_SIZE = 176;

    private int values;
    private long size;

    void addValue(Value value) {
        if (values >= VALUES) {
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the RSpace limit of " + VALUES + " queued values");
        }
        add(value.estimatedBytes());
        values++;
    }

    void remove(Optional<Value> taken) {
        if (taken.isPresent()) {
            values--;
            size -= taken.get().estimatedBytes();
        }
    }

    void addEntry(String name) {
        long segments = 1 + name.chars().filter(c -> c == '/').count();
        add(SEGMENT_SIZE * segments + name.length());
    }

    private void add(long more) {
        if (size + more > SIZE) {
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the RSpace limit of " + (SIZE >> 20) + " MiB");
        }
        size += more;
    }
}
