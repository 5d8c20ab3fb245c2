package org.vmtck.machines.covm.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.vm.Execution;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Vm;

/**
 * One operation that has run on the reference.
 *
 * @param taken the values that it took or looked at, the deepest first; none if the stack was too short
 * @param floor the place of the deepest of those, from 0 at the bottom of the stack
 * @param openCalls before it
 * @param result the top of the stack after it, or 0 if there is none
 */
record Performed(Op op, List<Double> taken, int floor, int openCalls, double result, Optional<FaultClass> fault) {
    /** Performs the operation, tells of it, and throws its fault only then. */
    static void watch(Execution execution, Op op, Consumer<Performed> seen) {
        Vm vm = execution.vm();

        List<Double> stack = vm.stack().values();
        int floor = stack.size() - reach(op, vm);
        List<Double> taken = floor < 0 ? List.of() : List.copyOf(stack.subList(floor, stack.size()));
        int openCalls = vm.memory().openCalls();
        try {
            execution.perform(op);
        } catch (Fault fault) {
            seen.accept(new Performed(op, taken, floor, openCalls, 0, fault.faultClass()));
            throw fault;
        }
        double result = stack.isEmpty() ? 0 : stack.get(stack.size() - 1);
        seen.accept(new Performed(op, taken, floor, openCalls, result, Optional.empty()));
    }

    Opcode opcode() {
        return op.opcode();
    }

    Op.Plain plain() {
        return (Op.Plain) op;
    }

    boolean succeeded() {
        return fault.isEmpty();
    }

    boolean failedWith(FaultClass faultClass) {
        return fault.equals(Optional.of(faultClass));
    }

    private static int reach(Op op, Vm vm) {
        return switch (op.opcode()) {
            case POP, DUP -> 1;
            case SWAP, OVER -> 2;
            case ASSERT_EQUAL_STACK, RANKED_VOTE ->
                ((Op.Plain) op).numbers().stream().reduce(1.0, (a, b) -> a * b).intValue();
            case CALL ->
                Optional.ofNullable(vm.functions().get(((Op.Plain) op).text(0)))
                        .map(function -> function.params().size())
                        .orElse(0);
            default -> Cells.arity(op.opcode());
        };
    }
}
