package org.vmtck.machines.covm.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;

/** Who has passed their vote to whom. It never holds a cycle. */
public final class Delegations {
    private final Map<String, String> delegateOf = new TreeMap<>();

    void delegate(String from, String to) {
        if (from.isEmpty()) {
            throw new Fault(FaultClass.INVALID_CONDITION, "a delegation needs a member");
        }
        if (chain(to).contains(from)) {
            throw new Fault(FaultClass.INVALID_CONDITION, "the vote of " + from + " would come back to them");
        }
        delegateOf.compute(from, (member, earlier) -> to.isEmpty() ? null : to);
    }

    /** The member, their delegate, and so on to the end. */
    List<String> chain(String member) {
        return Stream.iterate(member, Objects::nonNull, delegateOf::get).toList();
    }

    /** The member and all whose chain ends at them; nobody if the member has delegated. */
    List<String> represented(String member) {
        Map<String, List<String>> delegators =
                delegateOf.keySet().stream().collect(Collectors.groupingBy(delegateOf::get));
        List<String> found = new ArrayList<>(delegateOf.containsKey(member) ? List.of() : List.of(member));
        for (int i = 0; i < found.size(); i++) {
            found.addAll(delegators.getOrDefault(found.get(i), List.of()));
        }
        return found;
    }
}
