package org.vmtck.machines.rholang.vm;

import java.util.List;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** A live process: code with a VM of its own, in one of four states. */
@SuppressWarnings("JavaLangClash") // the document's name
public final class Process {
    private final Host host;
    private final ProcessImage image;
    private final Vm vm;
    private ProcessState state;

    public Process(Host host, ProcessImage image) {
        this.host = host;
        this.image = image;
        this.vm = new Vm(host.rspace(), image.locals());
        this.state = image.state();
    }

    public boolean isReady() {
        return state instanceof ProcessState.Ready
                && image.parameters().stream().allMatch(host.rspace()::isSolved);
    }

    public Outcome execute(Consumer<ProcessEvent> events) {
        if (state instanceof ProcessState.Finished finished) {
            return new Outcome.Result(finished.value()); // STATE.8
        }
        return isReady() ? run(events) : new Outcome.NotExecutable();
    }

    /** Starts an execution that the caller steps through. It changes no state and fires no event. */
    public Execution start() {
        return new Execution(host, image, vm, new Meter(host.maxSteps(), vm));
    }

    Outcome run(Consumer<ProcessEvent> events) {
        Outcome outcome = start().finish();
        if (outcome instanceof Outcome.Result result) {
            state = new ProcessState.Finished(result.value());
            events.accept(new ProcessEvent.Finished(ref()));
        } else {
            state = new ProcessState.Failed(((Outcome.Faulted) outcome).message());
            events.accept(new ProcessEvent.Failed(ref()));
        }
        return outcome;
    }

    /** Runs as a child of EVAL: on the parent's budget, and without events. */
    Outcome runUnder(Meter meter) {
        return meter.nest(vm, () -> new Execution(host, image, vm, meter).finish());
    }

    public ProcessImage image() {
        return image;
    }

    public String ref() {
        return image.ref();
    }

    public ProcessState state() {
        return state;
    }

    public void setState(ProcessState state) {
        this.state = state;
    }

    public List<Value> stack() {
        return List.copyOf(vm.stack.values());
    }

    public List<Value> locals() {
        return List.copyOf(vm.locals.values());
    }
}
