package org.vmtck.machines.robosharp.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Cell;

/**
 * One instruction as it is about to run on the reference.
 *
 * @param operands those of its signature, the deepest first; none if the stack is too short
 */
public record Observation(Instruction instruction, List<Value> operands) {
    private static final String EFFECT = "effect";
    private static final List<String> DIRECTIONS = List.of("taken", "not taken");

    public static Observation before(Execution execution, Instruction instruction) {
        List<Value> stack = execution.frame().stack();
        int arity = Signature.of(instruction.opcode()).operands().size();
        return new Observation(
                instruction,
                arity > stack.size() ? List.of() : List.copyOf(stack.subList(stack.size() - arity, stack.size())));
    }

    /** The whole matrix. Three operands make too many cells together, so each of those counts on its own. */
    static List<Cell> allCells() {
        List<Cell> cells = new ArrayList<>();
        for (Opcode opcode : Opcode.values()) {
            Signature signature = Signature.of(opcode);
            int arity = signature.operands().size();
            cells.add(new Cell(opcode.text(), Cell.Kind.EFFECT, EFFECT));
            Stream<List<String>> types = arity == 2
                    ? Signature.KINDS.stream()
                            .flatMap(left -> Signature.KINDS.stream().map(right -> List.of(left, right)))
                    : IntStream.range(0, arity)
                            .boxed()
                            .flatMap(position ->
                                    Signature.KINDS.stream().map(kind -> List.of(label(arity, position, kind))));
            (opcode == Opcode.CALL_BUILTIN ? Builtin.BY_ID.stream().map(builtin -> List.of(builtin.text())) : types)
                    .forEach(labels -> cells.add(new Cell(opcode.text(), Cell.Kind.TYPES, labels)));
            DIRECTIONS.stream()
                    .filter(unused -> opcode.isJump() && arity > 0)
                    .forEach(direction -> cells.add(new Cell(opcode.text(), Cell.Kind.BRANCH, direction)));
            signature
                    .faults()
                    .forEach(fault -> cells.add(new Cell(opcode.text(), Cell.Kind.FAULT, Words.camel(fault))));
        }
        return cells;
    }

    /** Performs it, and answers its fault rather than throwing that. */
    public Optional<Fault> perform(Execution execution) {
        try {
            execution.perform(instruction);
            return Optional.empty();
        } catch (Fault fault) {
            return Optional.of(fault);
        }
    }

    public List<String> kinds() {
        return operands.stream().map(Signature::kindOf).toList();
    }

    public List<Cell> cells(Optional<Fault> fault) {
        String opcode = instruction.opcode().text();
        List<Cell> cells = new ArrayList<>(List.of(fault.flatMap(Fault::faultClass)
                .map(thrown -> new Cell(opcode, Cell.Kind.FAULT, Words.camel(thrown)))
                .orElse(new Cell(opcode, Cell.Kind.EFFECT, EFFECT))));
        if (operands.size() == 2) {
            cells.add(new Cell(opcode, Cell.Kind.TYPES, kinds()));
        } else {
            IntStream.range(0, operands.size())
                    .forEach(position -> cells.add(new Cell(
                            opcode, Cell.Kind.TYPES, label(operands.size(), position, kinds().get(position)))));
        }
        if (instruction.opcode() == Opcode.CALL_BUILTIN && fault.isEmpty()) {
            cells.add(new Cell(
                    opcode, Cell.Kind.TYPES, Builtin.BY_ID.get(instruction.a()).text()));
        }
        if (instruction.opcode().isJump() && !operands.isEmpty() && operands.get(0) instanceof Value.Bool condition) {
            cells.add(new Cell(
                    opcode,
                    Cell.Kind.BRANCH,
                    DIRECTIONS.get(condition.value() == (instruction.opcode() == Opcode.JUMP_IF_TRUE) ? 0 : 1)));
        }
        return cells;
    }

    private static String label(int arity, int position, String kind) {
        return arity == 1 ? kind : List.of("array", "index", "value").get(position) + ": " + kind;
    }
}
