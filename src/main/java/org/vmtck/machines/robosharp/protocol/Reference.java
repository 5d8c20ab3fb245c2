package org.vmtck.machines.robosharp.protocol;

import java.util.Optional;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.RoboSharpAdapter;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.syntax.Layouts;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Tracer;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceAdapter;
import org.vmtck.spec.ReferenceOptions;

/** The reference interpreter as an adapter. */
public final class Reference extends ReferenceAdapter implements RoboSharpAdapter {

    private final long mostSteps;
    private final Tracer tracer;
    private Optional<Execution> execution = Optional.empty();

    private Reference(ReferenceOptions options, Tracer tracer) {
        super(Commands.PROTOCOL);
        this.mostSteps = options.maxSteps();
        this.tracer = tracer;
    }

    public static Implementation of(ReferenceOptions options, Tracer tracer) {
        return () -> new AdapterSession(new Reference(options, tracer));
    }

    @Override
    public World readLayout(String layout) {
        return Layouts.read(layout);
    }

    @Override
    public void load(String executable, World world, String profile) {
        execution = Optional.empty();
        execution = Optional.of(new Execution(RoboExe.read(executable), world, profile, tracer));
    }

    @Override
    public void step() {
        loaded().step();
    }

    @Override
    public Optional<State.RuntimeFault> runToEnd(int maxSteps) {
        return loaded().runToEnd(Math.min(maxSteps, mostSteps));
    }

    @Override
    public State state() {
        return loaded().state();
    }

    @Override
    public String rewrite(String executable) {
        return RoboExe.write(RoboExe.read(executable));
    }

    @Override
    public Snapshot snapshot() {
        return loaded().snapshot();
    }

    private Execution loaded() {
        return execution.orElseThrow(() -> new Fault(FaultClass.INVALID_EXECUTABLE, "no executable is loaded"));
    }
}
