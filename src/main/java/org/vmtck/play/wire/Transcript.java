package org.vmtck.play.wire;

import java.util.List;
import java.util.Optional;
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
        public boolean timedOut() {
            return cause == Cause.TIMED_OUT;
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
