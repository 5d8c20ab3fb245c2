package org.vmtck.machines.rholang.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;

/**
 * One instruction that is about to run on the reference.
 *
 * @param operands what it takes off the stack, deepest first; empty if they are too few
 * @param present those operands that the stack has, even if they are too few
 * @param depth the size of the stack before it
 */
record Observation(
        Execution execution,
        Opcode opcode,
        int op16,
        Signature signature,
        List<Value> operands,
        List<Value> present,
        int depth) {
    /** Empty for an instruction without a meaning. */
    static Optional<Observation> of(Execution execution, Instruction instruction) {
        return Opcode.of(instruction)
                .flatMap(opcode -> Signature.of(opcode).map(signature -> {
                    int arity = signature.arity(opcode, instruction.op16());
                    int depth = execution.stack().size();
                    List<Value> present = execution.stack().top(Math.min(arity, depth));
                    return new Observation(
                            execution,
                            opcode,
                            instruction.op16(),
                            signature,
                            arity > depth ? List.of() : present,
                            present,
                            depth);
                }));
    }

    /** In a loop one instruction can meet several types and go both ways, and those are told apart here. */
    String site() {
        ProcessImage image = execution.image();
        String met = operands.stream()
                .limit(2)
                .map(operand ->
                        operand instanceof Value.Bool bool ? String.valueOf(bool.value()) : Cells.typeOf(operand))
                .collect(Collectors.joining(" "));
        return execution.nesting() + " " + image.ref() + " " + image.code().size() + " "
                + (1_000_000 + execution.index()) + " " + met + " " + opcode;
    }

    /** What is on top of the stack at this moment. */
    Value top() {
        return execution.stack().top(1).get(0);
    }

    /** The faults that a VM which checks in another order could meet first. An open value may be anything there. */
    List<FaultClass> faultsBeside(FaultClass fault, Predicate<Value> isOpen) {
        if (fault != FaultClass.STACK_UNDERFLOW && fault != FaultClass.TYPE_MISMATCH) {
            return List.of();
        }
        boolean underflows = fault == FaultClass.STACK_UNDERFLOW;
        List<Value> met = underflows ? present : operands.stream().skip(1).toList();
        return signature.faults().stream()
                .filter(other -> other == FaultClass.INVALID_LOCAL
                        ? op16 >= execution.snapshot().locals().size()
                        : (underflows || other == FaultClass.DIVISION_BY_ZERO)
                                && met.stream().anyMatch(value -> isOpen.test(value) || causes(value, other)))
                .toList();
    }

    private boolean causes(Value value, FaultClass fault) {
        return switch (fault) {
            case TYPE_MISMATCH -> !Signature.accepted(opcode).contains(Cells.typeOf(value));
            case DIVISION_BY_ZERO -> value.equals(new Value.Int(0)) || Parts.isNumeric(value);
            default -> value instanceof Value.Name name && !name.value().startsWith("@" + op16 + ":");
        };
    }
}
