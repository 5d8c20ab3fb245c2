package org.vmtck.machines.covm.trace;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Cell;

/**
 * One operation as it is about to run on the reference.
 *
 * @param operands the values that it takes, the deepest first; none if the stack is too short
 */
public record Observation(Op op, List<Double> operands) {
    public static final List<String> KINDS = List.of("zero", "finite", "infinite", "NaN");

    private static final String EFFECT = "effect";
    private static final List<String> TRUTHS = List.of("true", "false");
    private static final List<String> SELECTIONS = List.of("case", "default", "neither");
    private static final Set<Opcode> ANSWERING = EnumSet.of(
            Opcode.EQ,
            Opcode.GT,
            Opcode.LT,
            Opcode.NOT,
            Opcode.AND,
            Opcode.OR,
            Opcode.VOTE_THRESHOLD,
            Opcode.QUORUM_THRESHOLD,
            Opcode.VERIFY_IDENTITY,
            Opcode.CHECK_MEMBERSHIP,
            Opcode.CHECK_DELEGATION);

    public static Observation before(Vm vm, Op op) {
        List<Double> stack = vm.stack().values();
        int arity = arity(op.opcode());
        return new Observation(
                op, arity > stack.size() ? List.of() : List.copyOf(stack.subList(stack.size() - arity, stack.size())));
    }

    /** The count of values whose kind could matter. */
    public static int arity(Opcode opcode) {
        return switch (opcode) {
            case ADD, SUB, MUL, DIV, MOD, EQ, GT, LT, AND, OR, QUORUM_THRESHOLD -> 2;
            case NEGATE, NOT, STORE, STORE_P, IF, WHILE, MATCH, VOTE_THRESHOLD, ASSERT_TOP -> 1;
            default -> 0;
        };
    }

    static List<Cell> allCells() {
        List<Cell> cells = new ArrayList<>();
        for (Opcode opcode : Opcode.values()) {
            String name = Words.camel(opcode);
            cells.add(new Cell(name, Cell.Kind.EFFECT, EFFECT));
            for (String left : arity(opcode) == 0 ? List.<String>of() : KINDS) {
                (arity(opcode) == 1 ? Stream.of(List.of(left)) : KINDS.stream().map(right -> List.of(left, right)))
                        .forEach(labels -> cells.add(new Cell(name, Cell.Kind.TYPES, labels)));
            }
            boolean hasATruth = ANSWERING.contains(opcode) || opcode == Opcode.IF || opcode == Opcode.WHILE;
            (hasATruth ? TRUTHS : opcode == Opcode.MATCH ? SELECTIONS : List.<String>of())
                    .forEach(way -> cells.add(new Cell(name, Cell.Kind.BRANCH, way)));
            faults(opcode).forEach(fault -> cells.add(new Cell(name, Cell.Kind.FAULT, Words.camel(fault))));
        }
        return cells;
    }

    /** Runs the effect, hands over the cells that it ran in, and throws its fault only then. */
    public void perform(Vm vm, Runnable effect, BiConsumer<List<Cell>, Optional<FaultClass>> seen) {
        try {
            effect.run();
        } catch (Fault fault) {
            seen.accept(
                    cells(
                            new Cell(
                                    name(),
                                    Cell.Kind.FAULT,
                                    fault.faultClass().map(Words::camel).orElseThrow()),
                            Optional.empty()),
                    fault.faultClass());
            throw fault;
        }
        seen.accept(cells(new Cell(name(), Cell.Kind.EFFECT, EFFECT), way(vm)), Optional.empty());
    }

    public String name() {
        return Words.camel(op.opcode());
    }

    static boolean answers(Opcode opcode) {
        return ANSWERING.contains(opcode);
    }

    private List<Cell> cells(Cell outcome, Optional<String> way) {
        List<Cell> cells = new ArrayList<>(List.of(outcome));
        if (!operands.isEmpty()) {
            cells.add(new Cell(
                    name(),
                    Cell.Kind.TYPES,
                    operands.stream()
                            .map(value ->
                                    KINDS.get(value == 0 ? 0 : Double.isFinite(value) ? 1 : value.isInfinite() ? 2 : 3))
                            .toList()));
        }
        way.ifPresent(label -> cells.add(new Cell(name(), Cell.Kind.BRANCH, label)));
        return cells;
    }

    private Optional<String> way(Vm vm) {
        if (op instanceof Op.Match match) {
            return Optional.of(SELECTIONS.get(
                    match.cases().stream().anyMatch(each -> Numbers.areClose(each.key(), operands.get(0)))
                            ? 0
                            : match.otherwise().isPresent() ? 1 : 2));
        }
        List<Double> values = op instanceof Op.If || op instanceof Op.While
                ? operands
                : answers(op.opcode()) ? vm.stack().values() : List.of();
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(TRUTHS.get(Numbers.isTrue(values.get(values.size() - 1)) ? 0 : 1));
    }

    private static List<FaultClass> faults(Opcode opcode) {
        return switch (opcode) {
            case POP, DUP, SWAP, OVER -> List.of(FaultClass.STACK_UNDERFLOW);
            case DIV, MOD -> List.of(FaultClass.STACK_UNDERFLOW, FaultClass.DIVISION_BY_ZERO);
            case LOAD -> List.of(FaultClass.VARIABLE_NOT_FOUND);
            case STORE_P ->
                List.of(FaultClass.STACK_UNDERFLOW, FaultClass.STORAGE_UNAVAILABLE, FaultClass.STORAGE_ERROR);
            case LOAD_P -> List.of(FaultClass.STORAGE_UNAVAILABLE, FaultClass.STORAGE_ERROR);
            case IF, WHILE, RANKED_VOTE -> List.of(FaultClass.STACK_UNDERFLOW, FaultClass.INVALID_CONDITION);
            case CALL ->
                List.of(FaultClass.FUNCTION_NOT_FOUND, FaultClass.STACK_UNDERFLOW, FaultClass.MAX_RECURSION_DEPTH);
            case ASSERT_TOP, ASSERT_EQUAL_STACK -> List.of(FaultClass.STACK_UNDERFLOW, FaultClass.ASSERTION_FAILED);
            case ASSERT_MEMORY -> List.of(FaultClass.VARIABLE_NOT_FOUND, FaultClass.ASSERTION_FAILED);
            case LIQUID_DELEGATE -> List.of(FaultClass.INVALID_CONDITION);
            case VERIFY_IDENTITY, CHECK_MEMBERSHIP, CHECK_DELEGATION ->
                List.of(FaultClass.IDENTITY_CONTEXT_UNAVAILABLE);
            default -> arity(opcode) > 0 ? List.of(FaultClass.STACK_UNDERFLOW) : List.of();
        };
    }
}
