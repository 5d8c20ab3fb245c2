package org.vmtck.machines.robosharp.api;

import java.util.Optional;
import org.vmtck.api.Adapter;
import org.vmtck.api.Unsupported;

/** A RoboSharp runtime under test. A refusal to load is a thrown {@link Fault}; faults of a run are data. */
public interface RoboSharpAdapter extends Adapter {
    World readLayout(String layout);

    /** Validates the text of a {@code .roboexe} file, and starts a new run of it. */
    void load(String executable, World world, String profile);

    void step();

    /** Answers the fault of the step limit, if that is why it stopped. */
    Optional<State.RuntimeFault> runToEnd(int maxSteps);

    State state();

    /** Reads an executable, and writes it again. Called only under the feature {@code rewrite}. */
    String rewrite(String executable);

    /** Called only under the feature {@code snapshots}. */
    default Snapshot snapshot() {
        throw new Unsupported("the feature snapshots is declared, but snapshot() is not implemented");
    }
}
