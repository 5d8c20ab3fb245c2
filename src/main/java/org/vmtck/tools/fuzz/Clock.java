package org.vmtck.tools.fuzz;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.vmtck.play.wire.Timeouts;

/** The time of one fuzzing run. Once there are failures, its last part is kept for making findings of them. */
final class Clock {
    private static final Duration MOST_KEPT = Duration.ofSeconds(8);

    private final long start = System.nanoTime();
    private final Duration allowed;
    private volatile boolean interrupted;

    Clock(Duration allowed) {
        this.allowed = allowed;
    }

    void interrupt() {
        interrupted = true;
    }

    boolean wasInterrupted() {
        return interrupted;
    }

    Duration left() {
        return interrupted ? Duration.ZERO : allowed.minusNanos(System.nanoTime() - start);
    }

    boolean isUp() {
        return left().compareTo(Duration.ZERO) <= 0;
    }

    boolean isClosing() {
        return left().compareTo(Collections.min(List.of(allowed.dividedBy(3), MOST_KEPT))) <= 0;
    }

    /** No single wait may take much of the run. */
    Timeouts limit(Timeouts timeouts) {
        Duration most = Collections.max(List.of(allowed.dividedBy(4), Examiner.BRIEF));
        return timeouts.reply().compareTo(most) > 0 ? new Timeouts(most, timeouts.start()) : timeouts;
    }
}
