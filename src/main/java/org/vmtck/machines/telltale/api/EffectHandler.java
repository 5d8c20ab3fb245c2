package org.vmtck.machines.telltale.api;

import java.util.List;
import java.util.Optional;

/** The host's side of a run; the kit supplies it. It reports an error by throwing a {@link Fault}. */
public interface EffectHandler {
    /** The value to deliver, or empty for Drop and Defer. */
    Optional<Value> sendDecision(Edge edge, String label, Value payload);

    /** May set any of the registers. */
    void handleRecv(String role, String partner, String label, List<Value> registers, Value payload);

    /** May set any of the registers. */
    void step(String role, List<Value> registers);

    /** The evidence of a grant, or empty for Block. */
    Optional<Value> handleAcquire(int sid, String role, String layer);

    void handleRelease(int sid, String role, String layer, Value evidence);

    Optional<Hint> outputConditionHint(int sid, String role);

    /** What the output gate is to check. */
    record Hint(String predicateRef, Optional<String> witnessRef) {}
}
