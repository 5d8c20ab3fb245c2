package org.vmtck.machines.rholang.fuzz;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.tools.fuzz.Dice;

/** The few names of one case: they meet often, and they differ by little. */
final class Names {
    private static final List<Integer> KINDS = List.of(3, 3, 3, 3, 0, 1, 31, 255, 256, 259, 32768, 65535);
    private static final List<String> IDS =
            List.of("x", "x", "a/b", "a/b", "caf\u00e9", "\uD83D\uDE00", "907", "a:b", "");
    private static final List<String> PLAIN = List.of("", "inbox", "a/b", "constructor", "__proto__", "toString");
    private static final Pattern PREFIX = Pattern.compile("@(0|[1-9]\\d{0,4}):");

    private final Dice dice;
    private final int kind;
    private final List<String> names = new ArrayList<>();

    Names(Dice dice) {
        this.dice = dice;
        this.kind = dice.of(KINDS);
        String id = dice.percent(3) ? "long".repeat(80) : dice.of(IDS);
        names.add("@" + kind + ":" + id);
        names.addAll(dice.several(0, 2, () -> nearMiss(id)));
    }

    List<String> all() {
        return names;
    }

    String any() {
        return dice.percent(40) ? names.get(0) : dice.of(names);
    }

    /** A name that its own kind fits. */
    String channel() {
        String name = any();
        return kindOf(name).isPresent() ? name : names.get(0);
    }

    /** The name's own kind, if it has one. */
    int kindFor(String name) {
        return kindOf(name).orElse(kind);
    }

    /** A channel that none of the others is mistaken for. */
    String aside(String id) {
        return "@" + kind + ":aside-" + id;
    }

    int likelyKindFor(String name) {
        return dice.percent(75) ? kindFor(name) : wrongKind();
    }

    /** A kind that is easily taken for the right one. */
    int wrongKind() {
        return dice.of(List.of(kind, kind, kind, 0, kind / 10, kind % 256, kind ^ 256, kind ^ 1));
    }

    int freshKind() {
        return dice.of(KINDS);
    }

    private static OptionalInt kindOf(String name) {
        Matcher prefix = PREFIX.matcher(name);
        return prefix.lookingAt() && Integer.parseInt(prefix.group(1)) <= 0xFFFF
                ? OptionalInt.of(Integer.parseInt(prefix.group(1)))
                : OptionalInt.empty();
    }

    private String nearMiss(String id) {
        String prefix = "@" + kind + ":";
        return switch (dice.between(0, 15)) {
            case 0 -> "@" + kind + "1:" + id;
            case 1 -> "@" + (kind ^ 256) + ":" + id;
            case 2 -> kind + ":" + id;
            case 3 -> "@0" + kind + ":" + id;
            case 4 -> dice.of(List.of("@" + kind + id, "x" + prefix + id, "#" + kind + ":" + id, " " + prefix + id));
            case 5 -> id;
            case 6 -> prefix + id.toUpperCase(Locale.ROOT);
            case 7 -> prefix + Normalizer.normalize(id, Normalizer.Form.NFD);
            case 8 -> prefix + id + dice.of(List.of("/", " ", "/c", "\0"));
            case 9 -> prefix + id.replace("/", "//");
            case 10 -> prefix + id.replaceFirst("/.*", "");
            case 11, 12 -> dice.of(PLAIN);
            default -> prefix + "y";
        };
    }
}
