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
        this.image = image;
        this.code = image.code().toArray(Instruction[]::new);
        this.vm = vm;
        this.meter = meter;
        this.dispatcher = new Dispatcher(vm, image, meter);
        vm.stack.clear(); // ISOLATION.1
    }

    public boolean isRunning() {
        return next < code.length;
    }

    /** Runs the next instruction. The children of an EVAL run whole within its step. */
    public void step() {
        index = next++;
        try {
            meter.step();
            host.tracer().perform(this, code[index]);
        } catch (Fault thrown) {
            fail(index, thrown);
        }
    }

    /** Runs what is left. */
    public Outcome finish() {
        if (host.tracer() == Tracer.NONE) {
            runUnwatched();
        }
        while (isRunning()) {
            step();
        }
        if (fault != null) {
            return fault;
        }
        List<Value> stack = vm.stack.values();
        return new Outcome.Result(stack.isEmpty() ? Value.NIL : stack.get(stack.size() - 1));
    }

    /** Gives an instruction its meaning, or throws its {@link Fault}. For a {@link Tracer} to call. */
    public void perform(Instruction instruction) {
        next = follow(dispatcher.step(instruction), next);
    }

    // With no one looking between two steps, those up to the next jump can be counted together.
    private void runUnwatched() {
        int at = next;
        try {
            while (at < code.length) {
                meter.step();
                int first = at;
                int last = first + (int) Math.min(code.length - 1 - first, meter.stepsLeft());
                StepResult result;
                while ((result = dispatcher.step(code[at])) == StepResult.NEXT && at < last) {
                    at++;
                }
                meter.moreSteps(at - first);
                at = follow(result, at + 1);
            }
            next = at;
        } catch (Fault thrown) {
            fail(at, thrown);
        }
    }

    /** The index of the instruction that runs next. */
    private int follow(StepResult result, int following) {
        if (result == StepResult.NEXT) {
            return following;
        }
        if (result instanceof StepResult.Jump jump) {
            return jump.target();
        }
        if (result instanceof StepResult.Eval eval) {
            eval(eval.value());
            return hasFaulted() ? code.length : following;
        }
        return code.length;
    }

    private void fail(int at, Fault thrown) {
        // A vendor's RSpace may leave the class out.
        FaultClass faultClass = thrown.faultClass().orElse(FaultClass.ENTRY_TYPE_MISMATCH);
        fault = new Outcome.Faulted(
                faultClass, image.ref(), at, code[at].opcode(), String.valueOf(thrown.getMessage()));
        next = code.length;
    }

    private void eval(Value value) {
        if (!(value instanceof Value.Par par)) {
            vm.stack.push(value);
            return;
        }
        meter.beginEval();
        List<Value> results = new ArrayList<>();
        for (ProcessImage member : par.processes()) {
            Process child = new Process(host, member);
            meter.spawn(member);
            if (child.isReady()) {
                Outcome outcome = child.runUnder(meter);
                if (outcome instanceof Outcome.Faulted childFault) {
                    fault = childFault; // EVAL.9
                    return;
                }
                Value result = ((Outcome.Result) outcome).value();
                meter.gather(result);
                results.add(result);
            }
        }
        Value pushed = results.size() == 1 ? results.get(0) : new Value.List(results);
        meter.build(pushed);
        vm.stack.push(pushed);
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
