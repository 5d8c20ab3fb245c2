package org.vmtck.machines.rvm.trace;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.text.Digits;
import org.vmtck.machines.rvm.api.Program.BuiltinInfo;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Containers;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.machines.rvm.vm.Opcode;

/** What an instruction's operands and result say of the rules that decide it. */
final class ValueFacts {
    private static final double EXACT = 0x1p53;
    private static final long LARGEST_SEARCHED = 1 << 20;

    private boolean hasHadAWholeDouble;

    /** The value and all that is in it, or just the value if it is huge. */
    static Stream<Value> parts(Value value) {
        return Stream.concat(
                Stream.of(value),
                value.estimatedBytes() > LARGEST_SEARCHED
                        ? Stream.empty()
                        : members(value).flatMap(ValueFacts::parts));
    }

    static boolean holdsUndefined(Value value) {
        return parts(value).skip(1).anyMatch(Value.UNDEFINED::equals);
    }

    static boolean overflows(Value value) {
        return value instanceof Value.Int number && number.value().bitLength() >= Long.SIZE;
    }

    /** Of a literal, or of a value from the host. */
    static void carried(Value value, Facts facts) {
        facts.decides("VALUE.4", holdsUndefined(value));
        facts.decides("NUMBER.2", parts(value).anyMatch(ValueFacts::overflows));
        facts.decides(
                "NUMBER.3",
                parts(value).anyMatch(part -> part instanceof Value.Real real && needsAllOfADouble(real.value())));
    }

    static Optional<BuiltinInfo> builtin(Observation seen) {
        return seen.program().builtins().stream()
                .skip(seen.operation().number("builtin_index"))
                .findFirst()
                .filter(unused -> seen.operation().fields().has("builtin_index"));
    }

    void note(Observation seen, boolean faulted, Facts facts) {
        List<Value> operands = seen.operands();
        Value first = operands.isEmpty() ? Value.UNDEFINED : operands.get(0);
        Value second = operands.size() < 2 ? Value.UNDEFINED : operands.get(1);
        Optional<Value> result = seen.result().filter(unused -> !faulted);
        facts.is("given-undefined", seen.read().contains(Value.UNDEFINED));
        facts.is("gives-undefined", result.equals(Optional.of(Value.UNDEFINED)));
        facts.is("collection", first.depth() > 0);
        switch (seen.opcode()) {
            case ADD, SUB, MUL, DIV, MOD -> {
                if (first instanceof Value.Num left && second instanceof Value.Num right) {
                    arithmetic(seen, left, right, result.orElse(Value.UNDEFINED), facts);
                }
            }
            case EQ, NE, LT, LE, GT, GE, ASSERT_EQ -> {
                if (operands.size() == 2 && !operands.contains(Value.UNDEFINED)) {
                    facts.is(Kind.of(first) == Kind.of(second) ? "one-kind" : "two-kinds");
                    facts.is("undefined-member", holdsUndefined(first) || holdsUndefined(second));
                    comparison(first, second, facts);
                }
            }
            case NOT ->
                facts.allowsEither(
                        "NOT.2",
                        !seen.has(Change.NOT_OF_ANY_VALUE)
                                && switch (Kind.of(first)) {
                                    case BOOLEAN, UNDEFINED -> false;
                                    case NULL -> seen.execution().settings().strict();
                                    default -> true;
                                });
            case CONTAINS ->
                facts.is(
                        "only-a-key",
                        first instanceof Value.Obj object
                                && !Containers.contains(first, second)
                                && object.pairs().stream()
                                        .anyMatch(pair -> Value.ORDER.compare(pair.key(), second) == 0));
            case ARRAY_PUSH_DEFINED ->
                facts.is("no-array", !(seen.held(seen.operation().number("arr")) instanceof Value.Array));
            case POLICY_CONDITION -> new ConditionFacts(seen, facts).note();
            case OBJECT_CREATE -> objectCreate(seen, facts);
            case BUILTIN_CALL ->
                builtin(seen).ifPresent(builtin -> new BuiltinFacts(seen, builtin.name(), facts).note(result));
            default -> {}
        }
        hasHadAWholeDouble |=
                seen.read().stream().anyMatch(value -> value instanceof Value.Real real && real.value() % 1 == 0);
    }

    private void arithmetic(Observation seen, Value.Num left, Value.Num right, Value result, Facts facts) {
        Opcode opcode = seen.opcode();
        List<Value.Num> numbers = Stream.of(left, right, result)
                .filter(Value.Num.class::isInstance)
                .map(Value.Num.class::cast)
                .toList();
        if (numbers.stream().anyMatch(number -> number instanceof Value.Real real && !Double.isFinite(real.value()))) {
            facts.unspecified(true);
            return;
        }
        boolean hasADouble = numbers.stream().anyMatch(Value.Real.class::isInstance);
        boolean divides = opcode == Opcode.DIV || opcode == Opcode.MOD;
        facts.is(hasADouble ? "double" : "integers");
        facts.is("by-zero", divides && right.toDouble() == 0);
        facts.decides(
                "NUMBER.3",
                opcode == Opcode.MOD
                        && seen.has(Change.NO_MOD_OF_LARGE_DOUBLES)
                        && numbers.stream().anyMatch(ValueFacts::isALargeDouble));
        facts.is("fraction", left.toDouble() % 1 != 0);
        facts.is("negative", (left.toDouble() < 0 || right.toDouble() < 0) && !result.equals(new Value.Int(0)));
        facts.is("overflow", numbers.stream().anyMatch(ValueFacts::overflows));
        if (result instanceof Value.Num number) {
            facts.is(
                    "inexact",
                    !numbers.stream().allMatch(ValueFacts::isADouble)
                            || isRounded(opcode, exact(left), exact(right), exact(number)));
            facts.is("after-whole-double", hasHadAWholeDouble);
            hasHadAWholeDouble |= hasADouble && number.toDouble() % 1 == 0;
        }
        // The exact remainder and a refusal are both lawful.
        facts.doubtful(opcode == Opcode.MOD
                && !seen.has(Change.NO_MOD_OF_LARGE_DOUBLES)
                && numbers.stream().anyMatch(ValueFacts::isALargeDouble));
    }

    private static boolean isALargeDouble(Value.Num number) {
        return number instanceof Value.Real && Math.abs(number.toDouble()) > EXACT;
    }

    private static boolean isRounded(Opcode opcode, BigDecimal left, BigDecimal right, BigDecimal result) {
        return 0
                != switch (opcode) {
                    case ADD -> left.add(right).compareTo(result);
                    case SUB -> left.subtract(right).compareTo(result);
                    case MUL -> left.multiply(right).compareTo(result);
                    case DIV -> result.multiply(right).compareTo(left);
                    default -> 0;
                };
    }

    /** Whether a double, and the decimal that spells it, both have just this worth. */
    static boolean isADouble(Value.Num number) {
        return Math.abs(number.toDouble()) < EXACT
                && BigDecimal.valueOf(number.toDouble()).compareTo(exact(number)) == 0;
    }

    private static boolean needsAllOfADouble(double number) {
        return Double.isFinite(number)
                && number != 0
                && (Math.abs(number) < Double.MIN_NORMAL
                        || Digits.shortest(number).stripTrailingZeros().precision() > 16);
    }

    private static BigDecimal exact(Value.Num number) {
        return number instanceof Value.Int whole ? new BigDecimal(whole.value()) : new BigDecimal(number.toDouble());
    }

    /** Follows two values down to the first members that differ. */
    static void comparison(Value left, Value right, Facts facts) {
        facts.is("beyond-doubles", left instanceof Value.Num a && right instanceof Value.Num b && areClose(a, b));
        if (Kind.of(left) != Kind.of(right)) {
            return;
        }
        facts.is("mixed-members", isSortedAcrossKinds(left) || isSortedAcrossKinds(right));
        Iterator<Value> others = members(right).iterator();
        for (Iterator<Value> members = members(left).iterator(); members.hasNext() && others.hasNext(); ) {
            Value member = members.next();
            Value other = others.next();
            if (Value.ORDER.compare(member, other) != 0) {
                facts.is("mixed-members", Kind.of(member) != Kind.of(other));
                comparison(member, other, facts);
                return;
            }
        }
    }

    /** Whether a comparison that rounds could get these two wrong. */
    private static boolean areClose(Value.Num left, Value.Num right) {
        double size = Math.abs(left.toDouble());
        return overflows(left)
                || overflows(right)
                || (right instanceof Value.Real && needsAllOfADouble(right.toDouble()))
                || (left.getClass() != right.getClass()
                        && size >= EXACT
                        && Math.abs(left.toDouble() - right.toDouble()) < size / 2);
    }

    static boolean isSortedAcrossKinds(Value value) {
        return Containers.elements(value).stream()
                        .map(element -> Kind.of(element.key()))
                        .distinct()
                        .count()
                > 1;
    }

    private static void objectCreate(Observation seen, Facts facts) {
        List<Optional<Value>> literals =
                seen.operation().literals().stream().map(seen::literal).toList();
        List<Value> keys = Stream.concat(
                        literals.stream().skip(1).flatMap(Optional::stream),
                        seen.operation().fields().items("fields").stream()
                                .map(pair -> seen.held(Operand.BYTE.read(Spelling.first(pair)))))
                .toList();
        facts.is("repeated-key", new Value.Set(keys).members().size() < keys.size());
        facts.is(
                "bad-template",
                literals.stream().limit(1).flatMap(Optional::stream).noneMatch(Value.Obj.class::isInstance));
        List<Value> literalKeys =
                literals.stream().skip(1).flatMap(Optional::stream).toList();
        facts.is(
                "keys-off-template",
                literals.stream()
                        .limit(1)
                        .flatMap(Optional::stream)
                        .anyMatch(template -> template instanceof Value.Obj
                                && !Containers.elements(template).stream()
                                        .map(Value.Pair::key)
                                        .filter(literalKeys::contains)
                                        .toList()
                                        .equals(literalKeys)));
    }

    static Stream<Value> members(Value value) {
        return Containers.elements(value).stream()
                .flatMap(element -> value instanceof Value.Obj
                        ? Stream.of(element.key(), element.value())
                        : Stream.of(element.value()));
    }
}
