package org.vmtck.machines.rholang.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** Looks inside values. */
public final class Parts {
    private Parts() {}

    /** The values, and all that are within them. */
    static Stream<Value> all(List<Value> values) {
        List<Value> all = new ArrayList<>(values);
        for (int i = 0; i < all.size(); i++) {
            all.addAll(of(all.get(i)));
        }
        return all.stream();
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

    public static boolean isNumeric(Value value) {
        return Cells.NUMERICS.contains(Cells.typeOf(value));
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
