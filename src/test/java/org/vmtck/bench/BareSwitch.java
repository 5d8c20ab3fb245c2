package org.vmtck.bench;

import java.util.List;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;

/** A yardstick for the host: the countdown's opcodes in one switch, with no limits and no faults. */
final class BareSwitch {
    private BareSwitch() {}

    static Value run(List<Instruction> program, List<Value> initialLocals) {
        Instruction[] code = program.toArray(Instruction[]::new);
        Value[] locals = initialLocals.toArray(Value[]::new);
        Value[] stack = new Value[2];
        int top = -1;
        int next = 0;
        while (next < code.length) {
            Instruction instruction = code[next++];
            switch (instruction.opcode()) {
                case 0x01 -> next = instruction.op16();
                case 0x03 -> next = ((Value.Bool) stack[top--]).value() ? next : instruction.op16();
                case 0x10 -> stack[++top] = new Value.Int(instruction.op16());
                case 0x21 -> stack[++top] = locals[instruction.op16()];
                case 0x22 -> locals[instruction.op16()] = stack[top--];
                case 0x30 -> stack[--top] = new Value.Int(number(stack[top]) + number(stack[top + 1]));
                case 0x31 -> stack[--top] = new Value.Int(number(stack[top]) - number(stack[top + 1]));
                case 0x44 -> stack[--top] = new Value.Bool(number(stack[top]) > number(stack[top + 1]));
                default -> throw new IllegalArgumentException("not in the countdown: " + instruction);
            }
        }
        return stack[top];
    }

    private static long number(Value value) {
        return ((Value.Int) value).value();
    }
}
