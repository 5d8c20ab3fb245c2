package org.vmtck.base.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;

/** Spells {@link Data} as a suite would, so that what a report shows can be pasted into a case. */
public final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_]([\\w ./-]*\\w)?");
    private static final Set<String> KEYWORDS = Set.of("null", "nil", "undefined", "true", "false");
    private static final int WIDTH = 100;

    private final StringBuilder out = new StringBuilder();
    private final int most;

    private YamlText(int most) {
        this.most = most;
    }

    /** Stands for a word that is to be written just so, and that {@link #isBare} knows again. */
    public static Data bare(String word) {
        return new Data.Decimal(word);
    }

    public static boolean isBare(Data data, String word) {
        return data.equals(bare(word));
    }

    /** On one line, cut short after about {@code most} characters. */
    public static String flow(Data data, int most) {
        YamlText text = new YamlText(most);
        text.flow(data);
        return Printable.shorten(text.out.toString(), most);
    }

    /** Whole, with a line for each field or item wherever one line would be too long or hold a line break. */
    public static String block(Data data) {
        return String.join("\n", lines(data, true));
    }

    private static List<String> lines(Data data, boolean spread) {
        if (data instanceof Data.Text text && isLiteral(text.value())) {
            return Stream.concat(Stream.of("|"), text.value().lines().map(line -> "  " + line))
                    .toList();
        }
        List<String> lines = new ArrayList<>();
        if (data instanceof Data.Fields fields && (spread || !fitsALine(data))) {
            fields.map().forEach((key, value) -> addField(lines, key, value));
        } else if (data instanceof Data.Items list && (spread || !fitsALine(data))) {
            list.items().forEach(item -> addItem(lines, item));
        }
        return lines.isEmpty() ? List.of(flow(data, Integer.MAX_VALUE)) : lines;
    }

    private static void addField(List<String> lines, String key, Data value) {
        List<String> inner = lines(value, false);
        String head = flow(new Data.Text(key), Integer.MAX_VALUE) + ":";
        if ((value instanceof Data.Fields || value instanceof Data.Items) && !fitsALine(value)) {
            lines.add(head);
            inner.forEach(line -> lines.add("  " + line));
        } else {
            lines.add(head + " " + inner.get(0));
            lines.addAll(inner.subList(1, inner.size()));
        }
    }

    private static void addItem(List<String> lines, Data item) {
        List<String> inner = lines(item, false);
        lines.add("- " + inner.get(0));
        inner.stream().skip(1).forEach(line -> lines.add("  " + line));
    }

    private static boolean fitsALine(Data data) {
        if (data instanceof Data.Items list
                && list.items().stream().noneMatch(item -> item instanceof Data.Fields || item instanceof Data.Items)) {
            return true;
        }
        String line = flow(data, WIDTH);
        return line.length() <= WIDTH && !line.contains("\\n");
    }

    private static boolean isLiteral(String text) {
        return text.endsWith("\n")
                && !text.startsWith(" ")
                && text.lines().allMatch(line -> !line.isEmpty() && line.equals(line.stripTrailing()))
                && text.codePoints().allMatch(c -> c == '\n' || isPlainToSee(c));
    }

    private void flow(Data data) {
        if (data instanceof Data.Fields fields) {
            join("{", fields.map().entrySet(), "}", field -> {
                text(field.getKey());
                out.append(": ");
                flow(field.getValue());
            });
        } else if (data instanceof Data.Items list) {
            join("[", list.items(), "]", this::flow);
        } else if (data instanceof Data.Text text) {
            text(Printable.shorten(text.value(), most));
        } else if (data instanceof Data.Int64 number) {
            out.append(number.value());
        } else if (data instanceof Data.Int number) {
            out.append(number.value());
        } else if (data instanceof Data.Decimal number) {
            out.append(number.text());
        } else {
            out.append(data instanceof Data.Bool bool ? String.valueOf(bool.value()) : "null");
        }
    }

    private <T> void join(String open, Collection<T> members, String close, Consumer<T> writer) {
        out.append(open);
        String separator = "";
        for (T member : members) {
            if (out.length() > most) {
                return;
            }
            out.append(separator);
            writer.accept(member);
            separator = ", ";
        }
        out.append(close);
    }

    private void text(String text) {
        if (PLAIN.matcher(text).matches() && !KEYWORDS.contains(text.toLowerCase(Locale.ROOT))) {
            out.append(text);
        } else if (text.codePoints().allMatch(YamlText::isPlainToSee)) {
            out.append('\'').append(text.replace("'", "''")).append('\'');
        } else {
            out.append('"');
            text.replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .codePoints()
                    .forEach(c -> out.append(isPlainToSee(c) ? Character.toString(c) : Printable.escaped(c)));
            out.append('"');
        }
    }

    // Combining marks are spelled out too, or two texts that differ would look the same.
    private static boolean isPlainToSee(int c) {
        return Printable.isVisible(c) && Character.getType(c) != Character.NON_SPACING_MARK;
    }
}
