package org.vmtck.machines.rvm.trace;

import java.util.List;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;
import org.vmtck.spec.Tracing;

/** The RVM's reference under observation, or sabotaged. */
public final class RvmTracing implements Tracing {
    private final Dialect dialect;

    public RvmTracing(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public List<Cell> cells() {
        return Cells.all(dialect);
    }

    @Override
    public Implementation.Session observe(ReferenceOptions options, Trace trace) {
        return new ObservedSession(dialect, options, trace);
    }

    @Override
    public void laws(List<Step> steps, Trace trace) {
        new Laws(steps, trace).note();
    }

    @Override
    public Implementation sabotage(ReferenceOptions options, Sighting target) {
        Listing listing = new Listing();
        return Reference.of(dialect, options, (execution, instruction) -> {
            Observation observed = listing.observe(execution);
            target.strike(
                    observed.site(),
                    () -> execution.perform(instruction),
                    () -> Sabotage.spoilEffect(execution, observed));
        });
    }
}
