package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** Looks inside values. */
final class Parts {
    private Parts() {}

    /** Whether the value, or any within it, meets the test. */
    static boolean any(Value value, Predicate<Value> test) {
        return test.test(value) || any(of(value), test);
    }

    static boolean any(List<Value> values, Predicate<Value> test) {
        for (Value value : values) {
            if (any(value, test)) {
                return true;
            }
        }
        return false;
    }

    static List<Value> of(ProcessImage process) {
        List<Value> values = new ArrayList<>(process.locals());
        values.addAll(process.strings());
        values.addAll(process.constants());
        values.addAll(of(process.state()));
        return values;
    }

    static List<Value> of(ProcessState state) {
        return state instanceof ProcessState.Finished finished ? List.of(finished.value()) : List.of();
    }

    static boolean isNumeric(Value value) {
        return value instanceof Value.Float
                || value instanceof Value.BigInt
                || value instanceof Value.BigRat
                || value instanceof Value.FixedPoint;
    }

    /** Whether a VM that keeps one pair for each key might take two of this Map's keys for the same. */
    static boolean mayRepeatKeys(Value.Map map, Predicate<Value> isOpen) {
        List<Value> keys = map.pairs().stream().map(Value.Pair::key).toList();
        return keys.size() > 1
                && (Set.copyOf(keys).size() < keys.size()
                        || any(
                                keys,
                                key -> key instanceof Value.Map
                                        || key instanceof Value.Par
                                        || isNumeric(key)
                                        || isOpen.test(key)));
    }

    private static List<Value> of(Value value) {
        if (value instanceof Value.List list) {
            return list.items();
        }
        if (value instanceof Value.Tuple tuple) {
            return tuple.items();
        }
        if (value instanceof Value.Map map) {
            return map.pairs().stream()
                    .flatMap(pair -> Stream.of(pair.key(), pair.value()))
                    .toList();
        }
        return value instanceof Value.Par par
                ? par.processes().stream()
                        .flatMap(process -> of(process).stream())
                        .toList()
                : List.of();
    }
}
