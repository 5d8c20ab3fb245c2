package org.vmtck.machines.rholang.api;

/** Why a command or an instruction was refused. Compared only under the feature {@code fault-classes}. */
public enum FaultClass {
    STACK_UNDERFLOW,
    TYPE_MISMATCH,
    DIVISION_BY_ZERO,
    INVALID_LOCAL,
    INVALID_OPERAND,
    INVALID_OPCODE,
    UNSUPPORTED_OPCODE,
    KIND_MISMATCH,
    ENTRY_TYPE_MISMATCH,
    ENTRY_EXISTS,
    NO_SUCH_ENTRY,
    NOT_EXECUTABLE,
    LIMIT_EXCEEDED
}
