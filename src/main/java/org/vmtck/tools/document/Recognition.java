package org.vmtck.tools.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Choice;

/** Tells which document a text is a version of, by the statements that they share. */
public final class Recognition {
    private static final int FEWEST_OF_AN_EXCERPT = 5;

    private final Document document;
    private final Set<String> own;

    public Recognition(Document document) {
        this.document = document;
        own = exact(document.statements().stream().map(Statement::fingerprint));
    }

    /** Where only a machine is chosen, its first edition with such a document counts. Throws {@link BadInput} if none fits. */
    public Ledger ledger(Choice choice) {
        if (choice.machine().isEmpty() && choice.edition().isEmpty()) {
            return nearest(Machine.inEveryEdition()).orElseThrow(() -> refusal("any machine"));
        }
        Machine chosen = choice.orDefault();
        return (choice.edition().isPresent() ? List.of(chosen) : chosen.editions())
                .stream()
                        .flatMap(edition -> nearest(Stream.of(edition)).stream())
                        .findFirst()
                        .orElseThrow(() -> refusal(chosen.title()));
    }

    /** Another edition, with whose document the text has more in common. */
    public Optional<Machine> nearerThan(Ledger ledger) {
        return nearest(ledger.machine().editions().stream())
                .filter(other -> nearness(other) > nearness(ledger))
                .map(Ledger::machine);
    }

    /** The earliest of those that are as near. */
    private Optional<Ledger> nearest(Stream<Machine> machines) {
        return machines.flatMap(machine -> Ledger.of(machine).stream())
                .filter(this::fits)
                .max(Comparator.comparingDouble(this::nearness));
    }

    private BadInput refusal(String wanted) {
        return new BadInput(
                new Location(document.name(), 0),
                "is not the document of " + wanted
                        + nearest(Machine.inEveryEdition())
                                .map(other -> ", but of " + other.machine().title())
                                .orElse(", since it has too few of the statements that the kit knows"));
    }

    /** It has a fifth of the document's statements, or is an excerpt of which half are the document's. */
    boolean fits(Ledger ledger) {
        long shared = shared(ledger);
        return (!own.isEmpty() && shared * 5 >= ledger.entries().size())
                || (shared >= FEWEST_OF_AN_EXCERPT && shared * 2 >= own.size());
    }

    private double nearness(Ledger ledger) {
        return (double) shared(ledger) / (own.size() + ledger.entries().size());
    }

    private long shared(Ledger ledger) {
        return exact(ledger.entries().stream().map(Entry::fingerprint)).stream()
                .filter(own::contains)
                .count();
    }

    private static Set<String> exact(Stream<Fingerprint> prints) {
        return prints.map(Fingerprint::exact).collect(Collectors.toSet());
    }
}
