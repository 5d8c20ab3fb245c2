package org.vmtck.machines.rvm.vm;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error of the program under test. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable FaultClass faultClass;

    /** A builtin's, which its caller gives a class. */
    Fault(String message) {
        this(null, message);
    }

    public Fault(@Nullable FaultClass faultClass, @Nullable String message) {
        super(message, null, false, false);
        this.faultClass = faultClass;
    }

    public Optional<FaultClass> faultClass() {
        return Optional.ofNullable(faultClass);
    }
}
