package org.vmtck.play;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.results.Answers;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;

/** An edition explains a failure if its own reference fails that case in the same way, and the run's does not. */
final class OtherEditions {
    private static final long MOST_STEPS = 1_000_000;

    private OtherEditions() {}

    /** The same results, with how many of the failures that fail the run each other edition explains. */
    static Results noted(Results results, Traces traces) {
        Results.Causes causes = results.causes();
        return results.playedOn()
                .map(machine -> results.withCauses(
                        new Results.Causes(causes.all(), causes.areCoarse(), explaining(results, machine, traces))))
                .orElse(results);
    }

    private static Map<String, Integer> explaining(Results results, Machine machine, Traces traces) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        List<CaseResult> failures = results.unexcused();
        Judge judge = new Judge(machine, results.adapter());
        for (Machine other : machine.editions()) {
            if (other.equals(machine) || failures.isEmpty()) {
                continue;
            }
            Implementation own = machine.reference(ReferenceOptions.bounded(machine, MOST_STEPS));
            try (Connection reference =
                    new LocalConnection(other.reference(ReferenceOptions.bounded(other, MOST_STEPS)))) {
                for (CaseResult failed : failures) {
                    traces.written(failed)
                            .filter(each -> !failed.verdict().isBreakdown())
                            .filter(each -> Answers.areAlike(failed, play(each, reference, judge)))
                            .filter(each -> Bench.verdict(machine, own, each) == Verdict.PASSED)
                            .ifPresent(each -> counts.merge(other.edition().name(), 1, Integer::sum));
                }
            }
        }
        return counts;
    }

    private static CaseResult play(Case each, Connection reference, Judge judge) {
        reference.send(each);
        return judge.judge(each, reference.receive());
    }
}
