package org.vmtck.spec;

/** Why a rule holds, which decides its {@link Level}. */
public enum Basis {
    STATED(Level.REQUIRED, "the document says it"),
    INFERRED(Level.REQUIRED, "it follows from the document"),
    PROTOCOL(Level.REQUIRED, "no adapter could be judged without it"),
    IMPLEMENTATION(Level.CONVENTION, "the document is silent, and the real VM does it"),
    CHOICE(Level.CONVENTION, "the document is silent, the real VM is no guide, and the kit chose");

    private final Level level;
    private final String meaning;

    Basis(Level level, String meaning) {
        this.level = level;
        this.meaning = meaning;
    }

    public Level level() {
        return level;
    }

    public String meaning() {
        return meaning;
    }

    /** Whether a rule of this basis has to give its argument. */
    public boolean isArgued() {
        return this == INFERRED || this == PROTOCOL;
    }
}
