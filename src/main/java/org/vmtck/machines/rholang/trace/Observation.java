package org.vmtck.machines.rholang.trace;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Cell;

/**
 * One instruction as it ran on the reference.
 *
 * @param operands what it took off the stack, deepest first; empty after an underflow
 * @param depth the size of the stack before it
 */
public record Observation(Opcode opcode, Signature signature, List<Value> operands, int depth, Optional<Fault> fault) {
    /** Performs the instruction, and keeps its fault for {@link #rethrow}. Empty for one without a meaning, which throws. */
    public static Optional<Observation> perform(Execution execution, Instruction instruction) {
        Optional<Opcode> opcode = Opcode.of(instruction);
        Optional<Signature> signature = opcode.flatMap(Signature::of);
        if (opcode.isEmpty() || signature.isEmpty()) {
            execution.perform(instruction);
            return Optional.empty();
        }
        int depth = execution.stack().size();
        List<Value> operands = operands(execution, signature.get().arity(opcode.get(), instruction.op16()));
        try {
            execution.perform(instruction);
            return Optional.of(new Observation(opcode.get(), signature.get(), operands, depth, Optional.empty()));
        } catch (Fault fault) {
            return Optional.of(new Observation(opcode.get(), signature.get(), operands, depth, Optional.of(fault)));
        }
    }

    public static List<Value> operands(Execution execution, int arity) {
        return arity > execution.stack().size() ? List.of() : execution.stack().top(arity);
    }

    public static Value top(Execution execution) {
        return execution.stack().top(1).get(0);
    }

    /** Call it before the next instruction runs. */
    public List<Cell> cells(Execution execution) {
        boolean pushed = signature.reads() == Signature.Reads.PUSHED && fault.isEmpty();
        return Cells.hit(
                opcode, signature, pushed ? List.of(top(execution)) : operands, fault.flatMap(Fault::faultClass));
    }

    public void rethrow() {
        if (fault.isPresent()) {
            throw fault.get();
        }
    }
}
