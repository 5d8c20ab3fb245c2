package org.vmtck.machines.telltale.vm;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.AnyInstr;

/** The instructions by name, for Java 17 cannot switch over their types. */
public enum Opcode {
    SEND,
    RECEIVE,
    OFFER,
    CHOOSE,
    OPEN,
    CLOSE,
    INVOKE,
    ACQUIRE,
    RELEASE,
    FORK,
    JOIN,
    ABORT,
    TRANSFER,
    TAG,
    CHECK,
    SET,
    MOVE,
    JUMP,
    SPAWN,
    YIELD,
    HALT,
    DECLARE_COMMAND,
    NOMINAL_COMMAND,
    OPERATION_LIFECYCLE;

    private static final Map<String, Opcode> BY_LETTERS = Stream.of(values())
            .collect(Collectors.toUnmodifiableMap(each -> each.name().replace("_", ""), each -> each));

    public static Opcode of(AnyInstr instr) {
        return Objects.requireNonNull(
                BY_LETTERS.get(instr.getClass().getSimpleName().toUpperCase(Locale.ROOT)));
    }
}
