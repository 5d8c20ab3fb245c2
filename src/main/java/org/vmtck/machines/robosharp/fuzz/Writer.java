package org.vmtck.machines.robosharp.fuzz;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.robosharp.trace.Signature;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Dice;

/** Writes the assembly of one executable. A function calls only later ones, and loops count down, so every run ends. */
final class Writer {
    private static final List<Integer> INTS =
            List.of(0, 0, 1, 1, 2, 3, 7, -1, -7, 255, 256, 65_536, Integer.MAX_VALUE, Integer.MIN_VALUE);
    private static final List<Double> NUMBERS =
            List.of(0.5, 2.0, -2.75, 0.1, 1e14, 0.0001, 123456.789, -0.0, 1e-5, 1.5e20, 3e9, 9.9e16);
    private static final List<String> TEXTS = List.of("a", "''", "'1'", "\"caf\u00e9 \uD83D\uDE00\"");
    private static final List<String> ACTIONS = List.of(
            "move",
            "move",
            "move",
            "turnLeft",
            "turnRight",
            "pick",
            "drop",
            "move\nCallBuiltin pick\nCallBuiltin move\nCallBuiltin drop");
    private static final List<String> TESTS = Stream.concat(
                    Stream.of("EqInt", "NeInt", "Lt", "Le", "Gt", "Ge", "And", "Or", "Not"),
                    Stream.of("front", "left", "right").map(side -> "CallBuiltin " + side + "IsClear"))
            .toList();
    private static final int SLOTS = 8;
    private static final int COUNTER = 7;

    private final Dice dice;
    private final StringBuilder text = new StringBuilder();
    private final List<List<String>> parameters;
    private final Map<Integer, String> kindOfSlot = new TreeMap<>();
    private int function;
    private int labels;

    Writer(Dice dice, int functions) {
        this.dice = dice;
        this.parameters = IntStream.range(0, functions)
                .mapToObj(index -> dice.several(0, index == 0 ? 0 : 2, () -> dice.of(Signature.KINDS)))
                .toList();
    }

    String write(Optional<Cell> aim) {
        for (function = 0; function < parameters.size(); function++) {
            List<String> own = parameters.get(function);
            kindOfSlot.clear();
            IntStream.range(0, own.size()).forEach(slot -> kindOfSlot.put(slot, own.get(slot)));
            emit(".function f" + function + ", " + own.size() + ", " + SLOTS + (function == 0 ? ", void" : ", value"));
            aim.ifPresentOrElse(this::aimAt, () -> dice.several(1, 4, () -> 2).forEach(this::statement));
            if (function > 0) {
                dice.several(0, 1, () -> "Bool").forEach(leftover -> value(leftover, 0));
                value("Int", 1);
            }
            emit("Return");
        }
        return text.toString();
    }

    private void aimAt(Cell cell) {
        Opcode opcode = Opcode.named(cell.opcode()).orElseThrow();
        List<String> wanted = Signature.of(opcode).operands();
        if (opcode == Opcode.CALL || opcode == Opcode.RETURN || opcode == Opcode.CALL_BUILTIN || wanted.isEmpty()) {
            statement(1);
            return;
        }
        int count = cell.label().equals("StackUnderflow") ? dice.between(0, wanted.size() - 1) : wanted.size();
        for (int i = 0; i < count; i++) {
            boolean isLabelled = cell.kind() == Cell.Kind.TYPES && cell.labels().size() == count;
            value(
                    isLabelled
                            ? cell.labels().get(i)
                            : wanted.get(i).equals(Signature.ANY) || dice.percent(15)
                                    ? dice.of(Signature.KINDS)
                                    : wanted.get(i),
                    0);
        }
        String past = "past" + labels++;
        emit(opcode.text()
                + (opcode.isJump()
                        ? " " + past
                        : opcode == Opcode.STORE_LOCAL ? " " + dice.of(List.of(0, SLOTS - 1, SLOTS, -1)) : ""));
        emit(opcode.isJump() ? "PushInt 1\nCallBuiltin print" : "CallBuiltin print");
        emit(past + ":");
    }

    private void statement(int depth) {
        switch (dice.between(depth > 0 ? 0 : 2, 9)) {
            case 0 -> skip(depth - 1);
            case 1 -> loop(depth);
            case 2, 3 -> emit("CallBuiltin " + dice.of(ACTIONS));
            case 4 -> {
                String kind = dice.percent(50) ? "Array" : dice.of(Signature.KINDS);
                value(kind, depth);
                int slot = dice.between(0, COUNTER - 1);
                emit("StoreLocal " + slot);
                kindOfSlot.put(slot, kind);
            }
            case 5 -> apply(dice.of(List.of("ArraySet", "CallBuiltin add", "ArrayAdd")), depth);
            default -> {
                value(
                        dice.percent(4)
                                ? "Array"
                                : dice.of(List.of("Int", "Int", "Int", "Bool", "Bool", "Number", "String")),
                        depth);
                emit(dice.percent(10) ? "Dup\nNop\nCallBuiltin print\nPop" : "CallBuiltin print");
            }
        }
    }

    /** What the skipped code stores may or may not be there afterwards, so it is forgotten. */
    private void skip(int depth) {
        String past = "past" + labels++;
        Map<Integer, String> before = Map.copyOf(kindOfSlot);
        if (dice.percent(20)) {
            emit("Jump " + past);
        } else {
            value("Bool", depth);
            emit(dice.of(List.of("JumpIfFalse ", "JumpIfTrue ")) + past);
        }
        statement(0);
        emit(past + ":");
        kindOfSlot.entrySet().removeIf(slot -> !slot.getValue().equals(before.get(slot.getKey())));
    }

    private void loop(int depth) {
        String again = "again" + labels++;
        emit("PushInt " + dice.between(1, 4) + "\nStoreLocal " + COUNTER + "\n" + again + ":");
        statement(0);
        if (depth > 1) {
            skip(1);
        }
        emit("LoadLocal " + COUNTER + "\nPushInt 1\nSub\nDup\nStoreLocal " + COUNTER + "\nPushInt 0\nGt\nJumpIfTrue "
                + again);
    }

    private void value(String kind, int depth) {
        List<Integer> slots = kindOfSlot.keySet().stream()
                .filter(slot -> kind.equals(kindOfSlot.get(slot)))
                .toList();
        if (!slots.isEmpty() && dice.percent(kind.equals("Array") ? 85 : 35)) {
            emit("LoadLocal " + dice.of(slots));
        } else if (depth > 0 && kind.equals("Int") && function + 1 < parameters.size() && dice.percent(40)) {
            int callee = dice.between(function + 1, parameters.size() - 1);
            parameters.get(callee).forEach(each -> value(each, 0));
            emit("Call " + callee);
        } else if (depth > 0 && kind.equals("Int")) {
            String length = dice.of(List.of("ArrayLen", "ArrayLength", "CallBuiltin count"));
            String last =
                    dice.of(List.of("ArrayGetLast", "ArrayTakeLast", "CallBuiltin getLast", "CallBuiltin takeLast"));
            apply(
                    dice.of(List.of("Add", "Sub", "Mul", "Div", "Neg", "ConvNumberToInt", length, "ArrayGet", last)),
                    depth - 1);
        } else if (depth > 0 && kind.equals("Bool")) {
            apply(dice.of(TESTS), depth - 1);
        } else {
            emit(constant(kind));
        }
    }

    private void apply(String instruction, int depth) {
        List<String> operands = Builtin.BY_ID.stream()
                .filter(builtin -> instruction.equals("CallBuiltin " + builtin.text()))
                .map(Signature::of)
                .findAny()
                .orElseGet(() -> Signature.of(Opcode.named(instruction).orElseThrow()))
                .operands();
        operands.forEach(
                kind -> value(dice.percent(2) ? dice.of(Signature.KINDS) : kind, dice.percent(60) ? 0 : depth));
        emit(instruction);
    }

    private String constant(String kind) {
        return switch (kind) {
            case "Int" -> "PushInt " + (dice.percent(65) ? dice.between(0, 3) : dice.of(INTS));
            case "Bool" -> "PushBool " + (dice.boldly(10) ? 2 : dice.between(0, 1));
            case "Number" -> "PushNumber " + dice.of(NUMBERS);
            case "String" -> "PushString " + dice.of(TEXTS);
            default ->
                dice.percent(10)
                        ? "NewArray"
                        : "PushInt " + (dice.percent(3) ? -1 : dice.between(0, 4)) + "\nNewIntArray";
        };
    }

    private void emit(String lines) {
        text.append(lines).append('\n');
    }
}
