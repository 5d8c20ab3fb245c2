package org.vmtck.machines.covm.protocol;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.CovmAdapter;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.api.State;
import org.vmtck.machines.covm.syntax.ParseError;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.vm.InMemoryBackend;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceAdapter;
import org.vmtck.spec.ReferenceOptions;

/** The reference interpreter as an adapter. */
public final class Reference extends ReferenceAdapter implements CovmAdapter {

    private final Vm vm = new Vm();
    private final long mostSteps;
    private final UnaryOperator<Boolean> asBytecode;
    private final Tracer tracer;

    private Reference(long mostSteps, UnaryOperator<Boolean> asBytecode, Tracer tracer) {
        super(Commands.PROTOCOL);
        this.mostSteps = mostSteps;
        this.asBytecode = asBytecode;
        this.tracer = tracer;
    }

    public static Implementation of(ReferenceOptions options) {
        return () -> new AdapterSession(new Reference(
                options.maxSteps(), asked -> asked || options.variant().equals(Commands.BYTECODE), Tracer.NONE));
    }

    /** Always runs the tree, where an operation is one step. */
    public static Implementation.Session traced(long maxSteps, Tracer tracer) {
        return new AdapterSession(new Reference(maxSteps, asked -> false, tracer));
    }

    @Override
    public void run(Program program) {
        vm.forgetEvents();
        try {
            Programs.start(
                            vm,
                            new Program(
                                    program.text(),
                                    program.syntax(),
                                    program.params(),
                                    program.withStdlib(),
                                    asBytecode.apply(program.asBytecode())),
                            mostSteps,
                            tracer)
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
        vm.host().setBackend(backend.map(InMemoryBackend::new));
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
