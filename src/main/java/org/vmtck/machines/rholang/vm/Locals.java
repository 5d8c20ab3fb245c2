package org.vmtck.machines.rholang.vm;

import java.util.Arrays;
import java.util.List;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The local variables of a process. */
final class Locals {
    private Value[] slots;
    private int size;

    Locals(List<Value> initial) {
        this.slots = initial.toArray(Value[]::new);
        this.size = slots.length;
    }

    void allocate() {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, 2 * size + 1);
        }
        slots[size++] = Value.NIL;
    }

    Value load(int index) {
        return slots[existing(index)];
    }

    void store(int index, Value value) {
        slots[existing(index)] = value;
    }

    /** A view that holds until the next change. */
    List<Value> values() {
        return Arrays.asList(slots).subList(0, size);
    }

    private int existing(int index) {
        if (index >= size) {
            throw missing(index);
        }
        return index;
    }

    private static Fault missing(int index) {
        return new Fault(FaultClass.INVALID_LOCAL, "there is no local " + index);
    }
}
