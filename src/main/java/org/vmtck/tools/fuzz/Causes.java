package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Fuzzing;

/** The failures so far, with those of one cause folded together. */
final class Causes {
    private static final int CRASHES_BORNE = 10;
    private static final int HANGS_BORNE = 3;

    private final List<Cause> causes = new ArrayList<>();

    /** One cause, with its smallest case. */
    static final class Cause {
        private Trial smallest;
        private long weight;
        private Set<String> traits;
        private long failures = 1;

        private Cause(Trial smallest, long weight, Set<String> traits) {
            this.smallest = smallest;
            this.weight = weight;
            this.traits = traits;
        }

        Trial smallest() {
            return smallest;
        }

        long failures() {
            return failures;
        }

        void count() {
            failures++;
        }

        // Shrinking may have changed the operands of what breaks down, and telling them apart would cost restarts.
        private boolean showsIn(Set<String> others) {
            return smallest.brokeDown()
                    ? operations(others).containsAll(operations(traits))
                    : others.containsAll(traits);
        }

        private boolean takesIn(Cause other) {
            return smallest.goesWrongLike(other.smallest)
                    && smallest.isListed() == other.smallest.isListed()
                    && showsIn(other.traits);
        }

        private void takeIn(Cause other) {
            failures += other.failures;
            boolean isStronger = other.smallest.expected().conventions().isEmpty()
                    && !smallest.expected().conventions().isEmpty();
            boolean isWeaker = !other.smallest.expected().conventions().isEmpty()
                    && smallest.expected().conventions().isEmpty();
            if (isStronger || (!isWeaker && other.weight < weight)) {
                smallest = other.smallest;
                weight = other.weight;
            }
        }
    }

    /** The smallest first, and what the adapter owns up to lacking last. */
    List<Cause> all() {
        return causes.stream()
                .sorted(Comparator.comparing((Cause cause) -> cause.smallest.verdict() == Verdict.UNSUPPORTED)
                        .thenComparingLong(cause -> cause.weight))
                .toList();
    }

    boolean isEmpty() {
        return causes.isEmpty();
    }

    /** Without those that are listed. */
    int count() {
        return (int) causes.stream().filter(cause -> !cause.smallest.isListed()).count();
    }

    void add(Trial shrunk, Set<String> traits, long weight) {
        Cause found = new Cause(shrunk, weight, shrunk.verdict() == Verdict.UNSUPPORTED ? refusal(shrunk) : traits);
        Optional<Cause> known =
                causes.stream().filter(cause -> cause.takesIn(found)).findFirst();
        if (known.isPresent()) {
            known.get().takeIn(found);
            return;
        }
        List<Cause> narrower = causes.stream().filter(found::takesIn).toList();
        narrower.forEach(found::takeIn);
        causes.removeAll(narrower);
        causes.add(found);
    }

    /** A known cause that a failure, not yet shrunk, may well have. A loose guess takes any symptom for that cause's. */
    Optional<Cause> likelyFor(Trial failure, boolean isLoose) {
        Set<String> traits = failure.verdict() == Verdict.UNSUPPORTED
                ? refusal(failure)
                : failure.expected().traits();
        return causes.stream()
                .filter(cause -> (isLoose
                                ? cause.smallest.verdict() == failure.verdict()
                                : cause.smallest.goesWrongLike(failure))
                        && (failure.isListed() || !cause.smallest.isListed())
                        && cause.showsIn(traits))
                .max(Comparator.comparingInt(cause -> cause.traits.size()));
    }

    /** Whether it is like a cause that needs no telling operation, and so shows in nearly any case. */
    boolean hasAUbiquitousOneLike(Trial failure) {
        return likelyFor(failure, false)
                .filter(cause -> cause.traits.equals(cause.smallest.expected().traits()))
                .isPresent();
    }

    /** Whether a case is like those that have brought the adapter down so often that playing more is a waste. */
    boolean forbid(Fuzzing.Expected next) {
        return causes.stream()
                .anyMatch(cause -> cause.smallest.brokeDown()
                        && cause.failures
                                >= (cause.smallest.verdict() == Verdict.TIMED_OUT ? HANGS_BORNE : CRASHES_BORNE)
                        && cause.showsIn(next.traits()));
    }

    static Set<String> operations(Set<String> traits) {
        return traits.stream().map(trait -> trait.split(" ", 2)[0]).collect(Collectors.toSet());
    }

    private static Set<String> refusal(Trial unsupported) {
        return Set.of(unsupported.ruling().message().replaceAll("\\d\\w*", ""));
    }
}
