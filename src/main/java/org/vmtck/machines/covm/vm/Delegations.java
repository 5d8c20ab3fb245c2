package org.vmtck.machines.covm.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;

/** Who has passed their vote to whom. It never holds a cycle. */
final class Delegations {
    private final Map<String, String> delegateOf = new TreeMap<>();

    void delegate(String from, String to, Meter meter) {
        if (from.isEmpty()) {
            throw new Fault(FaultClass.INVALID_CONDITION, "a delegation needs a member");
        }
        for (String next = to; next != null; next = delegateOf.get(next)) {
            meter.spend(1);
            if (next.equals(from)) {
                throw new Fault(FaultClass.INVALID_CONDITION, "the vote of " + from + " would come back to them");
            }
        }
        delegateOf.compute(from, (member, earlier) -> to.isEmpty() ? null : to);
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
