package org.vmtck.machines.telltale.vm;

import org.vmtck.machines.telltale.api.AnyEvent;

/** The events that only edition 22 has. */
public sealed interface LaterEvent extends AnyEvent {
    record SessionTerminal(long tick, int session) implements LaterEvent {}

    record FailureBranchEntered(long tick, int session, int coroId) implements LaterEvent {}
}
