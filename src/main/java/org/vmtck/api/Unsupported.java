package org.vmtck.api;

/** Thrown by an adapter that cannot carry out a command yet. The case gets the verdict {@code unsupported}. */
public final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unsupported(String why) {
        super(why);
    }
}
