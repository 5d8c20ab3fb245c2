package org.vmtck.machines.telltale.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.vm.Execution;
import org.vmtck.machines.telltale.vm.LaterInstr;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.spec.Trace;

/** The facts about commands and operations, and about the waits that may hinder a guard in their edition. */
final class Calls {
    /** No scheduler that the required cases allow for uses up so many ticks. */
    private static final int AMPLE = 100_000;
    /** The rounds for which a denied Acquire may hinder another. */
    private static final int HINDRANCE = 2;

    private static final Map<Opcode, String> CHECKS = Map.of(
            Opcode.DECLARE_COMMAND, "DECLARE_COMMAND.2",
            Opcode.NOMINAL_COMMAND, "NOMINAL_COMMAND.7",
            Opcode.OPERATION_LIFECYCLE, "OPERATION_LIFECYCLE.9");

    private final Map<Integer, LaterInstr.Begin> live = new HashMap<>();
    private final Set<Integer> revoked = new HashSet<>();
    private final Set<Integer> pending = new HashSet<>();
    private final Map<Integer, Integer> sessions = new HashMap<>();
    private final Map<Integer, Long> deniedAt = new HashMap<>();
    private final Set<Integer> withWaitingSenders = new HashSet<>();

    /** A refusal rests on the rules that check what the image holds. A sound image may rely on them. */
    void loads(List<List<AnyInstr>> programs, boolean isRefused, Trace trace) {
        boolean isUndeclared = programs.stream()
                .anyMatch(code -> code.stream()
                        .anyMatch(instr ->
                                instr instanceof LaterInstr.NominalCommand it && !code.contains(it.declaration())));
        trace.decidesIf(isUndeclared, "NOMINAL_COMMAND.6");
        for (AnyInstr instr : programs.stream().flatMap(List::stream).toList()) {
            String check = CHECKS.get(Opcode.of(instr));
            if (check != null && !trace.trusts(check)) {
                trace.decidesIf(isRefused && !isUndeclared, check);
            }
        }
    }

    void before(Execution execution, Attempt attempt, Trace trace) {
        int id = execution.id();
        attempt.is("in-operation", live.containsKey(id));
        attempt.is("was-pending", pending.contains(id));
        if (attempt.instr instanceof LaterInstr.NominalCommand it) {
            attempt.is("may-block", it.declaration().mayBlock());
            attempt.is("tight", it.budgetTicks() < AMPLE);
            attempt.is(
                    "has-operations",
                    execution.program().stream().anyMatch(LaterInstr.OperationLifecycle.class::isInstance));
            ofOperation(id, attempt, it.enclosingOperation(), trace);
        } else if (attempt.instr instanceof LaterInstr.OperationLifecycle it) {
            attempt.facts.add(it.value().getClass().getSimpleName());
            ofOperation(id, attempt, it.value().operation(), trace);
        } else if (attempt.opcode == Opcode.ACQUIRE || attempt.opcode == Opcode.RELEASE) {
            ofGuard(execution, attempt, trace);
        }
    }

    /** For an instruction that did not fault. */
    void after(Execution execution, Attempt attempt, State.Coroutine after) {
        int id = execution.id();
        int sid = after.session();
        sessions.put(id, sid);
        if (attempt.opcode == Opcode.NOMINAL_COMMAND) {
            pending.remove(id);
            if (after.pc() == attempt.self.pc()) {
                pending.add(id);
            }
        } else if (attempt.instr instanceof LaterInstr.OperationLifecycle it) {
            moved(id, it.value());
        } else if (attempt.opcode == Opcode.TRANSFER) {
            Stream.concat(live.keySet().stream(), pending.stream())
                    .filter(each -> isOf(sid, each))
                    .forEach(revoked::add);
        } else if (after.blockedOn().equals(Optional.of(State.Reason.ACQUIRE_DENIED))) {
            deniedAt.put(sid, execution.vm().tick());
        } else if (after.blockedOn().equals(Optional.of(State.Reason.SEND))) {
            attempt.edge.ifPresent(edge -> withWaitingSenders.add(edge.sid()));
        }
    }

    private void moved(int id, LaterInstr.Transition transition) {
        if (transition instanceof LaterInstr.Begin begin) {
            live.put(id, begin);
        } else if (!(transition instanceof LaterInstr.Await)) {
            live.remove(id);
        }
    }

    /** What a Transfer does to the operations and commands that are under way in its session is left open. */
    private void ofOperation(int id, Attempt attempt, String name, Trace trace) {
        Optional<LaterInstr.Begin> named =
                Optional.ofNullable(live.get(id)).filter(it -> it.operation().equals(name));
        attempt.is("its-operation", named.isPresent());
        named.ifPresent(begun -> {
            attempt.is("tight", begun.budgetTicks() < AMPLE);
            attempt.is("has-children", !begun.requiredChildren().isEmpty());
        });
        if (revoked.contains(id)) {
            trace.unspecified();
        }
    }

    /** GUARD.4 allows either answer. */
    private void ofGuard(Execution execution, Attempt attempt, Trace trace) {
        int sid = attempt.self.session();
        boolean commandWaits = pending.stream().anyMatch(each -> isOf(sid, each));
        Optional<Long> since = Optional.ofNullable(deniedAt.get(sid))
                .map(tick -> execution.vm().tick() - tick);
        attempt.is("after-denial", commandWaits || since.isPresent());
        attempt.is("after-waiting-sender", withWaitingSenders.contains(sid));
        if (commandWaits || since.filter(ticks -> ticks <= HINDRANCE).isPresent()) {
            trace.unspecified();
        }
    }

    private boolean isOf(int sid, int id) {
        return Objects.equals(sessions.get(id), sid);
    }
}
