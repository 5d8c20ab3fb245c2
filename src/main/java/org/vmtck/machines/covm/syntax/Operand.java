package org.vmtck.machines.covm.syntax;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.vmtck.machines.covm.vm.Opcode;

/**
 * One operand of an operation without a block.
 *
 * @param field its name in the JSON form; empty for a sole operand that has none
 */
public record Operand(String field, Kind kind) {
    /** A name is one token of the DSL, and a text stands in quotes. */
    public enum Kind {
        NUMBER,
        COUNT,
        NAME,
        TEXT
    }

    public static List<Operand> of(Opcode opcode) {
        return switch (opcode) {
            case PUSH, ASSERT_TOP, VOTE_THRESHOLD, QUORUM_THRESHOLD -> List.of(new Operand("", Kind.NUMBER));
            case STORE, LOAD, STORE_P, LOAD_P, CALL -> all(Kind.NAME, "");
            case EMIT -> all(Kind.TEXT, "");
            case EMIT_EVENT -> all(Kind.TEXT, "category", "message");
            case ASSERT_MEMORY -> List.of(new Operand("key", Kind.NAME), new Operand("expected", Kind.NUMBER));
            case ASSERT_EQUAL_STACK -> all(Kind.COUNT, "depth");
            case RANKED_VOTE -> all(Kind.COUNT, "candidates", "ballots");
            case LIQUID_DELEGATE -> all(Kind.NAME, "from", "to");
            case VERIFY_IDENTITY ->
                List.of(
                        new Operand("identity_id", Kind.NAME),
                        new Operand("message", Kind.TEXT),
                        new Operand("signature", Kind.TEXT));
            case CHECK_MEMBERSHIP -> all(Kind.NAME, "identity_id", "namespace");
            case CHECK_DELEGATION -> all(Kind.NAME, "delegator_id", "delegate_id");
            default -> List.of();
        };
    }

    boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.COUNT;
    }

    /** Empty unless it fits 64 bits without a sign. One past 63 bits comes back as the largest long. */
    static OptionalLong count(String digits) {
        try {
            long count = Long.parseUnsignedLong(digits);
            return digits.matches("\\+?[0-9]++")
                    ? OptionalLong.of(count < 0 ? Long.MAX_VALUE : count)
                    : OptionalLong.empty();
        } catch (NumberFormatException notACount) {
            return OptionalLong.empty();
        }
    }

    private static List<Operand> all(Kind kind, String... fields) {
        return Stream.of(fields).map(field -> new Operand(field, kind)).toList();
    }
}
