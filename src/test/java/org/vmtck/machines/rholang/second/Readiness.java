package org.vmtck.machines.rholang.second;

import java.util.List;
import java.util.Set;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** Whether a process may run. */
final class Readiness extends Part {
    private final Store store;

    Readiness(Switches switches, Store store) {
        super(switches);
        this.store = store;
    }

    void onCreate(LiveProcess process) {
        if (!process.parameters.isEmpty() && has(Bug.PARAMETERS_ARE_TESTED_ONLY_AT_CREATION)) {
            process.wasSolved = solvedNow(process.parameters);
        }
    }

    boolean answerHost(LiveProcess process) {
        if (process.state instanceof ProcessState.Finished && has(Bug.IS_READY_HOLDS_FOR_A_FINISHED_PROCESS)) {
            return solved(process);
        }
        return isReady(process);
    }

    boolean isReady(LiveProcess process) {
        boolean woken = process.state instanceof ProcessState.Wait
                && has(Bug.SOLVED_PARAMETERS_WAKE_A_WAITING_PROCESS)
                && !process.parameters.isEmpty();
        return (process.state instanceof ProcessState.Ready || woken) && solved(process);
    }

    /** What a scheduler with a test of its own might take for ready. */
    boolean hasEveryEntry(LiveProcess process) {
        return process.state instanceof ProcessState.Ready
                && process.parameters.stream()
                        .allMatch(name -> store.getEntry(name).isPresent());
    }

    boolean hasEveryProcessEnded(LiveProcess process) {
        return process.state instanceof ProcessState.Ready
                && process.parameters.stream()
                        .allMatch(name -> store.isSolved(name)
                                || store.getProcessState(name).orElse(null) instanceof ProcessState.Failed);
    }

    boolean hasAnySolved(LiveProcess process) {
        return process.state instanceof ProcessState.Ready
                && process.parameters.stream().anyMatch(store::isSolved);
    }

    private boolean solved(LiveProcess process) {
        if (process.parameters.isEmpty()) {
            return true;
        }
        if (!(has(Bug.PARAMETERS_ARE_TESTED_ONLY_AT_CREATION)
                || (process.wasSolved && has(Bug.PARAMETERS_STAY_SOLVED)))) {
            process.wasSolved = solvedNow(process.parameters);
        }
        return process.wasSolved;
    }

    private boolean solvedNow(List<String> names) {

        if (has(Bug.ANY_SOLVED_PARAMETER_SUFFICES)) {
            return names.stream().anyMatch(store::isSolved);
        }
        if (has(Bug.ONLY_THE_FIRST_PARAMETER_COUNTS)) {
            return store.isSolved(names.get(0));
        }
        if (has(Bug.REPEATED_PARAMETER_IS_NEVER_SOLVED) && Set.copyOf(names).size() < names.size()) {
            return false;
        }
        return names.stream()
                .allMatch(name -> has(Bug.PARAMETER_IS_SOLVED_BY_ANY_ENTRY)
                        ? store.getEntry(name).isPresent()
                        : store.isSolved(name));
    }

    void onExecute(LiveProcess process) {
        for (String name : process.parameters) {
            if (has(Bug.EXECUTION_CONSUMES_ITS_PARAMETERS) && store.channels().holdsValue(name)) {
                store.channels().take(name);
            } else if (has(Bug.EXECUTION_BINDS_PARAMETERS_TO_LOCALS)) {
                process.locals.add(store.channels()
                        .head(name)
                        .or(() -> store.getValue(name))
                        .orElse(Value.NIL));
            }
        }
    }
}
