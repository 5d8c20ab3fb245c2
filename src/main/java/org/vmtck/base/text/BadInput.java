package org.vmtck.base.text;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Bad usage or bad input: exit status 2, and never a stack trace. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Mistake> mistakes;

    public BadInput(List<Mistake> mistakes) {
        super(null, null, false, false);
        this.mistakes = List.copyOf(mistakes);
    }

    public BadInput(Location at, String message) {
        this(List.of(new Mistake(at, message)));
    }

    public BadInput(Location at, String message, Mistake.Kind kind) {
        this(List.of(new Mistake(at, message, kind)));
    }

    /** A mistake that lies in no file. */
    public BadInput(String message) {
        this(Location.NONE, message);
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    @Override
    public String getMessage() {
        return mistakes.stream().map(Mistake::toString).collect(joining("\n"));
    }
}
