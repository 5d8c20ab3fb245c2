package org.vmtck.spec;

/**
 * How a reference is to run.
 *
 * @param variant one of {@link Machine#variants()}
 */
public record ReferenceOptions(long maxSteps, String variant) {
    public static final long DEFAULT_MAX_STEPS = 40_000_000;

    public static ReferenceOptions defaults(Machine machine) {
        return bounded(machine, machine.mostSteps());
    }

    /** For the default variant. */
    public static ReferenceOptions bounded(Machine machine, long maxSteps) {
        return new ReferenceOptions(maxSteps, machine.variants().get(0));
    }
}
