package org.vmtck.machines.robosharp.vm;

import java.util.Optional;

/** Only the two calls read {@code b}, and nothing reads {@code c}. */
public record Instruction(Opcode opcode, int a, int b, int c) {
    /** Empty unless it calls a builtin that exists. */
    public Optional<Builtin> builtin() {
        return opcode == Opcode.CALL_BUILTIN && Validation.isBelow(a, Builtin.BY_ID.size())
                ? Optional.of(Builtin.BY_ID.get(a))
                : Optional.empty();
    }
}
