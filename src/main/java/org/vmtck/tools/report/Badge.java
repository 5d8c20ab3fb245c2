package org.vmtck.tools.report;

import org.vmtck.base.text.Printable;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;

/** The view behind {@code badge.svg}. */
record Badge(String label, String message, String colour, int labelWidth, int messageWidth) {
    private static final int LETTER_WIDTH = 7;
    private static final int PADDING = 12;

    static Badge of(Results results) {
        String label = Printable.line(Printable.shorten((results.machine() + " " + results.edition()).strip(), 30))
                + " conformance";
        String score = results.count(Verdict.PASSED) + "/" + results.cases().size();
        long known = Summary.known(results);
        String part = results.shard().count() > 1
                ? ", one shard"
                : results.terms().filter().isEmpty() ? "" : ", filtered";
        String message = (!results.conforms()
                        ? "fail " + score
                        : known > 0 ? "no new failures, " + known + " known" : "pass " + score)
                + part;
        String colour = !results.conforms() ? "#c62828" : known > 0 || !part.isEmpty() ? "#8a6100" : "#1a7f37";
        return new Badge(label, message, colour, widthOf(label), widthOf(message));
    }

    int width() {
        return labelWidth + messageWidth;
    }

    int labelMiddle() {
        return labelWidth / 2;
    }

    int messageMiddle() {
        return labelWidth + messageWidth / 2;
    }

    private static int widthOf(String text) {
        return text.length() * LETTER_WIDTH + PADDING;
    }
}
