package org.vmtck.machines.rholang.second;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.api.Value;

/**
 * A Rholang VM that shares no code with the reference, and that can be given {@link Bug}s, one {@link Liberty}, or
 * any {@link Departure}s of the real VM. A suite must fail every bug, and its required cases must pass every liberty.
 */
public final class SecondVm implements RholangAdapter<LiveProcess> {
    private final Switches switches;
    private final Intake intake;
    private final Store store;
    private final Readiness readiness;
    private final Processes processes;
    private final Scheduler scheduler;
    private final Drain drain;

    /** The sound VM, which follows every rule and every convention. */
    public SecondVm() {
        this(new Switches(Set.of(), null, Set.of(), null));
    }

    SecondVm(Switches switches) {
        this.switches = switches;
        intake = new Intake(switches);
        processes = new Processes(switches, intake);
        store = new Store(switches, intake, processes::onReset);
        readiness = new Readiness(switches, store);
        scheduler = new Scheduler(switches, store, readiness, processes);
        drain = new Drain(switches, store.channels(), readiness, processes);
    }

    public static SecondVm with(Bug bug) {
        return with(Set.of(bug));
    }

    public static SecondVm with(Set<Bug> bugs) {
        return new SecondVm(new Switches(bugs, null, Set.of(), null));
    }

    public static SecondVm with(Liberty liberty) {
        return new SecondVm(new Switches(Set.of(), liberty, Set.of(), null));
    }

    /** With the features of the real VM's adapter. */
    public static SecondVm with(Departure... departures) {
        return new SecondVm(new Switches(Set.of(), null, Set.of(departures), null));
    }

    /** The stand-in for the real VM, which has all its departures. */
    public static SecondVm standIn() {
        return with(Departure.values());
    }

    @Override
    public Set<String> features() {
        return switches.features();
    }

    @Override
    public RSpace rspace() {
        return store;
    }

    @Override
    public LiveProcess create(ProcessImage image) {
        LiveProcess process = processes.create(image);
        readiness.onCreate(process);
        store.onCreate(process.ref, process.state);
        return process;
    }

    @Override
    public Value execute(LiveProcess process, Consumer<ProcessEvent> events) {
        return scheduler.execute(process, events);
    }

    @Override
    public void executeReady(List<LiveProcess> batch, Consumer<ProcessEvent> events) {
        scheduler.executeReady(batch, events);
    }

    @Override
    public List<LiveProcess> drain(int kind, String name) {
        return drain.drain(kind, name);
    }

    @Override
    public String ref(LiveProcess process) {
        return process.ref;
    }

    @Override
    public boolean isReady(LiveProcess process) {
        return readiness.answerHost(process);
    }

    @Override
    public ProcessState state(LiveProcess process) {
        return process.state;
    }

    @Override
    public void setState(LiveProcess process, ProcessState state) {
        processes.setState(process, intake.admit(state));
    }

    @Override
    public List<Value> stack(LiveProcess process) {
        return process.stack.stream().map(Slot::value).toList();
    }

    @Override
    public List<Value> locals(LiveProcess process) {
        return List.copyOf(process.locals);
    }
}
