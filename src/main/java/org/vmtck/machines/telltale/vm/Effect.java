package org.vmtck.machines.telltale.vm;

import java.util.List;
import java.util.OptionalInt;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.State;

/**
 * What an instruction leaves to do once the output gate has let its events pass.
 *
 * @param next the pc, unless it is the following one
 */
record Effect(List<AnyEvent> events, Runnable commit, OptionalInt next) {
    static Effect of(AnyEvent... events) {
        return new Effect(List.of(events), () -> {}, OptionalInt.empty());
    }

    static Effect blocking(Coroutine coroutine, State.Reason reason) {
        return of().then(() -> coroutine.block(reason)).goingTo(coroutine.pc);
    }

    Effect then(Runnable work) {
        return new Effect(events, work, next);
    }

    Effect goingTo(int pc) {
        return new Effect(events, commit, OptionalInt.of(pc));
    }
}
