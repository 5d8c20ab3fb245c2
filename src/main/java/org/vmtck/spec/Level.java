package org.vmtck.spec;

/** How binding a rule or a case is. */
public enum Level {
    /** The document says so. */
    REQUIRED,
    /** The document is silent, and the real implementation does so. Fails a run only under {@code --strict}. */
    CONVENTION
}
