package org.vmtck.machines.telltale.vm;

import java.util.Locale;
import org.vmtck.machines.telltale.api.Instr;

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
    HALT;

    public static Opcode of(Instr instr) {
        return valueOf(instr.getClass().getSimpleName().toUpperCase(Locale.ROOT));
    }
}
