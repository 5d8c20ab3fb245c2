package org.vmtck.base.data;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.TextFile;

/**
 * A text as SnakeYAML Engine is given it. Where that reader falls short of YAML 1.2, the same values are spelled in a way
 * that it takes, on the same lines.
 *
 * @param nextLine stands in for U+0085, which the reader would take for a line break in some places
 */
record YamlSource(String text, String nextLine) {
    private static final String NEXT_LINE = "\u0085";
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    private static final Pattern JSON_TOKEN = Pattern.compile("\t|(\"(?:[^\"\\\\]++|\\\\.)*+\")(?=(\\s*+:)?)");

    private static final Pattern TABBED_BLANK = Pattern.compile("(?md)^ *+\\t[ \\t]*+$");

    static YamlSource of(String text) {
        if (!text.contains(NEXT_LINE)) {
            return new YamlSource(text, NEXT_LINE);
        }
        String escapes = text.toLowerCase(Locale.ROOT);
        String standIn = IntStream.rangeClosed(0xE000, 0xF8FF)
                .filter(c -> text.indexOf(c) < 0 && !escapes.contains(Integer.toHexString(c)))
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("\0"); // which is refused
        return new YamlSource(text.replace(NEXT_LINE, standIn), standIn);
    }

    Parser parser() {
        // The reader fills its whole buffer, and then has no room for the second half of a surrogate pair.
        Reader sparing = new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, length > 1 ? length - 1 : length);
            }
        };
        return new ParserImpl(SETTINGS, new StreamReader(SETTINGS, sparing));
    }

    String restore(String scalar) {
        return nextLine.equals(NEXT_LINE) ? scalar : scalar.replace(nextLine, NEXT_LINE);
    }

    /** Another spelling of what the reader has stopped at, if there is one. */
    Optional<YamlSource> respelled(YamlEngineException error) {
        Optional<Integer> stop = error instanceof MarkedYamlEngineException marked
                ? marked.getProblemMark().map(mark -> text.offsetByCodePoints(0, mark.getIndex()))
                : Optional.of(text.indexOf('\f')).filter(offset -> offset >= 0);
        return asJson().or(() -> stop.flatMap(this::respelledAt)).map(other -> new YamlSource(other, nextLine));
    }

    /** JSON lets a key be of any length and apart from its colon, a tab indent, and a string hold DEL. */
    private Optional<String> asJson() {
        try {
            Json.read(new TextFile("", text));
        } catch (BadInput isNone) {
            return Optional.empty();
        }
        return Optional.of(JSON_TOKEN
                        .matcher(text)
                        .replaceAll(token -> token.group(1) == null
                                ? " "
                                : Matcher.quoteReplacement(
                                        (token.group(2) == null ? "" : "? ") + Printable.line(token.group(1)))))
                .filter(other -> !other.equals(text));
    }

    private Optional<String> respelledAt(int offset) {
        if (text.startsWith("\\L", offset - 1) || text.startsWith("\\P", offset - 1)) {
            return Optional.of(replaced(offset, offset + 1, text.charAt(offset) == 'L' ? "u2028" : "u2029"));
        }
        if (text.startsWith("\t", offset)) {
            Optional<String> spaced = withoutSeparatingTabs();
            if (spaced.isPresent()) {
                return spaced;
            }
        }
        // White space that ends the line, or a line of it just before. Were it part of a value, the reader would have
        // gone on.
        int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
        int from = text.lastIndexOf('\n', offset - 1) + 1;
        boolean wouldBeAValue = offset < end
                && text.charAt(offset) == '\f'
                && !text.substring(from, offset).isBlank();
        if (offset < end && text.substring(offset, end).isBlank() && !wouldBeAValue) {
            return Optional.of(replaced(offset, end, ""));
        }
        while (from > 0 && Character.isWhitespace(text.charAt(from - 1))) {
            from--;
        }
        return TABBED_BLANK
                .matcher(text)
                .region(from == 0 ? 0 : text.indexOf('\n', from) + 1, end)
                .results()
                .reduce((earlier, later) -> later)
                .map(line -> replaced(line.start(), line.end(), ""));
    }

    /** Past the indent a tab separates as a space does. So the text is read with spaces for all, to see which lie in values. */
    private Optional<String> withoutSeparatingTabs() {
        int[] written = text.codePoints().toArray();
        int[] spaced = written.clone();
        boolean isIndent = true;
        for (int i = 0; i < written.length; i++) {
            isIndent = written[i] == '\n' || (isIndent && (written[i] == ' ' || written[i] == '\t'));
            spaced[i] = written[i] == '\t' && !isIndent ? ' ' : written[i];
        }
        int read = 0;
        try {
            Parser parser = new YamlSource(new String(spaced, 0, spaced.length), nextLine).parser();
            while (parser.hasNext()) {
                Event event = parser.next();
                read = event.getEndMark().orElseThrow().getIndex();
                if (event instanceof ScalarEvent scalar) {
                    int from = valueStart(scalar, spaced, read);
                    System.arraycopy(written, from, spaced, from, read - from);
                }
            }
        } catch (YamlEngineException stoppedAtAnother) {
            System.arraycopy(written, read, spaced, read, written.length - read);
        }
        return Optional.of(new String(spaced, 0, spaced.length)).filter(other -> !other.equals(text));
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
        return from;
    }

    private String replaced(int from, int to, String instead) {
        return text.substring(0, from) + instead + text.substring(to);
    }
}
