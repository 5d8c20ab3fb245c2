package org.vmtck.machines.telltale.fuzz;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.syntax.Vocabulary;
import org.vmtck.machines.telltale.trace.Operands;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Dice;

/** Writes the arguments of one run as a suite would: two roles of dual types, with local work between their messages. */
final class Writer {
    private static final List<String> IMMEDIATES =
            List.of("Unit", "true", "false", "0", "1", "7", "18446744073709551615", "a", "B", "''", "\"caf\u00e9\"");
    private static final List<String> SETTINGS = List.of(
            "buffer_capacity: 1",
            "buffer_mode: LatestValue",
            "buffer_policy: Drop",
            "buffer_policy: Error",
            "buffer_policy: {Resize: {max_capacity: 2}}",
            "monitor_mode: 'Off'",
            "payload_validation_mode: 'Off'",
            "payload_validation_mode: StrictSchema",
            "max_payload_bytes: 8",
            "initial_cost_budget: 5",
            "instruction_cost: 2",
            "max_coroutines: 2",
            "flow_policy: DenyAll",
            "flow_policy: {AllowRoles: [B]}",
            "flow_policy: {PredicateExpr: {Any: [EndpointRoleMatchesTarget, {FactContains: z}]}}",
            "output_condition_policy: DenyAll",
            "output_condition_policy: {PredicateAllowList: [p]}");
    private static final List<String> ENTRIES = List.of(
            "{call: send, value: 9}",
            "{call: send, answer: drop, times: 1}",
            "{call: send, answer: fail, label: b}",
            "{call: recv, answer: fail}",
            "{call: recv, write: [{register: 2, value: 5}]}",
            "{call: step, write: [{register: 1, value: x}]}",
            "{call: step, answer: fail}",
            "{call: acquire, value: 3}",
            "{call: acquire, answer: block}",
            "{call: release, answer: fail}",
            "{call: hint, predicate_ref: p}");
    private static final int REGISTERS = 8;

    /** Defaults are conventions, so a case gives all that its required rules depend on. */
    private static final List<String> PLAIN_SETTINGS = List.of(
            "num_registers: " + REGISTERS,
            "buffer_mode: Fifo",
            "buffer_capacity: 8",
            "speculation_enabled: true",
            "payload_validation_mode: Structural",
            "flow_policy: AllowAll",
            "guard_layers: [{id: g, active: true}]");

    private final Dice dice;
    private final Vocabulary vocabulary;
    private final CommandWriter commands;
    private final Optional<Opcode> aim;
    private final boolean isWild;
    private int labels;

    /** What both roles do from some point on. */
    private record Rest(String typeOfA, String typeOfB, String codeOfA, String codeOfB) {
        Rest swapped() {
            return new Rest(typeOfB, typeOfA, codeOfB, codeOfA);
        }
    }

    Writer(Dice dice, Vocabulary vocabulary, Optional<Cell> aim) {
        this.vocabulary = vocabulary;
        this.dice = dice;
        this.aim = aim.map(cell -> Words.parseCamel(Opcode.class, cell.opcode()));
        this.isWild = dice.isBold() || aim.isPresent();
        this.commands = new CommandWriter(dice, isWild);
    }

    /** One line of YAML. */
    String run() {
        Rest rest =
                rest(aim.equals(Optional.of(Opcode.NOMINAL_COMMAND)) ? 0 : dice.between(aim.isPresent() ? 1 : 0, 3));
        String start = aim.map(this::any).orElse("");
        Map<String, String> byKey = new LinkedHashMap<>();
        Stream.concat(
                        PLAIN_SETTINGS.stream().filter(unused -> !(isWild && dice.percent(10))),
                        dice.several(0, isWild ? 2 : 0, () -> dice.of(SETTINGS)).stream())
                .forEach(each -> byKey.put(each.substring(0, each.indexOf(':')), each));
        Collection<String> settings = byKey.values();
        List<String> handler = Stream.concat(
                        dice.several(0, isWild ? 2 : 0, () -> dice.of(ENTRIES)).stream(), commands.script().stream())
                .toList();
        String image = "{A: " + role("A", rest.typeOfA(), start + rest.codeOfA()) + ", B: "
                + role("B", rest.typeOfB(), rest.codeOfB()) + "}";
        String facts = "[{register: 7, value: [A@0, key]}, {coroutine: 1, register: 7, value: [" + (isWild ? "A" : "B")
                + "@0, key]}]";
        // A VM that is not yet whole can play the cases that need no more than they use.
        return "{config: {" + String.join(", ", settings) + "}" + (handler.isEmpty() ? "" : ", handler: " + handler)
                + (image.contains("r7") ? ", write: " + facts : "") + ", image: " + image + "}";
    }

    /** For the compiler. */
    String type(int depth) {
        return switch (dice.between(depth > 0 ? 0 : 4, 5)) {
            case 0 -> "mu " + dice.of(List.of("x", "y")) + ". " + type(depth - 1);
            case 1, 2, 3 ->
                dice.of(List.of("!B", "?B"))
                        + List.of("a", "b", "c").subList(0, dice.between(1, 3)).stream()
                                .map(label -> label + ". " + type(depth - 1))
                                .collect(joining(", ", "{", "}"));
            default -> dice.of(List.of("end", "x", "y"));
        };
    }

    private String role(String name, String type, String code) {
        return "{type: '" + type + "'"
                + (dice.percent(15) && aim.isEmpty() && isWild
                        ? ""
                        : ", code: " + YamlText.flow(new Data.Text(commands.finished(code, name)), Integer.MAX_VALUE))
                + "}";
    }

    private Rest rest(int depth) {
        if (depth == 0
                && vocabulary.hasCommands()
                && dice.percent(aim.equals(Optional.of(Opcode.NOMINAL_COMMAND)) ? 100 : 25)) {
            boolean aCalls = dice.percent(50);
            return turned(command(aCalls), aCalls);
        }
        if (depth == 0) {
            return new Rest("end", "end", work() + "Halt\n", work() + "Halt\n");
        }
        boolean aSends = dice.percent(50);
        Rest rest = dice.percent(30) ? choice(depth, aSends) : message(turned(rest(depth - 1), aSends), aSends);
        return turned(rest, aSends);
    }

    /** The caller tells its partner how the command went, and both halt. */
    private Rest command(boolean aCalls) {
        String end = "end" + labels++;
        return new Rest(
                (aCalls ? "!B" : "!A") + "{a. end, b. end}",
                (aCalls ? "?A" : "?B") + "{a. end, b. end}",
                work() + commands.call(this::work, this::destination),
                work() + "Choose r0, {a: " + end + "a, b: " + end + "b}\n" + end + "b: Set r2, b\n" + end
                        + "a: Halt\n");
    }

    /** Seen so that the sender is first. */
    private static Rest turned(Rest rest, boolean aSends) {
        return aSends ? rest : rest.swapped();
    }

    private Rest message(Rest next, boolean aSends) {
        String branch =
                "{" + dice.of(List.of("a", "b")) + (isWild ? dice.of(List.of("", "", ":Nat", ":String")) : "") + ". ";
        return new Rest(
                (aSends ? "!B" : "!A") + branch + next.typeOfA() + "}",
                (aSends ? "?A" : "?B") + branch + next.typeOfB() + "}",
                work() + "Set r1, " + dice.of(IMMEDIATES) + "\nSend r0, " + (dice.percent(80) ? "r1" : source()) + "\n"
                        + next.codeOfA(),
                work() + "Receive r0, " + destination() + "\n" + next.codeOfB());
    }

    private Rest choice(int depth, boolean aSends) {
        Rest a = turned(rest(depth - 1), aSends);
        Rest b = turned(rest(0), aSends);
        boolean takesA = dice.percent(60);
        String arm = "arm" + labels++;
        return new Rest(
                (aSends ? "!B" : "!A") + "{a. " + a.typeOfA() + ", b. " + b.typeOfA() + "}",
                (aSends ? "?A" : "?B") + "{a. " + a.typeOfB() + ", b. " + b.typeOfB() + "}",
                "Offer r0, " + (takesA ? "a\n" + a.codeOfA() : "b\n" + b.codeOfA()),
                "Choose r0, {a: " + arm + "a, b: " + arm + "b}\n" + arm + "b: Set r2, b\n" + b.codeOfB() + arm
                        + "a: Set r2, a\n" + a.codeOfB());
    }

    private String work() {
        return String.join(
                "",
                dice.several(
                        0,
                        aim.isPresent() ? 0 : 2,
                        () -> isWild && dice.percent(25) ? any(dice.of(Operands.opcodes(vocabulary))) : sound()));
    }

    private String sound() {
        String label = "past" + labels++;
        String set = "Set " + destination() + ", " + dice.of(IMMEDIATES) + "\n";
        return switch (dice.between(0, vocabulary.hasCommands() ? 9 : 8)) {
            case 0 -> "Move " + destination() + ", " + source() + "\n";
            case 1 -> "Jump " + label + "\n" + set + label + ":\n";
            case 2 -> dice.of(List.of("Yield\n", "Invoke go\n"));
            case 3 -> "Set r6, 3\nFork r6\n" + set + dice.of(List.of("Join\n", "Abort\n"));
            case 4 -> "Acquire g, r6\nRelease g, r6\n";
            case 5 ->
                "Tag r7, " + (dice.boldly(50) ? destination() : "r6") + "\nSet r6, B\nCheck r7, r6, " + destination()
                        + "\n";
            case 9 -> commands.operation(set, this::source);
            default -> set;
        };
    }

    /** The instruction on operands that may be of any kind. */
    private String any(Opcode opcode) {
        if (opcode.compareTo(Opcode.HALT) > 0) {
            return opcode == Opcode.OPERATION_LIFECYCLE
                    ? commands.operation(work(), () -> operand(1))
                    : commands.declare();
        }
        String label = "past" + labels++;
        String operands = switch (opcode) {
            case SEND, RECEIVE -> operand(0) + ", " + operand(1);
            case OFFER -> operand(0) + ", " + dice.of(List.of("a", "b", "c"));
            case CHOOSE ->
                operand(0) + ", [[a, " + label + "], [" + dice.of(List.of("a", "b", "b", "c")) + ", " + label + "]]";
            case OPEN ->
                "[A, " + (dice.percent(10) ? "A" : "C") + "], {A: '!C{a.end}', C: end}, all, {A: " + operand(0) + ", "
                        + (dice.percent(10) ? "D" : "C") + ": " + operand(2) + "}";
            case CLOSE -> operand(0);
            case INVOKE -> dice.percent(50) ? "go" : operand(1) + (vocabulary.invokeHasDst() ? ", " + operand(2) : "");
            case ACQUIRE, RELEASE -> dice.of(List.of("g, ", "g, ", "h, ")) + operand(3);
            case FORK -> operand(6);
            case TRANSFER -> operand(0) + ", " + operand(6) + ", " + operand(1);
            case TAG -> operand(7) + ", " + operand(2);
            case CHECK -> operand(7) + ", " + operand(5) + ", " + operand(2);
            case SET -> operand(1) + ", " + dice.of(IMMEDIATES);
            case MOVE -> operand(1) + ", " + operand(0);
            case JUMP -> label;
            case SPAWN ->
                label + "c, [" + operand(0) + ", " + operand(5) + "]\nJump " + label + "\n" + label + "c: Halt";
            default -> "";
        };
        return "Set r4, true\nSet r5, B\nSet r6, " + dice.between(0, 2) + "\n"
                + (dice.percent(50) && (opcode == Opcode.JOIN || opcode == Opcode.ABORT) ? "Fork r6\n" : "")
                + Words.camel(opcode) + " " + operands + "\n" + label + ":\n";
    }

    private String operand(int fitting) {
        return "r" + (dice.percent(65) ? fitting : dice.between(0, REGISTERS));
    }

    private String source() {
        return "r" + dice.between(0, dice.percent(3) ? REGISTERS : REGISTERS - 1);
    }

    private String destination() {
        return "r" + (dice.percent(1) ? REGISTERS : dice.between(1, 5));
    }
}
