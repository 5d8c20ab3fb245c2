package org.vmtck.machines.rholang.second;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;

/** The processes that the host holds. Only bugs need to know more than one of them at a time. */
final class Processes extends Part {
    private final Intake intake;
    private final Map<String, LiveProcess> byRef = new LinkedHashMap<>();
    private int started;

    Processes(Switches switches, Intake intake) {
        super(switches);
        this.intake = intake;
    }

    LiveProcess create(ProcessImage image) {
        LiveProcess earlier = byRef.get(image.ref());
        if (earlier != null && has(Bug.CREATE_KEEPS_THE_EARLIER_HOLDER_OF_A_REF)) {
            return earlier;
        }
        LiveProcess process = new LiveProcess(intake.admit(image));
        if (earlier != null && has(Bug.CREATE_INHERITS_THE_CONTINUATION_OF_THE_EARLIER_HOLDER)) {
            process.slot = earlier.slot;
        }
        if (!(process.state instanceof ProcessState.Ready) && has(Bug.CREATE_IGNORES_THE_GIVEN_STATE)) {
            process.state = ProcessState.READY;
        }
        return adopt(process);
    }

    LiveProcess drained(LiveProcess process) {
        return has(Bug.DRAIN_KEEPS_THE_EARLIER_HOLDER_OF_A_REF) && byRef.containsKey(process.ref)
                ? byRef.get(process.ref)
                : adopt(process);
    }

    private LiveProcess adopt(LiveProcess process) {
        byRef.values().stream().findFirst().ifPresent(first -> {
            if (has(Bug.PROCESSES_SHARE_THE_NAME_COUNTER)) {
                process.names = first.names;
            }
            if (has(Bug.PROCESSES_SHARE_THE_CONTINUATION_SLOT)) {
                process.slot = first.slot;
            }
        });
        byRef.put(process.ref, process);
        return process;
    }

    void setState(LiveProcess process, ProcessState state) {
        boolean stuck = (process.state instanceof ProcessState.Failed && has(Bug.SET_STATE_CANNOT_LEAVE_ERROR))
                || (process.state instanceof ProcessState.Finished && has(Bug.SET_STATE_CANNOT_LEAVE_VALUE));
        if (!stuck) {
            process.state = state;
        }
    }

    /** Readies the VM of a process for an execution. */
    void prepare(LiveProcess process) {
        if (process.executions++ == 0) {
            process.salt = ++started;
            return;
        }
        boolean faulted = process.lastFaulted;
        if (!(has(Bug.STACK_OUTLIVES_AN_EXECUTION) || (faulted && has(Bug.STACK_OUTLIVES_A_FAULT)))) {
            process.stack.clear();
        }
        if (!(has(Bug.NEXT_EXECUTION_GOES_ON_WHERE_THE_LAST_ENDED)
                || (faulted && has(Bug.NEXT_EXECUTION_GOES_ON_AFTER_THE_FAULT)))) {
            process.pc = 0;
        }
        if (has(Bug.EXECUTION_RESETS_THE_LOCALS)) {
            process.locals = new ArrayList<>(process.image.locals());
        } else if (has(Bug.EXECUTION_EMPTIES_THE_CONTINUATION_SLOT)) {
            process.slot.held = null;
        } else if (has(Bug.EXECUTION_RESETS_THE_NAME_COUNTER)) {
            process.names.count = 0;
        } else if (has(Bug.EXECUTION_RESETS_THE_CONTINUATION_COUNTER)) {
            process.continuations.count = 0;
        }
        if (faulted) {
            recover(process);
        }
    }

    private void recover(LiveProcess process) {
        if (has(Bug.FAULT_RESETS_THE_LOCALS)) {
            process.locals = new ArrayList<>(process.image.locals());
        } else if (has(Bug.FAULT_EMPTIES_THE_CONTINUATION_SLOT)) {
            process.slot.held = null;
        } else if (has(Bug.FAULT_RESETS_THE_NAME_COUNTER)) {
            process.names.count = 0;
        } else if (has(Bug.FAULT_RESETS_THE_CONTINUATION_COUNTER)) {
            process.continuations.count = 0;
        }
    }

    void onReset() {
        for (LiveProcess process : byRef.values()) {
            if (has(Bug.RESET_RESTARTS_THE_NAME_COUNTERS)) {
                process.names.count = 0;
            }
        }
    }
}
