package org.vmtck.tools.report;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.base.text.Printable;

/** Keeps outside text as text in Markdown. */
final class Markdown {
    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]|~#!$@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=//)|(?<=www)\\.");

    private Markdown() {}

    static String text(String text) {
        return html(SPECIAL.matcher(Printable.line(text)).replaceAll("\\\\$0"));
    }

    /** For a line of HTML, in which Markdown is not read. */
    static String html(String text) {
        return Printable.line(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** As {@link #text}, but what stands between two backticks is code. */
    static String prose(String text) {
        String[] parts = Printable.line(text).split("`", -1);
        return parts.length % 2 == 0 || text.contains("``")
                ? text(text)
                : IntStream.range(0, parts.length)
                        .mapToObj(i -> i % 2 == 0 || parts[i].contains("|") ? text(parts[i]) : "`" + parts[i] + "`")
                        .collect(Collectors.joining());
    }

    /** In a fence longer than any run of backticks in the text. */
    static String code(String text) {
        String fence = "```";
        while (text.contains(fence)) {
            fence = fence + fence;
        }
        return fence + "text\n" + Printable.block(text) + "\n" + fence + "\n";
    }

    /** The cells must be escaped already. */
    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    static String header(String... cells) {
        return row(cells) + "|" + "---|".repeat(cells.length) + "\n";
    }
}
