package org.vmtck.machines.covm.vm;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.covm.api.Fault;

/** One run of a program on a VM, in either form. Neither recurses, so each can stop after any step. */
public abstract sealed class Execution permits TreeExecution, BytecodeExecution {
    final Vm vm;
    final Dispatcher dispatcher;

    private final Meter meter;
    private final Tracer tracer;
    private Optional<Op> current = Optional.empty();

    Execution(Vm vm, long maxSteps, Tracer tracer) {
        this.vm = vm;
        this.meter = new Meter(maxSteps);
        this.dispatcher = new Dispatcher(vm, meter);
        this.tracer = tracer;
    }

    public static Execution ofTree(Vm vm, List<Op> program, long maxSteps, Tracer tracer) {
        return new TreeExecution(vm, program, maxSteps, tracer);
    }

    public static Execution ofBytecode(Vm vm, List<Op> program, long maxSteps, Tracer tracer) {
        return new BytecodeExecution(vm, Compiler.compile(program), maxSteps, tracer);
    }

    /** Does nothing once the run is over. A {@link Fault} is thrown, and ends the run. */
    public final void step() {
        try {
            if (isRunning()) {
                meter.spend(1);
                advance();
            }
        } catch (Fault fault) {
            stop();
            vm.memory().leaveAll();
            throw fault;
        }
    }

    public final void runToEnd() {
        while (isRunning()) {
            step();
        }
    }

    /** The operation that was begun last, and so after a fault the one that failed. */
    public final Optional<Op> current() {
        return current;
    }

    public final Vm vm() {
        return vm;
    }

    public abstract boolean isRunning();

    /** Has the effect of the operation that the tracer is being shown. */
    public abstract void perform(Op op);

    abstract void advance();

    abstract void stop();

    final void trace(Op op) {
        current = Optional.of(op);
        tracer.perform(this, op);
    }

    final void dispatch(Op.Plain op) {
        meter.charge(op, vm);
        dispatcher.execute(op);
    }
}
