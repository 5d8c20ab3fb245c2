package org.vmtck.machines.robosharp.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A refusal to load, thrown on purpose. Any other exception counts as a crash of the adapter. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable FaultClass faultClass;

    /** A fault of an implementation that does not declare {@code fault-classes}. */
    public Fault(String message) {
        super(message, null, false, false);
        this.faultClass = null;
    }

    public Fault(FaultClass faultClass, String message) {
        super(message, null, false, false);
        this.faultClass = faultClass;
    }

    public Optional<FaultClass> faultClass() {
        return Optional.ofNullable(faultClass);
    }
}
