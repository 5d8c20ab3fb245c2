package org.vmtck.machines.rvm.vm;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One edition of the RVM, as its interpreter sees it. */
@SuppressWarnings("ImmutableEnumChecker") // the collections are immutable copies
public enum Dialect {
    V0_9("0.9", EnumSet.noneOf(Change.class), Stream.of(EnumSet.range(Opcode.LOAD, Opcode.COMPREHENSION_END))),
    V0_15(
            "0.15",
            EnumSet.allOf(Change.class),
            Stream.of(
                    EnumSet.range(Opcode.LOAD, Opcode.LOAD_INPUT),
                    EnumSet.range(Opcode.LOAD_CONTEXT, Opcode.LOAD_METADATA),
                    EnumSet.range(Opcode.MOVE, Opcode.ARRAY_PUSH),
                    EnumSet.of(Opcode.ARRAY_PUSH_DEFINED),
                    EnumSet.range(Opcode.ARRAY_CREATE, Opcode.COUNT),
                    EnumSet.range(Opcode.ASSERT_EQ, Opcode.COALESCE_UNDEFINED_TO_NULL),
                    EnumSet.range(Opcode.LOOP_START, Opcode.COMPREHENSION_END),
                    EnumSet.range(Opcode.POLICY_CONDITION, Opcode.LOGICAL_BLOCK_END)));

    private final String edition;
    private final Set<Change> changes;
    private final List<Opcode> opcodes;

    Dialect(String edition, Set<Change> changes, Stream<Set<Opcode>> runs) {
        this.edition = edition;
        this.changes = Set.copyOf(changes);
        this.opcodes = runs.flatMap(Set::stream).toList();
    }

    public static Dialect of(String edition) {
        return Stream.of(values())
                .filter(each -> each.edition.equals(edition))
                .findAny()
                .orElseThrow();
    }

    /** The oldest first. */
    public static List<String> editions() {
        return Stream.of(values()).map(Dialect::edition).toList();
    }

    public String edition() {
        return edition;
    }

    /** In the order of their tags. */
    public List<Opcode> opcodes() {
        return opcodes;
    }

    public boolean has(Opcode opcode) {
        return opcodes.contains(opcode);
    }

    public boolean has(Change change) {
        return changes.contains(change);
    }
}
