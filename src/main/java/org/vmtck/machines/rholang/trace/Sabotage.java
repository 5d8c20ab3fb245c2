package org.vmtck.machines.rholang.trace;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Sighting;

/** Ways for one instruction to go wrong. Types are kept where they can be, so that only a real check notices. */
record Sabotage(Sighting target) implements Tracer {
    private static final Value STRANGER = new Value.Str("sabotage");

    @Override
    public void perform(Execution execution, Instruction instruction) {
        Optional<Observation> seen = Observation.of(execution, instruction)
                .filter(each -> each.site().equals(target.site()));
        if (seen.isEmpty()) {
            execution.perform(instruction);
        } else if (target.faulted()) {
            swallowFault(execution, instruction);
        } else {
            spoilEffect(execution, seen.get().opcode(), instruction);
        }
    }

    private static void swallowFault(Execution execution, Instruction instruction) {
        try {
            execution.perform(instruction);
        } catch (Fault swallowed) {
            execution.perform(Opcode.HALT.with(0));
        }
    }

    private static void spoilEffect(Execution execution, Opcode opcode, Instruction instruction) {
        switch (opcode) {
            case HALT, JUMP, POP, SWAP, ALLOC_LOCAL -> execution.perform(Opcode.NOP.with(0));
            case NOP -> {
                execution.stack().push(STRANGER);
                execution.perform(Opcode.HALT.with(0));
            }
            case BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS, STORE_LOCAL, CONT_STORE, TELL -> {
                spoilTop(execution);
                execution.perform(instruction);
            }
            default -> {
                execution.perform(instruction);
                if (!execution.hasFaulted()) {
                    spoilTop(execution);
                }
            }
        }
    }

    private static void spoilTop(Execution execution) {
        execution.stack().push(other(execution.stack().pop()));
    }

    private static Value other(Value value) {
        if (value instanceof Value.Int number) {
            return new Value.Int(number.value() == -1 ? 1 : number.value() + 1); // never a new zero divisor
        }
        if (value instanceof Value.Bool bool) {
            return new Value.Bool(!bool.value());
        }
        if (value instanceof Value.Str str) {
            return new Value.Str("?" + str.value());
        }
        if (value instanceof Value.Name name) {
            return new Value.Name("?" + name.value());
        }
        if (value instanceof Value.List list) {
            return new Value.List(plus(list.items(), STRANGER));
        }
        if (value instanceof Value.Tuple tuple) {
            return new Value.Tuple(plus(tuple.items(), STRANGER));
        }
        if (value instanceof Value.Map map) {
            return new Value.Map(plus(map.pairs(), new Value.Pair(STRANGER, STRANGER)));
        }
        if (value instanceof Value.Par par) {
            return new Value.Par(plus(
                    par.processes(),
                    new ProcessImage(
                            "stranger", List.of(), List.of(), List.of(), List.of(), List.of(), ProcessState.READY)));
        }
        return otherNumber(value);
    }

    private static Value otherNumber(Value value) {
        if (value instanceof Value.Float number) {
            return new Value.Float(number.value() == 1 ? 2 : 1);
        }
        if (value instanceof Value.BigInt number) {
            return new Value.BigInt(number.value().abs().add(BigInteger.ONE));
        }
        if (value instanceof Value.BigRat number) {
            return new Value.BigRat(number.numerator().abs().add(BigInteger.ONE), number.denominator());
        }
        return value instanceof Value.FixedPoint number
                ? new Value.FixedPoint(number.unscaled().abs().add(BigInteger.ONE), number.scale())
                : STRANGER;
    }

    private static <T> List<T> plus(List<T> members, T more) {
        return Stream.concat(members.stream(), Stream.of(more)).toList();
    }
}
