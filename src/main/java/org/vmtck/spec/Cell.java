package org.vmtck.spec;

import java.util.List;

/**
 * One thing about an opcode that a case can check.
 *
 * @param labels one word, or for a pair of operand types, the left and the right
 */
public record Cell(String opcode, Kind kind, List<String> labels) {
    /** The columns of the matrix. */
    public enum Kind {
        EFFECT,
        TYPES,
        BRANCH,
        FAULT
    }

    public Cell(String opcode, Kind kind, String... labels) {
        this(opcode, kind, List.of(labels));
    }

    public String label() {
        return String.join(", ", labels);
    }
}
