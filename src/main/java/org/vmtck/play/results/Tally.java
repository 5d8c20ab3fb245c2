package org.vmtck.play.results;

/**
 * How the cases of one {@link Topic} fared.
 *
 * @param failed those that fail the run, by a cause in this topic
 * @param excused departures from a convention, and known failures, by a cause in this topic
 * @param dragged failures whose cause lies elsewhere
 * @param unplayed skipped, or not run
 */
public record Tally(int passed, int failed, int excused, int dragged, int unplayed) {
    public static final Tally NONE = new Tally(0, 0, 0, 0, 0);
    static final Tally DRAGGED = new Tally(0, 0, 0, 1, 0);

    static Tally of(CaseResult each, boolean strict) {
        if (each.verdict().isFailure()) {
            return each.failsRun(strict) ? new Tally(0, 1, 0, 0, 0) : new Tally(0, 0, 1, 0, 0);
        }
        return each.verdict() == Verdict.PASSED ? new Tally(1, 0, 0, 0, 0) : new Tally(0, 0, 0, 0, 1);
    }

    public int cases() {
        return passed + failed + excused + dragged + unplayed;
    }

    Tally plus(Tally other) {
        return new Tally(
                passed + other.passed,
                failed + other.failed,
                excused + other.excused,
                dragged + other.dragged,
                unplayed + other.unplayed);
    }
}
