package org.vmtck.machines.rvm.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;

/** Ways for one instruction to go wrong. Kinds are kept where they can be, so that only a real check notices. */
final class Sabotage {
    private static final Value STRANGER = new Value.Str("sabotage");

    private Sabotage() {}

    static void spoilEffect(Execution execution, Observation observed) {
        Instruction it = observed.operation().instruction();
        Frame frame = observed.frame();
        Optional<Integer> written = observed.operation().writes().stream().findFirst();
        switch (it.opcode()) {
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED, GUARD, ASSERT_EQ -> {
                if (observed.holds()) {
                    performOn(
                            Value.UNDEFINED,
                            new Instruction(Opcode.ASSERT_NOT_UNDEFINED, List.of(it.operand(0))),
                            execution);
                }
            }
            case RETURN_UNDEFINED_IF_NOT_TRUE, ALL_OF_NEXT, ANY_OF_NEXT ->
                performOn(new Value.Bool(!observed.isGivenTrue()), it, execution);
            case RETURN, HALT -> {
                spoil(frame, it.operands().isEmpty() ? 0 : it.operand(0));
                execution.perform(it);
            }
            case CALL_RULE, FUNCTION_CALL, VIRTUAL_DATA_DOCUMENT_LOOKUP, HOST_AWAIT ->
                written.ifPresent(dest -> frame.set(dest, STRANGER));
            case LOOP_NEXT, COMPREHENSION_YIELD, COMPREHENSION_END, RULE_RETURN, DESTRUCTURING_SUCCESS -> {}
            default -> {
                execution.perform(it);
                written.ifPresent(dest -> spoil(frame, dest));
                if (it.opcode() == Opcode.LOOP_START && frame.next() == frame.at() + 1) {
                    spoil(frame, observed.operation().number("value_reg"));
                }
            }
        }
    }

    /** As if the first operand's register held that value. */
    private static void performOn(Value value, Instruction it, Execution execution) {
        Frame frame = execution.frame();
        Value held = frame.get(it.operand(0));
        frame.set(it.operand(0), value);
        execution.perform(it);
        frame.set(it.operand(0), held);
    }

    private static void spoil(Frame frame, int register) {
        frame.set(register, other(frame.get(register)));
    }

    private static Value other(Value value) {
        if (value instanceof Value.Bool bool) {
            return new Value.Bool(!bool.value());
        }
        if (value instanceof Value.Num number) {
            return new Value.Int(number.toDouble() == 1 ? 2 : 1); // never a new zero divisor
        }
        if (value instanceof Value.Str str) {
            return new Value.Str("?" + str.value());
        }
        if (value instanceof Value.Array array) {
            return new Value.Array(
                    Stream.concat(array.items().stream(), Stream.of(STRANGER)).toList());
        }
        if (value instanceof Value.Set set) {
            return new Value.Set(
                    Stream.concat(set.members().stream(), Stream.of(STRANGER)).toList());
        }
        return value instanceof Value.Obj object
                ? new Value.Obj(Stream.concat(object.pairs().stream(), Stream.of(new Value.Pair(STRANGER, STRANGER)))
                        .toList())
                : STRANGER;
    }
}
