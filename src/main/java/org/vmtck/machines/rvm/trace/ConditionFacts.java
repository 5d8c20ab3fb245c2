package org.vmtck.machines.rvm.trace;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Containers;
import org.vmtck.machines.rvm.vm.Kind;

/** Tells the plain uses of a PolicyCondition from those that rest on how the real VM converts and folds. */
record ConditionFacts(Observation seen, Facts facts) {
    private static final Set<Kind> TEXT = Set.of(Kind.STRING);
    private static final Set<Kind> ORDERED = Set.of(Kind.STRING, Kind.NUMBER);
    private static final Set<Kind> SCALARS = Set.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN);

    void note() {
        if (seen.operation().reads().stream()
                .anyMatch(register -> register >= seen.frame().size())) {
            // Beside an Undefined on the left, the real VM does not always read the right operand.
            facts.unspecified(seen.operation().number("left") < seen.frame().size()
                    && seen.read().get(0).equals(Value.UNDEFINED));
            return;
        }
        Value left = seen.held(seen.operation().number("left"));
        Value right = seen.held(seen.operation().number("right"));
        String test = seen.operation().mode().replaceFirst("^Not(?=.)", "");
        facts.is("test:" + test);
        switch (test) {
            case "Not", "ValueConditionGuard" -> {}
            case "Exists" -> facts.is("converts", left.equals(Value.NULL) || !(right instanceof Value.Bool));
            default -> {
                if (left.equals(Value.UNDEFINED) || right.equals(Value.UNDEFINED)) {
                    facts.is(left.equals(Value.UNDEFINED) ? "left-missing" : "right-missing");
                } else {
                    compared(test, left, right);
                }
            }
        }
    }

    private void compared(String test, Value left, Value right) {
        switch (test) {
            case "Equals" -> met(Stream.of(left, right), SCALARS, true);
            case "In" -> met(Stream.concat(Stream.of(left), members(right)), SCALARS, isAList(right));
            case "Contains" ->
                met(Stream.concat(members(left), Stream.of(right)), isAList(left) ? SCALARS : TEXT, true);
            case "ContainsKey" ->
                met(
                        Stream.concat(Containers.elements(left).stream().map(Value.Pair::key), Stream.of(right)),
                        TEXT,
                        left instanceof Value.Obj);
            case "Like", "Match", "MatchInsensitively" -> met(Stream.of(left, right), TEXT, true);
            default -> met(Stream.of(left, right), ORDERED, true);
        }
        facts.is("star-in-text", left instanceof Value.Str text && text.value().contains("*"));
        facts.is(
                "question-mark",
                right instanceof Value.Str pattern && pattern.value().contains("?"));
    }

    /** The values that meet are plain if all are of one usual kind. */
    private void met(Stream<Value> values, Set<Kind> usual, boolean isInItsPlace) {
        List<Value> all = values.toList();
        Set<Kind> kinds = all.stream().map(Kind::of).collect(Collectors.toSet());
        List<String> texts = all.stream()
                .filter(Value.Str.class::isInstance)
                .map(text -> ((Value.Str) text).value())
                .toList();
        facts.is("converts", !isInItsPlace || kinds.size() > 1 || !usual.containsAll(kinds));
        facts.is("beyond-ascii", texts.stream().anyMatch(text -> text.chars().anyMatch(each -> each > Byte.MAX_VALUE)));
        facts.is("signs", texts.stream().anyMatch(text -> !text.chars().allMatch(Character::isLetterOrDigit)));
        facts.unspecified(kinds.contains(Kind.NUMBER)
                && texts.stream().anyMatch(text -> text.strip().matches("(?i)[+-]?(inf|infinity|nan)")));
        all.forEach(each -> ValueFacts.comparison(all.get(0), each, facts));
    }

    private static boolean isAList(Value value) {
        return value instanceof Value.Array || value instanceof Value.Set;
    }

    private static Stream<Value> members(Value value) {
        return isAList(value) ? Containers.elements(value).stream().map(Value.Pair::value) : Stream.of(value);
    }
}
