package org.vmtck.tools.fuzz;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;

/** Differential testing: plays generated cases, shrinks those that fail, and goes on past them. */
public final class Fuzzer {
    public static final int MOST_FINDINGS = 100;

    private static final int BATCH = 1_000;
    private static final long SHRINKING_ALLOWANCE = 3_000;
    private static final int STRAY_BREAKDOWNS_BORNE = 3;

    private final Machine machine;
    private final Plan plan;
    private final Causes causes = new Causes();
    private final Deque<Trial> failures = new ArrayDeque<>();
    private final Set<Cell> hit = new HashSet<>();
    private final long start = System.nanoTime();
    private volatile boolean interrupted;
    private long generated;
    private long passedOver;

    /** It ends with whichever of {@code cases} and {@code time} comes first. */
    public record Plan(long seed, long cases, Duration time, boolean strict) {}

    /**
     * What came of a plan.
     *
     * @param passedOver cases not played, for being like one that keeps bringing the adapter down
     * @param cutShort empty, or why it ended before its plan did
     */
    public record Outcome(
            Greeting adapter, long cases, long passedOver, long cellsHit, List<Finding> findings, String cutShort) {}

    public Fuzzer(Machine machine, Plan plan) {
        this.machine = machine;
        this.plan = plan;
    }

    /** May be called from any thread. */
    public void interrupt() {
        interrupted = true;
    }

    /** Throws {@link AdapterUnusable} if the adapter cannot start or greet. */
    public Outcome run(Function<Timeouts, Connection> adapter, Timeouts timeouts, BiConsumer<Long, Integer> progress) {
        try (Examiner examiner = new Examiner(machine, adapter, timeouts);
                Ahead<Fuzzing.Expected> cases = new Ahead<>(casesFor(examiner.greeting())::next)) {
            Shrinker shrinker = new Shrinker(machine, examiner, () -> interrupted);
            String cutShort = "";
            try {
                while (!isOver()) {
                    long batchEnd = generated + BATCH;
                    examiner.play(() -> next(cases, batchEnd), plan.strict(), failures::add);
                    while (!failures.isEmpty() && !interrupted) {
                        investigate(failures.element(), examiner, shrinker);
                        failures.remove();
                        progress.accept(generated, causes.count());
                    }
                    progress.accept(generated, causes.count());
                }
            } catch (AdapterUnusable e) {
                cutShort = String.valueOf(e.getMessage());
                if (!failures.isEmpty()) {
                    add(failures.element(), shrinker);
                    cutShort += ", so the last failure is not shrunk";
                }
            }
            cutShort = interrupted
                    ? "it was interrupted"
                    : causes.count() >= MOST_FINDINGS
                            ? "it reached the limit of " + MOST_FINDINGS + " findings"
                            : cutShort;
            Findings findings = new Findings(machine, examiner, shrinker);
            return new Outcome(
                    examiner.greeting(),
                    generated,
                    passedOver,
                    machine.cells().stream().filter(hit::contains).count(),
                    findings.of(causes.all(), cutShort.isEmpty() || causes.count() >= MOST_FINDINGS),
                    cutShort);
        }
    }

    private Cases casesFor(Greeting adapter) {
        return new Cases(machine, new Fuzzing.Scope(adapter.features(), plan.strict()), plan.seed());
    }

    private boolean isOver() {
        return interrupted || generated >= plan.cases() || isLate() || causes.count() >= MOST_FINDINGS;
    }

    private boolean isLate() {
        return System.nanoTime() - start >= plan.time().toNanos();
    }

    private Optional<Fuzzing.Expected> next(Ahead<Fuzzing.Expected> cases, long batchEnd) {
        while (generated < batchEnd && !isOver() && failures.stream().noneMatch(Trial::brokeDown)) {
            Fuzzing.Expected next = cases.next();
            generated++;
            hit.addAll(next.cells());
            if (!causes.forbid(next)) {
                return Optional.of(next);
            }
            passedOver++;
        }
        return Optional.empty();
    }

    // Only shrinking tells a failure's cause for sure, so each is shrunk for as long as that is cheap.
    private void investigate(Trial failure, Examiner examiner, Shrinker shrinker) {
        boolean isDear = failure.brokeDown()
                || failure.verdict() == Verdict.UNSUPPORTED
                || isLate()
                || examiner.strayBreakdowns() >= STRAY_BREAKDOWNS_BORNE
                || examiner.played() > 2 * generated + SHRINKING_ALLOWANCE;
        Optional<Causes.Cause> likely = isDear ? causes.likelyFor(failure) : Optional.empty();
        if (likely.isPresent()) {
            likely.get().count();
        } else if (causes.count() < MOST_FINDINGS
                && (failure.verdict() != Verdict.TIMED_OUT || examiner.confirms(failure))) {
            add(shrinker.shrink(failure), shrinker);
        }
    }

    private void add(Trial shrunk, Shrinker shrinker) {
        Fuzzing.Expected decisive =
                Oracle.expect(machine, shrunk.decisiveSteps(), shrunk.strict()).orElse(shrunk.expected());
        causes.add(shrunk, decisive.cause(), shrinker.weight(shrunk));
    }
}
