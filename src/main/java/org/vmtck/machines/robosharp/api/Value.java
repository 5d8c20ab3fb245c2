package org.vmtck.machines.robosharp.api;

/** What a stack or a local slot holds. */
public sealed interface Value {
    record Int(int value) implements Value {}

    record Bool(boolean value) implements Value {}

    @SuppressWarnings("JavaLangClash") // the machine's own name for the kind
    record Number(double value) implements Value {}

    record Str(String value) implements Value {}

    /** A reference into the heap. */
    record Array(int id) implements Value {}
}
