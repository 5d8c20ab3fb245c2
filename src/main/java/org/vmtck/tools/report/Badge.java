package org.vmtck.tools.report;

import org.vmtck.base.text.Printable;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;

/** The view behind {@code badge.svg}. */
record Badge(String label, String message, String colour, int labelWidth, int messageWidth) {
    private static final int LETTER_WIDTH = 7;
    private static final int PADDING = 12;

    static Badge of(Results results) {
        String label = Printable.line(Printable.shorten(results.machine(), 30)) + " conformance";
        String message = (results.conforms() ? "pass " : "fail ") + results.count(Verdict.PASSED) + "/"
                + results.cases().size();
        return new Badge(label, message, results.conforms() ? "#1a7f37" : "#c62828", widthOf(label), widthOf(message));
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
