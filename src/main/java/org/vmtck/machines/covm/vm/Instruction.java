package org.vmtck.machines.covm.vm;

/**
 * One instruction of the bytecode.
 *
 * @param source the operation that it was compiled from, which holds its operands
 * @param operand an address, or else unused
 * @param slot a hidden register of the frame, or the index of a case
 */
record Instruction(Kind kind, Op source, int operand, int slot) {
    enum Kind {
        /** An operation that moves no control. */
        PLAIN,
        JUMP,
        /** Pops a value. */
        JUMP_IF_ZERO,
        /** Pops the top value if it is the key of the case, and otherwise leaves it and jumps. */
        JUMP_UNLESS_CASE,
        /** Pops the value of a Match that has a default; for any other it only has to be there. */
        NO_CASE,
        /** Keeps the depth of the stack in the slot. */
        MARK,
        /** The stack must be deeper than the slot says. */
        CHECK_MARK,
        SET_COUNTER,
        /** Jumps if the slot is used up. */
        COUNT_DOWN,
        /** Registers the function whose body follows, and jumps over that. */
        FUNCTION_ENTRY,
        CALL,
        RETURN
    }
}
