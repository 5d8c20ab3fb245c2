package org.vmtck.machines.rholang.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.spec.Trace;

/** The reference, noting what each command on processes rests on. It runs a batch in order, on one thread. */
final class ObservedReference extends Reference {
    private final Trace trace;
    private final Intake intake;
    private final ObservedRSpace rspace;
    private final Observer observer;

    private final Set<String> refs = new HashSet<>();

    /** Processes that a lawful VM may have left in another state, each with the rule. */
    private final Map<Process, String> doubts = new HashMap<>();

    /** Processes whose locals, slot or counters a VM that rolls a fault back would have otherwise. */
    private final Set<Process> undone = new HashSet<>();

    final Batches batches;

    ObservedReference(Host host, Trace trace, Intake intake, ObservedRSpace rspace, Observer observer) {
        super(host);
        this.trace = trace;
        this.intake = intake;
        this.rspace = rspace;
        this.observer = observer;
        this.batches = new Batches(trace);
    }

    @Override
    public Process create(ProcessImage image) {
        intake.admit(image);
        rspace.hasAProcess(image.ref());
        trace.decidesIf(!refs.add(image.ref()), "HANDLE.1");
        return super.create(image);
    }

    @Override
    public Value execute(Process process, Consumer<ProcessEvent> events) {
        if (isReadyFor("execution", process)) {
            return resultOf(process, run(process, events));
        }
        String rule = process.state() instanceof ProcessState.Finished ? "STATE.8" : "STATE.9";
        trace.decidesReply(rule);
        trace.unspecified("stack");
        doubts.put(process, rule);
        return super.execute(process, events);
    }

    @Override
    public void executeReady(List<Process> processes, Consumer<ProcessEvent> events) {
        int mark = rspace.mark();
        List<Process> ready = processes.stream()
                .filter(process -> isReadyFor("batch", process))
                .toList();
        for (Process process : processes) {
            if (process.state() instanceof ProcessState.Ready && !ready.contains(process)) {
                doubt(process, "PARALLEL.8", "states", "events");
            }
        }
        batches.start(processes, ready, rspace.unobserved());
        for (Process process : ready) {
            trace.decidesIf(run(process, events) instanceof Outcome.Faulted, "PARALLEL.4");
        }
        if (processes.size() > 1
                && (rspace.wasSharedSince(mark) || Set.copyOf(processes).size() < processes.size())) {
            batches.raced();
        }
    }

    @Override
    public List<Process> drain(int kind, String name) {
        List<Process> ready = rspace.drain(kind, name, () -> super.drain(kind, name));
        ready.forEach(process -> rspace.hasAProcess(process.ref()));
        return ready;
    }

    @Override
    public boolean isReady(Process process) {
        return isReadyFor("question", process);
    }

    @Override
    public void setState(Process process, ProcessState state) {
        intake.admit(Parts.of(state));
        doubts.remove(process);
        process.setState(state);
    }

    private boolean isReadyFor(String purpose, Process process) {
        Optional.ofNullable(doubts.get(process)).ifPresent(trace::decides);
        boolean isReady = process.isReady();
        Facts.of(purpose, process.image(), process.state())
                .and(isReady ? "ready" : "unready")
                .tell(trace);
        return isReady;
    }

    private Outcome run(Process process, Consumer<ProcessEvent> events) {
        int mark = rspace.mark();
        trace.decidesIf(undone.contains(process), "EXECUTION.5");
        Outcome outcome = process.execute(events);
        Observer.History history = observer.takeHistory();
        Facts facts = new Facts().and("ended").and(process.state()).andIf(history.ranBefore, "again");
        if (outcome instanceof Outcome.Result result) {
            facts.andIf(process.stack().isEmpty(), "empty-stack")
                    .andIf(intake.gave(result.value()), "returns-" + Cells.typeOf(result.value()))
                    .andIf(intake.gave(result.value()), "returns");
            Optional.ofNullable(history.fence).ifPresent(fence -> fenced(process, fence));
        } else if (outcome instanceof Outcome.Faulted fault) {
            trace.unspecified("stack");
            rspace.mayBeUndone(mark);
            if (history.changedItself) {
                trace.decidesField("locals", "EXECUTION.5");
                undone.add(process);
            }
            if (fault.faultClass() == FaultClass.LIMIT_EXCEEDED) {
                trace.unfit();
            }
        }
        facts.tell(trace);
        return outcome;
    }

    /** A VM that keeps a branch's condition has that for its result, unless more has been pushed. */
    private void fenced(Process process, Observer.Fence fence) {
        trace.decidesField("stack", fence.rule());
        if (process.stack().size() <= fence.depth()) {
            doubt(process, fence.rule(), "result", "state", "states");
        }
    }

    private void doubt(Process process, String rule, String... fields) {
        List.of(fields).forEach(field -> trace.decidesField(field, rule));
        doubts.put(process, rule);
    }
}
