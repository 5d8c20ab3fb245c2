package org.vmtck.machines.covm.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Numerals;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Runoff;
import org.vmtck.spec.Trace;

/** The rules of elections, delegations and thresholds. The messages of their events are free. */
final class GovernanceRules {
    private final Trace trace;
    private final Doubts doubts;
    private final Map<String, String> delegateOf = new HashMap<>();

    GovernanceRules(Trace trace, Doubts doubts) {
        this.trace = trace;
        this.doubts = doubts;
    }

    boolean hasDelegations() {
        return !delegateOf.isEmpty();
    }

    void after(Performed it) {
        if (it.opcode() == Opcode.LIQUID_DELEGATE) {
            delegation(it, it.plain().text(0), it.plain().text(1));
        } else if (it.opcode() == Opcode.RANKED_VOTE && it.succeeded()) {
            election(it, (int) it.plain().number(0));
        } else if (it.succeeded() && (it.opcode() == Opcode.VOTE_THRESHOLD || it.opcode() == Opcode.QUORUM_THRESHOLD)) {
            threshold(it, it.plain().number(0));
        }
    }

    private void delegation(Performed it, String from, String to) {
        trace.decidesIf(delegateOf.containsKey(to) || delegateOf.containsValue(from), "LIQUID_DELEGATE.2");
        trace.decidesIf(delegateOf.containsKey(from) || to.isEmpty(), "LIQUID_DELEGATE.3");
        doubts.event("LIQUID_DELEGATE.5");
        if (it.succeeded()) {
            delegateOf.put(from, to);
            doubts.depth(it.floor(), "LIQUID_DELEGATE.7");
        } else if (!trace.trusts("LIQUID_DELEGATE.4")) {
            trace.unfit(); // a VM that takes a cycle may follow it for ever
        }
    }

    private void election(Performed it, int candidates) {
        List<Double> fromTheTop = new ArrayList<>(it.taken());
        Collections.reverse(fromTheTop);
        double fromTheBottom = new Runoff(candidates, it.taken()).winner();
        doubts.event("RANKED_VOTE.7");
        trace.decidesIf(hasDelegations(), "RANKED_VOTE.8");
        trace.decidesIf(!ranksEveryone(it.taken(), candidates), "RANKED_VOTE.5");
        trace.decidesIf(hasATie(new Runoff(candidates, fromTheTop)), "RANKED_VOTE.4");
        trace.decidesIf(hasATie(new Runoff(candidates, it.taken())), "RANKED_VOTE.3");
        if (fromTheBottom != it.result()) {
            List<String> winners = List.of(Numerals.spell(it.result()), Numerals.spell(fromTheBottom));
            doubts.value(it.floor(), "RANKED_VOTE.3", Data.field(Matchers.ONE_OF, Data.texts(winners)));
        }
    }

    private static boolean ranksEveryone(List<Double> choices, int candidates) {
        Set<Double> ids =
                IntStream.range(0, candidates).asDoubleStream().boxed().collect(Collectors.toSet());
        return IntStream.range(0, choices.size() / candidates)
                .allMatch(i -> ids.equals(new HashSet<>(choices.subList(i * candidates, (i + 1) * candidates))));
    }

    /** For the fewest votes, or at half of them, before anyone has a majority. */
    private static boolean hasATie(Runoff runoff) {
        while (true) {
            List<Integer> votes = runoff.votes().values().stream().sorted().toList();
            int lead = 2 * votes.get(votes.size() - 1)
                    - votes.stream().mapToInt(count -> count).sum();
            if (lead >= 0 || votes.get(0).equals(votes.get(1))) {
                return lead <= 0;
            }
            runoff.eliminate();
        }
    }

    private void threshold(Performed it, double threshold) {
        double support = it.taken().get(0);
        boolean isInRange = threshold > 0 && support >= 0;
        if (it.opcode() == Opcode.QUORUM_THRESHOLD) {
            double possible = it.taken().get(1);
            trace.decidesIf(support != possible, "QUORUM_THRESHOLD.2");
            trace.decidesIf(!(possible > 0), "QUORUM_THRESHOLD.3");
            support /= possible;
            isInRange &= threshold <= 1 && support <= 1;
        }
        trace.decidesIf(support == threshold || !isInRange, "THRESHOLD.1");
        trace.decidesField("events", "THRESHOLD.1");
        doubts.answer(it, "THRESHOLD.2");
    }
}
