package org.vmtck.machines.telltale.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault of a coroutine or a refusal of the host's request, thrown on purpose. Any other exception counts as a crash. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable FaultClass faultClass;
    private final transient Details details;

    /**
     * The fields that some classes have.
     *
     * @param name the label of an UnknownLabel, the layer of an Acquire, or the predicate of an OutputCondition
     */
    public record Details(
            Optional<ValType> expected,
            Optional<ValType> actual,
            Optional<Value.Endpoint> endpoint,
            Optional<String> name) {
        public static final Details NONE =
                new Details(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

        public static Details of(ValType expected, ValType actual) {
            return new Details(Optional.of(expected), Optional.of(actual), Optional.empty(), Optional.empty());
        }

        public static Details of(Value.Endpoint endpoint) {
            return new Details(Optional.empty(), Optional.empty(), Optional.of(endpoint), Optional.empty());
        }

        public static Details of(String name) {
            return new Details(Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(name));
        }
    }

    /** A handler's error, or a fault of an implementation that does not declare {@code fault-classes}. */
    public Fault(String message) {
        super(message, null, false, false);
        this.faultClass = null;
        this.details = Details.NONE;
    }

    public Fault(FaultClass faultClass, String message) {
        this(faultClass, Details.NONE, message);
    }

    public Fault(FaultClass faultClass, Details details, String message) {
        super(message, null, false, false);
        this.faultClass = faultClass;
        this.details = details;
    }

    public Optional<FaultClass> faultClass() {
        return Optional.ofNullable(faultClass);
    }

    public Details details() {
        return details;
    }
}
