package org.vmtck.machines.telltale.trace;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Encoder;
import org.vmtck.machines.telltale.vm.Coroutine;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.spec.Cell;

/**
 * One instruction as it is about to run on the reference.
 *
 * @param kinds the operands that it reads, as in "chan: Nat"
 */
public record Observation(Instr instr, List<String> kinds) {
    private static final List<String> KINDS = List.of("Unit", "Bool", "Nat", "Str", "Prod", "Endpoint");
    private static final String EFFECT = "effect";
    private static final String BLOCKS = "blocks";
    private static final Set<Opcode> BLOCKING =
            EnumSet.of(Opcode.SEND, Opcode.RECEIVE, Opcode.OFFER, Opcode.CHOOSE, Opcode.ACQUIRE);

    public static Observation before(Coroutine coroutine, Instr instr) {
        List<Value> registers = coroutine.registers();
        List<String> kinds = new ArrayList<>();
        for (String field : fieldsRead(Opcode.of(instr))) {
            int index = Encoder.CANONICAL.fields((Record) instr).number(field);
            if (index < registers.size()) {
                kinds.add(field + ": " + registers.get(index).getClass().getSimpleName());
            }
        }
        return new Observation(instr, kinds);
    }

    static List<Cell> allCells() {
        List<Cell> cells = new ArrayList<>();
        for (Opcode opcode : Opcode.values()) {
            String name = Words.camel(opcode);
            cells.add(new Cell(name, Cell.Kind.EFFECT, EFFECT));
            fieldsRead(opcode)
                    .forEach(field ->
                            KINDS.forEach(kind -> cells.add(new Cell(name, Cell.Kind.TYPES, field + ": " + kind))));
            List<String> ways = opcode == Opcode.CHECK
                    ? List.of("true", "false")
                    : BLOCKING.contains(opcode) ? List.of(BLOCKS) : List.of();
            ways.forEach(way -> cells.add(new Cell(name, Cell.Kind.BRANCH, way)));
            faults(opcode).forEach(fault -> cells.add(new Cell(name, Cell.Kind.FAULT, Words.camel(fault))));
        }
        return cells;
    }

    /** Runs the effect, hands over the cells that it ran in, and throws its fault only then. */
    public void perform(Coroutine coroutine, Runnable effect, BiConsumer<List<Cell>, Optional<FaultClass>> seen) {
        List<Cell> cells = kinds.stream()
                .map(kind -> new Cell(name(), Cell.Kind.TYPES, kind))
                .collect(Collectors.toCollection(ArrayList::new));
        try {
            effect.run();
        } catch (Fault fault) {
            cells.add(new Cell(
                    name(),
                    Cell.Kind.FAULT,
                    fault.faultClass().map(Words::camel).orElseThrow()));
            seen.accept(cells, fault.faultClass());
            throw fault;
        }
        if (instr instanceof Instr.Check check) {
            cells.add(new Cell(
                    name(),
                    Cell.Kind.BRANCH,
                    String.valueOf(
                            coroutine.registers().get(check.dst().value()).equals(new Value.Bool(true)))));
        }
        boolean blocks = coroutine.blockedOn().isPresent() && BLOCKING.contains(Opcode.of(instr));
        seen.accept(
                blocks
                        ? List.of(new Cell(name(), Cell.Kind.BRANCH, BLOCKS))
                        : Stream.concat(cells.stream(), Stream.of(new Cell(name(), Cell.Kind.EFFECT, EFFECT)))
                                .toList(),
                Optional.empty());
    }

    public String name() {
        return instr.getClass().getSimpleName();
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

    private static Stream<FaultClass> faults(Opcode opcode) {
        String own = switch (opcode) {
            case SEND -> "TypeViolation ChannelClosed Invoke BufferFull";
            case RECEIVE -> "TypeViolation ChannelClosed Invoke";
            case OFFER -> "TypeViolation ChannelClosed Invoke BufferFull UnknownLabel";
            case CHOOSE -> "TypeViolation ChannelClosed Invoke UnknownLabel Speculation";
            case OPEN -> "Close Speculation";
            case CLOSE -> "TypeViolation Close";
            case INVOKE -> "Invoke";
            case ACQUIRE, RELEASE -> "Acquire";
            case FORK -> "TypeViolation Speculation";
            case JOIN, ABORT, SPAWN -> "Speculation";
            case TRANSFER, TAG, CHECK -> "Transfer";
            case SET, MOVE, JUMP, YIELD, HALT -> "";
        };
        boolean hasRegisters = !EnumSet.of(Opcode.JOIN, Opcode.ABORT, Opcode.JUMP, Opcode.YIELD, Opcode.HALT)
                .contains(opcode);
        String all = own + (hasRegisters ? " OutOfRegisters" : "")
                + (opcode.compareTo(Opcode.SET) < 0 ? " OutputCondition" : "") + " OutOfCredits";
        return Stream.of(all.strip().split(" ")).map(word -> Words.parseCamel(FaultClass.class, word));
    }
}
