package org.vmtck.machines.rholang.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Cell;

/** The cells of the Rholang matrix, and those that one run of an instruction falls in. */
public final class Cells {
    public static final List<String> TYPES =
            List.of("Int", "Bool", "Str", "Name", "List", "Tuple", "Map", "Par", "Nil");
    public static final List<String> NUMERICS = List.of("Float", "BigInt", "BigRat", "FixedPoint");

    private static final String TAKEN = "taken";
    private static final String NOT_TAKEN = "not taken";

    private Cells() {}

    public static String typeOf(Value value) {
        return value.getClass().getSimpleName();
    }

    private static boolean isBranch(Opcode opcode) {
        return opcode == Opcode.BRANCH_TRUE || opcode == Opcode.BRANCH_FALSE || opcode == Opcode.BRANCH_SUCCESS;
    }

    public static List<Cell> all() {
        return Arrays.stream(Opcode.values())
                .flatMap(opcode -> Signature.of(opcode).stream().flatMap(signature -> of(opcode, signature)))
                .toList();
    }

    private static Stream<Cell> of(Opcode opcode, Signature signature) {
        int operands =
                signature.reads() == Signature.Reads.NOTHING ? 0 : signature.reads() == Signature.Reads.PAIR ? 2 : 1;
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(opcode.name(), Optional.empty())));
        Cell.ofTypes(opcode.name(), TYPES, operands).forEach(cells::add);
        if (signature.takesNumerics()) {
            NUMERICS.forEach(
                    type -> Cell.ofTypes(opcode.name(), List.of(type), operands).forEach(cells::add));
        }
        if (opcode == Opcode.CMP_EQ || opcode == Opcode.CMP_NEQ) {
            cells.remove(types(opcode, "Par", "Par")); // unspecified
        }
        if (isBranch(opcode)) {
            Stream.of(TAKEN, NOT_TAKEN)
                    .forEach(direction -> cells.add(new Cell(opcode.name(), Cell.Kind.BRANCH, direction)));
        }
        signature.faults().forEach(fault -> cells.add(Cell.of(opcode.name(), Optional.of(fault))));
        return cells.stream();
    }

    /** Call it once the instruction has run. */
    static List<Cell> hit(Observation seen, Optional<FaultClass> fault) {
        Opcode opcode = seen.opcode();
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(opcode.name(), fault)));
        List<Value> operands = seen.signature().reads() == Signature.Reads.PUSHED && fault.isEmpty()
                ? List.of(seen.top())
                : seen.operands();
        if (fault.filter(thrown -> thrown != FaultClass.TYPE_MISMATCH).isPresent()) {
            return cells; // a refusal for another reason says nothing of these types
        }
        if (seen.signature().reads() == Signature.Reads.PAIR) {
            cells.add(types(opcode, typeOf(operands.get(0)), typeOf(operands.get(1))));
        } else {
            boolean spawnRefused = fault.isPresent() && opcode == Opcode.SPAWN_ASYNC;
            operands.stream()
                    .filter(operand ->
                            !(spawnRefused && (operand instanceof Value.Par || operand instanceof Value.Nil)))
                    .forEach(operand -> cells.add(types(opcode, typeOf(operand))));
        }
        if (isBranch(opcode) && operands.get(0) instanceof Value.Bool condition) {
            cells.add(new Cell(
                    opcode.name(),
                    Cell.Kind.BRANCH,
                    condition.value() == (opcode != Opcode.BRANCH_FALSE) ? TAKEN : NOT_TAKEN));
        }
        return cells;
    }

    private static Cell types(Opcode opcode, String... types) {
        return new Cell(opcode.name(), Cell.Kind.TYPES, types);
    }
}
