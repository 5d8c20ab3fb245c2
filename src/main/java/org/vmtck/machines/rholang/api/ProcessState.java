package org.vmtck.machines.rholang.api;

/** The document's four states. Its Value and Error are {@link Finished} and {@link Failed} here. */
public sealed interface ProcessState {
    ProcessState READY = new Ready();
    ProcessState WAIT = new Wait();

    record Ready() implements ProcessState {}

    record Wait() implements ProcessState {}

    record Finished(Value value) implements ProcessState {}

    /** The message is never compared. */
    record Failed(String message) implements ProcessState {}
}
