package org.vmtck.base.text;

import java.util.regex.Pattern;

/** Makes outside text safe to show: it can move no cursor, reorder no line and break no XML. */
public final class Printable {
    private static final Pattern SHELL_WORD = Pattern.compile("[\\w@%+=:,./-]+");

    private Printable() {}

    /** One line, with every control character spelled out. */
    public static String line(String text) {
        return escape(text, false);
    }

    /** As {@link #line}, but line feeds and tabs stay. */
    public static String block(String text) {
        return escape(text.replace("\r\n", "\n"), true);
    }

    public static boolean isVisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> codePoint != 0xFFFE && codePoint != 0xFFFF;
        };
    }

    /** The escape that YAML and most shells read back as this code point. */
    public static String escaped(int codePoint) {
        return switch (codePoint) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> String.format(codePoint > 0xFFFF ? "\\U%08x" : "\\u%04x", codePoint);
        };
    }

    public static String shorten(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most) + "...";
    }

    /** One word for a POSIX shell. */
    public static String shellWord(String word) {
        if (SHELL_WORD.matcher(word).matches()) {
            return word;
        }
        if (word.codePoints().allMatch(Printable::isVisible)) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        return "$'" + line(word.replace("\\", "\\\\").replace("'", "\\'")) + "'";
    }

    /** "1 case", "2 cases". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String escape(String text, boolean keepLines) {
        if (isPlainAscii(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (isVisible(c) || (keepLines && (c == '\n' || c == '\t'))) {
                out.appendCodePoint(c);
            } else {
                out.append(escaped(c));
            }
            i += Character.charCount(c);
        }
        return out.toString();
    }

    private static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
