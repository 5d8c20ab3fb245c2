package org.vmtck.machines.robosharp.vm;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The real runtime's 34 opcodes in the order of their numbers, and then the five that only the specification has. */
public enum Opcode {
    NOP,
    POP,
    DUP,
    PUSH_INT,
    PUSH_BOOL,
    PUSH_NUMBER,
    PUSH_STRING,
    LOAD_LOCAL,
    STORE_LOCAL,
    ADD,
    SUB,
    MUL,
    DIV,
    NEG,
    EQ_INT,
    NE_INT,
    LT,
    LE,
    GT,
    GE,
    AND,
    OR,
    NOT,
    JUMP,
    JUMP_IF_FALSE,
    JUMP_IF_TRUE,
    CALL,
    CALL_BUILTIN,
    RETURN,
    NEW_INT_ARRAY,
    ARRAY_LEN,
    ARRAY_GET,
    ARRAY_SET,
    CONV_NUMBER_TO_INT,
    NEW_ARRAY,
    ARRAY_LENGTH,
    ARRAY_ADD,
    ARRAY_GET_LAST,
    ARRAY_TAKE_LAST;

    private static final int NUMBERED = 34;

    private final String text = Arrays.stream(name().split("_", -1))
            .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
            .collect(joining());

    /** FILE.6: by its name in any letter case, or by its number. */
    public static Optional<Opcode> named(String op) {
        return op.matches("\\d{1,3}")
                ? Arrays.stream(values())
                        .limit(NUMBERED)
                        .skip(Integer.parseInt(op))
                        .findFirst()
                : Arrays.stream(values())
                        .filter(opcode -> opcode.text().equalsIgnoreCase(op))
                        .findAny();
    }

    /** As a file spells it: PushInt. */
    public String text() {
        return text;
    }

    public boolean isJump() {
        return this == JUMP || this == JUMP_IF_FALSE || this == JUMP_IF_TRUE;
    }
}
