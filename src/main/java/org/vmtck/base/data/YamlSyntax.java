package org.vmtck.base.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Printable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Words SnakeYAML's syntax errors for the person who must mend the file. */
final class YamlSyntax {
    private static final Pattern UNQUOTED = Pattern.compile("(?:^\\s*|[:,-] +|[\\[{,])([@`%][^\\s,\\]}]*)");

    private YamlSyntax() {}

    static BadInput explain(RuntimeException error, String text, int firstLine, Origins origins) {
        if (error instanceof ReaderException unreadable) {
            int offset = Math.max(0, text.indexOf(unreadable.getCodePoint()));
            int line = firstLine
                    + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
            return new BadInput(
                    origins.at(line),
                    "YAML does not allow the character " + Printable.escaped(unreadable.getCodePoint())
                            + "; write that escape inside double quotes, and see that the file is saved as UTF-8");
        }
        if (!(error instanceof MarkedYAMLException marked) || marked.getProblemMark() == null) {
            return new BadInput(origins.at(firstLine), "not valid YAML: " + error.getMessage());
        }
        List<String> lines = text.lines().toList();
        int index = Math.min(marked.getProblemMark().getLine(), lines.size() - 1);
        List<Mistake> mistakes = new ArrayList<>();
        String problem = String.valueOf(marked.getProblem());
        if (problem.contains("cannot start any token") || lines.get(index).startsWith("\t")) {
            // The parser stops at the first such slip, and whoever made one has usually made more.
            for (int i = index; i < lines.size(); i++) {
                Location at = origins.at(firstLine + i);
                slipIn(lines.get(i), i == index).ifPresent(message -> mistakes.add(new Mistake(at, message)));
            }
        }
        if (mistakes.isEmpty()) {
            mistakes.add(new Mistake(
                    origins.at(firstLine + index),
                    "not valid YAML at '" + excerpt(lines.get(index)) + "': " + problem + context(marked, firstLine)
                            + "; check the indent and the brackets, and quote text that holds ': ' or a comma"));
        }
        return new BadInput(mistakes);
    }

    private static Optional<String> slipIn(String line, boolean certain) {
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        if (line.startsWith("\t") || (certain && indent.contains("\t"))) {
            return Optional.of("a tab indents '" + excerpt(line) + "'; YAML indents with spaces only");
        }
        Matcher unquoted = UNQUOTED.matcher(line.replaceAll("'[^']*+'|\"[^\"]*+\"|[#;].*", "''"));
        return unquoted.find()
                ? Optional.of("the text " + excerpt(unquoted.group(1)) + " needs quotes; write '"
                        + excerpt(unquoted.group(1)) + "'")
                : Optional.empty();
    }

    private static String context(MarkedYAMLException error, int firstLine) {
        return error.getContext() == null || error.getContextMark() == null
                ? ""
                : " (" + error.getContext() + " from line "
                        + (firstLine + error.getContextMark().getLine()) + ")";
    }

    private static String excerpt(String line) {
        return Printable.shorten(line.strip(), 60);
    }
}
