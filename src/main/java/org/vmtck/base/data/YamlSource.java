package org.vmtck.base.data;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * A text as SnakeYAML Engine is given it. Where that reader falls short of YAML 1.2, or stops at a slip that has one
 * meaning, the same values are spelled in a way that it takes.
 *
 * @param standIns the first of 256 private characters that the file does not use, or 0. Each stands in for a character that
 *     the reader must take for a letter
 */
record YamlSource(String text, int standIns) {
    private static final Pattern NEXT_LINE = Pattern.compile("\u0085");
    private static final Pattern COLON = Pattern.compile(":");
    private static final Pattern PRIVATE = Pattern.compile("[\uE000-\uF8FF]|\\\\(?:u|U0000)([eEfF]\\p{XDigit}{3})");

    /** As in {@code [:a, -]}. */
    private static final Pattern LEADING_SIGN =
            Pattern.compile("(?<=[\\[{,:])\\s*+(?::(?=[^\\s,\\[\\]{}])|[-?](?=[,\\]]))");

    /** Of an anchor or an alias, which the reader would end at a dot. */
    private static final Pattern NAME = Pattern.compile("(?<=(?:^|[\\s\\[{,:])[&*])[^\\s,\\[\\]{}\\\\'\"]++");

    private static final String ODD_SPACE = "[\\p{javaWhitespace}\u0085&&[^ \t\n]]";
    private static final String BLANKS = "[\\p{javaWhitespace}\u0085&&[^\n]]";

    /** Odd white space at the end of a line, or one of YAML 1.1's other line breaks. */
    private static final Pattern STRAY =
            Pattern.compile("(?md)(?<!" + BLANKS + ")([ \t]*+" + ODD_SPACE + BLANKS + "*+$)|[\u0085\u2028\u2029]");

    /** What the reader refuses everywhere, though quotes may hold it, or it is unseen at the end of a line. */
    private static final Pattern CONTROL =
            Pattern.compile("(?md)[\u0080-\u009F\uFFFE\uFFFF]|[\\x0B\f\\x1C-\\x1F](?=" + BLANKS + "{0,80}$)");

    private static final Pattern TABBED_BLANK = Pattern.compile("(?md)^ *+\\t[ \\t]*+$");
    private static final Pattern DOCUMENT_EDGE = Pattern.compile("(?md)^(---|\\.\\.\\.)(\\s|\\z)|\\z");

    /** The reader would take U+0085 for a line break in some places. */
    static YamlSource of(String text) {
        YamlSource source = new YamlSource(text, 0);
        return text.contains("\u0085") ? source.lettered(NEXT_LINE, "") : source;
    }

    Parser parser() {
        return YamlTokens.parser(text);
    }

    String value(ScalarEvent scalar) {
        String value = restore(scalar.getValue());
        if (standIns != 0 && !isQuoted(scalar)) {
            value.chars()
                    .filter(c -> !StreamReader.isPrintable(c) && !Character.isSurrogate((char) c))
                    .filter(c -> scalar.isPlain() || !Character.isWhitespace(c))
                    .forEach(c -> {
                        throw new ReaderException("", 0, c, "");
                    });
        }
        return value;
    }

    String restore(String read) {
        return restore(read, c -> true);
    }

    private String restore(String read, IntPredicate wanted) {
        if (standIns == 0) {
            return read;
        }
        char[] chars = read.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int low = chars[i] & 0xFF;
            if (chars[i] - low == standIns && wanted.test(low)) {
                chars[i] = (char) (low >= 0xFE ? 0xFF00 | low : low);
            }
        }
        return new String(chars);
    }

    /** Another spelling of a text that was refused, if there is one. */
    Optional<YamlSource> respelled(RuntimeException error) {
        Stream<Supplier<YamlSource>> ways = error instanceof MarkedYamlEngineException marked
                ? Stream.of(
                        () -> lettered(LEADING_SIGN, ":-?"),
                        () -> atProblem(offset(marked.getProblemMark()), marked.getProblem()),
                        () -> inContext(marked),
                        () -> with(text.replaceAll("(?md)^\uFEFF(?=---|[#%])|(?<=^\\.\\.\\.\n)\uFEFF", "")),
                        () -> withoutTabbedBlank(offset(marked.getProblemMark())),
                        this::withoutStrays)
                : Stream.of(() -> lettered(CONTROL, ""), this::withoutStrays);
        return ways.map(Supplier::get).filter(other -> !other.text.equals(text)).findFirst();
    }

    private YamlSource atProblem(int offset, String problem) {
        if (problem.equals(YamlTokens.LEADING_COLON)) {
            return lettered(COLON.matcher(text).region(offset, offset + 1), "");
        }
        if (problem.equals(YamlTokens.TAB_IN_TEXT)) {
            Matcher more = YamlTokens.TABBED_LINE.matcher(text);
            return more.find(offset) ? replaced(more.start(2), more.end(2), "") : this;
        }
        if (problem.equals(YamlTokens.UNINDENTED_BLOCK)) {
            return indented(offset);
        }
        if (problem.contains("unknown escape")) {
            return edited(offset, "L", "u2028").edited(offset, "P", "u2029");
        }
        if (text.startsWith("\t ", offset - 1)) {
            return edited(offset, " ++", "");
        }
        boolean isFirst = text.startsWith("\t", offset)
                && text.substring(0, offset).lines().allMatch(line -> line.matches("(---)?\\s*+(#.*)?"));
        return isFirst ? edited(offset, "[ \t]++(?=[\\[{]|(?:\"[^\n]*+|[^:\n]*+)\\s*+\\z)", "") : this;
    }

    private YamlSource inContext(MarkedYamlEngineException error) {
        int from = offset(error.getContextMark());
        int to = offset(error.getProblemMark());
        return switch (String.valueOf(error.getContext()).replace("while scanning ", "")) {
            case "an anchor", "an alias" -> lettered(NAME, "./*&");
            case "a tag" -> edited(to, "[,\\]}]", " $0");
            case "a simple key" -> edited(from, "(\\*[^\\s:]++):", "$1 :");
            case "a block scalar" ->
                error.getProblem().contains("leading empty lines") ? withoutLeadingBlanks(to) : this;
            default -> this;
        };
    }

    /** Editors leave an indent in an empty line, and the first lines of a block must not have a deeper one than its text. */
    private YamlSource withoutLeadingBlanks(int offset) {
        int from = offset;
        while (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\n') {
            from--;
        }
        return replaced(from, offset, text.substring(from, offset).replaceAll("(?md)^ ++\n", "\n"));
    }

    private YamlSource indented(int offset) {
        Matcher edge = DOCUMENT_EDGE.matcher(text);
        int end = edge.find(offset) ? edge.start() : offset;
        return replaced(offset, end, text.substring(offset, end).replaceAll("(?md)^", " "));
    }

    /** Were the line part of a value, the reader would have gone on. One that starts with the tab never is. */
    private YamlSource withoutTabbedBlank(int offset) {
        int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
        int from = text.lastIndexOf('\n', offset - 1) + 1;
        while (from > 0 && Character.isWhitespace(text.charAt(from - 1))) {
            from--;
        }
        return TABBED_BLANK
                .matcher(text)
                .region(from == 0 ? 0 : text.indexOf('\n', from) + 1, end)
                .results()
                .reduce((earlier, later) -> later)
                .map(line -> with(replaced(line.start(), line.end(), "").text.replaceAll("(?md)^\t[ \t]*+$", "")))
                .orElse(this);
    }

    /** The text is read with plain spaces and line feeds for all strays, to see which lie in quotes or blocks, and stay. */
    private YamlSource withoutStrays() {
        Matcher strays = STRAY.matcher(restore(text, c -> c == 0x85 || Character.isWhitespace(c)));
        if (!strays.find()) {
            return this;
        }
        String plain =
                strays.replaceAll(stray -> stray.group(1) == null ? "\n" : " ".repeat(stray.end() - stray.start()));
        int[] written = text.codePoints().toArray();
        int[] spaced = plain.codePoints().toArray();
        int read = 0;
        try {
            for (Parser parser = YamlTokens.parser(plain); parser.hasNext(); ) {
                Event event = parser.next();
                read = Math.max(read, event.getEndMark().orElseThrow().getIndex());
                if (event instanceof ScalarEvent scalar && !scalar.isPlain()) {
                    copyValue(written, valueStart(scalar, spaced, read), read, !isQuoted(scalar), spaced);
                }
            }
        } catch (YamlEngineException stoppedAtAnother) {
            System.arraycopy(written, read, spaced, read, written.length - read);
        }
        return with(new String(spaced, 0, spaced.length));
    }

    /** What is left of a block's indent is no part of its value. */
    private static void copyValue(int[] written, int from, int to, boolean isBlock, int[] into) {
        int indent = isBlock ? Integer.MAX_VALUE : 0;
        int column = 0;
        for (int i = from; i < to; i++) {
            if (indent == Integer.MAX_VALUE && column > 0 && written[i] != ' ' && written[i] != '\n') {
                indent = column;
            }
            into[i] = column >= indent ? written[i] : into[i];
            column = written[i] == '\n' ? 0 : column + 1;
        }
    }

    private static boolean isQuoted(ScalarEvent scalar) {
        return scalar.isDQuoted() || scalar.isSQuoted();
    }

    /** Past its anchor and its tag, and past the first line of a block. */
    private static int valueStart(ScalarEvent scalar, int[] text, int end) {
        int from = scalar.getStartMark().orElseThrow().getIndex();
        while (from < end && (text[from] == '&' || text[from] == '!')) {
            while (from < end && text[from] > ' ') {
                from++;
            }
            while (from < end && text[from] <= ' ') {
                from++;
            }
        }
        while (from < end && (scalar.isLiteral() || scalar.isFolded()) && text[from] != '\n') {
            from++;
        }
        return from + 1;
    }

    private YamlSource lettered(Pattern where, String signs) {
        return lettered(where.matcher(text), signs);
    }

    /** With stand-ins for those signs, or for every character if none is given, in what is found. */
    private YamlSource lettered(Matcher found, String signs) {
        if (!found.find()) {
            return this;
        }
        int first = standIns == 0 ? unusedStandIns() : standIns;
        char[] chars = text.toCharArray();
        do {
            for (int i = found.start(); i < found.end(); i++) {
                if (signs.isEmpty() || signs.indexOf(chars[i]) >= 0) {
                    chars[i] = (char) (first | (chars[i] & 0xFF));
                }
            }
        } while (found.find());
        return new YamlSource(new String(chars), first);
    }

    private int unusedStandIns() {
        BitSet used = new BitSet();
        for (Matcher found = PRIVATE.matcher(text); found.find(); ) {
            used.set((found.group(1) == null ? text.charAt(found.start()) : Integer.parseInt(found.group(1), 16)) >> 8);
        }
        int block = used.nextClearBit(0xE0);
        if (block > 0xF8) {
            throw new IllegalArgumentException("it holds characters from all over the private use area");
        }
        return block << 8;
    }

    private int offset(Optional<Mark> mark) {
        return text.offsetByCodePoints(0, mark.map(Mark::getIndex).orElse(0));
    }

    private YamlSource edited(int offset, String regex, String replacement) {
        Matcher found = Pattern.compile(regex).matcher(text).region(offset, text.length());
        if (!found.lookingAt()) {
            return this;
        }
        StringBuilder other = new StringBuilder();
        return with(
                found.appendReplacement(other, replacement).appendTail(other).toString());
    }

    private YamlSource replaced(int from, int to, String instead) {
        return with(text.substring(0, from) + instead + text.substring(to));
    }

    private YamlSource with(String other) {
        return new YamlSource(other, standIns);
    }
}
