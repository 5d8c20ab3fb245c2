package org.vmtck.spec.suite;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Machine;

/**
 * What a file is for, where it does not say so itself.
 *
 * @param inEdition gives a machine in the edition for a file that names none
 */
record Heading(Machine machine, UnaryOperator<Machine> inEdition) {
    /** A name that a file gives. */
    record Said(String name, Location at) {}

    static Heading of(Machine machine) {
        return new Heading(machine, named -> named.name().equals(machine.name()) ? machine : named);
    }

    Machine orAsSaid(Optional<Said> saidMachine) {
        return saidMachine
                .filter(said -> machine.folder().isEmpty() || !said.name().equals(machine.name()))
                .map(said -> Machine.named(said.name(), said.at()))
                .orElse(machine);
    }

    Machine orAsSaid(Optional<Said> saidMachine, Optional<Said> saidEdition) {
        Machine named = orAsSaid(saidMachine);
        return saidEdition.map(said -> named.inEdition(said.name(), said.at())).orElseGet(() -> inEdition.apply(named));
    }
}
