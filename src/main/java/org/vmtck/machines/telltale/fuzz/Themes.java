package org.vmtck.machines.telltale.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.tools.fuzz.Dice;

/** Runs that are each about one policy. Its corners need a setting and a program that fit, which chance seldom pairs. */
record Themes(Dice dice) {
    private static final List<String> ROLES = List.of("A", "B", "Bank", "C");
    private static final List<String> VALUES =
            List.of("Unit", "true", "7", "ab", "\"caf\u00e9\"", "[Unit, true]", "[7, [a, Unit]]", "A@0");

    /** The arguments of each run, as a line of YAML. */
    List<String> runs() {
        return switch (dice.between(0, 5)) {
            case 0 -> List.of(flow());
            case 1 -> List.of(payload());
            case 2 -> buffer();
            case 3 -> List.of(guards());
            case 4 -> List.of(opening());
            default -> List.of(transfer());
        };
    }

    private String flow() {
        String policy = dice.percent(70)
                ? "{PredicateExpr: " + question(2) + "}"
                : "{" + dice.of(List.of("AllowRoles", "DenyRoles")) + ": " + dice.several(0, 2, () -> dice.of(ROLES))
                        + "}";
        return "{config: {flow_policy: " + policy + "}, image: {A: "
                + code(dice.percent(90) ? "Tag r1, r3" : "Yield", "Check r1, r2, r4")
                + ", B: end, Bank: end}, write: [{register: 1, value: [" + dice.of(ROLES)
                + "@0, secret]}, {register: 2, value: "
                + dice.of(ROLES) + "}]}";
    }

    private String question(int depth) {
        return switch (dice.between(depth > 0 ? 0 : 2, 4)) {
            case 0, 1 ->
                "{" + dice.of(List.of("All", "Any")) + ": " + dice.several(0, 2, () -> question(depth - 1)) + "}";
            case 2 -> "{TargetRolePrefix: " + dice.of(List.of("B", "Ba", "ank", "''")) + "}";
            case 3 -> "{FactContains: " + dice.of(List.of("sec", "cre", "secrets", "z")) + "}";
            default -> "EndpointRoleMatchesTarget";
        };
    }

    private String payload() {
        String branches = dice.percent(5) ? "{}" : "{ab. end, c. end}";
        boolean isAChoice = dice.percent(25);
        return "{config: {max_payload_bytes: " + dice.between(1, 22) + "}, image: {A: "
                + typed(
                        "!" + (dice.percent(90) ? "B" : dice.of(ROLES)) + branches,
                        isAChoice ? "Offer r0, ab" : "Send r0, r1")
                + ", B: " + typed("?A" + branches, isAChoice ? "Choose r0, {ab: 1, c: 1}" : "Receive r0, r1")
                + "}, write: [{register: 1, value: "
                + dice.of(VALUES) + "}]"
                + (dice.percent(20) ? ", handler: [{call: send, value: " + dice.of(VALUES) + "}]" : "") + "}";
    }

    /** The receiver waits until the sender has filled the buffer. */
    private List<String> buffer() {
        int count = dice.between(1, 4);
        String policy =
                dice.of(List.of("Block", "Drop", "Error", "{Resize: {max_capacity: " + dice.between(1, 4) + "}}"));
        String[] sends = IntStream.range(0, count)
                .mapToObj(i -> "Set r1, " + i + "\nSend r0, r1")
                .toArray(String[]::new);
        String[] receives = IntStream.range(0, count)
                .mapToObj(i -> "Receive r0, r" + (i + 1))
                .toArray(String[]::new);
        return List.of(
                "{config: {buffer_capacity: " + dice.between(0, 2) + ", buffer_policy: " + policy
                        + "}, pause: [B], image: {A: " + typed("mu x. !B{m. x}", sends) + ", B: "
                        + typed("mu x. ?A{m. x}", receives) + "}}",
                "{resume: [B]}");
    }

    private String guards() {
        String[] uses = dice.several(
                        2,
                        4,
                        () -> dice.of(List.of("Acquire ", "Release ")) + dice.of(List.of("g", "h")) + ", r"
                                + dice.between(1, 2))
                .toArray(String[]::new);
        String layers = dice.of(List.of(
                "", "{id: g, active: true}", "{id: g, active: true}, {id: h, active: " + dice.percent(70) + "}"));
        return "{config: {guard_layers: [" + layers + "]}, handler: [{call: acquire, layer: h, value: 2}], image: {A: "
                + code(uses) + "}}";
    }

    private String opening() {
        List<String> roles = dice.several(0, 2, () -> dice.of(ROLES));
        List<String> declared = dice.percent(70) ? roles : dice.several(0, 2, () -> dice.of(ROLES));
        return "{config: {monitor_mode: " + dice.of(List.of("'Off'", "SessionTypePrecheck")) + "}, image: {A: "
                + code("Open " + roles + ", " + byRole(declared, () -> "end") + ", "
                        + dice.of(List.of("all", "all", "[]")) + ", "
                        + byRole(declared, () -> "r" + dice.between(1, 2)))
                + "}}";
    }

    private String transfer() {
        List<String> uses = new ArrayList<>(List.of("Tag r1, r7", "Tag r2, r7", "Set r5, 1"));
        if (dice.percent(30)) {
            uses.add("Open [A, C], {A: end, C: end}, all, {A: r3, C: r4}");
        }
        uses.addAll(dice.several(
                1,
                3,
                () -> dice.of(List.of(
                        "Transfer r0, r5, r6",
                        "Transfer r0, r5, r6",
                        "Transfer r3, r5, r6",
                        "Close r0",
                        "Tag r1, r7",
                        "Send r5, r5"))));
        return "{image: {A: " + code(uses.toArray(String[]::new)) + ", B: " + code("Yield", "Yield")
                + "}, write: [{register: 1, value: [A@0, one]}, {register: 2, value: [B@0, two]}]}";
    }

    private static String byRole(List<String> roles, Supplier<String> value) {
        return roles.stream()
                .distinct()
                .map(role -> role + ": " + value.get())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String code(String... lines) {
        return typed("end", lines);
    }

    private static String typed(String type, String... lines) {
        return "{type: '" + type + "', code: "
                + YamlText.flow(new Data.Text(String.join("\n", lines) + "\nHalt"), Integer.MAX_VALUE) + "}";
    }
}
