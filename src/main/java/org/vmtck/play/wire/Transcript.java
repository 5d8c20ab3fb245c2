package org.vmtck.play.wire;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.vmtck.base.data.Data;

/**
 * What came back for one case.
 *
 * @param replies as they were sent, the first being that to {@code begin}
 * @param breakdown why they stop short, if they do
 */
public record Transcript(List<Data.Fields> replies, Optional<Breakdown> breakdown) {
    /** The connection is of no further use after one. */
    public record Breakdown(Cause cause, String message, String stderr) {
        private static final int INTERRUPT_WAIT_MILLIS = 300;

        public boolean timedOut() {
            return cause == Cause.TIMED_OUT;
        }

        /** Ctrl-C reaches the adapter too, often first, and its death is then no fault of the case. */
        public void awaitInterrupt(CompletableFuture<?> interrupt) {
            if (cause == Cause.SIGNALLED) {
                interrupt
                        .thenApply(unused -> true)
                        .completeOnTimeout(false, INTERRUPT_WAIT_MILLIS, TimeUnit.MILLISECONDS)
                        .join();
            }
        }
    }

    /** Why no reply came. */
    public enum Cause {
        CRASHED,
        /** A signal ended the adapter, which may be the user's Ctrl-C. */
        SIGNALLED,
        TIMED_OUT
    }
}
