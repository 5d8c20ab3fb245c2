package org.vmtck.tools.document;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A sentence, a heading, a row of a table or a line of a code block.
 *
 * @param isHeading whether it is a heading or the head of a table
 * @param cells one, unless it is a row
 */
public record Statement(int line, boolean isHeading, List<List<Run>> cells) {
    /** Text in one style. */
    public record Run(String text, boolean isCode, boolean isStrong) {}

    /** Without markup. */
    public String text() {
        return cells.stream()
                .map(cell -> cell.stream().map(Run::text).collect(Collectors.joining()))
                .collect(Collectors.joining(" | "))
                .replaceAll("[\\s\\h]+", " ")
                .strip();
    }

    /** A lone brace or the edge of a diagram says nothing. */
    public boolean hasWords() {
        return cells.stream()
                .flatMap(List::stream)
                .anyMatch(run -> run.text().codePoints().anyMatch(Character::isLetterOrDigit));
    }

    /** Sections are numbered anew when one moves. */
    Fingerprint fingerprint() {
        return Fingerprint.of(isHeading ? text().replaceFirst("^[\\d.]+ ", "") : text());
    }
}
