package org.vmtck.machines.rholang.second;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.vmtck.api.Unsupported;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** Takes the ready processes out of a channel. */
final class Drain extends Part {
    private final Channels channels;
    private final Readiness readiness;
    private final Processes processes;

    Drain(Switches switches, Channels channels, Readiness readiness, Processes processes) {
        super(switches);
        this.channels = channels;
        this.readiness = readiness;
        this.processes = processes;
    }

    List<LiveProcess> drain(int kind, String name) {
        if (has(Bug.UPSTREAM_LACKS_THE_DRAIN)) {
            throw new Unsupported("there is no drain");
        }
        if (has(Bug.DRAIN_TAKES_ANOTHER_ENTRY_FOR_AN_EMPTY_CHANNEL) && channels.isTaken(name)) {
            return List.of();
        }
        channels.check(has(Bug.DRAIN_IGNORES_THE_KIND) ? OptionalInt.empty() : OptionalInt.of(kind), name);
        if (has(Bug.DRAIN_FAULTS_ON_AN_EMPTY_CHANNEL) && !channels.holdsValue(name)) {
            throw new Fault("nothing to drain");
        }
        List<LiveProcess> ready = new ArrayList<>();
        int count = has(Liberty.DRAIN_TAKES_EVERY_VALUE) ? channels.length(name) : 1;
        for (int i = 0; i < count; i++) {
            channels.take(name).ifPresent(value -> ready.addAll(split(name, value)));
        }
        if (has(Bug.PROCESSES_OF_ONE_DRAIN_SHARE_THE_NAME_COUNTER)) {
            ready.forEach(process -> process.names = ready.get(0).names);
        }
        return has(Bug.DRAIN_HANDS_OVER_IN_REVERSE) ? CollectionOps.reversed(ready) : ready;
    }

    private List<LiveProcess> split(String name, Value value) {
        if (!(value instanceof Value.Par par)) {
            returnNonPar(name, value);
            return List.of();
        }
        List<LiveProcess> ready = new ArrayList<>();
        List<ProcessImage> pending = new ArrayList<>();
        for (ProcessImage image : par.processes()) {
            LiveProcess process = new LiveProcess(image);
            readiness.onCreate(process);
            if (takes(process)) {
                ready.add(handOver(process));
            } else if (!drops(image.state())) {
                pending.add(parked(image));
            }
        }
        returnPending(name, pending);
        return ready;
    }

    private boolean takes(LiveProcess process) {
        return readiness.isReady(process)
                || (has(Bug.DRAIN_TAKES_A_FAILED_PROCESS_ENTRY_FOR_SOLVED) && readiness.hasEveryProcessEnded(process))
                || (process.state instanceof ProcessState.Ready && has(Bug.DRAIN_IGNORES_PARAMETERS));
    }

    private boolean drops(ProcessState state) {
        return (state instanceof ProcessState.Finished && has(Bug.DRAIN_DROPS_A_FINISHED_PROCESS))
                || (state instanceof ProcessState.Ready && has(Bug.DRAIN_DROPS_AN_UNSOLVED_PROCESS));
    }

    private ProcessImage parked(ProcessImage image) {
        return image.state() instanceof ProcessState.Ready && has(Bug.DRAIN_MAKES_AN_UNSOLVED_PROCESS_WAIT)
                ? LiveProcess.inState(image, ProcessState.WAIT)
                : image;
    }

    private LiveProcess handOver(LiveProcess process) {
        if (has(Bug.DRAINED_PROCESS_LOSES_ITS_LOCALS)) {
            process.locals.clear();
        } else if (has(Bug.DRAINED_PROCESS_LOSES_ITS_PARAMETERS)) {
            process.parameters = List.of();
        } else if (has(Bug.DRAINED_PROCESS_LOSES_ITS_CONSTANTS)) {
            process.constants.clear();
        }
        return processes.drained(process);
    }

    private void returnPending(String name, List<ProcessImage> pending) {
        if (pending.isEmpty() && !has(Liberty.DRAIN_PUTS_BACK_AN_EMPTY_PAR)) {
            return;
        }
        if (has(Liberty.DRAIN_PUTS_BACK_A_PAR_FOR_EACH_PROCESS)) {
            pending.forEach(image -> channels.append(name, new Value.Par(List.of(image))));
        } else if (has(Liberty.DRAIN_PUTS_BACK_AT_THE_HEAD)) {
            channels.prepend(name, new Value.Par(pending));
        } else {
            channels.append(
                    name,
                    new Value.Par(has(Bug.DRAIN_PUTS_BACK_IN_REVERSE) ? CollectionOps.reversed(pending) : pending));
        }
    }

    private void returnNonPar(String name, Value value) {
        if (has(Liberty.DRAIN_REFUSES_A_NON_PAR)) {
            channels.prepend(name, value);
            throw new Fault(FaultClass.TYPE_MISMATCH, "the oldest value is no Par");
        }
        if (has(Liberty.DRAIN_LEAVES_A_NON_PAR_AT_THE_HEAD)) {
            channels.prepend(name, value);
        } else if (!has(Liberty.DRAIN_DISCARDS_A_NON_PAR)) {
            channels.append(name, value);
        }
    }
}
