package org.vmtck.machines.telltale.trace;

import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.vm.Dialect;
import org.vmtck.machines.telltale.vm.Execution;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.machines.telltale.vm.TypeCompiler;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Trace;

/**
 * Notes each instruction in the trace, with the rules that depend on what went before it. Where it only asks whether a
 * rule is trusted, a VM that breaks the rule may go wrong, but one that chooses otherwise answers alike.
 */
final class Observer implements Tracer {
    private static final Set<Opcode> PLUMBING = EnumSet.of(Opcode.SET, Opcode.HALT);
    private static final Set<Opcode> LOCAL =
            EnumSet.of(Opcode.SET, Opcode.MOVE, Opcode.JUMP, Opcode.YIELD, Opcode.INVOKE, Opcode.JOIN, Opcode.ABORT);

    /** Those that do not ask what their coroutine owns, knows or speculates on. */
    private static final Set<Opcode> IMPERSONAL = EnumSet.of(
            Opcode.SET,
            Opcode.MOVE,
            Opcode.JUMP,
            Opcode.YIELD,
            Opcode.INVOKE,
            Opcode.SPAWN,
            Opcode.HALT,
            Opcode.DECLARE_COMMAND);

    /** No rule says at which stage their registers are checked, and so whether they were paid for. */
    private static final Set<Opcode> CHECKED_AT_ANY_STAGE =
            EnumSet.of(Opcode.SEND, Opcode.RECEIVE, Opcode.OFFER, Opcode.CHOOSE, Opcode.TRANSFER, Opcode.SPAWN);

    Past past = new Past();

    private final Dialect dialect;
    private final Trace trace;
    private final Settings settings = new Settings();
    private final IdentityHashMap<AnyInstr, Map<String, List<Integer>>> registers = new IdentityHashMap<>();
    private long count;

    Observer(Dialect dialect, Trace trace) {
        this.dialect = dialect;
        this.trace = trace;
    }

    void beforeCommand(Data.Fields arguments) {
        settings.update(arguments);
        past = arguments.has("config") ? new Past() : past;
        trace.decidesIf(past.hasFaulted, "FAULT.1");
    }

    void afterCommand(Data.Fields reply) {
        past.hasFaulted |= reply.has(Protocol.FAULT);
        past.restsIf(past.hasFaulted, "ORDER.1", "budget", "calls", "trace");
        past.restsIf(past.hasFaulted, "FAULT.1", "status", "types");
        for (Attempt last : past.latest.values()) {
            // A VM that checks registers first has faulted where this one still waits.
            trace.decidesIf(last.has("out-of-range") && !past.hasFaulted, "ORDER.1");
            trace.decidesIf(last.has("sender-waits"), "BUFFER.2");
        }
        trace.happened(settings.wordsOf(reply));
    }

    @Override
    public void perform(Execution execution, AnyInstr instr) {
        Attempt attempt = new Attempt(execution, instr, registers.computeIfAbsent(instr, Operands::registers));
        past.latest.put(execution.id(), attempt);
        settings.addTo(attempt);
        trace.decidesIf(past.children.contains(execution.id()) && !IMPERSONAL.contains(attempt.opcode), "SPAWN.2");
        trace.decidesIf(attempt.has("closed"), "CLOSE.3");
        ofSpeculation(execution.id(), attempt);
        ofGuards(execution, attempt);
        if (dialect.hasCommands()) {
            attempt.is("child", past.children.contains(execution.id()));
            past.calls.before(execution, attempt, trace);
        }
        Optional<FaultClass> fault = Optional.empty();
        try {
            execution.perform(instr);
        } catch (Fault thrown) {
            fault = thrown.faultClass();
            throw thrown;
        } finally {
            note(execution, attempt, fault);
        }
    }

    private void note(Execution execution, Attempt attempt, Optional<FaultClass> fault) {
        State.Coroutine after = execution.coroutine();
        if (fault.isPresent()) {
            faulted(attempt, fault.get());
        } else {
            past.calls.after(execution, attempt, after);
            if (after.blockedOn().isEmpty()) {
                succeeded(execution, attempt, after);
            }
        }
        attempt.is("sender-waits", after.blockedOn().equals(Optional.of(State.Reason.SEND)));
        past.restsIf(attempt.has("sender-waits"), "BUFFER.2", "tick", "trace", "calls", "budget");
        past.restsIf(after.blockedOn().equals(Optional.of(State.Reason.RECV)), "SCHEDULE.3", "result", "tick", "trace");
        past.restsIf(attempt.opcode == Opcode.RECEIVE || attempt.opcode == Opcode.CHOOSE, "RECEIVE.4", "calls");
        count++;
        trace.ran(trace.site(() -> Long.toString(count)), Cells.of(attempt, after, fault), attempt.facts);
        trace.trait(
                Words.camel(attempt.opcode)
                        + fault.map(thrown -> " with " + Words.camel(thrown)).orElse(""),
                fault.isPresent() || !PLUMBING.contains(attempt.opcode));
    }

    private void succeeded(Execution execution, Attempt attempt, State.Coroutine after) {
        ofMessage(attempt);
        past.restsIf(attempt.opcode == Opcode.OFFER, "OFFER.3", "values");
        past.restsIf(attempt.opcode == Opcode.OPEN, "OPEN.4", "trace");
        past.restsIf(attempt.opcode == Opcode.CLOSE, "CLOSE.3", "owned");
        past.restsIf(attempt.opcode == Opcode.TAG, "TAG.3", "registers");
        past.restsIf(attempt.instr.equals(TypeCompiler.STEP), "COMPILE.8", "registers");
        past.restsIf(attempt.has("invokes-register"), dialect.invokeHasDst() ? "INVOKE.2" : "INVOKE.4", "registers");
        past.restsIf(attempt.opcode == Opcode.NOMINAL_COMMAND, "NOMINAL_COMMAND.8", "tick", "trace", "calls", "budget");
        if (dialect.transfersWithinSession() && attempt.opcode == Opcode.TRANSFER && attempt.has("other-role")) {
            trace.unspecified("trace"); // the real VM wants both its own role and the endpoint's in this event
        }
        past.restsIf(attempt.has("moves-arguments"), "SPAWN.4", "registers");
        if (attempt.instr instanceof Instr.Acquire it) {
            Past.Grant grant = new Past.Grant(
                    execution.id(), it.layer(), after.registers().get(it.dst().value()));
            past.granted.add(grant);
            past.outstanding.add(grant);
        } else if (attempt.opcode == Opcode.SPAWN) {
            past.children.add(execution.vm().coroutineCount() - 1);
            past.restsIf(true, "SPAWN.2", "registers");
        } else if (attempt.opcode == Opcode.HALT && after.owned().isEmpty()) {
            past.abandoned.add(attempt.home());
        }
    }

    /** Send is meant for a Receive of the same label, and Offer for Choose. */
    private void ofMessage(Attempt attempt) {
        attempt.edge
                .map(edge -> past.underWay.computeIfAbsent(edge, unused -> new ArrayDeque<>()))
                .ifPresent(senders -> {
                    if (attempt.has("annotated")) {
                        trace.trusts("PAYLOAD.1");
                    }
                    if (attempt.opcode == Opcode.RECEIVE || attempt.opcode == Opcode.CHOOSE) {
                        Optional<Attempt> sender = Optional.ofNullable(senders.poll());
                        boolean wasOffered =
                                sender.filter(it -> it.opcode == Opcode.OFFER).isPresent();
                        trace.decidesIf(wasOffered != (attempt.opcode == Opcode.CHOOSE), "OFFER.3");
                        attempt.is(
                                "relabelled",
                                sender.filter(it -> !it.label.equals(attempt.label))
                                        .isPresent());
                    } else if (senders.add(attempt) && attempt.has("fills")) {
                        trace.trusts("BUFFER.1");
                    }
                });
    }

    /** What Abort does to anything but registers is left open. */
    private void ofSpeculation(int id, Attempt attempt) {
        if (attempt.self.ghost().isEmpty()) {
            past.speculatingWidely.remove(id);
        } else if (!LOCAL.contains(attempt.opcode)) {
            past.speculatingWidely.add(id);
            trace.decides("FORK.3");
        } else if (attempt.opcode == Opcode.ABORT && past.speculatingWidely.contains(id)) {
            trace.unspecified();
        } else {
            trace.decidesIf(attempt.has("handler:write"), "FORK.3");
        }
    }

    /** So is the use of evidence for another layer, or by another coroutine. */
    private void ofGuards(Execution execution, Attempt attempt) {
        int id = execution.id();
        if (attempt.instr instanceof Instr.Acquire it) {
            attempt.is(
                    "held",
                    past.granted.stream()
                            .anyMatch(grant -> grant.layer().equals(it.layer())
                                    && (grant.holder() != id || past.outstanding.contains(grant))));
        } else if (attempt.instr instanceof Instr.Release it) {
            attempt.operand("evidence")
                    .filter(evidence -> !past.outstanding.remove(new Past.Grant(id, it.layer(), evidence)))
                    .ifPresent(evidence -> {
                        attempt.is(
                                "spent",
                                past.granted.stream()
                                        .anyMatch(grant -> grant.evidence().equals(evidence)));
                        if (past.outstanding.stream()
                                .anyMatch(grant -> grant.evidence().equals(evidence))) {
                            trace.unspecified();
                        }
                    });
        }
    }

    private void faulted(Attempt attempt, FaultClass fault) {
        if (fault == FaultClass.OUT_OF_REGISTERS && CHECKED_AT_ANY_STAGE.contains(attempt.opcode)) {
            past.budgetsAreOpen = true;
            alsoFaults(attempt.has("wrong-way"), FaultClass.TYPE_VIOLATION);
            alsoFaults(
                    attempt.opcode == Opcode.TRANSFER && attempt.has("wrong-kind", "unowned", "no-target"),
                    FaultClass.TRANSFER);
            alsoFaults(attempt.has("no-room", "twin-arms"), FaultClass.SPECULATION);
            alsoFaults(attempt.has("unpaid"), FaultClass.OUT_OF_CREDITS);
        }
        alsoFaults(
                fault == FaultClass.OUT_OF_REGISTERS
                        && (attempt.opcode == Opcode.NOMINAL_COMMAND || attempt.opcode == Opcode.OPERATION_LIFECYCLE),
                FaultClass.INVOKE);
        alsoFaults(
                attempt.opcode == Opcode.CLOSE && fault == FaultClass.CLOSE && !trace.trusts("CLOSE.5"),
                FaultClass.CHANNEL_CLOSED);
        boolean isMonitored =
                attempt.has("wrong-way") || (attempt.edge.isPresent() && attempt.has("wrong-kind", "unowned"));
        past.restsIf(isMonitored, "MONITOR.1", "budget", "details");
        past.restsIf(isMonitored && attempt.has("monitor_mode:default"), "CONFIG.1", "budget", "details");
        past.restsIf(
                dialect.checksDstFirst() && attempt.opcode == Opcode.RECEIVE && attempt.has("out-of-range"),
                "RECEIVE.5",
                "calls",
                "trace");
        past.restsIf(attempt.opcode == Opcode.OPEN, "OPEN.4", "sessions", "coroutines");
        trace.decidesIf(attempt.self.ghost().isPresent(), "FORK.3");
        switch (attempt.opcode) {
            case RELEASE -> trace.unspecified("calls");
            case RECEIVE, CHOOSE, OPEN -> past.restsIf(true, "ORDER.2", "sessions");
            case TAG, CHECK, ACQUIRE -> past.restsIf(true, "ORDER.2", "coroutines");
            default -> {}
        }
        if (attempt.opcode == Opcode.CHOOSE && fault == FaultClass.UNKNOWN_LABEL) {
            ofMessage(attempt);
        }
    }

    private void alsoFaults(boolean applies, FaultClass other) {
        if (applies) {
            trace.alsoFaults(other);
        }
    }
}
