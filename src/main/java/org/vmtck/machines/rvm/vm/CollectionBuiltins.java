package org.vmtck.machines.rvm.vm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;

/** The aggregates, and the builtins on arrays and on sets. */
final class CollectionBuiltins {
    static final List<Definition> AGGREGATES = List.of(
            new Definition("count", 1, given -> count(given.get(0))),
            new Definition("sum", 1, given -> fold(given.members(0), 0, Arithmetic::add)),
            new Definition("product", 1, given -> fold(given.members(0), 1, Arithmetic::mul)),
            new Definition(
                    "max",
                    1,
                    given -> given.members(0).stream().max(Value.ORDER).orElse(Value.UNDEFINED)),
            new Definition(
                    "min",
                    1,
                    given -> given.members(0).stream().min(Value.ORDER).orElse(Value.UNDEFINED)),
            new Definition("sort", 1, given -> sort(given.members(0))));

    static final List<Definition> ARRAYS = List.of(
            new Definition(
                    "array.concat",
                    2,
                    given -> new Value.Array(Stream.concat(given.array(0).stream(), given.array(1).stream())
                            .toList())),
            new Definition("array.reverse", 1, given -> reverse(given.array(0))),
            new Definition("array.slice", 3, CollectionBuiltins::slice));

    /** The compiler turns the operators | and & into the last two. */
    static final List<Definition> SETS = List.of(
            new Definition("union", 1, given -> union(given.set(0).members())),
            new Definition("intersection", 1, given -> intersection(given.set(0).members())),
            new Definition("__builtin_sets.union", 2, given -> union(given.all())),
            new Definition("__builtin_sets.intersection", 2, given -> intersection(given.all())));

    private CollectionBuiltins() {}

    private static Value count(Value value) {
        return value instanceof Value.Str str
                ? new Value.Int(str.value().length())
                : Arguments.as(Value.Num.class, Containers.count(value));
    }

    private static Value fold(List<Value> numbers, int start, BinaryOperator<Value> operation) {
        Value result = new Value.Int(start);
        for (Value each : numbers) {
            result = operation.apply(result, Arguments.as(Value.Num.class, each));
            Meter.checkSize(result);
        }
        return result;
    }

    // Grouping in a tree, since the order of numbers is not always transitive.
    private static Value sort(List<Value> members) {
        Map<Value, List<Value>> groups = members.stream()
                .collect(Collectors.groupingBy(each -> each, () -> new TreeMap<>(Value.ORDER), Collectors.toList()));
        return new Value.Array(groups.values().stream().flatMap(List::stream).toList());
    }

    private static Value reverse(List<Value> items) {
        List<Value> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return new Value.Array(reversed);
    }

    private static Value slice(Arguments given) {
        List<Value> items = given.array(0);
        int stop = given.position(2, items.size());
        return new Value.Array(items.subList(given.position(1, stop), stop));
    }

    private static Value union(List<Value> sets) {
        return new Value.Set(sets(sets).flatMap(set -> set.members().stream()).toList());
    }

    private static Value intersection(List<Value> sets) {
        return sets(sets)
                .reduce((left, right) -> new Value.Set(left.members().stream()
                        .filter(member -> Containers.contains(right, member))
                        .toList()))
                .orElse(new Value.Set(List.of()));
    }

    private static Stream<Value.Set> sets(List<Value> values) {
        return values.stream().map(each -> Arguments.as(Value.Set.class, each));
    }
}
