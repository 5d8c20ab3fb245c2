package org.vmtck.base.shape;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import org.vmtck.base.text.Printable;

/** The patterns of {@code matches}. RE2 never backtracks, and with a cap on a pattern's size it cannot hang a run. */
final class SafePattern {
    static final int MAX_SIZE = 2_000;

    private static final java.util.regex.Pattern TOKEN = java.util.regex.Pattern.compile(
            "\\\\[pPx]\\{[^}]*+}|\\\\.|\\[\\^?]?(?:[^\\]\\\\]|\\\\.)*+]|\\{(?:\\d{1,4},)?(?<times>\\d{1,4}),?}|.",
            java.util.regex.Pattern.DOTALL);

    private SafePattern() {}

    static Optional<String> problem(String pattern) {
        String shown = "the pattern '" + Printable.shorten(pattern, 60) + "'";
        if (pattern.length() > MAX_SIZE || size(pattern) > MAX_SIZE) {
            return Optional.of(
                    shown + " passes the pattern size limit of " + MAX_SIZE + " parts, with its repeats written out");
        }
        try {
            Pattern.compile(pattern);
            return Optional.empty();
        } catch (PatternSyntaxException e) {
            return Optional.of(shown + " is not valid: " + e.getDescription()
                    + "; the syntax is RE2's, without look-around, back-references or a count above 1000");
        }
    }

    static boolean matches(String pattern, String text) {
        boolean anchored = pattern.startsWith("^") || (pattern.endsWith("$") && !pattern.endsWith("\\$"));
        return anchored ? Pattern.compile(pattern).matcher(text).find() : Pattern.matches(pattern, text);
    }

    // RE2/J writes counted repeats out, and has no limit of its own on nested ones.
    private static long size(String pattern) {
        Deque<Long> outer = new ArrayDeque<>();
        long size = 0;
        long last = 0;
        for (Matcher token = TOKEN.matcher(pattern); token.find() && size <= MAX_SIZE; ) {
            if (token.group("times") != null) {
                long repeated = last * Math.max(1, Long.parseLong(token.group("times")));
                size += repeated - last;
                last = repeated;
            } else if (token.group().equals("(")) {
                outer.push(size);
            } else {
                size++;
                last = token.group().equals(")") && !outer.isEmpty() ? size - outer.pop() : 1;
            }
        }
        return size;
    }
}
