package org.vmtck.machines.telltale.vm;

import java.util.function.Supplier;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.ValType;

/** Raises faults. */
final class Faults {
    private Faults() {}

    static void require(boolean holds, FaultClass otherwise, String message) {
        require(holds, otherwise, Fault.Details.NONE, message);
    }

    static void require(boolean holds, FaultClass otherwise, Fault.Details details, String message) {
        if (!holds) {
            throw new Fault(otherwise, details, message);
        }
    }

    static Fault typeViolation(ValType expected, ValType actual, String message) {
        return new Fault(FaultClass.TYPE_VIOLATION, Fault.Details.of(expected, actual), message);
    }

    static Fault againstTheType(String message) {
        return typeViolation(new ValType.Unit(), new ValType.Unit(), message);
    }

    static Fault unknownLabel(String label) {
        return new Fault(FaultClass.UNKNOWN_LABEL, Fault.Details.of(label), "there is no branch " + label);
    }

    /** HANDLER.2: the handler's error becomes a fault with its text. */
    static <T> T asking(Supplier<T> handler, FaultClass onError, Fault.Details details) {
        try {
            return handler.get();
        } catch (Fault error) {
            throw new Fault(onError, details, String.valueOf(error.getMessage()));
        }
    }

    static void telling(Runnable handler, FaultClass onError, Fault.Details details) {
        try {
            handler.run();
        } catch (Fault error) {
            throw new Fault(onError, details, String.valueOf(error.getMessage()));
        }
    }
}
