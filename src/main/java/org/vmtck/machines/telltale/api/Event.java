package org.vmtck.machines.telltale.api;

import java.util.List;
import java.util.Optional;

/** One entry of the observable trace. */
public sealed interface Event extends AnyEvent {
    @Override
    long tick();

    record Sent(long tick, Edge edge, int session, String from, String to, String label) implements Event {}

    record Received(long tick, Edge edge, int session, String from, String to, String label) implements Event {}

    record Offered(long tick, Edge edge, String label) implements Event {}

    record Chose(long tick, Edge edge, String label) implements Event {}

    record Opened(long tick, int session, List<String> roles) implements Event {}

    record Closed(long tick, int session) implements Event {}

    record EpochAdvanced(long tick, int sid, int epoch) implements Event {}

    record Invoked(long tick, int coroId, String role) implements Event {}

    record Acquired(long tick, int session, String role, String layer) implements Event {}

    record Released(long tick, int session, String role, String layer) implements Event {}

    record Forked(long tick, int session, long ghost) implements Event {}

    record Joined(long tick, int session) implements Event {}

    record Aborted(long tick, int session) implements Event {}

    record Transferred(long tick, int session, String role, int from, int to) implements Event {}

    record Tagged(long tick, int session, String role, String fact) implements Event {}

    record Checked(long tick, int session, String role, String target, boolean permitted) implements Event {}

    record Halted(long tick, int coroId) implements Event {}

    record Faulted(long tick, int coroId) implements Event {}

    /** The gate event. */
    record OutputConditionChecked(
            long tick, String predicateRef, Optional<String> witnessRef, String outputDigest, boolean passed)
            implements Event {}
}
