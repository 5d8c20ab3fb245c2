package org.vmtck.machines.rvm.vm;

import java.util.List;

/**
 * One instruction.
 *
 * @param operands in the order of {@link Opcode#operands()}. LoadBool's value is 0 or 1, a mode or an op is the
 *     position of its constant in one of the enums here, and ComprehensionYield may lack its last
 */
public record Instruction(Opcode opcode, List<Integer> operands) {
    public enum GuardMode {
        NOT,
        CONDITION,
        NOT_UNDEFINED
    }

    public enum LogicalBlockMode {
        ALL_OF,
        ANY_OF
    }

    public enum PolicyOp {
        EQUALS,
        NOT_EQUALS,
        GREATER,
        GREATER_OR_EQUALS,
        LESS,
        LESS_OR_EQUALS,
        IN,
        NOT_IN,
        CONTAINS,
        NOT_CONTAINS,
        CONTAINS_KEY,
        NOT_CONTAINS_KEY,
        LIKE,
        NOT_LIKE,
        MATCH,
        NOT_MATCH,
        MATCH_INSENSITIVELY,
        NOT_MATCH_INSENSITIVELY,
        EXISTS,
        VALUE_CONDITION_GUARD,
        NOT
    }

    public Instruction {
        operands = List.copyOf(operands);
    }

    public int operand(int position) {
        return operands.get(position);
    }
}
