package org.vmtck.machines.robosharp.api;

import java.util.List;
import java.util.Optional;

/**
 * What any runtime can tell of a run.
 *
 * @param next the pointer, while the run goes on
 */
public record State(
        Status status,
        Optional<RuntimeFault> fault,
        Optional<Place> next,
        long steps,
        List<Line> stdout,
        List<Line> stderr,
        World world) {
    public State {
        stdout = List.copyOf(stdout);
        stderr = List.copyOf(stderr);
    }

    public enum Status {
        RUNNING,
        COMPLETED,
        FAULTED
    }

    /** Both are indexes. */
    public record Place(int function, int instruction) {}

    /** The class is compared only under the feature {@code fault-classes}, and the message never. */
    public record RuntimeFault(Optional<FaultClass> faultClass, Place at, String message) {}

    public record Line(String text, Place at) {}
}
