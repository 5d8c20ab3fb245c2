package org.vmtck.machines.rvm.vm;

import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.vmtck.machines.rvm.api.Value;

/** The reference's own limits on one execution. All are counters, and sizes are those of {@link Value#estimatedBytes()}. */
final class Meter {
    static final int FRAMES = 100_000;
    static final int VALUE_DEPTH = 200;
    static final long VALUE_SIZE = 16L << 20;
    static final long NUMBER_SIZE = 16L << 10;
    static final long MEMORY = 96L << 20;
    static final long WORK = 4L << 30;

    private static final long CENSUS_INTERVAL = 32L << 20;
    private static final int SLOT = 32;

    private final long maxSteps;
    private final Deque<Frame> frames;
    private final Set<Value> cached = Collections.newSetFromMap(new IdentityHashMap<>());
    private long steps;
    private long work;
    private long sinceCensus;
    private int openBelow;

    Meter(long maxSteps, Deque<Frame> frames) {
        this.maxSteps = maxSteps;
        this.frames = frames;
    }

    /** An instruction, or the start of a body. */
    void step() {
        if (++steps > maxSteps) {
            throw exceeded("step", maxSteps + " steps in one execution; --max-steps sets it");
        }
    }

    void enter(Frame callee) {
        openBelow += opening(frames.element()).openCount();
        work((long) SLOT * callee.size());
    }

    void leave(Frame callee) {
        openBelow -= frames.element().openCount();
        work((long) SLOT * callee.openCount());
    }

    /** One more call, loop or comprehension is about to open in this frame. */
    Frame opening(Frame frame) {
        if (frames.size() + openBelow + frame.openCount() > FRAMES) {
            throw exceeded("frame", FRAMES + " calls, loops and comprehensions");
        }
        work(frame.openCount());
        return frame;
    }

    Value read(Value value) {
        work(value.estimatedBytes());
        return value;
    }

    /** Multiplying and dividing take about the square of the length. */
    void combine(Value left, Value right) {
        work(left.estimatedBytes()
                + right.estimatedBytes()
                + (left instanceof Value.Int ? left.estimatedBytes() * right.estimatedBytes() / SLOT : 0));
    }

    /** Searching one text for another, or folding one for each member of a collection, takes about their product. */
    void search(Value left, Value right) {
        work(left.estimatedBytes() * right.estimatedBytes() / 4);
    }

    boolean areEqual(Value left, Value right) {
        return Value.ORDER.compare(read(left), right) == 0;
    }

    static void checkSize(Value value) {
        if (value instanceof Value.Int && value.estimatedBytes() > NUMBER_SIZE) {
            throw exceeded("number size", (NUMBER_SIZE >> 10) + " KiB");
        }
        reserve((double) value.estimatedBytes());
    }

    /** For a value that can be far larger than what it is made from, before it is built. */
    static void reserve(double bytes) {
        if (bytes > VALUE_SIZE) {
            throw exceeded("value size", (VALUE_SIZE >> 20) + " MiB");
        }
    }

    <T extends Value> T built(T value) {
        checkSize(value);
        if (value.depth() > VALUE_DEPTH) {
            throw exceeded("value depth", VALUE_DEPTH + " levels");
        }
        // A changed array shares its items with the one before, and nothing compares them.
        work(value instanceof Value.Array array ? (long) SLOT * array.items().size() : value.estimatedBytes());
        sinceCensus += value.estimatedBytes();
        if (sinceCensus > CENSUS_INTERVAL) {
            census();
        }
        return value;
    }

    /** A cache holds on to the value. */
    Value kept(Value value) {
        cached.add(value);
        return value;
    }

    private void census() {
        sinceCensus = 0;
        Set<Value> held = Collections.newSetFromMap(new IdentityHashMap<>());
        held.addAll(cached);
        for (Frame frame : frames) {
            frame.held().forEach(held::add);
            frame.call.ifPresent(call -> held.add(call.remembered()));
            work((long) SLOT * SLOT * (frame.size() + frame.openCount()));
        }
        if (held.stream().mapToLong(Value::estimatedBytes).sum() > MEMORY) {
            throw exceeded("memory", (MEMORY >> 20) + " MiB in registers and caches");
        }
    }

    private void work(long amount) {
        work += amount;
        if (work > WORK) {
            throw exceeded("work", (WORK >> 30) + " GiB of values read and built in one execution");
        }
    }

    private static Fault exceeded(String limit, String amount) {
        return new Fault(FaultClass.LIMIT_EXCEEDED, "passed the " + limit + " limit of " + amount);
    }
}
