package org.vmtck.tools.fuzz;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Suite;

/** Differential testing: plays generated cases, shrinks those that fail, and goes on past them. */
public final class Fuzzer {
    static final int MOST_FINDINGS = 100;

    private static final int BATCH = 1_000;
    private static final long SHRINKING_ALLOWANCE = 3_000;
    private static final int STRAY_BREAKDOWNS_BORNE = 3;

    private final Machine machine;
    private final Plan plan;
    private final Causes causes = new Causes();

    /** The smallest first, since they are the quickest to shrink. */
    private final Queue<Failure> failures = new PriorityQueue<>(Comparator.comparingInt(Failure::size));

    private final Set<Cell> hit = new HashSet<>();
    private final Set<String> toAvoid;
    private final Clock clock;
    private long generated;
    private long passedOver;
    private long listed;

    private record Failure(Trial trial, int size) {}

    /**
     * It ends with whichever of {@code cases} and {@code time} comes first.
     *
     * @param jobs how many threads generate cases, and how many copies of the adapter play them
     * @param earlier cases to try before any is generated, such as the findings of other runs
     */
    public record Plan(
            long seed,
            int jobs,
            long cases,
            Duration time,
            boolean strict,
            Aim aim,
            KnownFailures known,
            List<Case> earlier,
            Supplier<Suite> builtIn) {}

    /** The adapter to test, and perhaps a second one to hold it against. */
    public record Adapters(Function<Timeouts, Connection> own, Optional<Function<Timeouts, Connection>> rival) {}

    /**
     * What came of a plan.
     *
     * @param passedOver cases not played, for being like one that keeps bringing the adapter down, or that is listed for it
     * @param known failures that were put down to the known ones
     * @param cutShort empty, or why it ended before its plan did
     */
    public record Outcome(
            Greeting adapter,
            long cases,
            long passedOver,
            long known,
            long cellsHit,
            List<Finding> findings,
            String cutShort) {}

    public Fuzzer(Machine machine, Plan plan) {
        this.machine = machine;
        this.plan = plan;
        this.toAvoid = plan.known().rulesToAvoid();
        this.clock = new Clock(plan.time());
    }

    /** May be called from any thread. */
    public void interrupt() {
        clock.interrupt();
    }

    /** Throws {@link AdapterUnusable} if an adapter cannot start or greet. */
    public Outcome run(Adapters adapters, Timeouts timeouts, BiConsumer<Long, Integer> progress) {
        try (Examiner examiner = new Examiner(machine, adapters, plan, clock.limit(timeouts))) {
            Shrinker shrinker = new Shrinker(machine, examiner, clock::isUp);
            String trouble = search(examiner, shrinker, progress);
            Map<Finding, Trial> found = new Findings(machine, examiner, shrinker)
                    .of(causes.all(), () -> trouble.isEmpty() && !clock.isUp());
            Folding.Folded folded =
                    trouble.isEmpty() && !clock.isUp() && adapters.rival().isEmpty()
                            ? new Folding(machine, plan, clock).fold(found, examiner::connect)
                            : Folding.Folded.of(found);
            return new Outcome(
                    examiner.greeting(),
                    generated,
                    passedOver,
                    listed + folded.known(),
                    machine.cells().stream().filter(hit::contains).count(),
                    folded.news(),
                    clock.wasInterrupted()
                            ? "it was interrupted"
                            : causes.count() >= MOST_FINDINGS
                                    ? "it reached the limit of " + MOST_FINDINGS + " findings"
                                    : trouble);
        }
    }

    /** Answers why the adapter is of no more use, if it is not. */
    private String search(Examiner examiner, Shrinker shrinker, BiConsumer<Long, Integer> progress) {
        Fuzzing.Scope scope = new Fuzzing.Scope(examiner.greeting().features(), plan.strict());
        Iterator<Fuzzing.Expected> earlier = plan.earlier().stream()
                .flatMap(each -> Oracle.expect(machine, each.steps(), plan.strict()).stream())
                .iterator();
        try (Ahead<Fuzzing.Expected> cases = new Ahead<>(sources(scope))) {
            examiner.play(
                    () -> earlier.hasNext() ? Optional.of(earlier.next()) : Optional.empty(),
                    plan.strict(),
                    this::note);
            do {
                long batchEnd = generated + BATCH;
                examiner.play(() -> next(cases, batchEnd), plan.strict(), this::note);
                while (!failures.isEmpty() && !clock.wasInterrupted()) {
                    investigate(failures.element().trial(), examiner, shrinker);
                    failures.remove();
                    progress.accept(generated, causes.count());
                }
                progress.accept(generated, causes.count());
            } while (!isOver());
            return passedOver > 0 && passedOver == generated
                    ? "none of its cases was played, so it checked nothing"
                    : "";
        } catch (AdapterUnusable e) {
            if (failures.isEmpty()) {
                return String.valueOf(e.getMessage());
            }
            add(failures.element().trial(), shrinker);
            return e.getMessage() + ", so the last failure is not shrunk";
        }
    }

    /** The seeds of jobs lie far apart, so that no run with a nearby seed repeats one. */
    private List<Supplier<Fuzzing.Expected>> sources(Fuzzing.Scope scope) {
        return LongStream.range(0, plan.jobs())
                .<Supplier<Fuzzing.Expected>>mapToObj(
                        job -> new Cases(machine, scope, plan.aim(), plan.seed() + (job << 48))::next)
                .toList();
    }

    private void note(Trial failure) {
        failures.add(new Failure(failure, machine.fuzzing().size(failure.steps())));
    }

    private boolean isOver() {
        return generated >= plan.cases()
                || ((causes.isEmpty() && failures.isEmpty()) ? clock.isUp() : clock.isClosing())
                || causes.count() >= MOST_FINDINGS;
    }

    private Optional<Fuzzing.Expected> next(Ahead<Fuzzing.Expected> cases, long batchEnd) {
        while (generated < batchEnd
                && !isOver()
                && failures.stream().noneMatch(failure -> failure.trial().brokeDown())) {
            Fuzzing.Expected next = cases.next();
            generated++;
            hit.addAll(next.cells());
            if (!causes.forbid(next) && Collections.disjoint(next.rules(), toAvoid)) {
                return Optional.of(next);
            }
            passedOver++;
        }
        return Optional.empty();
    }

    // Only shrinking tells a failure's cause for sure, so each is shrunk for as long as that is cheap.
    private void investigate(Trial failure, Examiner examiner, Shrinker shrinker) {
        boolean costsRestarts = examiner.strayBreakdowns() >= STRAY_BREAKDOWNS_BORNE;
        boolean isDear = failure.brokeDown()
                || failure.verdict() == Verdict.UNSUPPORTED
                || clock.isClosing()
                || costsRestarts
                || examiner.played() > generated + generated / 4 + SHRINKING_ALLOWANCE;
        Optional<Causes.Cause> likely =
                isDear || failure.isListed() ? causes.likelyFor(failure, costsRestarts) : Optional.empty();
        if (likely.isPresent()) {
            likely.get().count();
        } else if (isDear && failure.isListed() && !failure.brokeDown()) {
            listed++;
        } else if (clock.isClosing() && causes.count() > 0) {
            return; // It could not be told from the findings in hand.
        } else if (causes.count() < MOST_FINDINGS
                && (failure.verdict() != Verdict.TIMED_OUT || examiner.confirms(failure))) {
            add(shrinker.shrink(failure, causes), shrinker);
        }
    }

    private void add(Trial shrunk, Shrinker shrinker) {
        Fuzzing.Expected decisive =
                Oracle.expect(machine, shrunk.decisiveSteps(), shrunk.strict()).orElse(shrunk.expected());
        causes.add(shrunk, decisive.cause(), shrinker.weight(shrunk));
    }
}
