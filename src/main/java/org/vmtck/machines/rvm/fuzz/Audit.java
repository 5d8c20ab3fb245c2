package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.trace.Observation;
import org.vmtck.machines.rvm.vm.Containers;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Leanings;

/** Watches each instruction of the reference for anything that a lawful VM could do otherwise. */
final class Audit implements Tracer {
    private static final Map<FaultClass, String> REFUSALS = Map.ofEntries(
            Map.entry(FaultClass.INVALID_ADDITION, "ADD.2"),
            Map.entry(FaultClass.INVALID_SUBTRACTION, "SUB.3"),
            Map.entry(FaultClass.INVALID_MULTIPLICATION, "MUL.2"),
            Map.entry(FaultClass.INVALID_DIVISION, "DIV.3"),
            Map.entry(FaultClass.INVALID_MODULO, "MOD.3"),
            Map.entry(FaultClass.MODULO_ON_FLOAT, "MOD.4"),
            Map.entry(FaultClass.REGISTER_NOT_ARRAY, "ARRAY_PUSH.2"),
            Map.entry(FaultClass.REGISTER_NOT_SET, "SET_ADD.2"),
            Map.entry(FaultClass.REGISTER_NOT_OBJECT, "OBJECT_SET.2"),
            Map.entry(FaultClass.OBJECT_CREATE_INVALID_TEMPLATE, "OBJECT_CREATE.6"),
            Map.entry(FaultClass.INVALID_ITERATION, "COMPREHENSION_YIELD.3"),
            Map.entry(FaultClass.INVALID_RULE_TREE_ENTRY, "LOOKUP.6"));

    final List<Cell> cells = new ArrayList<>();
    final Set<String> telling = new TreeSet<>();
    final Set<String> settingUp = new TreeSet<>();

    private final Leanings leanings;
    private final IdentityHashMap<Frame, Deque<Opcode>> open = new IdentityHashMap<>();
    private final IdentityHashMap<Frame, Value> results = new IdentityHashMap<>();
    private boolean hasIterated;
    private boolean mayRunInAnyOrder;
    private boolean hasReturned;
    private boolean isSuspendable;
    private boolean hasALowLimit;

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
        } else if (isSuspendable) {
            leanings.inField("registers", "RETURN.3");
        }
    }

    void resumed() {
        when(hasALowLimit, "LIMIT.5");
    }

    @Override
    public void perform(Execution execution, Instruction it) {
        Observation observed = Observation.before(execution, it);
        Frame frame = observed.frame();
        Deque<Opcode> around = open.computeIfAbsent(frame, unused -> new ArrayDeque<>());
        Conventions.of(observed, execution).ifPresent(leanings::fromNowOn);
        inContext(execution, observed, around);
        Layout layout = new Layout(execution.program());
        unspecifiedIf(Conventions.isUnspecified(observed, execution.settings().strict())
                || !layout.isUsual(it, observed.pc())
                || !frame.rule().stream().allMatch(layout::isUsual));
        isSuspendable = execution.settings().suspendable();
        hasALowLimit = execution.settings().maxInstructions() < Settings.DEFAULT.maxInstructions();
        hasReturned = frame.rule().isEmpty() && (it.opcode() == Opcode.RETURN || it.opcode() == Opcode.HALT);
        Optional<Fault> fault = observed.perform(execution);
        note(observed, fault);
        if (fault.isPresent()) {
            if (IntStream.range(0, it.operands().size())
                    .anyMatch(i -> it.operand(i) >= frame.size()
                            && Operand.of(it.opcode(), it.opcode().operands().get(i))
                                    .name()
                                    .endsWith("REGISTER"))) {
                leanings.alsoFaults(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS);
            }
            faulted(fault.get().faultClass().orElseThrow(), execution, frame);
            throw fault.get();
        }
        if (around.size() > frame.openCount()) {
            around.pop();
        } else if (around.size() < frame.openCount()) {
            around.push(it.opcode());
        }
        after(execution, observed);
    }

    private void after(Execution execution, Observation observed) {
        Frame now = execution.frame();
        unspecifiedIf(!hasReturned
                && now.next() >= execution.program().instructions().size()
                && (now.rule().isPresent() || now.openCount() > 0));
        Instruction it = observed.instruction();
        InstructionData tables = execution.program().instructionData();
        switch (it.opcode()) {
            case DIV, MOD ->
                when(
                        !observed.operands().contains(Value.UNDEFINED)
                                && now.get(it.operand(0)).equals(Value.UNDEFINED),
                        it.opcode() + ".2");
            case BUILTIN_CALL ->
                when(
                        now.get(tables.builtinCalls().get(it.operand(0)).dest()).equals(Value.UNDEFINED),
                        "BUILTIN_CALL.3");
            default -> {}
        }
    }

    /** Where the real VM's two modes disagree, neither answer is asked for. */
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
                unspecifiedIf(!observed.holds()
                        && around.peek() == Opcode.COMPREHENSION_BEGIN
                        && around.contains(Opcode.LOOP_START));
            case LOOP_NEXT -> unspecifiedIf(around.peek() != Opcode.LOOP_START);
            case COMPREHENSION_END -> unspecifiedIf(around.peek() == Opcode.LOOP_START);
            case RETURN, HALT -> unspecifiedIf(isInARule);
            case RULE_INIT -> when(!isInARule, "RULE_INIT.3");
            case DESTRUCTURING_SUCCESS, RULE_RETURN -> {
                unspecifiedIf(!around.isEmpty());
                when(!isInARule, "RULE_RETURN.2");
                when(execution.settings().step(), "STEP.4");
                resultSoFar(observed.frame())
                        .filter(unused -> it.opcode() == Opcode.RULE_RETURN)
                        .ifPresent(result -> succeeded(observed.frame(), result));
            }
            case HOST_AWAIT -> {
                unspecifiedIf(it.operand(0) >= observed.frame().size());
                when(mayRunInAnyOrder, "LOOP_START.5");
            }
            case CALL_RULE -> unspecifiedIf(it.operand(0) >= observed.frame().size());
            case FUNCTION_CALL ->
                unspecifiedIf(
                        Conventions.row(execution.program().instructionData().functionCalls(), it)
                                .filter(call -> call.dest() >= observed.frame().size())
                                .isPresent());
            case VIRTUAL_DATA_DOCUMENT_LOOKUP -> {
                unspecifiedIf(pauses);
                Conventions.row(execution.program().instructionData().lookups(), it)
                        .ifPresent(lookup -> looksUp(lookup.path(), execution));
            }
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

    private void looksUp(List<InstructionData.Component> path, Execution execution) {
        Value node = Containers.index(execution.program().ruleTree(), new Value.Str("data"));
        for (int i = 0; i < path.size(); i++) {
            List<Value> among = path.get(i).isRegister()
                    ? execution.frame().registers()
                    : execution.program().literals();
            boolean isInTheTree = i == 0 || !(node instanceof Value.Num || node instanceof Value.Undefined);
            if (path.get(i).index() >= among.size()) {
                unspecifiedIf(!isInTheTree); // a VM need not read on that far
                return;
            }
            node = isInTheTree ? Containers.index(node, among.get(path.get(i).index())) : node;
            when(isInTheTree && node instanceof Value.Undefined && i == path.size() - 1, "LOOKUP.5");
        }
        when(path.isEmpty() && node instanceof Value.Undefined, "LOOKUP.5");
    }

    private void succeeded(Frame frame, Value result) {
        when(result instanceof Value.Undefined, "RULE.10");
        Value earlier = results.put(frame, result);
        when(earlier != null && Value.ORDER.compare(earlier, result) != 0, "RULE.5");
    }

    private void faulted(FaultClass faultClass, Execution execution, Frame frame) {
        boolean isInARule = frame.rule().isPresent();
        unspecifiedIf(isInARule && frame.openCount() > 0);
        when(isInARule && faultClass != FaultClass.ASSERTION_FAILED, "RULE.9");
        when(isInARule && execution.settings().step(), "STEP.4");
        when(
                resultSoFar(frame)
                        .filter(result -> !(result instanceof Value.Undefined))
                        .isPresent(),
                "RULE.13");
        Optional.ofNullable(REFUSALS.get(faultClass)).ifPresent(leanings::fromNowOn);
        when(mayRunInAnyOrder && frame.openCount() > 0, "LOOP_START.5");
    }

    /** Of a Complete rule. */
    private static Optional<Value> resultSoFar(Frame frame) {
        return frame.rule()
                .filter(rule -> rule.type() == RuleInfo.Type.COMPLETE)
                .map(rule -> frame.get(rule.resultReg()));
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

    private void unspecifiedIf(boolean isOpen) {
        if (isOpen) {
            leanings.unspecified();
        }
    }

    private void when(boolean leans, String convention) {
        if (leans) {
            leanings.fromNowOn(convention);
        }
    }
}
