package org.vmtck.machines.robosharp.trace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.protocol.Reference;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.CallFrame;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Probe;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;

/** Traces RoboSharp's reference, and sabotages it. */
public final class RoboSharpProbe implements Probe {
    private static final String FAULTED = "!";
    private static final Set<Builtin> ACTIONS =
            Set.of(Builtin.MOVE, Builtin.TURN_LEFT, Builtin.TURN_RIGHT, Builtin.PICK, Builtin.DROP);

    @Override
    public List<Cell> cells() {
        return Observation.allCells();
    }

    @Override
    public Implementation watching(ReferenceOptions options, Consumer<List<Sighting>> seen) {
        return Reference.of(options, (execution, instruction) -> {
            Observation observed = Observation.before(execution, instruction);
            String site = site(execution, observed);
            Optional<Fault> fault = observed.perform(execution);
            seen.accept(Sighting.of(observed.cells(fault), site + (fault.isPresent() ? FAULTED : "")));
            if (fault.isPresent()) {
                throw fault.get();
            }
        });
    }

    @Override
    public Implementation sabotaging(ReferenceOptions options, Sighting target) {
        return Reference.of(options, (execution, instruction) -> {
            Observation observed = Observation.before(execution, instruction);
            String site = site(execution, observed);
            if (target.site().equals(site)) {
                spoilEffect(execution, instruction);
            } else if (target.site().equals(site + FAULTED)) {
                observed.perform(execution);
            } else {
                execution.perform(instruction);
            }
        });
    }

    // In a loop one instruction can meet several kinds and go both ways, and those are told apart here.
    private static String site(Execution execution, Observation observed) {
        return execution.current().function() + " "
                + (1_000_000 + execution.current().instruction()) + " " + observed.kinds()
                + observed.operands().contains(new Value.Bool(true));
    }

    /** Kinds are kept where they can be, so that only a real check notices. */
    private static void spoilEffect(Execution execution, Instruction it) {
        CallFrame frame = execution.frame();
        Optional<Builtin> builtin = Optional.of(it)
                .filter(each -> each.opcode() == Opcode.CALL_BUILTIN)
                .map(each -> Builtin.BY_ID.get(each.a()));
        boolean consumes = Set.of(
                                Opcode.STORE_LOCAL,
                                Opcode.JUMP_IF_FALSE,
                                Opcode.JUMP_IF_TRUE,
                                Opcode.ARRAY_SET,
                                Opcode.ARRAY_ADD,
                                Opcode.RETURN)
                        .contains(it.opcode())
                || builtin.filter(each -> each == Builtin.PRINT || each == Builtin.ADD)
                        .isPresent();
        if (it.opcode() == Opcode.NOP) {
            frame.push(new Value.Str("sabotage"));
        } else if (consumes) {
            spoilTop(execution, frame);
            execution.perform(it);
        } else if (!Set.of(Opcode.POP, Opcode.JUMP, Opcode.CALL).contains(it.opcode())
                && builtin.filter(ACTIONS::contains).isEmpty()) {
            execution.perform(it);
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
