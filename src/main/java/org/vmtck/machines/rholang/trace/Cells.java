package org.vmtck.machines.rholang.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Encoder;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Cell;

/** The cells of the Rholang matrix, and those that one run of an instruction falls in. */
public final class Cells {
    public static final List<String> TYPES =
            List.of("Int", "Bool", "Str", "Name", "List", "Tuple", "Map", "Par", "Nil");
    public static final List<String> NUMERICS = List.of("Float", "BigInt", "BigRat", "FixedPoint");

    private static final String EFFECT = "effect";
    private static final String TAKEN = "taken";
    private static final String NOT_TAKEN = "not taken";

    private Cells() {}

    public static String typeOf(Value value) {
        return value.getClass().getSimpleName();
    }

    public static boolean isBranch(Opcode opcode) {
        return opcode == Opcode.BRANCH_TRUE || opcode == Opcode.BRANCH_FALSE || opcode == Opcode.BRANCH_SUCCESS;
    }

    public static List<Cell> all() {
        return Arrays.stream(Opcode.values())
                .flatMap(opcode -> Signature.of(opcode).stream().flatMap(signature -> of(opcode, signature)))
                .toList();
    }

    private static Stream<Cell> of(Opcode opcode, Signature signature) {
        List<Cell> cells = new ArrayList<>(List.of(new Cell(opcode.name(), Cell.Kind.EFFECT, EFFECT)));
        if (signature.reads() == Signature.Reads.PAIR) {
            TYPES.forEach(left -> TYPES.forEach(right -> cells.add(types(opcode, left, right))));
            NUMERICS.stream()
                    .filter(unused -> signature.takesNumerics())
                    .forEach(type -> cells.add(types(opcode, type, type)));
        } else if (signature.reads() != Signature.Reads.NOTHING) {
            Stream.concat(TYPES.stream(), NUMERICS.stream().filter(unused -> signature.takesNumerics()))
                    .forEach(type -> cells.add(types(opcode, type)));
        }
        if (opcode == Opcode.CMP_EQ || opcode == Opcode.CMP_NEQ) {
            cells.remove(types(opcode, "Par", "Par")); // unspecified
        }
        if (isBranch(opcode)) {
            Stream.of(TAKEN, NOT_TAKEN)
                    .forEach(direction -> cells.add(new Cell(opcode.name(), Cell.Kind.BRANCH, direction)));
        }
        signature.faults().forEach(fault -> cells.add(fault(opcode, fault)));
        return cells.stream();
    }

    /** {@code operands} is empty after an underflow, and for {@link Signature.Reads#PUSHED} is the value pushed. */
    static List<Cell> hit(Opcode opcode, Signature signature, List<Value> operands, Optional<FaultClass> fault) {
        List<Cell> cells = new ArrayList<>(4);
        cells.add(fault.isPresent() ? fault(opcode, fault.get()) : new Cell(opcode.name(), Cell.Kind.EFFECT, EFFECT));
        if (fault.filter(thrown -> thrown != FaultClass.TYPE_MISMATCH).isPresent()) {
            return cells; // a refusal for another reason says nothing of these types
        }
        if (signature.reads() == Signature.Reads.PAIR) {
            cells.add(types(opcode, typeOf(operands.get(0)), typeOf(operands.get(1))));
        } else {
            boolean spawnRefused = fault.isPresent() && opcode == Opcode.SPAWN_ASYNC;
            Set<String> seen = new HashSet<>();
            for (Value operand : operands) {
                boolean isBlameless = spawnRefused && (operand instanceof Value.Par || operand instanceof Value.Nil);
                if (!isBlameless && seen.add(typeOf(operand))) {
                    cells.add(types(opcode, typeOf(operand)));
                }
            }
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

    private static Cell fault(Opcode opcode, FaultClass fault) {
        return new Cell(opcode.name(), Cell.Kind.FAULT, Encoder.faultClass(fault));
    }
}
