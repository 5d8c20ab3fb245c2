package org.vmtck.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How a case stands in its file.
 *
 * @param from the line where it starts, which for a row is that of its table's case or its outline
 * @param sentences the steps of a scenario; none for a case in YAML
 */
public record Wording(int from, List<Sentence> sentences) {
    /**
     * One Given, When or Then, with its doc string or table.
     *
     * @param step the latest command after it, from 1
     * @param expects the fields of that command's reply that it is about
     */
    public record Sentence(int line, String text, int step, List<String> expects) {}

    /** The sentence that expects the field, or else the one that gives the command. */
    public Optional<Sentence> about(int step, String field) {
        List<Sentence> ofStep =
                sentences.stream().filter(each -> each.step() == step).toList();
        return ofStep.stream()
                .filter(each -> each.expects().contains(field))
                .findFirst()
                .or(() -> ofStep.stream().findFirst());
    }

    /** The scenario, with a mark before one of its sentences. */
    public String marking(Sentence marked) {
        return sentences.stream()
                .map(each -> (each.equals(marked) ? "> " : "  ") + each.text().replace("\n", "\n    "))
                .collect(Collectors.joining("\n"));
    }
}
