package org.vmtck.machines.telltale.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Value;

/** The values on their way along one edge. */
final class Buffer {
    final Deque<Value> values = new ArrayDeque<>();

    private final Config config;
    private long capacity;

    enum Outcome {
        TAKEN,
        BLOCKED,
        REFUSED
    }

    Buffer(Config config) {
        this.config = config;
        this.capacity = Math.max(1, config.bufferCapacity());
    }

    boolean hasRoom() {
        return values.size() < capacity;
    }

    /** A value that is dropped counts as taken. */
    Outcome enqueue(Value value) {
        Config.BufferPolicy policy = config.bufferPolicy();
        if (config.bufferMode() == Config.BufferMode.LATEST_VALUE) {
            values.clear();
        }
        if (values.size() == capacity
                && policy instanceof Config.BufferPolicy.Resize resize
                && capacity < resize.maxCapacity()) {
            capacity *= 2;
        }
        if (hasRoom()) {
            values.add(value);
            return Outcome.TAKEN;
        }
        return policy instanceof Config.BufferPolicy.Drop
                ? Outcome.TAKEN
                : policy instanceof Config.BufferPolicy.Block ? Outcome.BLOCKED : Outcome.REFUSED;
    }
}
