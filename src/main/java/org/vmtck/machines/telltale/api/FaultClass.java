package org.vmtck.machines.telltale.api;

/** The faults of a coroutine; then those of the host's requests, and one for the reference's limits. */
public enum FaultClass {
    TYPE_VIOLATION,
    UNKNOWN_LABEL,
    CHANNEL_CLOSED,
    INVOKE,
    ACQUIRE,
    TRANSFER,
    SPECULATION,
    CLOSE,
    OUTPUT_CONDITION,
    OUT_OF_REGISTERS,
    PC_OUT_OF_BOUNDS,
    BUFFER_FULL,
    OUT_OF_CREDITS,
    TOO_MANY_SESSIONS,
    TOO_MANY_COROUTINES,
    INVALID_CODE_IMAGE,
    INVALID_CONFIG,
    INVALID_REQUEST,
    LIMIT_EXCEEDED
}
