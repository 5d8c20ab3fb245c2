package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Features;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.trace.Cells;
import org.vmtck.machines.rholang.trace.Signature;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Dice;

/** Writes one instruction with operands that are chosen for a cell of the matrix, which is mostly a refusal. */
final class Faults {
    private static final List<Instruction> NO_OPCODES = IntStream.range(0, 256)
            .mapToObj(code -> new Instruction(code, 0, 0, 0))
            .filter(each -> Opcode.of(each).isEmpty())
            .toList();
    private static final List<Opcode> RESERVED = Stream.of(Opcode.values())
            .filter(opcode -> Signature.of(opcode).isEmpty())
            .toList();
    private static final List<Cell> REFUSALS =
            Cells.all().stream().filter(cell -> cell.kind() == Cell.Kind.FAULT).toList();

    private final Dice dice;
    private final Names names;
    private final Samples samples;
    private final Emitter out;

    Faults(Dice dice, Names names, Samples samples, Emitter out) {
        this.dice = dice;
        this.names = names;
        this.samples = samples;
        this.out = out;
    }

    static Instruction noOpcode(Dice dice) {
        return dice.percent(20) ? NO_OPCODES.get(NO_OPCODES.size() - 1) : dice.of(NO_OPCODES);
    }

    static boolean isOpenTo(Cell cell, Dice dice) {
        return Features.of(Opcode.valueOf(cell.opcode())).map(dice::declares).orElse(true)
                && (dice.declares(Features.NUMERICS) || Collections.disjoint(cell.labels(), Cells.NUMERICS));
    }

    void any() {
        Cell cell = dice.of(REFUSALS);
        if (dice.isWild() && dice.percent(70)) {
            dice.several(0, 3, samples::any).forEach(out::push);
            out.emit(dice.of(RESERVED), dice.of(List.of(out.next() + 1, 0xFFFF))); // a VM may take it for a jump
        } else if (dice.percent(8) || !isOpenTo(cell, dice)) {
            out.emit(noOpcode(dice));
        } else {
            aimAt(cell);
        }
    }

    void aimAt(Cell cell) {
        Opcode opcode = Opcode.valueOf(cell.opcode());
        Signature signature = Signature.of(opcode).orElseThrow();
        String fault = cell.kind() == Cell.Kind.FAULT ? cell.label() : "";
        int count = dice.between(1, 3);
        int arity = signature.arity(opcode, count);
        List<Value> operands =
                operands(cell, opcode, fault.equals("StackUnderflow") ? dice.between(0, arity - 1) : arity);
        operands.forEach(out::push);
        out.emit(
                opcode,
                switch (opcode) {
                    case CREATE_LIST, CREATE_TUPLE, CREATE_MAP, SPAWN_ASYNC -> count;
                    case JUMP, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS ->
                        out.next() + dice.between(1, dice.isBold() ? 3 : 2);
                    case PUSH_STR, PUSH_CONST, LOAD_LOCAL, STORE_LOCAL -> index(opcode, cell, fault);
                    case TELL, ASK, PEEK ->
                        !fault.equals("KindMismatch")
                                        && !operands.isEmpty()
                                        && operands.get(0) instanceof Value.Name name
                                ? names.kindFor(name.value())
                                : fault.equals("KindMismatch")
                                        ? names.wrongKind()
                                        : names.kindFor(names.all().get(0));
                    case NAME_CREATE -> names.freshKind();
                    case PUSH_INT -> dice.of(List.of(0x7F, 0x80, 0xFF, 0x100, 0x7FFF, 0x8000, 0xFFFF));
                    default -> 0;
                });
        if (Disassembler.isJump(opcode.with(0))) {
            out.emit(Opcode.PUSH_INT, 1);
        }
    }

    private List<Value> operands(Cell cell, Opcode opcode, int count) {
        List<Value> operands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean isLabelled =
                    cell.kind() == Cell.Kind.TYPES && i < cell.labels().size();
            String type = isLabelled
                    ? cell.labels().get(i)
                    : cell.label().equals("TypeMismatch") && dice.percent(60) ? misfit() : accepted(opcode, i);
            Value near = i == 1 ? samples.near(operands.get(0)) : Value.NIL;
            boolean posesAsAChannel =
                    i == 0 && type.equals("Str") && accepted(opcode, 0).equals("Name");
            operands.add(
                    posesAsAChannel
                            ? new Value.Str(names.all().get(0))
                            : i == 1 && Cells.typeOf(near).equals(type) ? near : samples.of(type));
        }
        if (cell.label().equals("DivisionByZero")) {
            operands.set(1, new Value.Int(0));
        } else if (count == 2
                && operands.get(0) instanceof Value.Int
                && operands.get(1) instanceof Value.Int
                && dice.percent(15)) {
            return List.of(new Value.Int(Long.MIN_VALUE), new Value.Int(-1));
        }
        return operands;
    }

    /** Most opcodes have no cell for the numeric types, so only this tries those on them. */
    private String misfit() {
        return dice.mayUse(Features.NUMERICS) && dice.percent(50) ? dice.of(Cells.NUMERICS) : samples.type();
    }

    private String accepted(Opcode opcode, int position) {
        List<String> types = Signature.accepted(opcode);
        return types.isEmpty() || (opcode == Opcode.TELL && position > 0) ? samples.type() : types.get(0);
    }

    private int index(Opcode opcode, Cell cell, String fault) {
        if (fault.startsWith("Invalid")) {
            return out.endOfPool(opcode) + dice.of(List.of(0, 0, 1, 256));
        }
        if (opcode == Opcode.PUSH_STR) {
            return out.pooled(opcode, fault.isEmpty() ? samples.of("Str") : samples.any());
        }
        Value value = cell.kind() == Cell.Kind.TYPES ? samples.of(cell.label()) : samples.any();
        return opcode == Opcode.PUSH_CONST
                ? out.pooled(opcode, value)
                : out.variable(opcode == Opcode.LOAD_LOCAL ? value : samples.any());
    }
}
