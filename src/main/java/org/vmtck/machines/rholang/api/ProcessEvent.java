package org.vmtck.machines.rholang.api;

/** What the callback hears when an execution ends: the document's Value and Error events. */
public sealed interface ProcessEvent {
    String ref();

    record Finished(String ref) implements ProcessEvent {}

    record Failed(String ref) implements ProcessEvent {}
}
