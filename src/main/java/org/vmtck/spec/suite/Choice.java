package org.vmtck.spec.suite;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Machine;

/**
 * The machine and the edition that a user has asked for. Files may say what is left open, and then the adapter.
 *
 * @param greeted gives a machine in the edition that the adapter names
 */
public record Choice(Optional<Machine> machine, Optional<String> edition, UnaryOperator<Machine> greeted) {
    public static Choice of(Machine machine) {
        return new Choice(
                Optional.of(machine),
                Optional.of(machine.edition().name()).filter(name -> !name.isEmpty()),
                UnaryOperator.identity());
    }

    public Choice asking(UnaryOperator<Machine> adapter) {
        return new Choice(machine, edition, adapter);
    }

    /** Where no file has a say. */
    public Machine orDefault() {
        return inEdition(likeliest());
    }

    public Machine inEdition(Machine named) {
        return edition.map(name -> named.inEdition(name, new Location("--edition", 0)))
                .orElseGet(() -> greeted.apply(named));
    }

    /** An edition's name tells its machine. */
    Machine likeliest() {
        return machine.map(named -> edition.isPresent() ? inEdition(named) : named)
                .or(() -> edition.flatMap(name -> Machine.inEveryEdition()
                        .filter(each -> !name.isEmpty() && each.edition().name().equals(name))
                        .findFirst()))
                .orElseGet(Machine::byDefault);
    }
}
