package org.vmtck.machines.rvm.vm;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Instruction.PolicyOp;

/** The operators of PolicyCondition. To them, Undefined is a field that is missing. */
final class AzureOperators {
    private AzureOperators() {}

    static Value apply(PolicyOp op, Value left, Value right) {
        boolean isMissing = left instanceof Value.Undefined;
        boolean seeksNothing = !isMissing && right instanceof Value.Undefined; // POLICY_CONDITION.11
        return switch (op) {
            case EQUALS -> truth(equals(left, right));
            case NOT_EQUALS -> truth(!equals(left, right));
            case GREATER -> order(left, right, sign -> sign > 0);
            case GREATER_OR_EQUALS -> order(left, right, sign -> sign >= 0);
            case LESS -> order(left, right, sign -> sign < 0);
            case LESS_OR_EQUALS -> order(left, right, sign -> sign <= 0);
            case IN -> truth(isIn(left, right));
            case NOT_IN -> truth(!isIn(left, right));
            case CONTAINS -> truth(contains(left, right));
            case NOT_CONTAINS -> truth(!seeksNothing && !contains(left, right));
            case CONTAINS_KEY -> truth(containsKey(left, right));
            case NOT_CONTAINS_KEY -> truth(!seeksNothing && !containsKey(left, right));
            case LIKE -> truth(folded(left, right, AzureText::isLike));
            case NOT_LIKE -> truth(!folded(left, right, AzureText::isLike));
            case MATCH -> truth(asTexts(left, right, AzureText::matches));
            case NOT_MATCH -> truth(!asTexts(left, right, AzureText::matches));
            case MATCH_INSENSITIVELY -> truth(folded(left, right, AzureText::matches));
            case NOT_MATCH_INSENSITIVELY -> truth(!folded(left, right, AzureText::matches));
            case EXISTS -> truth((isMissing || left instanceof Value.Null) != spells(right, true));
            case VALUE_CONDITION_GUARD -> isMissing ? truth(false) : right;
            case NOT -> truth(!Logic.isTrue(left));
        };
    }

    private static boolean equals(Value left, Value right) {
        return left instanceof Value.Undefined ? right instanceof Value.Null : areAlike(left, right);
    }

    private static boolean isIn(Value left, Value right) {
        if (left instanceof Value.Undefined) {
            return members(right).anyMatch(Value.NULL::equals);
        }
        Stream<Value> candidates =
                isAList(right) ? members(right).filter(Predicate.not(Value.NULL::equals)) : Stream.of(right);
        return !(left instanceof Value.Null) && candidates.anyMatch(candidate -> areAlike(candidate, left));
    }

    private static boolean contains(Value left, Value right) {
        if (left instanceof Value.Obj) {
            return containsKey(left, right);
        }
        return isAList(left)
                ? members(left).anyMatch(member -> areAlike(member, right))
                : (left instanceof Value.Str || right instanceof Value.Str) && folded(left, right, String::contains);
    }

    private static boolean containsKey(Value left, Value right) {
        return left instanceof Value.Obj object
                && object.pairs().stream().anyMatch(pair -> areAlike(pair.key(), right));
    }

    private static boolean areAlike(Value left, Value right) {
        if (left instanceof Value.Str text) {
            return isSpelled(right, text);
        }
        if (right instanceof Value.Str text) {
            return isSpelled(left, text);
        }
        return !(left instanceof Value.Undefined) && Value.ORDER.compare(left, right) == 0;
    }

    private static boolean isSpelled(Value value, Value.Str text) {
        if (value instanceof Value.Bool bool) {
            return spells(text, bool.value());
        }
        return value instanceof Value.Null
                ? text.value().isEmpty()
                : Logic.isTrue(order(value, text, sign -> sign == 0));
    }

    private static boolean spells(Value value, boolean truth) {
        return Scalars.text(value)
                .map(text -> text.toLowerCase(Locale.ROOT))
                .equals(Optional.of(String.valueOf(truth)));
    }

    /** False for two values that have no order. */
    private static Value order(Value left, Value right, IntPredicate wanted) {
        return truth(beside(left, right)
                .flatMap(first -> beside(right, left)
                        .filter(second -> Kind.of(first) == Kind.of(second))
                        .map(second -> wanted.test(Value.ORDER.compare(first, second))))
                .orElse(false));
    }

    /** What a value counts as when it is ordered with the other. */
    private static Optional<Value> beside(Value value, Value other) {
        if (value instanceof Value.Str text) {
            return other instanceof Value.Num
                    ? AzureText.number(text.value())
                    : Optional.of(new Value.Str(AzureText.folded(text.value())));
        }
        return Scalars.text(value).map(unused -> value);
    }

    private static boolean folded(Value left, Value right, BiPredicate<String, String> test) {
        return asTexts(left, right, (text, pattern) -> test.test(AzureText.folded(text), AzureText.folded(pattern)));
    }

    private static boolean asTexts(Value left, Value right, BiPredicate<String, String> test) {
        return Scalars.text(left)
                .flatMap(text -> Scalars.text(right).map(pattern -> test.test(text, pattern)))
                .orElse(false);
    }

    private static boolean isAList(Value value) {
        return value instanceof Value.Array || value instanceof Value.Set;
    }

    private static Stream<Value> members(Value value) {
        return isAList(value) ? Containers.elements(value).stream().map(Value.Pair::value) : Stream.empty();
    }

    private static Value truth(boolean holds) {
        return new Value.Bool(holds);
    }
}
