package org.vmtck.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;

/**
 * One thing about an opcode that a case can check.
 *
 * @param labels one word, or for a pair of operand types, the left and the right
 */
public record Cell(String opcode, Kind kind, List<String> labels) {
    /** The label of the cell in which an instruction does not fault. */
    public static final String EFFECT = "effect";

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

    /** That of an instruction's fault, or else of its effect. */
    public static Cell of(String opcode, Optional<? extends Enum<?>> faultClass) {
        return faultClass
                .map(fault -> new Cell(opcode, Kind.FAULT, Words.camel(fault)))
                .orElseGet(() -> new Cell(opcode, Kind.EFFECT, EFFECT));
    }

    /** One for each way of giving that many operands a type. None for no operands. */
    public static Stream<Cell> ofTypes(String opcode, List<String> types, int operands) {
        Stream<List<String>> labels = operands == 2
                ? types.stream().flatMap(left -> types.stream().map(right -> List.of(left, right)))
                : types.stream().filter(type -> operands == 1).map(List::of);
        return labels.map(each -> new Cell(opcode, Kind.TYPES, each));
    }

    public String label() {
        return String.join(", ", labels);
    }
}
