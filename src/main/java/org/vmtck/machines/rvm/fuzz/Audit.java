package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vmtck.data.Data;
import org.vmtck.fuzz.Leanings;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.probe.Observation;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.text.Words;

/** Watches each instruction of the reference for anything that a lawful VM could do otherwise. */
final class Audit implements Tracer {
    private static final Set<Opcode> OPENERS =
            Set.of(Opcode.LOOP_START, Opcode.COMPREHENSION_BEGIN, Opcode.CALL_RULE, Opcode.FUNCTION_CALL);

    final List<Cell> cells = new ArrayList<>();
    final Set<String> telling = new TreeSet<>();
    final Set<String> settingUp = new TreeSet<>();

    private final Leanings leanings;
    private final IdentityHashMap<Frame, Deque<Opcode>> open = new IdentityHashMap<>();
    private final IdentityHashMap<Frame, Value> results = new IdentityHashMap<>();
    private boolean hasIterated;
    private boolean mayRunInAnyOrder;
    private boolean hasReturned;

    Audit(Leanings leanings) {
        this.leanings = leanings;
    }

    /** Notes what the reply to an execution rests on. */
    void replied(Data.Fields reply) {
        when(reply.has("result") && !hasReturned, "RUN.2");
        if (reply.has("suspension")) {
            leanings.unspecified("registers");
        } else if (hasIterated) {
            leanings.inField("registers", "LOOP_START.6");
        }
    }

    @Override
    public void perform(Execution execution, Instruction it) {
        Observation observed = Observation.before(execution, it);
        Frame frame = observed.frame();
        Deque<Opcode> around = open.computeIfAbsent(frame, unused -> new ArrayDeque<>());
        Conventions.of(observed, execution).ifPresent(leanings::fromNowOn);
        inContext(execution, observed, around);
        if (Conventions.isUnspecified(observed) || (isUnderALookup(execution) && OPENERS.contains(it.opcode()))) {
            leanings.unspecified();
        }
        hasReturned = frame.rule().isEmpty() && (it.opcode() == Opcode.RETURN || it.opcode() == Opcode.HALT);
        Optional<Fault> fault = observed.perform(execution);
        note(observed, fault);
        if (fault.isPresent()) {
            faulted(fault.get().faultClass().orElseThrow(), execution, frame);
            throw fault.get();
        }
        if (around.size() > frame.openCount()) {
            around.pop();
        } else if (around.size() < frame.openCount()) {
            around.push(it.opcode());
        }
    }

    private void inContext(Execution execution, Observation observed, Deque<Opcode> around) {
        Instruction it = observed.instruction();
        boolean isInARule = observed.frame().rule().isPresent();
        boolean pauses = execution.settings().step()
                || !execution.settings().breakpoints().isEmpty();
        switch (it.opcode()) {
            case LOOP_START, COMPREHENSION_BEGIN -> iterates(execution, observed, pauses);
            case COMPREHENSION_YIELD ->
                when(
                        mayRunInAnyOrder
                                && execution.program().instructionData().comprehensions().stream()
                                        .anyMatch(each -> each.mode() == InstructionData.ComprehensionMode.ARRAY),
                        "LOOP_START.5");
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED ->
                when(
                        !observed.holds()
                                && around.peek() == Opcode.COMPREHENSION_BEGIN
                                && around.contains(Opcode.LOOP_START),
                        "FAILURE.6");
            case RETURN, HALT -> when(isInARule, "RETURN.2");
            case RULE_INIT -> when(!isInARule, "RULE_INIT.3");
            case DESTRUCTURING_SUCCESS, RULE_RETURN -> {
                when(!isInARule, "RULE_RETURN.2");
                when(execution.settings().step(), "STEP.4");
                resultSoFar(observed.frame())
                        .filter(unused -> it.opcode() == Opcode.RULE_RETURN)
                        .ifPresent(result -> succeeded(observed.frame(), result));
            }
            case HOST_AWAIT -> {
                when(isUnderALookup(execution), "LOOKUP.8");
                when(mayRunInAnyOrder, "LOOP_START.5");
            }
            case VIRTUAL_DATA_DOCUMENT_LOOKUP -> when(pauses, "STEP.5");
            default -> {}
        }
    }

    /** In another order, a loop that can leave early might meet other elements, and a count be reached elsewhere. */
    private void iterates(Execution execution, Observation observed, boolean pauses) {
        hasIterated = true;
        if (observed.operands().stream().anyMatch(Conventions::isUnordered)) {
            mayRunInAnyOrder = true;
            boolean canLeaveEarly = observed.instruction().opcode() == Opcode.LOOP_START
                    && execution
                                    .program()
                                    .instructionData()
                                    .loops()
                                    .get(observed.instruction().operand(0))
                                    .mode()
                            != InstructionData.LoopMode.FOR_EACH;
            when(
                    canLeaveEarly
                            || pauses
                            || execution.settings().maxInstructions() < Settings.DEFAULT.maxInstructions(),
                    "LOOP_START.5");
        }
    }

    private void succeeded(Frame frame, Value result) {
        when(result instanceof Value.Undefined, "RULE.10");
        Value earlier = results.put(frame, result);
        when(earlier != null && Value.ORDER.compare(earlier, result) != 0, "RULE.5");
    }

    private void faulted(FaultClass faultClass, Execution execution, Frame frame) {
        boolean isInARule = frame.rule().isPresent();
        when(isInARule && faultClass != FaultClass.ASSERTION_FAILED, frame.openCount() > 0 ? "RULE.15" : "RULE.9");
        when(isInARule && execution.settings().step(), "STEP.4");
        when(
                resultSoFar(frame)
                        .filter(result -> !(result instanceof Value.Undefined))
                        .isPresent(),
                "RULE.13");
        when(faultClass == FaultClass.INVALID_RULE_TREE_ENTRY, "LOOKUP.5");
        when(mayRunInAnyOrder && frame.openCount() > 0, "LOOP_START.5");
    }

    /** Of a Complete rule. */
    private static Optional<Value> resultSoFar(Frame frame) {
        return frame.rule()
                .filter(rule -> rule.type() == RuleInfo.Type.COMPLETE)
                .map(rule -> frame.get(rule.resultReg()));
    }

    private static boolean isUnderALookup(Execution execution) {
        return execution.settings().suspendable() && !execution.frame().isSuspendable();
    }

    private void note(Observation observed, Optional<Fault> fault) {
        cells.addAll(observed.cells(fault));
        Opcode opcode = observed.instruction().opcode();
        boolean isPlumbing = opcode.compareTo(Opcode.MOVE) <= 0 || opcode == Opcode.RETURN;
        (isPlumbing && fault.isEmpty() ? settingUp : telling)
                .add(Words.camel(opcode)
                        + fault.flatMap(Fault::faultClass)
                                .map(refusal -> " with " + Words.camel(refusal))
                                .orElse(""));
    }

    private void when(boolean leans, String convention) {
        if (leans) {
            leanings.fromNowOn(convention);
        }
    }
}
