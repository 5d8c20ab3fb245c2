package org.vmtck.spec;

/** How binding a rule or a case is. A rule's {@link Basis} says why. */
public enum Level {
    REQUIRED,
    /** Fails a run only under {@code --strict}. */
    CONVENTION
}
