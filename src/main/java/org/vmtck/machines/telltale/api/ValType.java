package org.vmtck.machines.telltale.api;

/** The type of a value. */
public sealed interface ValType {
    record Unit() implements ValType {}

    record Bool() implements ValType {}

    record Nat() implements ValType {}

    /** String, in the JSON form. */
    record Str() implements ValType {}

    record Prod(ValType first, ValType second) implements ValType {}

    record Chan(int sid, String role) implements ValType {}
}
