package org.vmtck.base.text;

/** Something wrong in a user's input. The message says what was found and what to do. */
public record Mistake(Location at, String message, Kind kind) {
    public enum Kind {
        PLAIN,
        /** A slip of the pen, unless there are many: then the input may be meant for another machine. */
        STRANGE_WORD,
        /** By itself a sign that the input is meant for another machine. */
        STRANGE_INPUT
    }

    public Mistake(Location at, String message) {
        this(at, message, Kind.PLAIN);
    }

    @Override
    public String toString() {
        return at.file().isEmpty() ? message : at + ": " + message;
    }
}
