package org.vmtck.base.text;

/** Patterns in which {@code *} stands for any text and {@code ?} for any one character. */
public final class Glob {
    private Glob() {}

    public static boolean isPattern(String text) {
        return text.contains("*") || text.contains("?");
    }

    /** Goes back only to the latest star, so no pattern takes long. */
    public static boolean matches(String pattern, String text) {
        int p = 0;
        int t = 0;
        int star = -1;
        int resume = 0;
        while (t < text.length()) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                star = p++;
                resume = t;
            } else if (p < pattern.length() && (pattern.charAt(p) == '?' || pattern.charAt(p) == text.charAt(t))) {
                p++;
                t++;
            } else if (star >= 0) {
                p = star + 1;
                t = ++resume;
            } else {
                return false;
            }
        }
        return pattern.chars().skip(p).allMatch(c -> c == '*');
    }
}
