package org.vmtck.tools.document;

import java.util.List;

/**
 * Statements that are shown together.
 *
 * @param depth a heading's level, or else how many lists and quotes lie around it
 * @param marker the bullet or number of the list item that it begins, or empty
 */
public record Block(Kind kind, int depth, String marker, List<Statement> statements) {
    /** How it is shown. */
    public enum Kind {
        HEADING,
        PROSE,
        CODE,
        TABLE
    }
}
