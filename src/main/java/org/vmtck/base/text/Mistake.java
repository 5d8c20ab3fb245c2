package org.vmtck.base.text;

/** Something wrong in a user's input. The message says what was found and what to do. */
public record Mistake(Location at, String message) {
    @Override
    public String toString() {
        return at.file().isEmpty() ? message : at + ": " + message;
    }
}
