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
    private final List<Instruction> code;
    private final Vm vm;
    private final Meter meter;
    private final Dispatcher dispatcher;
    private int index;
    private int next;
    private Outcome.@Nullable Faulted fault;

    Execution(Host host, ProcessImage image, Vm vm, Meter meter) {
        this.host = host;
        this.image = image;
        this.code = image.code();
        this.vm = vm;
        this.meter = meter;
        this.dispatcher = new Dispatcher(vm, image, meter);
        vm.stack.clear(); // ISOLATION.1
    }

    public boolean isRunning() {
        return next < code.size() && fault == null;
    }

    /** Runs the next instruction. The children of an EVAL run whole within its step. */
    public void step() {
        index = next++;
        Instruction instruction = code.get(index);
        try {
            meter.step();
            host.tracer().perform(this, instruction);
        } catch (Fault thrown) {
            // A vendor's RSpace may leave the class out.
            FaultClass faultClass = thrown.faultClass().orElse(FaultClass.ENTRY_TYPE_MISMATCH);
            String message = String.valueOf(thrown.getMessage());
            fault = new Outcome.Faulted(faultClass, image.ref(), index, instruction.opcode(), message);
        }
    }

    /** Runs what is left. */
    public Outcome finish() {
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
        StepResult result = dispatcher.step(instruction);
        if (result instanceof StepResult.Jump jump) {
            next = jump.target();
        } else if (result instanceof StepResult.Stop) {
            next = code.size();
        } else if (result instanceof StepResult.Eval eval) {
            eval(eval.value());
        }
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

    /** The index of the instruction that is running, or ran last. */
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
        return new Snapshot(next, vm.stack.values(), vm.locals, vm.continuation);
    }
}
