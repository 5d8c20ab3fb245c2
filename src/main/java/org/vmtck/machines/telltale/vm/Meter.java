package org.vmtck.machines.telltale.vm;

import java.util.Collection;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;

/** The reference's own limits on one VM. */
final class Meter {
    static final int EVENTS = 100_000;
    static final int CELLS = 500_000;

    private final long mostSteps;
    private long steps;
    private long cells;

    Meter(long mostSteps) {
        this.mostSteps = mostSteps;
    }

    /** Each coroutine that waits is looked at in every round, and so counts as a step. */
    void round(Collection<AnyEvent> trace, Scheduler scheduler) {
        steps += Math.max(1, scheduler.waiting());
        check(steps, mostSteps, "step", "steps");
        check(trace.size(), EVENTS, "trace", "events");
    }

    void allocate(int count) {
        cells += count;
        check(cells, CELLS, "size", "registers and handler bindings");
    }

    private static void check(long count, long limit, String name, String unit) {
        if (count > limit) {
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the " + name + " limit of " + limit + " " + unit);
        }
    }
}
