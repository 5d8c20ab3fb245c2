package org.vmtck.tools.report;

import org.vmtck.base.text.Words;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Verdict;

/**
 * A state as a page shows it. The symbol and the words carry the meaning, and the colour only repeats it.
 *
 * @param tone a CSS class
 */
record Mark(String tone, String symbol, String words) {
    static Mark of(Tally tally) {
        if (tally.failures() == 0) {
            return tally.passed() > 0
                    ? new Mark("pass", "✓", tally.passed() + " passed")
                    : new Mark("none", "–", tally.unplayed() > 0 ? tally.unplayed() + " not played" : "no cases");
        }
        String words = tally.failures() + " of " + tally.ran() + (tally.failed() > 0 ? " failed" : " excused");
        int heat = 1 + 2 * tally.failed() / tally.ran() + (10 * tally.failed() >= tally.ran() ? 1 : 0);
        return tally.failed() > 0 ? new Mark("fail heat" + heat, "✗", words) : new Mark("warn", "!", words);
    }

    static Mark of(Verdict verdict) {
        return new Mark(
                verdict == Verdict.PASSED ? "pass" : verdict.isFailure() ? "fail" : "none",
                verdict == Verdict.PASSED ? "✓" : verdict.isFailure() ? "✗" : "–",
                Words.of(verdict));
    }

    static Mark of(Results results) {
        return results.conforms()
                ? new Mark("pass", "✓", Summary.verdict(results))
                : new Mark("fail", "✗", Summary.verdict(results));
    }
}
