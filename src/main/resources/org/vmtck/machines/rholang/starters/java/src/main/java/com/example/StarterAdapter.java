package com.example;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.vmtck.api.Unsupported;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.api.Value;

/** Connects {@link TinyProcess} to vmtck. The kit makes a new one for every case. */
public final class StarterAdapter implements RholangAdapter<TinyProcess> {
    @Override
    public String name() {
        return "java-starter";
    }

    @Override
    public String version() {
        return "0.1";
    }

    @Override
    public Set<String> features() {
        return Set.of("fault-classes");
    }

    @Override
    public TinyProcess create(ProcessImage image) {
        if (!image.parameters().isEmpty()) {
            throw new Unsupported("parameters");
        }
        return new TinyProcess(image);
    }

    @Override
    public Value execute(TinyProcess process, Consumer<ProcessEvent> events) {
        if (!isReady(process)) {
            throw new Unsupported("executing a process that is not ready");
        }
        try {
            Value result = process.execute();
            process.state = new ProcessState.Finished(result);
            events.accept(new ProcessEvent.Finished(ref(process)));
            return result;
        } catch (Fault fault) {
            process.state = new ProcessState.Failed(fault.getMessage());
            events.accept(new ProcessEvent.Failed(ref(process)));
            throw fault;
        }
    }

    @Override
    public String ref(TinyProcess process) {
        return process.image.ref();
    }

    @Override
    public boolean isReady(TinyProcess process) {
        return process.state instanceof ProcessState.Ready;
    }

    @Override
    public ProcessState state(TinyProcess process) {
        return process.state;
    }

    @Override
    public void setState(TinyProcess process, ProcessState state) {
        process.state = state;
    }

    @Override
    public RSpace rspace() {
        throw new Unsupported("RSpace");
    }

    @Override
    public List<TinyProcess> drain(int kind, String name) {
        throw new Unsupported("drain");
    }

    @Override
    public void executeReady(List<TinyProcess> processes, Consumer<ProcessEvent> events) {
        throw new Unsupported("parallel execution");
    }
}
