package org.vmtck.machines.rholang.trace;

import java.util.List;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Trace;
import org.vmtck.spec.Tracing;

/** Traces the Rholang reference, and sabotages it. */
public final class RholangTracing implements Tracing {
    @Override
    public List<Cell> cells() {
        return Cells.all();
    }

    @Override
    public Implementation.Session observe(ReferenceOptions options, Trace trace) {
        return new ObservedSession(options, trace);
    }

    @Override
    public Implementation sabotage(ReferenceOptions options, Sighting target) {
        return () -> new AdapterSession<>(Reference.of(options, new Sabotage(target)));
    }
}
