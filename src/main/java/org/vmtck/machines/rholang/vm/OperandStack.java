package org.vmtck.machines.rholang.vm;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The value stack. */
public final class OperandStack {
    private static final int FIRST_CAPACITY = 16;

    private Value[] slots = new Value[FIRST_CAPACITY];
    private int size;

    OperandStack() {}

    public void push(Value value) {
        int top = size;
        if (top == slots.length) {
            slots = Meter.grow(slots);
        }
        slots[top] = value;
        size = top + 1;
    }

    public Value pop() {
        require(1);
        return slots[--size];
    }

    /** The top values, deepest first. */
    List<Value> pop(int count) {
        List<Value> popped = top(count);
        size -= count;
        return popped;
    }

    /** As {@link #pop(int)}, but they stay. */
    public List<Value> top(int count) {
        require(count);
        return Arrays.asList(Arrays.copyOfRange(slots, size - count, size));
    }

    public int size() {
        return size;
    }

    /** A view, bottom first, that holds until the next change. */
    public List<Value> values() {
        return Collections.unmodifiableList(Arrays.asList(slots).subList(0, size));
    }

    boolean hasAnIntOnTop() {
        return size > 0 && slots[size - 1] instanceof Value.Int;
    }

    void clear() {
        slots = new Value[FIRST_CAPACITY];
        size = 0;
    }

    int capacity() {
        return slots.length;
    }

    /** Popped values stay in their slots, and so in memory, until this is called. */
    void forgetPopped() {
        Arrays.fill(slots, size, slots.length, Value.NIL);
    }

    private void require(int count) {
        if (size < count) {
            throw new Fault(FaultClass.STACK_UNDERFLOW, "the stack holds too few values");
        }
    }
}
