package org.vmtck.machines.rholang.fuzz;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Features;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Scheduler;
import org.vmtck.tools.fuzz.Leanings;

/** The reference as an adapter, noting what each command rests on. It runs a batch in order, on one thread. */
final class AuditedReference implements RholangAdapter<Process> {
    private static final long MAX_STEPS = 10_000;

    private final Leanings leanings;
    private final OpenValues values;
    private final AuditedRSpace rspace;
    private final InstructionAudit instructions;
    private final Host host;

    /** Processes that a lawful VM may have left otherwise, each with the convention. */
    private final Map<Process, String> doubts = new HashMap<>();

    private boolean metALimit;

    AuditedReference(Leanings leanings, OpenValues values, Traits traits) {
        this.leanings = leanings;
        this.values = values;
        this.rspace = new AuditedRSpace(leanings, values);
        this.instructions = new InstructionAudit(leanings, values, rspace, traits);
        this.host = new Host(rspace, MAX_STEPS, instructions);
    }

    boolean metALimit() {
        return metALimit;
    }

    @Override
    public Set<String> features() {
        return Set.of(Features.INSPECT);
    }

    @Override
    public RSpace rspace() {
        return rspace;
    }

    @Override
    public Process create(ProcessImage image) {
        values.admit(Parts.of(image));
        values.checkCode(image);
        rspace.hasAProcess(image.ref());
        return new Process(host, image);
    }

    @Override
    public Value execute(Process process, Consumer<ProcessEvent> events) {
        if (!isReady(process)) {
            String convention = process.state() instanceof ProcessState.Finished ? "STATE.8" : "STATE.9";
            leanings.inThisReply(convention);
            leanings.unspecified("stack");
            doubts.put(process, convention);
            return Reference.resultOf(process, process.execute(events));
        }
        return Reference.resultOf(process, run(process, events));
    }

    @Override
    public void executeReady(List<Process> processes, Consumer<ProcessEvent> events) {
        int mark = rspace.mark();
        List<Process> ready = processes.stream().filter(this::isReady).toList();
        for (Process process : processes) {
            if (process.state() instanceof ProcessState.Ready && !ready.contains(process)) {
                List.of("states", "events").forEach(field -> leanings.inField(field, "PARALLEL.8"));
                doubts.put(process, "PARALLEL.8");
            }
        }
        ready.forEach(process -> run(process, events));
        if (processes.size() > 1
                && (rspace.wasSharedSince(mark) || Set.copyOf(processes).size() < processes.size())) {
            leanings.unspecified();
        }
    }

    @Override
    public List<Process> drain(int kind, String name) {
        boolean holdsAValue = rspace.holdsAValue(name);
        rspace.beforeDrain(kind, name);
        List<Process> ready = Scheduler.drain(host, kind, name);
        rspace.afterDrain(name, holdsAValue);
        ready.forEach(process -> rspace.hasAProcess(process.ref()));
        return ready;
    }

    @Override
    public String ref(Process process) {
        return process.ref();
    }

    @Override
    public boolean isReady(Process process) {
        Optional.ofNullable(doubts.get(process)).ifPresent(leanings::fromNowOn);
        return process.isReady();
    }

    @Override
    public ProcessState state(Process process) {
        return process.state();
    }

    @Override
    public void setState(Process process, ProcessState state) {
        values.admit(Parts.of(state));
        process.setState(state);
    }

    @Override
    public List<Value> stack(Process process) {
        return process.stack();
    }

    @Override
    public List<Value> locals(Process process) {
        return process.locals();
    }

    private Outcome run(Process process, Consumer<ProcessEvent> events) {
        int mark = rspace.mark();
        int changes = instructions.changes();

        Outcome outcome = process.execute(events);
        if (!(outcome instanceof Outcome.Faulted fault)) {
            instructions.finished().ifPresent(convention -> {
                List.of("result", "state", "states").forEach(field -> leanings.inField(field, convention));
                doubts.put(process, convention);
            });
            return outcome;
        }
        metALimit |= fault.faultClass() == FaultClass.LIMIT_EXCEEDED;
        leanings.unspecified("stack");
        if (instructions.changes() > changes) {
            leanings.inField("locals", "EXECUTION.5");
            doubts.put(process, "EXECUTION.5");
        }
        rspace.mayBeUndone(mark);
        return outcome;
    }
}
