package org.vmtck.machines.rholang.vm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;

/** One run of a process's code, which can be taken a step at a time. */
public final class Execution {
    private final Host host;
    private final Tracer tracer;
    private final ProcessImage image;
    private final Instruction[] code;
    private final Vm vm;
    private final Meter meter;
    private final Dispatcher dispatcher;
    private int index;
    private int next;
    private Outcome.@Nullable Faulted fault;

    Execution(Host host, ProcessImage image, Vm vm, Meter meter) {
        this.host = host;
        this.tracer = host.tracer();
        this.image = image;
        this.code = image.code().toArray(Instruction[]::new);
        this.vm = vm;
        this.meter = meter;
        this.dispatcher = new Dispatcher(vm, image);
        vm.stack.clear(); // ISOLATION.1
    }

    public boolean isRunning() {
        return next < code.length;
    }

    /** Runs the next instruction. The children of an EVAL run whole within its step. */
    public void step() {
        run(false);
    }

    /** Runs what is left. */
    public Outcome finish() {
        if (isRunning()) {
            run(true);
        }
        if (fault != null) {
            return fault;
        }
        List<Value> stack = vm.stack.values();
        return new Outcome.Result(stack.isEmpty() ? Value.NIL : stack.get(stack.size() - 1));
    }

    private void run(boolean toTheEnd) {
        try {
            do {
                index = next++;
                meter.step();
                tracer.perform(this, code[index]);
            } while (toTheEnd && isRunning());
        } catch (Fault thrown) {
            fail(thrown);
        }
    }

    /** Gives an instruction its meaning, or throws its {@link Fault}. For a {@link Tracer} to call. */
    public void perform(Instruction instruction) {
        if (Meter.weighs(instruction, vm)) {
            meter.weigh(instruction, () -> follow(dispatcher.step(instruction)));
        } else {
            follow(dispatcher.step(instruction));
        }
    }

    private void follow(StepResult result) {
        if (result == StepResult.NEXT) {
            return;
        }
        if (result instanceof StepResult.Jump jump) {
            next = jump.target();
        } else if (result instanceof StepResult.Eval eval) {
            eval(eval.value());
        } else {
            next = code.length;
        }
    }

    private void eval(Value value) {
        if (!(value instanceof Value.Par par)) {
            vm.stack.push(value);
            return;
        }
        List<Value> results = new ArrayList<>();
        for (ProcessImage member : par.processes()) {
            Process child = new Process(host, member);
            if (child.isReady()) {
                Outcome outcome = child.runUnder(meter);
                if (outcome instanceof Outcome.Faulted childFault) {
                    end(childFault); // EVAL.9
                    return;
                }
                results.add(((Outcome.Result) outcome).value());
            }
        }
        vm.stack.push(results.size() == 1 ? results.get(0) : new Value.List(results));
    }

    private void fail(Fault thrown) {
        // A vendor's RSpace may leave the class out.
        FaultClass faultClass = thrown.faultClass().orElse(FaultClass.ENTRY_TYPE_MISMATCH);
        end(new Outcome.Faulted(
                faultClass, image.ref(), index, code[index].opcode(), String.valueOf(thrown.getMessage())));
    }

    private void end(Outcome.Faulted cause) {
        fault = cause;
        vm.stack.clear(); // unspecified, and it may be huge
        next = code.length;
    }

    public ProcessImage image() {
        return image;
    }

    /** For a {@link Tracer}: the index of the instruction that is running. */
    public int index() {
        return index;
    }

    /** How many EVALs lie around this execution. */
    public int nesting() {
        return meter.nesting();
    }

    public boolean hasFaulted() {
        return fault != null;
    }

    public OperandStack stack() {
        return vm.stack;
    }

    public Snapshot snapshot() {
        return new Snapshot(next, vm.stack.values(), vm.locals.values(), vm.continuation);
    }
}
