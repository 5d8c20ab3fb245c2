package org.vmtck.tools.report;

import java.util.List;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Verdict;

/**
 * A state as a page shows it. The symbol and the words carry the meaning, and the colour only repeats it.
 *
 * @param tone CSS classes, of which the first is the {@link #status}
 */
record Mark(String tone, String symbol, String words) {
    private static final List<String> GRAVEST_FIRST =
            List.of("fail", "differs", "warn", "dragged", "unclaimed", "none", "alike", "pass");

    static Mark pass(String words) {
        return new Mark("pass", "✓", words);
    }

    static Mark fail(String words) {
        return new Mark("fail", "✗", words);
    }

    static Mark warn(String words) {
        return new Mark("warn", "!", words);
    }

    static Mark dragged(String words) {
        return new Mark("dragged", "↓", words);
    }

    static Mark differs(String words) {
        return new Mark("differs", "≠", words);
    }

    static Mark alike(String words) {
        return new Mark("alike", "=", words);
    }

    static Mark none(String words) {
        return new Mark("none", "–", words);
    }

    static Mark of(Tally tally) {
        int all = tally.cases();
        if (tally.failed() > 0) {
            return fail(tally.failed() + " of " + all + " failed").heated(tally.failed(), all);
        }
        if (tally.excused() > 0) {
            return warn(tally.excused() + " of " + all + " excused");
        }
        if (tally.dragged() > 0) {
            return dragged(tally.dragged() + " of " + all + " dragged down");
        }
        if (tally.passed() > 0) {
            return pass(tally.passed() + (tally.passed() < all ? " of " + all : "") + " passed");
        }
        return none(all > 0 ? all + " not played" : "no cases");
    }

    static Mark of(Verdict verdict) {
        String words = Words.of(verdict);
        return verdict == Verdict.PASSED ? pass(words) : verdict.isFailure() ? fail(words) : none(words);
    }

    static Mark of(CaseResult each, boolean strict) {
        return each.excuse(strict)
                .map(excuse -> warn(Words.of(each.verdict()) + " (" + excuse + ")"))
                .orElseGet(() -> of(each.verdict()));
    }

    static Mark of(Results results) {
        return results.conforms() ? pass(Summary.verdict(results)) : fail(Summary.verdict(results));
    }

    Mark saying(String others) {
        return new Mark(tone, symbol, others);
    }

    /** In one of four depths of colour, by the share that fails. */
    Mark heated(long failed, long all) {
        return new Mark(tone + " heat" + (1 + 2 * failed / all + (10 * failed >= all ? 1 : 0)), symbol, words);
    }

    /** What a list can be narrowed by. */
    String status() {
        return tone.split(" ", 2)[0];
    }

    /** Lists have the lowest first. */
    int rank() {
        return GRAVEST_FIRST.indexOf(status());
    }
}
