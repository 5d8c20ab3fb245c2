package org.vmtck.machines.rvm.api;

/** The document's state machine. */
public sealed interface ExecutionState {
    record Ready() implements ExecutionState {}

    record Running() implements ExecutionState {}

    record Suspended(Reason reason, int pc, Value lastResult) implements ExecutionState {}

    record Completed(Value result) implements ExecutionState {}

    /** The document's Error. */
    record Failed() implements ExecutionState {}

    /** The document's SuspendReason. */
    sealed interface Reason {}

    record HostAwait(int dest, Value argument, Value identifier) implements Reason {}

    record Step() implements Reason {}

    record Breakpoint() implements Reason {}
}
