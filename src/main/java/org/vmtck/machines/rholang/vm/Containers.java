package org.vmtck.machines.rholang.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vmtck.machines.rholang.api.Value;

/** The operations that build collections. None changes its operands (VALUE.4). */
final class Containers {
    private Containers() {}

    static Value map(List<Value> keysAndValues) {
        List<Value.Pair> pairs = new ArrayList<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            pairs.add(new Value.Pair(keysAndValues.get(i), keysAndValues.get(i + 1)));
        }
        return new Value.Map(pairs);
    }

    static Value concat(Value left, Value right) {
        if (left instanceof Value.Str a && right instanceof Value.Str b) {
            return new Value.Str(a.value() + b.value());
        }
        if (left instanceof Value.List a && right instanceof Value.List b) {
            List<Value> items = new ArrayList<>(a.items());
            items.addAll(b.items());
            return new Value.List(items);
        }
        throw Operands.mismatch("two Strs or two Lists", left, right);
    }

    static Value diff(Value left, Value right) {
        List<Value> rest =
                new ArrayList<>(Operands.expect(Value.List.class, left).items());
        List<Value> cancelling = Operands.expect(Value.List.class, right).items();
        for (Value item : cancelling) {
            IntStream.range(0, rest.size())
                    .filter(i -> Comparison.equal(rest.get(i), item))
                    .findFirst()
                    .ifPresent(earliest -> rest.remove(earliest));
        }
        return new Value.List(rest);
    }

    static Value par(List<Value> parts) {
        return new Value.Par(parts.stream()
                .filter(part -> !(part instanceof Value.Nil))
                .flatMap(part -> Operands.expect(Value.Par.class, part).processes().stream())
                .toList());
    }
}
