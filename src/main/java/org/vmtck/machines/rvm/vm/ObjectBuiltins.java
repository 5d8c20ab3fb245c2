package org.vmtck.machines.rvm.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.vmtck.machines.rvm.api.Value;

/** The builtins on objects. */
final class ObjectBuiltins {
    static final List<Definition> ALL = List.of(
            new Definition("object.get", 3, ObjectBuiltins::get),
            new Definition("object.keys", 1, given -> keys(given.object(0))),
            new Definition("object.filter", 2, given -> select(given, true)),
            new Definition("object.remove", 2, given -> select(given, false)),
            new Definition("object.union", 2, given -> union(given.all())),
            new Definition("object.union_n", 1, given -> union(given.array(0))),
            new Definition("object.subset", 2, given -> new Value.Bool(includes(given.get(0), given.get(1)))),
            new Definition("json.filter", 2, given -> filter(given.object(0), paths(given))),
            new Definition("json.remove", 2, given -> remove(given.object(0), paths(given))));

    private ObjectBuiltins() {}

    private static Value get(Arguments given) {
        List<Value> path = given.get(1) instanceof Value.Array keys ? keys.items() : List.of(given.get(1));
        Value found = Containers.index(given.object(0), path);
        return found instanceof Value.Undefined ? given.get(2) : found;
    }

    private static Value keys(Value.Obj object) {
        return new Value.Set(object.pairs().stream().map(Value.Pair::key).toList());
    }

    private static Value select(Arguments given, boolean keepsTheNamed) {
        Value named = given.get(1) instanceof Value.Obj object ? keys(object) : new Value.Set(given.members(1));
        return new Value.Obj(given.object(0).pairs().stream()
                .filter(pair -> Containers.contains(named, pair.key()) == keepsTheNamed)
                .toList());
    }

    private static Value union(List<Value> objects) {
        Map<Value, Value> merged = new TreeMap<>(Value.ORDER);
        for (Value object : objects) {
            for (Value.Pair pair : Arguments.as(Value.Obj.class, object).pairs()) {
                merged.merge(pair.key(), pair.value(), ObjectBuiltins::merge);
            }
        }
        return new Value.Obj(merged.entrySet().stream()
                .map(entry -> new Value.Pair(entry.getKey(), entry.getValue()))
                .toList());
    }

    private static Value merge(Value earlier, Value later) {
        return earlier instanceof Value.Obj && later instanceof Value.Obj ? union(List.of(earlier, later)) : later;
    }

    private static boolean includes(Value whole, Value part) {
        if (whole instanceof Value.Obj && part instanceof Value.Obj object) {
            return object.pairs().stream()
                    .allMatch(pair -> includes(Containers.index(whole, pair.key()), pair.value()));
        }
        if (whole instanceof Value.Set && part instanceof Value.Set set) {
            return set.members().stream().allMatch(member -> Containers.contains(whole, member));
        }
        if (whole instanceof Value.Array array && part instanceof Value.Set) {
            return includes(new Value.Set(array.items()), part);
        }
        if (whole instanceof Value.Array array && part instanceof Value.Array run) {
            return hasRun(array.items(), run.items());
        }
        return Value.ORDER.compare(whole, part) == 0;
    }

    private static boolean hasRun(List<Value> items, List<Value> run) {
        return IntStream.rangeClosed(0, items.size() - run.size())
                .anyMatch(start -> IntStream.range(0, run.size())
                        .allMatch(i -> Value.ORDER.compare(items.get(start + i), run.get(i)) == 0));
    }

    private static List<List<Value>> paths(Arguments given) {
        return given.members(1).stream()
                .map(path -> path instanceof Value.Array steps
                        ? steps.items()
                        : Arrays.stream(Arguments.text(path).split("/", -1))
                                .<Value>map(Value.Str::new)
                                .toList())
                .toList();
    }

    /** Undefined for a scalar at which no path ends. */
    private static Value filter(Value value, List<List<Value>> paths) {
        if (paths.contains(List.<Value>of())) {
            return value;
        }
        return value.depth() == 0
                ? Value.UNDEFINED
                : descend(value, paths, (member, rest) -> rest.isEmpty() ? Value.UNDEFINED : filter(member, rest));
    }

    /** Undefined for a value at which a path ends. */
    private static Value remove(Value value, List<List<Value>> paths) {
        if (paths.contains(List.<Value>of())) {
            return Value.UNDEFINED;
        }
        return value.depth() == 0 ? value : descend(value, paths, ObjectBuiltins::remove);
    }

    /** A collection with each member changed, given the rest of the paths that lead to it. Undefined drops a member. */
    private static Value descend(
            Value collection, List<List<Value>> paths, BiFunction<Value, List<List<Value>>, Value> change) {
        Map<Value, List<List<Value>>> rests = new TreeMap<>(Value.ORDER);
        paths.forEach(path ->
                rests.computeIfAbsent(path.get(0), unused -> new ArrayList<>()).add(path.subList(1, path.size())));
        List<Value.Pair> kept = new ArrayList<>();
        for (Value.Pair element : Containers.elements(collection)) {
            Value step = collection instanceof Value.Array
                    ? new Value.Str(Arguments.whole(element.key()).toString())
                    : element.key();
            Value changed = change.apply(element.value(), rests.getOrDefault(step, List.of()));
            if (!(changed instanceof Value.Undefined)) {
                kept.add(new Value.Pair(element.key(), changed));
            }
        }
        List<Value> members = kept.stream().map(Value.Pair::value).toList();
        return switch (Kind.of(collection)) {
            case ARRAY -> new Value.Array(members);
            case SET -> new Value.Set(members);
            default -> new Value.Obj(kept);
        };
    }
}
