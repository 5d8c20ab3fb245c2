package org.vmtck.tools.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;

/** Makes a failing case as small as it can be while it fails in the same way. */
final class Shrinker {
    private static final int MOST_PLAYED = 5_000;
    private static final int MOST_BREAKDOWNS = 25;

    private final Fuzzing fuzzing;
    private final Candidates candidates;
    private final Examiner examiner;
    private final BooleanSupplier stopped;

    Shrinker(Machine machine, Examiner examiner, BooleanSupplier stopped) {
        this.fuzzing = machine.fuzzing();
        this.candidates = new Candidates(machine);
        this.examiner = examiner;
        this.stopped = stopped;
    }

    /** A bug that shows in the least case would draw all others to it, so a failure does not turn into one in hand. */
    Trial shrink(Trial failure, Causes inHand) {
        Predicate<Trial> hasSlipped = trial -> (trial.isListed() && !failure.isListed())
                || (!trial.goesWrongLike(failure) && inHand.hasAUbiquitousOneLike(trial));
        long limit = examiner.played() + MOST_PLAYED;
        Trial best = onRequiredRules(failure);
        for (int round = 0;
                (!best.brokeDown() || round < MOST_BREAKDOWNS) && examiner.played() < limit && !stopped.getAsBoolean();
                round++) {
            Optional<Trial> smaller =
                    examiner.firstLike(best, best.strict(), candidates.of(best.decisiveSteps()), hasSlipped);
            if (smaller.isEmpty()) {
                break;
            }
            best = smaller.get();
        }
        return onRequiredRules(best);
    }

    long weight(Trial trial) {
        return candidates.weight(trial.decisiveSteps());
    }

    /** The first instruction after which the adapter differs from the reference, if its features can show that. */
    Optional<String> firstDifference(Trial failure) {
        boolean beginsAgain =
                failure.steps().stream().anyMatch(step -> step.command().equals(Protocol.BEGIN));
        List<Fuzzing.Cut> cuts = failure.verdict() == Verdict.FAILED && !beginsAgain
                ? fuzzing.cuts(failure.decisiveSteps(), examiner.greeting().features())
                : List.of();
        return cuts.stream()
                .filter(cut ->
                        examiner.retry(failure, cut.steps(), failure.strict()).isPresent())
                .map(Fuzzing.Cut::instruction)
                .findFirst();
    }

    // A difference that can be shown without a convention is the stronger finding.
    private Trial onRequiredRules(Trial failure) {
        return failure.expected().conventions().isEmpty() || failure.verdict().isBreakdown()
                ? failure
                : examiner.retry(failure, failure.decisiveSteps(), false).orElse(failure);
    }
}
