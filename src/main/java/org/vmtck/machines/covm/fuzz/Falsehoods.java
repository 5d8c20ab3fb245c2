package org.vmtck.machines.covm.fuzz;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;

/** The places on the stack, from 0 at the bottom, that hold the false of a comparison. Only TRUTH.3 makes that 1.0. */
final class Falsehoods {
    private static final Data ANY_FALSE = Data.field(Matchers.NONE_OF, Data.texts(List.of("0.0", "-0.0")));

    private final NavigableSet<Integer> places = new TreeSet<>();

    void add(int place) {
        places.add(place);
    }

    /** Forgets those from this place up, and answers whether there were any. */
    boolean take(int lowest) {
        return places.removeIf(place -> place >= lowest);
    }

    boolean isEmpty() {
        return places.isEmpty();
    }

    /** The stack as an expectation, with any false value in each place. */
    Data loosen(List<Data> stack) {
        return new Data.Items(IntStream.range(0, stack.size())
                .mapToObj(place -> places.contains(place) ? ANY_FALSE : stack.get(place))
                .toList());
    }
}
