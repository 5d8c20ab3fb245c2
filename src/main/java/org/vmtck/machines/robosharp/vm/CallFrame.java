package org.vmtck.machines.robosharp.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.Value;

/** Section 5: slots, an evaluation stack of its own, and its pointer. */
public final class CallFrame {
    final int function;
    int pointer;

    private final Value[] locals;
    private final List<Value> stack = new ArrayList<>();

    CallFrame(int function, int slots) {
        this.function = function;
        this.locals = new Value[slots];
        Arrays.fill(locals, new Value.Int(0));
    }

    public void push(Value value) {
        stack.add(value);
    }

    public Value pop() {
        Validation.require(!stack.isEmpty(), FaultClass.STACK_UNDERFLOW, "the stack holds too few values");
        return stack.remove(stack.size() - 1);
    }

    /** A view, bottom first. */
    public List<Value> stack() {
        return Collections.unmodifiableList(stack);
    }

    int popInt() {
        return popAs(Value.Int.class, FaultClass.TYPE_MISMATCH).value();
    }

    boolean popBool() {
        Value top = pop();
        return top instanceof Value.Int number
                ? number.value() != 0
                : as(Value.Bool.class, top, FaultClass.TYPE_MISMATCH).value(); // TYPE.4
    }

    <T extends Value> T popAs(Class<T> kind, FaultClass otherwise) {
        return as(kind, pop(), otherwise);
    }

    Value load(int slot) {
        return locals[existing(slot)];
    }

    void store(int slot, Value value) {
        locals[existing(slot)] = value;
    }

    int size() {
        return locals.length + stack.size();
    }

    Snapshot.Frame snapshot() {
        return new Snapshot.Frame(function, List.of(locals), List.copyOf(stack));
    }

    private int existing(int slot) {
        Validation.require(
                Validation.isBelow(slot, locals.length), FaultClass.INVALID_LOCAL_SLOT, "there is no such slot");
        return slot;
    }

    private static <T extends Value> T as(Class<T> kind, Value value, FaultClass otherwise) {
        if (!kind.isInstance(value)) {
            throw new Fault(
                    otherwise,
                    "expected " + kind.getSimpleName() + ", got "
                            + value.getClass().getSimpleName());
        }
        return kind.cast(value);
    }
}
