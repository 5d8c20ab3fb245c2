package org.vmtck.play;

import java.util.concurrent.atomic.AtomicInteger;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Transcript;

/** How often an adapter may be started again, over all the jobs of a run. */
public final class Restarts {
    public static final int MOST = 250;
    public static final int MOST_AFTER_TIMEOUTS = 20;

    private final AtomicInteger all = new AtomicInteger();
    private final AtomicInteger afterTimeouts = new AtomicInteger();
    private final int mostAfterTimeouts;

    public Restarts() {
        this(MOST_AFTER_TIMEOUTS);
    }

    /** For a caller whose time-outs are short. */
    public Restarts(int mostAfterTimeouts) {
        this.mostAfterTimeouts = mostAfterTimeouts;
    }

    /** Throws {@link AdapterUnusable} past a limit. */
    void count(Transcript.Breakdown cause) {
        if (all.incrementAndGet() > MOST) {
            throw new AdapterUnusable("the adapter passed the restart limit of " + MOST, "");
        }
        if (cause.timedOut() && afterTimeouts.incrementAndGet() > mostAfterTimeouts) {
            throw new AdapterUnusable(
                    "the adapter passed the restart limit of " + mostAfterTimeouts + " time-outs", "");
        }
    }
}
