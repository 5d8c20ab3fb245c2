package org.vmtck.machines.robosharp.trace;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.protocol.Reference;
import org.vmtck.machines.robosharp.vm.CallFrame;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Law;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;
import org.vmtck.spec.Tracing;

/** Traces RoboSharp's reference, and sabotages it. */
public final class RoboSharpTracing implements Tracing {
    private static final Set<String> SPOILED_BEFORE =
            Set.of("StoreLocal", "JumpIfFalse", "JumpIfTrue", "ArraySet", "ArrayAdd", "Return", "print", "add");
    private static final Set<String> SKIPPED =
            Set.of("Pop", "Jump", "Call", "move", "turnLeft", "turnRight", "pick", "drop");

    @Override
    public List<Cell> cells() {
        return Stream.of(Opcode.values()).flatMap(Observation::cellsOf).toList();
    }

    @Override
    public Implementation.Session observe(ReferenceOptions options, Trace trace) {
        return new ObservedSession(options, trace);
    }

    /** A run, and then the same file loaded, stepped, and run to its end if the steps have not got there. */
    @Override
    public void laws(List<Step> steps, Trace trace) {
        if (steps.stream()
                        .map(step -> step.command().name())
                        .toList()
                        .equals(List.of("run", "load", "step", "run_to_end"))
                && steps.get(0).arguments().equals(steps.get(1).arguments())
                && steps.get(3).arguments().map().isEmpty()) {
            trace.law("RUN.5", Law.sameAs(1, "stdout", "stdout_at", "robot", "items"));
        }
    }

    @Override
    public Implementation sabotage(ReferenceOptions options, Sighting target) {
        return Reference.of(options, (execution, it) -> {
            Observation observed = Observation.before(execution, it);
            target.strike(observed.site(), () -> execution.perform(it), () -> spoil(execution, observed));
        });
    }

    /** Kinds are kept where they can be, so that only a real check notices. */
    private static void spoil(Execution execution, Observation observed) {
        CallFrame frame = execution.frame();
        if (observed.it().opcode() == Opcode.NOP) {
            frame.push(new Value.Str("sabotage"));
        } else if (SPOILED_BEFORE.contains(observed.name())) {
            spoilTop(execution, frame);
            execution.perform(observed.it());
        } else if (!SKIPPED.contains(observed.name())) {
            execution.perform(observed.it());
            spoilTop(execution, frame);
        }
    }

    private static void spoilTop(Execution execution, CallFrame frame) {
        if (frame.stack().isEmpty()) {
            return;
        }
        Value top = frame.pop();
        if (top instanceof Value.Array) {
            frame.push(new Value.Int(41));
            execution.perform(new Instruction(Opcode.NEW_INT_ARRAY, 0, 0, 0));
        } else if (top instanceof Value.Int number) {
            frame.push(new Value.Int(number.value() == 0 ? 2 : number.value() == 1 ? 0 : 1));
        } else if (top instanceof Value.Bool bool) {
            frame.push(new Value.Bool(!bool.value()));
        } else {
            frame.push(
                    top instanceof Value.Number number
                            ? new Value.Number(number.value() == 7 ? 8 : 7)
                            : new Value.Str("sabotage"));
        }
    }
}
