package org.vmtck.machines.telltale.trace;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.vm.Dialect;
import org.vmtck.machines.telltale.vm.LaterInstr;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.spec.Cell;

/** The cells of the coverage matrix. */
final class Cells {
    private static final List<String> KINDS = List.of("Unit", "Bool", "Nat", "Str", "Prod", "Endpoint");
    private static final String BLOCKS = "blocks";

    private Cells() {}

    static Stream<Cell> of(Opcode opcode, Dialect dialect) {
        String name = Words.camel(opcode);
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(name, Optional.empty())));
        fieldsRead(opcode).forEach(field -> KINDS.forEach(kind -> cells.add(operand(name, field, kind))));
        ways(opcode).forEach(way -> cells.add(new Cell(name, Cell.Kind.BRANCH, way)));
        return Stream.concat(cells.stream(), faults(opcode, dialect).map(fault -> Cell.of(name, Optional.of(fault))));
    }

    /** Those that an instruction has run in. */
    static List<Cell> of(Attempt attempt, State.Coroutine after, Optional<FaultClass> fault) {
        String name = Words.camel(attempt.opcode);
        if (fault.isEmpty() && waits(attempt, after)) {
            return List.of(new Cell(name, Cell.Kind.BRANCH, BLOCKS));
        }
        List<Cell> cells = new ArrayList<>();
        for (String field : fieldsRead(attempt.opcode)) {
            attempt.operand(field)
                    .ifPresent(value ->
                            cells.add(operand(name, field, value.getClass().getSimpleName())));
        }
        if (fault.isEmpty()) {
            way(attempt.instr, after).ifPresent(way -> cells.add(new Cell(name, Cell.Kind.BRANCH, way)));
        }
        cells.add(Cell.of(name, fault));
        return cells;
    }

    private static boolean waits(Attempt attempt, State.Coroutine after) {
        return ways(attempt.opcode).contains(BLOCKS)
                && (after.blockedOn().isPresent()
                        || (attempt.opcode == Opcode.NOMINAL_COMMAND && after.pc() == attempt.self.pc()));
    }

    private static List<String> ways(Opcode opcode) {
        return switch (opcode) {
            case SEND, RECEIVE, OFFER, CHOOSE, ACQUIRE -> List.of(BLOCKS);
            case CHECK -> List.of("true", "false");
            case NOMINAL_COMMAND -> List.of("ok", "err", BLOCKS);
            case OPERATION_LIFECYCLE -> List.of("Begin", "Await", "Resolve", "Invalidate");
            default -> List.of();
        };
    }

    private static Optional<String> way(AnyInstr instr, State.Coroutine after) {
        if (instr instanceof Instr.Check check) {
            return Optional.of(
                    String.valueOf(after.registers().get(check.dst().value()).equals(new Value.Bool(true))));
        }
        if (instr instanceof LaterInstr.NominalCommand command) {
            return Optional.of(after.pc() == command.onOk() ? "ok" : "err");
        }
        return instr instanceof LaterInstr.OperationLifecycle it
                ? Optional.of(it.value().getClass().getSimpleName())
                : Optional.empty();
    }

    private static Cell operand(String opcode, String field, String kind) {
        return new Cell(opcode, Cell.Kind.TYPES, field + ": " + kind);
    }

    private static List<String> fieldsRead(Opcode opcode) {
        return switch (opcode) {
            case SEND -> List.of("chan", "val");
            case RECEIVE, OFFER, CHOOSE -> List.of("chan");
            case CLOSE -> List.of("session");
            case RELEASE -> List.of("evidence");
            case FORK -> List.of("ghost");
            case TRANSFER -> List.of("endpoint", "target");
            case TAG -> List.of("fact");
            case CHECK -> List.of("knowledge", "target");
            case MOVE -> List.of("src");
            default -> List.of();
        };
    }

    private static Stream<FaultClass> faults(Opcode opcode, Dialect dialect) {
        String own = switch (opcode) {
            case SEND -> "TypeViolation ChannelClosed Invoke BufferFull";
            case RECEIVE -> "TypeViolation ChannelClosed Invoke";
            case OFFER -> "TypeViolation ChannelClosed Invoke BufferFull UnknownLabel";
            case CHOOSE -> "TypeViolation ChannelClosed Invoke UnknownLabel Speculation";
            case OPEN -> "Close Speculation";
            case CLOSE -> "TypeViolation Close";
            case INVOKE, NOMINAL_COMMAND, OPERATION_LIFECYCLE -> "Invoke";
            case ACQUIRE, RELEASE -> "Acquire";
            case FORK -> "TypeViolation Speculation";
            case JOIN, ABORT, SPAWN -> "Speculation";
            case TRANSFER, TAG, CHECK -> "Transfer";
            case HALT -> dialect.hasCommands() ? "Invoke" : "";
            case SET, MOVE, JUMP, YIELD, DECLARE_COMMAND -> "";
        };
        boolean hasRegisters = !EnumSet.of(
                        Opcode.JOIN, Opcode.ABORT, Opcode.JUMP, Opcode.YIELD, Opcode.HALT, Opcode.DECLARE_COMMAND)
                .contains(opcode);
        String all = own + (hasRegisters ? " OutOfRegisters" : "")
                + (opcode.compareTo(Opcode.SET) < 0 || opcode == Opcode.NOMINAL_COMMAND ? " OutputCondition" : "")
                + " OutOfCredits";
        return Stream.of(all.strip().split(" ")).map(word -> Words.parseCamel(FaultClass.class, word));
    }
}
