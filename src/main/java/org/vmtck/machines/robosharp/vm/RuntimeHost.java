package org.vmtck.machines.robosharp.vm;

import java.util.concurrent.CompletableFuture;
import org.vmtck.machines.robosharp.api.State;

/** The specification's IRuntimeHost. The runtime itself knows of no thread. */
public final class RuntimeHost {
    private static final int STEPS_BETWEEN_LOOKS = 10_000;

    private RuntimeHost() {}

    /** Cancelling the future stops the run. If it reaches the limit, its state is still Running. */
    public static CompletableFuture<State> runAsync(
            Execution execution, long maxSteps, java.util.concurrent.Executor executor) {
        CompletableFuture<State> result = new CompletableFuture<>();
        return result.completeAsync(
                () -> {
                    for (long left = maxSteps;
                            left > 0 && execution.next().isPresent() && !result.isDone();
                            left -= STEPS_BETWEEN_LOOKS) {
                        execution.runToEnd(Math.min(left, STEPS_BETWEEN_LOOKS));
                    }
                    return execution.state();
                },
                executor);
    }
}
