package org.vmtck.machines.covm.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Trace;

/** The rules of calls and of control that depend on the course of a run. */
final class FlowRules {
    /** A lawful VM may overflow its stack, but not as early as this. */
    private static final int SAFE_DEPTH = 100;

    private static final int MOST_CALLS = 1_000;

    private final Trace trace;
    private final Vm vm;
    private final Doubts doubts;
    private final Deque<Integer> depthsAtCalls = new ArrayDeque<>();
    private final IdentityHashMap<Op, Integer> depthsBefore = new IdentityHashMap<>();
    private final Set<String> inTheText = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private List<Op> program = List.of();
    private long calls;

    FlowRules(Trace trace, Vm vm, Doubts doubts) {
        this.trace = trace;
        this.vm = vm;
        this.doubts = doubts;
    }

    void begin(List<Op> ops) {
        program = ops;
        inTheText.addAll(Programs.defined(ops));
        depthsAtCalls.clear();
        depthsBefore.clear();
    }

    /** For a run that had no fault. */
    void end() {
        settleCalls();
        Set<Op> reached = new HashSet<>(depthsBefore.keySet());
        trace.decidesIf(
                Trees.all(program)
                        .anyMatch(op -> !reached.contains(op)
                                && !Cells.faults(op.opcode()).isEmpty()),
                "ERROR.3");
    }

    void before(Op op) {
        settleCalls();
        if (op instanceof Op.While loop && !loop.condition().isEmpty()) {
            trace.decidesIf(vm.stack().size() <= depthsBefore.getOrDefault(firstToRun(loop), 0), "WHILE.4");
        }
        depthsBefore.put(op, vm.stack().size());
    }

    void after(Performed it) {
        boolean isInACall = it.openCalls() > 0;
        trace.decidesIf(!depthsAtCalls.isEmpty() && Math.max(0, it.floor()) < depthsAtCalls.element(), "CALL.5");
        switch (it.opcode()) {
            case DEF -> trace.decidesIf(!defined.add(((Op.Def) it.op()).name()), "DEF.2");
            case CALL -> call(it, it.plain().text(0));
            case LOAD, ASSERT_MEMORY, DUMP_MEMORY, DUMP_STATE -> trace.decidesIf(isInACall, "MEMORY.1");
            case STORE -> trace.decidesIf(isInACall, "MEMORY.2");
            case DUMP_STACK -> {
                if (isInACall && depthsAtCalls.element() > 0) {
                    trace.decidesField("events", "CALL.5");
                }
            }
            default -> {}
        }
    }

    private void call(Performed it, String name) {
        Op.Def function = vm.functions().get(name);
        if (Programs.LIBRARY.contains(name) && !defined.contains(name)) {
            trace.decides(function == null ? "STDLIB.3" : name.matches("abs|max|min") ? "STDLIB.1" : "STDLIB.2");
        }
        if (function == null) {
            trace.decidesIf(inTheText.contains(name), "DEF.2");
            return;
        }
        trace.decidesIf(!function.params().isEmpty(), "CALL.2");
        trace.decidesIf(!function.params().isEmpty(), "MEMORY.2");
        trace.decidesIf(
                Trees.all(function.body())
                        .anyMatch(op ->
                                op.opcode() == Opcode.RETURN && !function.body().contains(op)),
                "RETURN.2");
        trace.decidesIf(it.openCalls() >= SAFE_DEPTH, "CALL.6");
        if (++calls > MOST_CALLS) {
            trace.trusts("CALL.6"); // only open calls count
        }
        depthsAtCalls.push(it.floor());
    }

    /** A call that has ended must have left exactly one value in the place of its arguments. */
    private void settleCalls() {
        while (depthsAtCalls.size() > vm.memory().openCalls()) {
            int depth = depthsAtCalls.pop();
            trace.decides("RETURN.1");
            trace.decidesIf(depth + 1 != vm.stack().size(), "CALL.5");
            doubts.countAbove(depth);
        }
    }

    /** An operation that decides something runs after its first block. */
    private static Op firstToRun(Op op) {
        boolean decides = op instanceof Op.If || op instanceof Op.While || op instanceof Op.Match;
        List<Op> first = decides ? Trees.blocks(op).get(0) : List.of();
        return first.isEmpty() ? op : firstToRun(first.get(0));
    }
}
