package org.vmtck.machines.robosharp.api;

/** The specification's nine fault codes, two more for running, two for loading, and one for the reference's limits. */
public enum FaultClass {
    INVALID_INSTRUCTION,
    INVALID_FUNCTION,
    INVALID_BUILTIN,
    INVALID_LOCAL_SLOT,
    STACK_UNDERFLOW,
    INVALID_ARRAY_REFERENCE,
    ARRAY_INDEX_OUT_OF_BOUNDS,
    EMPTY_ARRAY,
    STEP_LIMIT_EXCEEDED,
    TYPE_MISMATCH,
    ARITHMETIC_ERROR,
    INVALID_EXECUTABLE,
    INVALID_WORLD,
    LIMIT_EXCEEDED
}
