package org.vmtck.base.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Printable;

/** Words SnakeYAML's syntax errors for the person who must mend the file. */
final class YamlSyntax {
    private static final Pattern UNQUOTED = Pattern.compile("(?:^\\s*|[:,-] +|[\\[{,])([@`%][^\\s,\\]}]*)");

    private static final String ODD_SPACE = "[[\\p{Z}\\u0085\\u200B\\u2060\\uFEFF]&&[^ ]]";

    /** Where YAML wants a plain space: in the indent, after a colon, dash or comma, and at the end of a line. */
    private static final Pattern ODD_SPACE_AS_SYNTAX =
            Pattern.compile("(?:^|[:,\\[{-]) *+(" + ODD_SPACE + ")|(" + ODD_SPACE + ") *+$");

    private static final Pattern ODD_SPACE_IN_KEY = Pattern.compile("(?:^-?|:)(" + ODD_SPACE + ")");

    private static final Pattern LONG_KEY = Pattern.compile("[ -]*+[^:\\[{]{1025,}+:( |$)");

    /** The errors for which the reader gives no place. */
    private static final Pattern UNKNOWN_TO_YAML =
            Pattern.compile("(?m)^%YAML\\s++(?!1\\.)\\S++|\\\\U[89a-fA-F]\\p{XDigit}{7}");

    private YamlSyntax() {}

    /** Such a key is the sign of a line that looks right and is not. */
    static Optional<String> slipInKey(String key) {
        return key.chars().allMatch(c -> c < 0x80) ? Optional.empty() : oddSpace(ODD_SPACE_IN_KEY, key);
    }

    private static Optional<String> oddSpace(Pattern where, String line) {
        return where.matcher(line).results().findFirst().map(found -> {
            int space = Objects.requireNonNullElseGet(found.group(1), () -> found.group(2))
                    .charAt(0);
            String name =
                    space == 0xA0 ? "no-break space" : Character.getName(space).toLowerCase(Locale.ROOT);
            return String.format(
                    "'%s' holds a %s (U+%04X), which YAML takes for a letter; type a plain space",
                    excerpt(line), name, space);
        });
    }

    static BadInput explain(RuntimeException error, String text, int firstLine, Origins origins) {
        if (error instanceof ReaderException unreadable) {
            int line = firstLine + lineOf(text, Math.max(0, text.indexOf(unreadable.getCodePoint())));
            return new BadInput(
                    origins.at(line),
                    "YAML does not allow the character " + Printable.escaped(unreadable.getCodePoint())
                            + "; write that escape inside double quotes, and see that the file is saved as UTF-8");
        }
        if (!(error instanceof MarkedYamlEngineException marked)
                || marked.getProblemMark().isEmpty()) {
            Matcher unknown = UNKNOWN_TO_YAML.matcher(text);
            return unknown.find()
                    ? new BadInput(
                            origins.at(firstLine + lineOf(text, unknown.start())),
                            "not valid YAML: there is no " + unknown.group())
                    : new BadInput(origins.at(firstLine), "not valid YAML: " + error.getMessage());
        }
        List<String> lines = text.lines().toList();
        int index = Math.min(marked.getProblemMark().orElseThrow().getLine(), lines.size() - 1);
        List<Mistake> mistakes = new ArrayList<>();
        String problem = String.valueOf(marked.getProblem());
        if (problem.contains("cannot start any token") || lines.get(index).matches(" *+\t.*")) {
            // The parser stops at the first such slip, and whoever made one has usually made more.
            for (int i = index; i < lines.size(); i++) {
                Location at = origins.at(firstLine + i);
                slipIn(lines.get(i), i == index).ifPresent(message -> mistakes.add(new Mistake(at, message)));
            }
        }
        // The parser may stop some lines after it, once a text that it has let run on meets a colon.
        for (int i = Math.max(0, index - 3); i <= index; i++) {
            Location at = origins.at(firstLine + i);
            oddSpace(ODD_SPACE_AS_SYNTAX, bare(lines.get(i)).stripTrailing())
                    .ifPresent(message -> mistakes.add(new Mistake(at, message)));
            if (lines.get(i).stripLeading().startsWith("// ")) {
                mistakes.add(new Mistake(at, "a comment starts with # in YAML, and JSON has none"));
            }
        }
        if (mistakes.isEmpty() && LONG_KEY.matcher(lines.get(index)).lookingAt()) {
            mistakes.add(new Mistake(
                    origins.at(firstLine + index),
                    "YAML allows a key of more than 1024 characters only in braces; write {KEY: VALUE}"));
        }
        if (mistakes.isEmpty()) {
            mistakes.add(
                    new Mistake(
                            origins.at(firstLine + index),
                            "not valid YAML at '" + excerpt(lines.get(index)) + "': " + problem
                                    + context(marked, firstLine)
                                    + "; check the indent and the brackets, keep each key on one line, and quote text that holds ': ' or a comma"));
        }
        return new BadInput(mistakes);
    }

    private static int lineOf(String text, int offset) {
        return (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** Less its quoted texts and its comment. */
    private static String bare(String line) {
        return line.replaceAll("'[^']*+'|\"[^\"]*+\"|[#;].*", "''");
    }

    private static Optional<String> slipIn(String line, boolean certain) {
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        if (line.startsWith("\t") || (certain && indent.contains("\t"))) {
            return Optional.of("a tab indents '" + excerpt(line) + "'; YAML indents with spaces only");
        }
        if (line.startsWith("```")) {
            return Optional.of("'" + excerpt(line) + "' is a fence of Markdown; remove the line");
        }
        Matcher unquoted = UNQUOTED.matcher(bare(line));
        return unquoted.find()
                ? Optional.of("the text " + excerpt(unquoted.group(1)) + " needs quotes; write '"
                        + excerpt(unquoted.group(1)) + "'")
                : Optional.empty();
    }

    private static String context(MarkedYamlEngineException error, int firstLine) {
        return error.getContext() == null || error.getContextMark().isEmpty()
                ? ""
                : " (" + error.getContext() + " from line "
                        + (firstLine + error.getContextMark().orElseThrow().getLine()) + ")";
    }

    private static String excerpt(String line) {
        return Printable.shorten(line.strip(), 60);
    }
}
