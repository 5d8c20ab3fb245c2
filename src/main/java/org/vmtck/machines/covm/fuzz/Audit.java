package org.vmtck.machines.covm.fuzz;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vmtck.fuzz.Leanings;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.probe.Observation;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Cell;
import org.vmtck.text.Words;

/** Watches each operation of the reference for anything that a lawful VM could do otherwise. */
final class Audit implements Tracer {
    private static final Set<Opcode> PLUMBING = EnumSet.of(Opcode.PUSH, Opcode.DEF, Opcode.EMIT);
    private static final Set<Opcode> WITH_FREE_MESSAGES = EnumSet.of(
            Opcode.RANKED_VOTE,
            Opcode.LIQUID_DELEGATE,
            Opcode.VERIFY_IDENTITY,
            Opcode.CHECK_MEMBERSHIP,
            Opcode.CHECK_DELEGATION,
            Opcode.DUMP_MEMORY,
            Opcode.DUMP_STATE);

    final List<Cell> cells = new ArrayList<>();
    final Set<String> telling = new TreeSet<>();
    final Set<String> settingUp = new TreeSet<>();

    private final Leanings leanings;
    private final Deque<Integer> depthsAtCalls = new ArrayDeque<>();
    private final Set<String> defined = new HashSet<>();

    Audit(Leanings leanings) {
        this.leanings = leanings;
    }

    @Override
    public void perform(Vm vm, Op op, Runnable effect) {
        Observation observed = Observation.before(vm, op);
        followCalls(vm, op);
        convention(observed, vm).ifPresent(leanings::fromNowOn);
        if (WITH_FREE_MESSAGES.contains(op.opcode())) {
            leanings.unspecified("events");
        }
        if (op.opcode() == Opcode.VOTE_THRESHOLD) {
            leanings.inField("events", "THRESHOLD.1");
        }
        observed.perform(vm, effect, (seen, fault) -> {
            cells.addAll(seen);
            (PLUMBING.contains(op.opcode()) ? settingUp : telling)
                    .add(observed.name()
                            + fault.map(thrown -> " with " + Words.camel(thrown))
                                    .orElse(""));
            fault.ifPresent(thrown -> faulted(op, thrown, vm));
        });
        if (Stream.concat(observed.operands().stream(), top(vm))
                .anyMatch(value -> !Double.isFinite(value) || value.equals(-0.0))) {
            leanings.fromNowOn("VALUE.2");
        }
    }

    /** A call that has ended must have left exactly one value in the place of its arguments. */
    void settle(int stackSize, int openCalls) {
        while (depthsAtCalls.size() > openCalls) {
            if (depthsAtCalls.pop() + 1 != stackSize) {
                leanings.fromNowOn("CALL.5");
            }
        }
    }

    private void followCalls(Vm vm, Op op) {
        int size = vm.stack().values().size();
        settle(size, vm.openCalls());
        if (depthsAtCalls.size() < vm.openCalls()) {
            depthsAtCalls.push(size);
        }
        if (!depthsAtCalls.isEmpty()
                && size
                                - Math.max(
                                        Observation.arity(op.opcode()),
                                        op.opcode() == Opcode.SWAP || op.opcode() == Opcode.OVER ? 2 : 0)
                        < depthsAtCalls.element()) {
            leanings.fromNowOn("CALL.5");
        }
    }

    private void faulted(Op op, FaultClass fault, Vm vm) {
        leanings.unspecified("stack");
        depthsAtCalls.clear();
        if (vm.openCalls() > 0) {
            leanings.inField("memory", "MEMORY.3");
        }
        if (fault == FaultClass.STACK_UNDERFLOW && op.opcode() == Opcode.WHILE) {
            leanings.fromNowOn("WHILE.3");
        }
        if (fault == FaultClass.STACK_UNDERFLOW && (op.opcode() == Opcode.DIV || op.opcode() == Opcode.MOD)) {
            leanings.alsoFaults(FaultClass.DIVISION_BY_ZERO);
        }
    }

    /** A VM that lacks what a convention gives may refuse the whole text, so these count wherever they stand. */
    void read(List<Op> program) {
        Trees.all(program).flatMap(op -> ofText(op).stream()).forEach(leanings::fromNowOn);
    }

    private static Optional<String> ofText(Op op) {
        if (op instanceof Op.If branch
                ? branch.then().isEmpty()
                : Trees.blocks(op).contains(List.of())) {
            return Optional.of("DSL.7");
        }
        return Optional.ofNullable(
                switch (op.opcode()) {
                    case NOP,
                            NOT,
                            AND,
                            OR,
                            BREAK,
                            CONTINUE,
                            MATCH,
                            DUMP_STACK,
                            DUMP_MEMORY,
                            DUMP_STATE,
                            ASSERT_TOP,
                            ASSERT_MEMORY -> op.opcode().name() + ".1";
                    case ASSERT_EQUAL_STACK -> "ASSERT_EQUAL_STACK.2";
                    case RANKED_VOTE -> "RANKED_VOTE.3";
                    case LIQUID_DELEGATE -> "LIQUID_DELEGATE.2";
                    case QUORUM_THRESHOLD -> "QUORUM_THRESHOLD.2";
                    case STORE_P, LOAD_P -> "PERMISSION.3";
                    case VERIFY_IDENTITY, CHECK_MEMBERSHIP, CHECK_DELEGATION -> "IDENTITY.3";
                    case PUSH -> Double.isFinite(((Op.Plain) op).number(0)) ? null : "DSL.9";
                    case IF -> nestsAnIfBeforeItsElse((Op.If) op) ? "DSL.6" : null;
                    default -> null;
                });
    }

    private static boolean nestsAnIfBeforeItsElse(Op.If branch) {
        return !branch.otherwise().isEmpty() && Trees.all(branch.then()).anyMatch(Op.If.class::isInstance);
    }

    private Optional<String> convention(Observation observed, Vm vm) {
        List<Double> given = observed.operands();
        Op op = observed.op();
        boolean areNear =
                given.size() == 2 && !given.get(0).equals(given.get(1)) && Numbers.areClose(given.get(0), given.get(1));
        return Optional.ofNullable(
                switch (op.opcode()) {
                    case VOTE_THRESHOLD -> given.equals(((Op.Plain) op).numbers()) ? "THRESHOLD.1" : null;
                    case MOD ->
                        given.contains(0.0) ? "MOD.3" : given.stream().anyMatch(value -> value < 0) ? "MOD.2" : null;
                    case EQ -> areNear ? "EQ.2" : null;
                    case GT, LT -> areNear ? "ORDER.1" : null;
                    case RETURN -> vm.openCalls() == 0 ? "RETURN.3" : null;
                    case DEF -> !defined.add(((Op.Def) op).name()) ? "DEF.2" : vm.openCalls() > 0 ? "DEF.3" : null;
                    default -> null;
                });
    }

    private static Stream<Double> top(Vm vm) {
        List<Double> stack = vm.stack().values();
        return stack.subList(Math.max(0, stack.size() - 1), stack.size()).stream();
    }
}
