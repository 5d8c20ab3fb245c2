package org.vmtck.base.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The likely fix for a misspelt word. */
public final class Suggestion {
    private static final int LISTED = 16;
    private static final int LONGEST_COMPARED = 200;

    private Suggestion() {}

    /** A whole message: "unknown key 'expcet'; did you mean 'expect'?". */
    public static String unknown(String what, String word, Collection<String> known) {
        return "unknown " + what + " '" + Printable.shorten(word, 80) + "'" + hint(word, known);
    }

    /** The end of a message: the nearest word, or all words if they are few, or nothing. */
    public static String hint(String word, Collection<String> known) {
        return nearest(word, known)
                .filter(best -> distance(word, best) <= Math.max(2, word.length() / 3) || startsAlike(word, best))
                .map(best -> "; did you mean '" + best + "'?")
                .orElse(known.isEmpty() || known.size() > LISTED ? "" : "; use one of: " + String.join(", ", known));
    }

    public static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream()
                .map(candidate -> Map.entry(candidate, distance(word, candidate)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Whether a word is another but for letter case or one slip of the finger. */
    public static boolean isSlipOf(String word, String meant) {
        return distance(word, meant) <= 1;
    }

    private static boolean startsAlike(String word, String candidate) {
        return word.length() > 2
                && candidate.length() > 2
                && (fold(word).startsWith(fold(candidate)) || fold(candidate).startsWith(fold(word)));
    }

    /** Edits between two words, whatever their letter case; swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        String a = fold(first);
        String b = fold(second);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    private static String fold(String word) {
        return Printable.shorten(word, LONGEST_COMPARED).toLowerCase(Locale.ROOT);
    }
}
