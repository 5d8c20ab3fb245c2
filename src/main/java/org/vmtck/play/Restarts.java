package org.vmtck.play;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;

/** How often an adapter may be started again, over all the jobs of a run. */
public final class Restarts {
    public static final int MOST = 250;
    public static final int MOST_AFTER_TIMEOUTS = 20;

    private final AtomicInteger all = new AtomicInteger();
    private final AtomicInteger afterTimeouts = new AtomicInteger();
    private final int mostAfterTimeouts;
    private final BiPredicate<Case, Verdict> isListed;

    /** A breakdown that the list excuses is not counted. */
    public Restarts(KnownFailures known) {
        this.mostAfterTimeouts = MOST_AFTER_TIMEOUTS;
        this.isListed = known::excuses;
    }

    /** For a caller whose time-outs are short. */
    public Restarts(int mostAfterTimeouts) {
        this.mostAfterTimeouts = mostAfterTimeouts;
        this.isListed = (each, verdict) -> false;
    }

    boolean foresees(Case played, Transcript.Breakdown breakdown) {
        return played.allowsBreakdown(breakdown.timedOut())
                || isListed.test(played, breakdown.timedOut() ? Verdict.TIMED_OUT : Verdict.CRASHED);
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
