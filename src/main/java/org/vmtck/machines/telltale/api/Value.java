package org.vmtck.machines.telltale.api;

/** What a register or a buffer holds. */
public sealed interface Value {
    Value UNIT = new Unit();

    record Unit() implements Value {}

    record Bool(boolean value) implements Value {}

    /** Unsigned, as every long of this machine is. */
    record Nat(long value) implements Value {}

    record Str(String value) implements Value {}

    record Prod(Value first, Value second) implements Value {}

    record Endpoint(int sid, String role) implements Value {}
}
