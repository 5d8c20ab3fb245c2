package org.vmtck.machines.telltale.fuzz;

import java.util.List;
import java.util.function.Supplier;
import org.vmtck.tools.fuzz.Dice;

/** Writes commands and operations in the forms that a load accepts. In its text, ROLE stands for the program's role. */
final class CommandWriter {
    private static final String DECLARATIONS = "DeclareCommand Store, put, false\nDeclareCommand Store, sync, true\n";
    private static final String DECLARES = "# declares\n";
    private static final String LIFECYCLE = "OperationLifecycle ";
    private static final List<String> ENTRIES = List.of(
            "{call: command, value: false}",
            "{call: command, value: refused}",
            "{call: command, answer: block, times: 2}",
            "{call: command, answer: fail}");

    private final Dice dice;
    private final boolean isWild;
    private int names;
    private boolean calls;

    CommandWriter(Dice dice, boolean isWild) {
        this.dice = dice;
        this.isWild = isWild;
    }

    /** Has the declarations put at the start of the program. */
    String declare() {
        return DECLARES;
    }

    String finished(String code, String role) {
        return (code.contains(DECLARES) ? DECLARATIONS : "")
                + code.replace(DECLARES, "").replace("ROLE", role);
    }

    /** The handler's entries for the commands so far. */
    List<String> script() {
        return calls ? dice.several(0, 2, () -> dice.of(ENTRIES)) : List.of();
    }

    /** An operation without children, around some work. */
    String operation(String work, Supplier<String> payload) {
        String name = "op" + names++;
        String end = dice.percent(30) ? LIFECYCLE + "Invalidate, " + name + "\n" : resolve(name, payload);
        return perhapsSkipped(begin(name, budget(), "")) + work + await(name) + perhapsSkipped(end);
    }

    /** A command, perhaps within an operation, whose two endings offer the labels a and b. */
    String call(Supplier<String> work, Supplier<String> register) {
        String name = "op" + names++;
        int budget = budget();
        boolean isEnclosed = dice.percent(60);
        String start = isEnclosed ? perhapsSkipped(begin(name, budget, name)) + (isWild ? work.get() : "") : "";
        Supplier<String> end = () -> (isEnclosed ? await(name) + resolve(name, register) : "") + "Halt\n";
        calls = true;
        return DECLARES + start + name + ": NominalCommand Store." + dice.of(List.of("put", "sync")) + ", " + name
                + ", ROLE, " + budget + ", " + register.get() + ", " + name + "a, " + name + "b\n"
                + name + "b: Offer r0, b\n" + end.get() + name + "a: Offer r0, a\n" + end.get();
    }

    private int budget() {
        return dice.boldly(50) ? dice.between(1, 12) : 1_000_000;
    }

    private static String begin(String name, int budget, String children) {
        return LIFECYCLE + "Begin, " + name + ", ROLE, " + budget + ", [" + children + "]\n";
    }

    private String await(String name) {
        return dice.percent(50) ? LIFECYCLE + "Await, " + name + "\n" : "";
    }

    private String resolve(String name, Supplier<String> payload) {
        String outcome = dice.of(List.of("Success", "Failure", "Cancelled"));
        boolean hasPayload = !outcome.equals("Cancelled") && dice.percent(50);
        return LIFECYCLE + "Resolve, " + name + ", " + outcome + (hasPayload ? ", " + payload.get() : "") + "\n";
    }

    private String perhapsSkipped(String code) {
        String label = "skip" + names++;
        return dice.percent(isWild ? 15 : 3) ? "Jump " + label + "\n" + code + label + ":\n" : code;
    }
}
