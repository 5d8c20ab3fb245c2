package org.vmtck.machines.rvm.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.spec.Cell;

/**
 * One instruction as it is about to run on the reference.
 *
 * @param operands the values in the registers that it inspects; none if one is outside the window
 */
public record Observation(Instruction instruction, Frame frame, int pc, List<Value> operands) {
    public static Observation before(Execution execution, Instruction instruction) {
        Frame frame = execution.frame();
        List<Integer> registers = inspected(instruction, execution.program().instructionData());
        boolean areThere = registers.stream().allMatch(register -> register < frame.size());
        return new Observation(
                instruction,
                frame,
                frame.at(),
                areThere ? registers.stream().map(frame::get).toList() : List.of());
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
        return operands.stream().map(operand -> Kind.of(operand).typeName()).toList();
    }

    /** Call it once it has been performed. */
    public List<Cell> cells(Optional<Fault> fault) {
        String opcode = Words.camel(instruction.opcode());
        Optional<FaultClass> refusal = fault.flatMap(Fault::faultClass);
        List<Cell> cells = new ArrayList<>(3);
        cells.add(refusal.map(thrown -> new Cell(opcode, Cell.Kind.FAULT, Words.camel(thrown)))
                .orElseGet(() -> new Cell(opcode, Cell.Kind.EFFECT, Cells.EFFECT)));
        if (refusal.equals(Optional.of(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS))) {
            return cells;
        }
        if (!operands.isEmpty()) {
            cells.add(new Cell(opcode, Cell.Kind.TYPES, kinds()));
        }
        List<String> directions = Cells.directions(instruction.opcode());
        if (!directions.isEmpty() && fault.isEmpty()) {
            cells.add(new Cell(opcode, Cell.Kind.BRANCH, directions.get(goesOn() ? 0 : 1)));
        }
        return cells;
    }

    /** Whether an assertion's operand lets it pass. */
    public boolean holds() {
        return !operands.contains(Value.UNDEFINED)
                && (instruction.opcode() == Opcode.ASSERT_NOT_UNDEFINED || !operands.contains(new Value.Bool(false)));
    }

    private boolean goesOn() {
        return switch (instruction.opcode()) {
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED -> holds();
            case LOOP_NEXT, COMPREHENSION_YIELD -> frame.next() > pc;
            default -> frame.next() == pc + 1;
        };
    }

    private static List<Integer> inspected(Instruction it, InstructionData tables) {
        return switch (it.opcode()) {
            case LOOP_START ->
                tables.loops().stream()
                        .skip(it.operand(0))
                        .limit(1)
                        .map(InstructionData.Loop::collection)
                        .toList();
            case COMPREHENSION_BEGIN ->
                tables.comprehensions().stream()
                        .skip(it.operand(0))
                        .limit(1)
                        .filter(params -> params.collectionReg() != params.resultReg())
                        .map(InstructionData.Comprehension::collectionReg)
                        .toList();
            default ->
                Cells.inspected(it.opcode()).stream()
                        .map(name -> it.operand(it.opcode().operands().indexOf(name)))
                        .toList();
        };
    }
}
