package com.example;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.api.Unsupported;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** A process of a tiny Rholang VM. Replace this class with yours. */
public final class TinyProcess {
    private static final int NOP = 0x00;
    private static final int HALT = 0x06;
    private static final int PUSH_INT = 0x10;
    private static final int PUSH_STR = 0x11;
    private static final int PUSH_BOOL = 0x12;
    private static final int PUSH_NIL = 0x15;
    private static final int POP = 0x16;
    private static final int LOAD_LOCAL = 0x21;
    private static final int ADD = 0x30;
    private static final int SUB = 0x31;
    private static final int CREATE_LIST = 0x60;

    final ProcessImage image;
    ProcessState state;
    private final List<Value> stack = new ArrayList<>();

    TinyProcess(ProcessImage image) {
        this.image = image;
        this.state = image.state();
    }

    Value execute() {
        stack.clear();
        image.code().stream()
                .takeWhile(instruction -> instruction.opcode() != HALT)
                .forEach(this::step);
        return stack.isEmpty() ? Value.NIL : stack.get(stack.size() - 1);
    }

    private void step(Instruction instruction) {
        int op16 = instruction.op16();
        switch (instruction.opcode()) {
            case NOP -> {}
            case PUSH_INT -> stack.add(new Value.Int((short) op16));
            case PUSH_STR -> stack.add(as(Value.Str.class, member(image.strings(), op16, FaultClass.INVALID_OPERAND)));
            case PUSH_BOOL -> stack.add(new Value.Bool(instruction.op1() != 0));
            case PUSH_NIL -> stack.add(Value.NIL);
            case POP -> pop(1);
            case LOAD_LOCAL -> stack.add(member(image.locals(), op16, FaultClass.INVALID_LOCAL));
            case ADD -> stack.add(add(pop(2)));
            case SUB -> stack.add(sub(pop(2)));
            case CREATE_LIST -> stack.add(new Value.List(pop(op16)));
            default -> throw new Unsupported(String.format("opcode 0x%02x", instruction.opcode()));
        }
    }

    private List<Value> pop(int count) {
        if (count > stack.size()) {
            throw new Fault(FaultClass.STACK_UNDERFLOW, "too few values");
        }
        List<Value> top = stack.subList(stack.size() - count, stack.size());
        List<Value> popped = List.copyOf(top);
        top.clear();
        return popped;
    }

    private static Value add(List<Value> operands) {
        if (operands.get(0) instanceof Value.Str a && operands.get(1) instanceof Value.Str b) {
            return new Value.Str(a.value() + b.value());
        }
        if (operands.get(0) instanceof Value.List a && operands.get(1) instanceof Value.List b) {
            return new Value.List(
                    Stream.concat(a.items().stream(), b.items().stream()).toList());
        }
        return new Value.Int(integer(operands.get(0)) + integer(operands.get(1)));
    }

    private static Value sub(List<Value> operands) {
        return new Value.Int(integer(operands.get(0)) - integer(operands.get(1)));
    }

    private static long integer(Value value) {
        return as(Value.Int.class, value).value();
    }

    private static <T> T as(Class<T> type, Value value) {
        if (!type.isInstance(value)) {
            throw new Fault(FaultClass.TYPE_MISMATCH, "expected " + type.getSimpleName());
        }
        return type.cast(value);
    }

    private static Value member(List<Value> values, int index, FaultClass beyond) {
        if (index >= values.size()) {
            throw new Fault(beyond, "nothing at index " + index);
        }
        return values.get(index);
    }
}
