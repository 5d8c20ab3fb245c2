package org.vmtck.machines.rvm.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Probe;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;

/** Traces the RVM's reference, and sabotages it. */
public final class RvmProbe implements Probe {
    private static final String FAULTED = "!";

    @Override
    public List<Cell> cells() {
        return Cells.all();
    }

    @Override
    public Implementation watching(ReferenceOptions options, Consumer<List<Sighting>> seen) {
        return Reference.of(options, (execution, instruction) -> {
            Observation observed = Observation.before(execution, instruction);
            Optional<Fault> fault = observed.perform(execution);
            seen.accept(observed.cells(fault).stream()
                    .map(cell -> new Sighting(cell, site(observed) + (fault.isPresent() ? FAULTED : "")))
                    .toList());
            if (fault.isPresent()) {
                throw fault.get();
            }
        });
    }

    @Override
    public Implementation sabotaging(ReferenceOptions options, Sighting target) {
        return Reference.of(options, (execution, instruction) -> {
            Observation observed = Observation.before(execution, instruction);
            if (target.site().equals(site(observed))) {
                Sabotage.spoilEffect(execution, observed);
            } else if (target.site().equals(site(observed) + FAULTED)) {
                observed.perform(execution);
            } else {
                execution.perform(instruction);
            }
        });
    }

    // In a loop one instruction can meet several kinds and go both ways, and those are told apart here.
    private static String site(Observation observed) {
        return (1_000_000 + observed.pc()) + " " + observed.instruction().opcode() + " " + observed.kinds() + " "
                + observed.holds();
    }
}
