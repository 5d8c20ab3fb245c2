package org.vmtck.machines.covm.protocol;

import java.util.Optional;
import java.util.function.Predicate;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.CovmAdapter;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.api.State;
import org.vmtck.machines.covm.syntax.ParseError;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceAdapter;
import org.vmtck.spec.ReferenceOptions;

/** The reference interpreter as an adapter. */
public final class Reference extends ReferenceAdapter implements CovmAdapter {

    private final Vm vm;
    private final long mostSteps;
    private final Predicate<Program> compiles;
    private final Tracer tracer;

    private Reference(Vm vm, long mostSteps, Predicate<Program> compiles, Tracer tracer) {
        super(Commands.PROTOCOL);
        this.vm = vm;
        this.mostSteps = mostSteps;
        this.compiles = compiles;
        this.tracer = tracer;
    }

    public static Implementation of(ReferenceOptions options) {
        Predicate<Program> compiles =
                program -> program.asBytecode() || options.variant().equals(Commands.BYTECODE);
        return () -> new AdapterSession(new Reference(new Vm(), options.maxSteps(), compiles, Tracer.NONE));
    }

    /** Always runs the tree, where an operation is one step. By BYTECODE.1 the other form means the same. */
    public static AdapterSession traced(Vm vm, long maxSteps, Tracer tracer) {
        return new AdapterSession(new Reference(vm, maxSteps, program -> false, tracer));
    }

    @Override
    public void run(Program program) {
        vm.events().clear();
        try {
            Programs.start(vm, program, compiles.test(program), mostSteps, tracer)
                    .runToEnd();
        } catch (ParseError mistake) {
            throw mistake.toFault();
        }
    }

    @Override
    public State state() {
        return vm.snapshot();
    }

    @Override
    public double power(String member) {
        return vm.power(member);
    }

    @Override
    public void setAuth(Optional<AuthContext> auth) {
        vm.host().setAuth(auth);
    }

    @Override
    public void setBackend(Optional<Backend> backend) {
        vm.host().setBackend(backend);
    }

    @Override
    public void setNamespace(String namespace) {
        vm.host().setNamespace(namespace);
    }

    @Override
    public void setTime(long unixSeconds) {
        vm.host().setTime(unixSeconds);
    }
}
