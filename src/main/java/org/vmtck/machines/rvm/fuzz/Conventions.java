package org.vmtck.machines.rvm.fuzz;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.trace.Observation;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Kind;

/** What one instruction rests on, as far as its own operands tell. */
final class Conventions {
    private static final double EXACT = 0x1p53;

    private Conventions() {}

    static Optional<String> of(Observation observed, Execution execution) {
        Instruction it = observed.instruction();
        List<Value> operands = observed.operands();
        Value first = operands.isEmpty() ? Value.UNDEFINED : operands.get(0);
        boolean areDefined = !operands.isEmpty() && !operands.contains(Value.UNDEFINED);
        Function<List<Integer>, List<Value>> read = registers -> registers.stream()
                .filter(register -> register < observed.frame().size())
                .map(observed.frame()::get)
                .toList();
        InstructionData tables = execution.program().instructionData();
        return switch (it.opcode()) {
            case ADD, SUB, MUL, DIV, MOD ->
                first instanceof Value.Num a && operands.get(1) instanceof Value.Num b
                        ? ofNumbers(it.opcode(), a, b)
                        : Optional.empty();
            case LT, LE, GT, GE ->
                when(
                                areDefined && Kind.of(first) != Kind.of(operands.get(1)),
                                execution.settings().strict() ? "ORDER.4" : "ORDER.3")
                        .or(() -> when(areDefined && mixesSetsAndObjects(new Value.Array(operands)), "ORDER.3"));
            case AND, OR, NOT ->
                when(areDefined && !operands.stream().allMatch(Value.Bool.class::isInstance), it.opcode() + ".2");
            case CONTAINS ->
                when(!areDefined || first.depth() == 0, "CONTAINS.3")
                        .or(() -> when(first instanceof Value.Obj, "CONTAINS.2"));
            case COUNT -> when(first.depth() == 0, "COUNT.2");
            case LOOP_START ->
                when(!operands.isEmpty() && first.depth() == 0, "LOOP_START.3")
                        .or(() -> row(tables.loops(), it)
                                .flatMap(loop ->
                                        when(loop.mode() == InstructionData.LoopMode.FOR_EACH, "LOOP_NEXT.12")));
            case COMPREHENSION_BEGIN -> when(!operands.isEmpty() && first.depth() == 0, "COMPREHENSION_BEGIN.5");
            case SET_ADD, COMPREHENSION_YIELD -> when(read.apply(it.operands()).contains(Value.UNDEFINED), "VALUE.5");
            case ARRAY_PUSH, OBJECT_SET -> when(read.apply(it.operands()).contains(Value.UNDEFINED), "VALUE.4");
            case HOST_AWAIT -> when(read.apply(it.operands().subList(1, 3)).contains(Value.UNDEFINED), "HOST_AWAIT.6");
            case FUNCTION_CALL ->
                row(tables.functionCalls(), it)
                        .flatMap(call -> when(read.apply(call.args()).contains(Value.UNDEFINED), "FUNCTION_CALL.3"));
            case BUILTIN_CALL ->
                row(tables.builtinCalls(), it).flatMap(call -> ofArguments(new Value.Array(read.apply(call.args()))));
            case OBJECT_CREATE ->
                row(tables.objectCreates(), it)
                        .flatMap(create -> ofKeys(create, execution.program().literals(), read));
            case VIRTUAL_DATA_DOCUMENT_LOOKUP ->
                row(tables.lookups(), it).flatMap(lookup -> when(lookup.path().size() < 2, "LOOKUP.7"));
            default -> Optional.empty();
        };
    }

    /** A value from the host, or a literal. */
    static Optional<String> ofValue(Value value) {
        return when(parts(value).skip(1).anyMatch(Value.Undefined.class::isInstance), "VALUE.4")
                .or(() -> when(
                        parts(value).anyMatch(part -> part instanceof Value.Int number && overflows(number.value())),
                        "NUMBER.2"));
    }

    static boolean isUnspecified(Observation observed, boolean strict) {
        if (observed.instruction().opcode() == Opcode.NOT) { // NOT.2
            return observed.operands().stream().anyMatch(operand -> switch (Kind.of(operand)) {
                case BOOLEAN, UNDEFINED -> false;
                case NULL -> strict;
                default -> true;
            });
        }
        boolean divides = observed.instruction().opcode() == Opcode.DIV
                || observed.instruction().opcode() == Opcode.MOD;
        return observed.operands().stream()
                        .anyMatch(operand -> operand instanceof Value.Real real
                                && !(Math.abs(real.value()) <= (divides ? EXACT : Math.sqrt(Double.MAX_VALUE))))
                || (divides && observed.operands().contains(new Value.Int(Long.MIN_VALUE)));
    }

    static boolean isUnordered(Value collection) {
        return (collection instanceof Value.Set set && set.members().size() > 1)
                || (collection instanceof Value.Obj object && object.pairs().size() > 1);
    }

    private static Optional<String> ofNumbers(Opcode opcode, Value.Num left, Value.Num right) {
        if (!(left instanceof Value.Int a && right instanceof Value.Int b)) {
            return Optional.of(opcode == Opcode.MOD ? "MOD.6" : "NUMBER.3");
        }
        return switch (opcode) {
            case ADD -> when(overflows(a.value().add(b.value())), "NUMBER.2");
            case SUB -> when(overflows(a.value().subtract(b.value())), "NUMBER.2");
            case MUL -> when(overflows(a.value().multiply(b.value())), "NUMBER.2");
            case DIV ->
                when(b.value().signum() != 0 && a.value().remainder(b.value()).signum() != 0, "NUMBER.3");
            default -> when(a.value().signum() < 0 || b.value().signum() < 0, "MOD.5");
        };
    }

    /** Whichever builtin it is: sum might overflow or round, and count meet a wide character. */
    private static Optional<String> ofArguments(Value arguments) {
        return when(
                        parts(arguments)
                                .anyMatch(part -> part instanceof Value.Real
                                        || (part instanceof Value.Int number && number.toDouble() > 0x1p60)),
                        "NUMBER.3")
                .or(() -> when(
                        parts(arguments)
                                .anyMatch(part -> part instanceof Value.Str str
                                        && str.value().codePoints().anyMatch(Character::isSupplementaryCodePoint)),
                        "BUILTIN.2"))
                .or(() -> when(mixesSetsAndObjects(arguments), "ORDER.3"));
    }

    /** Implementations of Rego differ on which of the two comes first. */
    private static boolean mixesSetsAndObjects(Value value) {
        return parts(value).anyMatch(Value.Set.class::isInstance)
                && parts(value).anyMatch(Value.Obj.class::isInstance);
    }

    private static Optional<String> ofKeys(
            InstructionData.ObjectCreate create, List<Value> literals, Function<List<Integer>, List<Value>> read) {
        List<Value> keys = new ArrayList<>(read.apply(
                create.fields().stream().map(InstructionData.Field::key).toList()));
        create.literalKeyFields().stream()
                .filter(field -> field.key() < literals.size())
                .forEach(field -> keys.add(literals.get(field.key())));
        return when(
                new Value.Set(keys).members().size()
                        < create.fields().size() + create.literalKeyFields().size(),
                "OBJECT_CREATE.4");
    }

    private static Stream<Value> parts(Value value) {
        Stream<Value> members = value instanceof Value.Array array
                ? array.items().stream()
                : value instanceof Value.Set set
                        ? set.members().stream()
                        : value instanceof Value.Obj object
                                ? object.pairs().stream().flatMap(pair -> Stream.of(pair.key(), pair.value()))
                                : Stream.empty();
        return Stream.concat(Stream.of(value), members.flatMap(Conventions::parts));
    }

    static <T> Optional<T> row(List<T> table, Instruction it) {
        return table.stream().skip(it.operand(0)).findFirst();
    }

    private static boolean overflows(BigInteger number) {
        return number.bitLength() >= Long.SIZE;
    }

    static Optional<String> when(boolean leans, String convention) {
        return leans ? Optional.of(convention) : Optional.empty();
    }
}
