package org.vmtck.machines.telltale.trace;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.spec.Trace;

/** What has happened to one VM, as far as it bears on the rules of what follows. */
final class Past {
    final Map<Integer, Attempt> latest = new HashMap<>();
    final Set<Integer> children = new HashSet<>();
    final Set<Integer> speculatingWidely = new HashSet<>();
    final Map<Edge, Deque<Attempt>> underWay = new HashMap<>();
    final List<Grant> granted = new ArrayList<>();
    final List<Grant> outstanding = new ArrayList<>();

    /** The home endpoints of coroutines that have halted without any. */
    final Set<Value.Endpoint> abandoned = new HashSet<>();

    /** The types of each image that has been loaded. */
    final Set<Map<String, LocalType>> loaded = new HashSet<>();

    final Calls calls = new Calls();

    boolean hasFaulted;
    boolean budgetsAreOpen;
    long tick;

    private final Map<String, Set<String>> grounds = new HashMap<>();

    record Grant(int holder, String layer, Value evidence) {}

    /** From here on a field of the state, at any depth, rests on the rule. */
    void restsIf(boolean applies, String rule, String... fields) {
        if (applies) {
            Stream.of(fields)
                    .forEach(field -> grounds.computeIfAbsent(field, unused -> new HashSet<>())
                            .add(rule));
        }
    }

    /** Asks after each rule that the field rests on, so that the trace notes them all. */
    boolean isFixed(Trace trace, String field, String... more) {
        return Stream.concat(grounds.getOrDefault(field, Set.of()).stream(), Stream.of(more))
                .map(trace::trusts)
                .reduce(true, Boolean::logicalAnd);
    }
}
