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
    public record Breakdown(boolean timedOut, String message, String stderr) {}
}
