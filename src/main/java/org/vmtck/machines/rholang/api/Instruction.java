package org.vmtck.machines.rholang.api;

/** One 32-bit instruction, as its four bytes in wire order. Each is from 0 to 255. */
public record Instruction(int opcode, int flags, int op1, int op2) {
    public Instruction {
        if ((opcode | flags | op1 | op2) >>> Byte.SIZE != 0) {
            throw new IllegalArgumentException("each part of an instruction is one unsigned byte");
        }
    }

    /** Both operand bytes as one unsigned number, op1 being the low one. */
    public int op16() {
        return op1 + 256 * op2;
    }
}
