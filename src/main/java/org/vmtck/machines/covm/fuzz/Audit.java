package org.vmtck.machines.covm.fuzz;

import java.math.BigDecimal;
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
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Digits;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.trace.Observation;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Leanings;

/** Watches each operation of the reference for anything that a lawful VM could do otherwise. */
final class Audit implements Tracer {
    private static final Set<Opcode> PLUMBING = EnumSet.of(Opcode.PUSH, Opcode.DEF, Opcode.EMIT);
    private static final Set<Opcode> COMPARING = EnumSet.of(Opcode.EQ, Opcode.GT, Opcode.LT);
    private static final Set<Opcode> BLIND_TO_WHICH_FALSE = EnumSet.of(Opcode.IF, Opcode.WHILE, Opcode.POP);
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
    private final Falsehoods falsehoods = new Falsehoods();
    private boolean leans;
    private boolean hasAWhile;
    private boolean refusedADelegation;

    Audit(Leanings leanings) {
        this.leanings = leanings;
    }

    @Override
    public void perform(Vm vm, Op op, Runnable effect) {
        Observation observed = Observation.before(vm, op);
        followCalls(vm, op);
        convention(observed, vm).ifPresent(this::lean);
        if (WITH_FREE_MESSAGES.contains(op.opcode())) {
            leanings.unspecified("events");
        }
        if (op.opcode() == Opcode.VOTE_THRESHOLD) {
            leanings.inField("events", "THRESHOLD.1");
        }
        noteWhatIsOpen(observed, vm);
        int untouched = vm.stack().values().size() - reach(op);
        observed.perform(vm, effect, (seen, fault) -> {
            cells.addAll(seen);
            followFalsehoods(op, untouched, vm);
            (PLUMBING.contains(op.opcode()) ? settingUp : telling)
                    .add(observed.name()
                            + fault.map(thrown -> " with " + Words.camel(thrown))
                                    .orElse(""));
            fault.ifPresent(thrown -> faulted(op, thrown, vm));
        });
        if (Stream.concat(observed.operands().stream(), top(vm))
                .anyMatch(value -> !Double.isFinite(value) || value.equals(-0.0))) {
            lean("VALUE.2");
        }
    }

    void read(List<Op> program) {
        Texts.conventions(program).forEach(this::lean);
        hasAWhile |= Trees.all(program).anyMatch(Op.While.class::isInstance);
    }

    /** What the rules fix of a reply. Call it once after each step. */
    Data.Fields expectation(Data.Fields reply) {
        settle(reply.items("stack").size(), 0);
        Data.Fields fixed = leanings.expectation(reply);
        return !fixed.has("stack") || falsehoods.isEmpty() || leanings.allow("TRUTH.3")
                ? fixed
                : fixed.with("stack", falsehoods.loosen(fixed.items("stack")));
    }

    /** A VM that went another way may never leave a While, and one that takes a cycle of delegations may follow it for ever. */
    boolean mayNotEnd() {
        return (leans && hasAWhile) || refusedADelegation;
    }

    private void lean(String convention) {
        leans = true;
        leanings.fromNowOn(convention);
    }

    /** A call that has ended must have left exactly one value in the place of its arguments. */
    private void settle(int stackSize, int openCalls) {
        while (depthsAtCalls.size() > openCalls) {
            if (depthsAtCalls.pop() + 1 != stackSize) {
                lean("CALL.5");
            }
        }
    }

    private void followCalls(Vm vm, Op op) {
        int size = vm.stack().values().size();
        settle(size, vm.openCalls());
        if (depthsAtCalls.size() < vm.openCalls()) {
            depthsAtCalls.push(size);
        }
        if (!depthsAtCalls.isEmpty() && size - reach(op) < depthsAtCalls.element()) {
            lean("CALL.5");
        }
    }

    /** A Call has no fixed reach, and shows what it took by what is left. */
    private void followFalsehoods(Op op, int untouched, Vm vm) {
        int size = vm.stack().values().size();
        if (falsehoods.take(Math.min(untouched, size)) && !BLIND_TO_WHICH_FALSE.contains(op.opcode())) {
            lean("TRUTH.3");
        }
        if (COMPARING.contains(op.opcode()) && !top(vm).allMatch(Numbers::isTrue)) {
            falsehoods.add(size - 1);
        }
    }

    /** What the notes of VALUE.3, ASSERTION.1, STORE_P.2 and DUMP.2 leave open. */
    private void noteWhatIsOpen(Observation observed, Vm vm) {
        List<Double> stack = vm.stack().values();
        List<Double> given = observed.operands();
        switch (observed.op().opcode()) {
            case EQ -> {
                if (given.size() == 2
                        && given.get(0).isInfinite()
                        && given.get(0).equals(given.get(1))) {
                    leanings.unspecified();
                }
            }
            case ASSERT_TOP, ASSERT_MEMORY, ASSERT_EQUAL_STACK -> {
                if (Stream.concat(stack.stream(), vm.snapshot().memory().values().stream())
                        .anyMatch(value -> value.isNaN())) {
                    leanings.unspecified();
                }
            }
            case STORE_P -> {
                if (given.stream().anyMatch(Audit::hasTwoShortestTexts)) {
                    leanings.unspecified("storage");
                }
            }
            case DUMP_STACK -> {
                if (stack.stream().anyMatch(Audit::hasTwoShortestTexts)) {
                    leanings.unspecified("events");
                }
            }
            default -> {}
        }
    }

    private void faulted(Op op, FaultClass fault, Vm vm) {
        leanings.unspecified("stack");
        depthsAtCalls.clear();
        if (vm.openCalls() > 0) {
            leanings.inField("memory", "MEMORY.3");
        }
        refusedADelegation |= op.opcode() == Opcode.LIQUID_DELEGATE;
        if (fault == FaultClass.STACK_UNDERFLOW && op.opcode() == Opcode.IF && !leanings.allow("IF.4")) {
            leanings.alsoFaults(FaultClass.INVALID_CONDITION);
        }
        if (fault == FaultClass.STACK_UNDERFLOW && op.opcode() == Opcode.WHILE) {
            lean("WHILE.3");
        }
        if (fault == FaultClass.STACK_UNDERFLOW && (op.opcode() == Opcode.DIV || op.opcode() == Opcode.MOD)) {
            leanings.alsoFaults(FaultClass.DIVISION_BY_ZERO);
        }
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
                        given.isEmpty()
                                ? null
                                : ofRemainder(given.get(0), given.get(1)).orElse(null);
                    case EQ -> areNear ? "EQ.2" : null;
                    case GT, LT -> areNear ? "ORDER.1" : null;
                    case RETURN -> vm.openCalls() == 0 ? "RETURN.3" : null;
                    case DEF -> defined.add(((Op.Def) op).name()) ? null : "DEF.2";
                    default -> null;
                });
    }

    private static Optional<String> ofRemainder(double dividend, double divisor) {
        if (divisor == 0) {
            return Optional.of("MOD.3");
        }
        if (dividend < 0 || divisor < 0) {
            return Optional.of("MOD.2");
        }
        double byQuotient = dividend - divisor * Math.floor(dividend / divisor);
        return byQuotient == dividend % divisor ? Optional.empty() : Optional.of("MOD.4");
    }

    private static boolean hasTwoShortestTexts(double value) {
        if (!Double.isFinite(value)) {
            return false;
        }
        BigDecimal digits = Digits.shortest(value);
        BigDecimal error = new BigDecimal(value).subtract(digits).abs();
        return error.add(error).compareTo(digits.ulp()) == 0;
    }

    /** How many values it looks at or takes. */
    private static int reach(Op op) {
        return switch (op.opcode()) {
            case POP, DUP -> 1;
            case SWAP, OVER -> 2;
            default -> Observation.arity(op.opcode());
        };
    }

    private static Stream<Double> top(Vm vm) {
        List<Double> stack = vm.stack().values();
        return stack.subList(Math.max(0, stack.size() - 1), stack.size()).stream();
    }
}
