package org.vmtck.play.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How some cases fared.
 *
 * @param failed those that fail the run
 * @param excused failures of a convention, and known failures
 * @param unplayed skipped, or not run
 */
public record Tally(int passed, int failed, int excused, int unplayed) {
    public static final Tally NONE = new Tally(0, 0, 0, 0);

    public static Map<String, Tally> byRule(Results results) {
        return by(results, CaseResult::rules);
    }

    public static Map<String, Tally> byOpcode(Results results) {
        return by(results, results::subjectsOf);
    }

    public int failures() {
        return failed + excused;
    }

    public int ran() {
        return passed + failures();
    }

    private static Map<String, Tally> by(Results results, Function<CaseResult, List<String>> keys) {
        Map<String, Tally> tallies = new HashMap<>();
        for (CaseResult each : results.cases()) {
            Tally one = of(each, results.strict());
            keys.apply(each).forEach(key -> tallies.merge(key, one, Tally::plus));
        }
        return tallies;
    }

    private static Tally of(CaseResult each, boolean strict) {
        if (each.verdict().isFailure()) {
            return each.failsRun(strict) ? new Tally(0, 1, 0, 0) : new Tally(0, 0, 1, 0);
        }
        return each.verdict() == Verdict.PASSED ? new Tally(1, 0, 0, 0) : new Tally(0, 0, 0, 1);
    }

    private Tally plus(Tally other) {
        return new Tally(
                passed + other.passed, failed + other.failed, excused + other.excused, unplayed + other.unplayed);
    }
}
