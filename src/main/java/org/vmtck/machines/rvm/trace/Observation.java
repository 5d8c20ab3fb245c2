package org.vmtck.machines.rvm.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.spec.Cell;

/**
 * One instruction as it is about to run on the reference.
 *
 * @param before the window at that time
 * @param operands the values whose kinds make its cells; none if one is outside the window
 * @param around the openers of the loops and comprehensions that it is in, the innermost first
 */
record Observation(
        Execution execution,
        Operation operation,
        Frame frame,
        List<Value> before,
        List<Value> operands,
        List<Operation> around) {
    /** Code that opens loops without end must not make each instruction slower than the last. */
    static final int NESTING_SEEN = 16;

    Opcode opcode() {
        return operation.opcode();
    }

    Program program() {
        return execution.program();
    }

    boolean isStepping() {
        return execution.settings().step() && execution.settings().suspendable();
    }

    /** What a register held; Undefined outside the window. */
    Value held(int register) {
        return register < before.size() ? before.get(register) : Value.UNDEFINED;
    }

    List<Value> read() {
        return operation.reads().stream().map(this::held).toList();
    }

    Optional<Value> literal(int index) {
        return index < program().literals().size()
                ? Optional.of(program().literals().get(index))
                : Optional.empty();
    }

    /** In a loop one instruction can meet several kinds and go both ways, and those are told apart here. */
    String site() {
        return (1_000_000 + operation.pc()) + " " + opcode() + " " + kinds() + " " + holds();
    }

    /** Whether an assertion's operands let it pass. */
    boolean holds() {
        boolean isDefined = !operands.contains(Value.UNDEFINED);
        if (opcode() == Opcode.ASSERT_EQ) {
            return isDefined && new Value.Set(operands).members().size() == 1;
        }
        boolean isTruthy = isDefined && !operands.contains(new Value.Bool(false));
        return switch (operation.mode()) {
            case "NotUndefined" -> isDefined;
            case "Not" -> !isTruthy;
            default -> isTruthy;
        };
    }

    /** Whether it is a Return, or acts as one. */
    boolean returns() {
        return opcode() == Opcode.RETURN
                || opcode() == Opcode.HALT
                || (opcode() == Opcode.RETURN_UNDEFINED_IF_NOT_TRUE && !operands.isEmpty() && !isGivenTrue());
    }

    boolean endsABlock() {
        return returns() || opcode() == Opcode.RULE_RETURN || opcode() == Opcode.DESTRUCTURING_SUCCESS;
    }

    boolean isGivenTrue() {
        return operands.contains(new Value.Bool(true));
    }

    boolean has(Change change) {
        return execution.dialect().has(change);
    }

    /** What it has written. Call this and the next once it has been performed. */
    Optional<Value> result() {
        return operation.writes().stream()
                .limit(1)
                .filter(register -> register < frame.size())
                .map(frame::get)
                .findAny();
    }

    List<Cell> cells(Optional<FaultClass> fault) {
        String opcode = Words.camel(opcode());
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(opcode, fault)));
        if (!operands.isEmpty() && !fault.equals(Optional.of(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS))) {
            cells.add(new Cell(opcode, Cell.Kind.TYPES, kinds()));
        }
        List<String> directions = Cells.directions(opcode());
        if (!directions.isEmpty() && fault.isEmpty()) {
            cells.add(new Cell(opcode, Cell.Kind.BRANCH, directions.get(goesOn() ? 0 : 1)));
        }
        if (Cells.hasModes(opcode()) && fault.isEmpty()) {
            cells.add(Cells.ofMode(opcode(), operation.mode()));
        }
        return cells;
    }

    private List<String> kinds() {
        return operands.stream().map(operand -> Kind.of(operand).typeName()).toList();
    }

    private boolean goesOn() {
        return switch (opcode()) {
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED, GUARD, ASSERT_EQ -> holds();
            case RETURN_UNDEFINED_IF_NOT_TRUE, ALL_OF_NEXT -> isGivenTrue();
            case ANY_OF_NEXT -> !isGivenTrue();
            case LOOP_NEXT, COMPREHENSION_YIELD -> frame.next() > operation.pc();
            default -> frame.next() == operation.pc() + 1;
        };
    }
}
