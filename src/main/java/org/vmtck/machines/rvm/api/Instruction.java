package org.vmtck.machines.rvm.api;

import java.util.List;

/**
 * One instruction.
 *
 * @param operands in the order of {@link Opcode#operands()}. LoadBool's value is 0 or 1, and ComprehensionYield may
 *     lack its last
 */
public record Instruction(Opcode opcode, List<Integer> operands) {
    public Instruction {
        operands = List.copyOf(operands);
    }

    public int operand(int position) {
        return operands.get(position);
    }
}
