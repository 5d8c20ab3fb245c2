package org.vmtck.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vmtck.base.data.Data;

/** One way to make a machine's processes contend. No reply is expected: the replies are judged as a whole. */
public interface Workload {
    /** The system property under which a vendor's Java store is called from several threads, with no lock of the kit's. */
    String UNLOCKED = "vmtck.unlocked";

    int LARGEST = 4;

    /**
     * Steps to play on a fresh state.
     *
     * @param judge is given the decoded reply to each step
     */
    record Round(List<Step> steps, Function<List<Data.Fields>, Outcome> judge) {}

    /**
     * What the replies of a round show.
     *
     * @param overlapped whether they prove that two processes ran at the same time
     */
    record Outcome(boolean overlapped, Optional<Violation> violation) {}

    /** What no lawful VM answers, in a sentence. */
    record Violation(String rule, String message) {}

    /** What its processes do, as a clause. */
    String title();

    /** The rule that is broken if the VM crashes or hangs. */
    String law();

    /**
     * The same seed and size give the same processes, which are started at once or else one at a time.
     *
     * @param size from 1 to {@link #LARGEST}; the work is in proportion to it
     */
    Round round(long seed, int size, boolean atOnce);
}
