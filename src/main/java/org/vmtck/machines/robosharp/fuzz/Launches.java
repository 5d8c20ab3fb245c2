package org.vmtck.machines.robosharp.fuzz;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.robosharp.protocol.Commands;
import org.vmtck.machines.robosharp.syntax.Drawings;
import org.vmtck.tools.fuzz.Dice;

/** All of a launch but its instructions: the file's heading, the profile and the world. A few are to be refused. */
record Launches(Dice dice) {
    private static final List<String> PROFILES =
            List.of("basic-movement", "movement-turns", "movement-print", "with-sensing", "full");

    Data.Fields of(String source) {
        Data.Fields code = Commands.CODE.of(
                Commands.assemble(new TextFile("generated", dice.boldly(30) ? flawed(source) : source)));
        Data.Fields launch = dice.boldly(8) ? code.with("profile", dice.of(PROFILES)) : code;
        if (dice.boldly(12)) {
            return dice.percent(25) ? launch : launch.with("layout", layout());
        }
        return launch.withAll(Commands.WORLD.of(Optional.of(Drawings.read(drawing()))));
    }

    /** With one more line, or one more function that nothing calls, which a load may have to refuse. */
    private String flawed(String source) {
        String unused = ".function unused, " + dice.between(0, 2) + ", " + dice.between(0, 2) + ", "
                + dice.of(List.of("void", "value")) + "\n";
        return switch (dice.between(0, 8)) {
            case 0 -> ".version " + dice.between(0, 2) + "\n" + source;
            case 1 -> ".language " + dice.between(0, 2) + "\n" + source;
            case 2 -> ".worldkind " + dice.of(List.of("GridWorld", "HexWorld")) + "\n" + source;
            case 3 -> ".profile " + dice.of(PROFILES) + "\n" + source;
            case 4 -> ".entry unused\n" + source + unused + "PushInt 1\nReturn\n";
            case 5 -> source.replaceFirst("CallBuiltin (\\w+)", "CallBuiltin $1, " + dice.between(0, 2));
            default ->
                source + unused
                        + dice.of(List.of(
                                "Jump " + dice.between(-1, 4),
                                "PushString {index: " + dice.between(0, 4) + "}",
                                "PushNumber {index: " + dice.between(0, 4) + "}",
                                "Call " + dice.between(0, 3) + ", " + dice.between(0, 1),
                                "CallBuiltin " + dice.between(12, 13) + ", 1"))
                        + "\nReturn\n";
        };
    }

    private String layout() {
        List<String> rows = dice.several(
                1, 3, () -> String.join("", dice.several(1, 4, () -> dice.of(List.of(".", ".", "#", "G", "g", "@")))));
        return String.join("\n", rows) + "\n";
    }

    private String drawing() {
        List<String> signs = dice.several(
                9,
                9,
                () -> dice.percent(50)
                        ? "."
                        : dice.of(List.of("#", "#", "G", "K", "P", dice.isBold() ? dice.of(List.of("B", "R")) : "K")));
        if (!dice.boldly(3)) {
            signs.set(dice.percent(60) ? 4 : dice.between(0, 8), dice.of(List.of("^", ">", "v", "<")));
        }
        return String.join("", signs).replaceAll("...", "$0\n");
    }
}
