package org.vmtck.spec.suite;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;

/**
 * One line of assembly that holds an instruction or a directive. Its operands are YAML.
 *
 * @param number in its file
 */
public record AssemblyLine(int number, String word, List<Data> operands) {
    private static final Pattern LABEL = Pattern.compile("\\s*+([\\w.-]++):(?=\\s|$)");
    private static final Pattern PLAIN_OPERANDS = Pattern.compile("(r\\d{1,3}, *+)*+(r\\d{1,3})?");

    /** Hands over each label with its line's number, and each line that was read without a mistake. */
    public static void forEach(
            Data.Text text, Reading reading, BiConsumer<String, Integer> labels, Consumer<AssemblyLine> lines) {
        Origins.Origin origin = reading.origin(text);
        int number = origin.line();
        for (String source : text.value().lines().toList()) {
            int at = origin.style() == Origins.Style.BLOCK ? ++number : number;
            parse(at, source, reading, label -> labels.accept(label, at)).ifPresent(lines);
        }
    }

    /** Hands over the labels before it. Empty if there is nothing more, or after a mistake. */
    private static Optional<AssemblyLine> parse(int number, String text, Reading reading, Consumer<String> labels) {
        String rest = text;
        for (Matcher label = LABEL.matcher(rest); label.lookingAt(); label = LABEL.matcher(rest)) {
            labels.accept(label.group(1));
            rest = rest.substring(label.end());
        }
        String[] parts = rest.strip().split("\\s++", 2);
        if (parts[0].isEmpty() || parts[0].startsWith("#")) {
            return Optional.empty();
        }
        String operands = parts.length > 1 ? parts[1] : "";
        if (PLAIN_OPERANDS.matcher(operands).matches()) { // most lines, and far quicker without YAML
            return Optional.of(new AssemblyLine(
                    number,
                    parts[0],
                    Stream.of(operands.split(", *"))
                            .filter(each -> !each.isEmpty())
                            .map(each -> reading.plain(each, number))
                            .toList()));
        }
        return reading.yaml("[" + operands + "\n]", number)
                .map(list -> new AssemblyLine(
                        number, parts[0], list instanceof Data.Items items ? items.items() : List.of(list)));
    }

    /** The N of an operand {@code {index: N}}, which stands for a place in a table rather than what is there. */
    public static Optional<Data> rawIndex(Data operand) {
        return operand instanceof Data.Fields fields && fields.map().size() == 1
                ? fields.find("index")
                : Optional.empty();
    }

    /** Whether it has the named operands, of which those past the first {@code least} are optional. */
    public boolean takes(int least, List<String> names, Reading reading) {
        boolean fits = operands.size() >= least && operands.size() <= names.size();
        if (!fits) {
            reading.mistake(
                    number,
                    word + " takes " + (names.isEmpty() ? "no operands" : String.join(", ", names)) + ", but has "
                            + YamlText.flow(new Data.Items(operands), 80)
                            + "; put commas between operands, and # before a comment");
        }
        return fits;
    }

    public boolean isDirective() {
        return word.startsWith(".");
    }
}
