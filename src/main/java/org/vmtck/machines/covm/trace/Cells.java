package org.vmtck.machines.covm.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Cell;

/** The cells of ICN-COVM, and those that an operation ran in. */
public final class Cells {
    public static final List<String> KINDS = List.of("zero", "finite", "infinite", "NaN");
    private static final List<String> TRUTHS = List.of("true", "false");
    private static final List<String> SELECTIONS = List.of("case", "default", "neither");

    private Cells() {}

    /** The count of values whose kind could matter. */
    public static int arity(Opcode opcode) {
        return switch (opcode) {
            case ADD, SUB, MUL, DIV, MOD, EQ, GT, LT, AND, OR, QUORUM_THRESHOLD -> 2;
            case NEGATE, NOT, STORE, STORE_P, IF, WHILE, MATCH, VOTE_THRESHOLD, ASSERT_TOP -> 1;
            default -> 0;
        };
    }

    /** Whether it pushes a truth. */
    public static boolean answers(Opcode opcode) {
        return switch (opcode) {
            case EQ, GT, LT, NOT, AND, OR, VOTE_THRESHOLD, QUORUM_THRESHOLD -> true;
            default -> Commands.featureOf(opcode).equals(Optional.of(Commands.IDENTITY));
        };
    }

    static List<Cell> all() {
        List<Cell> cells = new ArrayList<>();
        for (Opcode opcode : Opcode.values()) {
            String name = Words.camel(opcode);
            cells.add(Cell.of(name, Optional.empty()));
            Cell.ofTypes(name, KINDS, arity(opcode)).forEach(cells::add);
            ways(opcode).forEach(way -> cells.add(new Cell(name, Cell.Kind.BRANCH, way)));
            faults(opcode).forEach(fault -> cells.add(Cell.of(name, Optional.of(fault))));
        }
        return cells;
    }

    static List<Cell> of(Performed it) {
        String name = Words.camel(it.opcode());
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(name, it.fault())));
        if (arity(it.opcode()) > 0 && !it.taken().isEmpty()) {
            cells.add(new Cell(
                    name, Cell.Kind.TYPES, it.taken().stream().map(Cells::kind).toList()));
        }
        if (it.succeeded() && !ways(it.opcode()).isEmpty()) {
            cells.add(new Cell(name, Cell.Kind.BRANCH, ways(it.opcode()).get(way(it))));
        }
        return cells;
    }

    static List<FaultClass> faults(Opcode opcode) {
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

    private static String kind(double value) {
        return KINDS.get(value == 0 ? 0 : Double.isFinite(value) ? 1 : Double.isInfinite(value) ? 2 : 3);
    }

    private static List<String> ways(Opcode opcode) {
        boolean hasATruth = answers(opcode) || opcode == Opcode.IF || opcode == Opcode.WHILE;
        return hasATruth ? TRUTHS : opcode == Opcode.MATCH ? SELECTIONS : List.of();
    }

    private static int way(Performed it) {
        if (it.op() instanceof Op.Match match) {
            boolean hits = match.cases().stream()
                    .anyMatch(each -> Numbers.areClose(each.key(), it.taken().get(0)));
            return hits ? 0 : match.otherwise().isPresent() ? 1 : 2;
        }
        return Numbers.isTrue(answers(it.opcode()) ? it.result() : it.taken().get(0)) ? 0 : 1;
    }
}
