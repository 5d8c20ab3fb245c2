package org.vmtck.machines.telltale.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An immutable copy of what a VM holds. Coroutines and sessions are in the order of their ids, and the trace is whole. */
public record State(long tick, List<Event> trace, List<Coroutine> coroutines, List<Session> sessions) {
    /** How a round or a run ends, unless in a fault. */
    public enum Result {
        CONTINUE,
        ALL_DONE,
        STUCK,
        MAX_ROUNDS_EXCEEDED
    }

    public enum Status {
        READY,
        BLOCKED,
        DONE,
        FAULTED
    }

    public enum Reason {
        RECV,
        SEND,
        ACQUIRE_DENIED,
        SPAWN
    }

    public enum SessionStatus {
        ACTIVE,
        CLOSED
    }

    /** The ghost is the mark of a speculation. */
    public record Coroutine(
            int session,
            String role,
            int pc,
            Status status,
            Optional<Reason> blockedOn,
            List<Value> registers,
            List<Value.Endpoint> owned,
            List<Fact> facts,
            Optional<Long> ghost,
            long budget) {}

    public record Fact(Value.Endpoint endpoint, String fact) {}

    /**
     * One session.
     *
     * @param types the current type of each role; empty once its entry is deleted
     * @param buffers those that hold something
     */
    public record Session(
            SessionStatus status,
            int epoch,
            List<String> roles,
            Map<String, Optional<LocalType>> types,
            Set<Buffer> buffers,
            Set<Instr.Binding> handlers) {}

    /** The oldest value comes first. */
    public record Buffer(String sender, String receiver, List<Value> values) {}
}
