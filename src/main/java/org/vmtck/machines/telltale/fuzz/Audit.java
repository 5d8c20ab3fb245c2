package org.vmtck.machines.telltale.fuzz;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.syntax.Assembler;
import org.vmtck.machines.telltale.trace.Observation;
import org.vmtck.machines.telltale.vm.Coroutine;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Leanings;

/** Watches each instruction of the reference for anything that a lawful VM could do otherwise. */
final class Audit implements Tracer {
    private static final Set<Opcode> PLUMBING = EnumSet.of(Opcode.SET, Opcode.HALT);
    private static final Set<Opcode> LOCAL =
            EnumSet.of(Opcode.SET, Opcode.MOVE, Opcode.JUMP, Opcode.YIELD, Opcode.INVOKE, Opcode.JOIN, Opcode.ABORT);

    final List<Cell> cells = new ArrayList<>();
    final Set<String> telling = new TreeSet<>();
    final Set<String> settingUp = new TreeSet<>();
    final List<String> path = new ArrayList<>();

    /** The fields of the state that no rule fixes, in this reply or a later one. */
    final Set<String> openFields = new HashSet<>();

    private final Leanings leanings;
    private final Set<Integer> speculatingWidely = new HashSet<>();
    private final Map<Integer, List<String>> held = new HashMap<>();
    private final Set<Integer> acquirers = new HashSet<>();
    private final Map<Integer, Instr.Register> tagResults = new HashMap<>();

    Audit(Leanings leanings) {
        this.leanings = leanings;
    }

    @Override
    public void perform(Coroutine coroutine, Instr instr, Runnable effect) {
        Observation observed = Observation.before(coroutine, instr);
        State.Coroutine before = coroutine.snapshot();
        path.add(before.role() + " " + before.pc() + ": " + Assembler.text(instr));
        ofSpeculation(coroutine.id(), before, Opcode.of(instr));
        ofGuards(coroutine.id(), instr);
        ofTagging(coroutine.id(), instr);
        if (instr instanceof Instr.Halt && before.owned().isEmpty()) {
            openFields.add("sessions"); // HALT.2
        }
        observed.perform(coroutine, effect, (seen, fault) -> {
            cells.addAll(seen);
            (PLUMBING.contains(Opcode.of(instr)) && fault.isEmpty() ? settingUp : telling)
                    .add(observed.name()
                            + fault.map(thrown -> " with " + Words.camel(thrown))
                                    .orElse(""));
            fault.ifPresentOrElse(
                    thrown -> faulted(thrown, Opcode.of(instr)),
                    () -> convention(instr, seen, coroutine.snapshot()).ifPresent(leanings::fromNowOn));
        });
    }

    /** What Abort does to anything but registers is left open. */
    private void ofSpeculation(int id, State.Coroutine before, Opcode opcode) {
        if (before.ghost().isEmpty()) {
            speculatingWidely.remove(id);
        } else if (!LOCAL.contains(opcode)) {
            speculatingWidely.add(id);
            leanings.fromNowOn("FORK.3");
        } else if (opcode == Opcode.ABORT && speculatingWidely.contains(id)) {
            leanings.unspecified();
        }
    }

    /** So is the use of evidence for another layer, or by another coroutine. */
    private void ofGuards(int id, Instr instr) {
        List<String> own = held.computeIfAbsent(id, unused -> new ArrayList<>());
        if (instr instanceof Instr.Acquire acquire) {
            if (!own.isEmpty() || !acquirers.stream().allMatch(other -> other == id)) {
                leanings.fromNowOn("ACQUIRE.4");
            }
            acquirers.add(id);
            own.add(acquire.layer());
        } else if (instr instanceof Instr.Release release && !own.remove(release.layer()) && !acquirers.isEmpty()) {
            leanings.unspecified();
        }
    }

    /** What Tag writes is a convention, unless the next instruction writes over it. */
    private void ofTagging(int id, Instr instr) {
        Instr.Register result = instr instanceof Instr.Tag tag ? tagResults.put(id, tag.dst()) : tagResults.remove(id);
        if (result != null && !(instr instanceof Instr.Set set && set.dst().equals(result))) {
            leanings.fromNowOn("TAG.3");
        }
    }

    private void faulted(FaultClass fault, Opcode opcode) {
        // No rule says at which stage these operands are checked, and so whether the instruction was paid for.
        boolean isAtAnyStage = fault == FaultClass.OUT_OF_REGISTERS
                && EnumSet.of(Opcode.SEND, Opcode.RECEIVE, Opcode.OFFER, Opcode.CHOOSE, Opcode.TRANSFER, Opcode.SPAWN)
                        .contains(opcode);
        if (isAtAnyStage) {
            Stream.of(FaultClass.TYPE_VIOLATION, FaultClass.TRANSFER, FaultClass.SPECULATION, FaultClass.OUT_OF_CREDITS)
                    .forEach(leanings::alsoFaults);
            leanings.unspecified("details");
            openFields.add("coroutines");
        }
        if (opcode == Opcode.RELEASE) {
            leanings.unspecified("calls");
        }
        if (fault != FaultClass.OUT_OF_REGISTERS || !(LOCAL.contains(opcode) || isAtAnyStage)) {
            leanings.fromNowOn("ORDER.1");
        }
        leanings.fromNowOn("FAULT.1");
    }

    /** Coroutines that only exchange messages end with the same registers under any scheduler. */
    private static Optional<String> convention(Instr instr, List<Cell> seen, State.Coroutine after) {
        return Optional.ofNullable(
                switch (Opcode.of(instr)) {
                    case OPEN, CLOSE, TRANSFER, SPAWN -> "SCHEDULE.1";
                    case SEND, OFFER -> after.blockedOn().isPresent() ? "BUFFER.2" : null;
                    case TAG ->
                        after.facts().stream()
                                                .distinct()
                                                .filter(fact -> after.owned().contains(fact.endpoint()))
                                                .count()
                                        < after.facts().size()
                                ? "TAG.2"
                                : null;
                    case CHECK -> seen.stream().anyMatch(cell -> cell.label().equals("false")) ? "CHECK.2" : null;
                    case INVOKE -> ((Instr.Invoke) instr).dst().isPresent() ? "INVOKE.2" : null;
                    default -> null;
                });
    }
}
