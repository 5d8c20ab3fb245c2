package org.vmtck.machines.covm.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error of the program, thrown on purpose. Any other exception counts as a crash of the adapter. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable FaultClass faultClass;
    private final @Nullable StorageCause storageCause;

    /** Why storage refused. */
    public enum StorageCause {
        PERMISSION_DENIED,
        QUOTA_EXCEEDED,
        NOT_FOUND,
        NOT_A_NUMBER
    }

    /** A fault of an implementation that does not declare {@code fault-classes}. */
    public Fault(String message) {
        this(null, null, message);
    }

    public Fault(FaultClass faultClass, String message) {
        this(faultClass, null, message);
    }

    /** A StorageError. */
    public Fault(StorageCause cause, String message) {
        this(FaultClass.STORAGE_ERROR, cause, message);
    }

    private Fault(@Nullable FaultClass faultClass, @Nullable StorageCause storageCause, String message) {
        super(message, null, false, false);
        this.faultClass = faultClass;
        this.storageCause = storageCause;
    }

    public Optional<FaultClass> faultClass() {
        return Optional.ofNullable(faultClass);
    }

    public Optional<StorageCause> storageCause() {
        return Optional.ofNullable(storageCause);
    }
}
