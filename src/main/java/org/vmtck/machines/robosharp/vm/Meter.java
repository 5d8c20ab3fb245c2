package org.vmtck.machines.robosharp.vm;

import java.util.Deque;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;

/** The reference's own limits on one run. */
final class Meter {
    static final int CALL_DEPTH = 100_000;
    static final int VALUES = 4_000_000;
    static final int HEAP = 8_000_000;
    static final int OUTPUT = 8 << 20;

    private static final int ARRAY_COST = 4;
    private static final int LINE_COST = 64;

    private long valuesBelow;
    private long heap;
    private long output;

    void enter(Deque<CallFrame> frames, int slots) {
        valuesBelow += frames.isEmpty() ? 0 : frames.getLast().size();
        check(frames.size() + 1L, CALL_DEPTH, "call depth", "frames");
        check(valuesBelow + slots, VALUES, "stack", "values in all frames");
    }

    void leave(Deque<CallFrame> frames) {
        valuesBelow -= frames.isEmpty() ? 0 : frames.getLast().size();
    }

    void step(CallFrame frame) {
        check(valuesBelow + frame.size(), VALUES, "stack", "values in all frames");
    }

    void allocate(int length) {
        heap += (long) ARRAY_COST + length;
        check(heap, HEAP, "heap", "elements");
    }

    void append() {
        check(++heap, HEAP, "heap", "elements");
    }

    void release() {
        heap--;
    }

    void write(String line) {
        output += LINE_COST + line.length();
        check(output, OUTPUT, "output", "characters");
    }

    private static void check(long count, long limit, String name, String unit) {
        if (count > limit) {
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the " + name + " limit of " + limit + " " + unit);
        }
    }
}
