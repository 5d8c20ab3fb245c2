package org.vmtck.tools.race;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.vmtck.base.text.Location;
import org.vmtck.play.Judge;
import org.vmtck.play.Replies;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Step;
import org.vmtck.spec.Workload;

/** Plays a machine's workloads in turn, until a round goes wrong or the time is up. */
public final class Racer {
    private static final Location PLACE = new Location("race", 0);

    /** Threads that take turns meet only if they outlast a turn, so a round that is this quick is made larger. */
    private static final Duration QUICK_ROUND = Duration.ofSeconds(1);

    private final List<Workload> workloads;
    private final Connection connection;
    private final Judge judge;
    private final Replies replies;
    private final CompletableFuture<Boolean> interrupted = new CompletableFuture<>();

    /**
     * What the rounds showed.
     *
     * @param cases one for each workload that was played
     * @param overlapped in how many rounds two processes were seen to run at the same time
     */
    public record Outcome(List<CaseResult> cases, int rounds, int overlapped) {
        public Optional<CaseResult> setback() {
            return cases.stream()
                    .filter(each -> each.verdict() != Verdict.PASSED)
                    .findFirst();
        }
    }

    private record Played(CaseResult result, boolean overlapped) {}

    public Racer(Machine machine, Connection connection) {
        this.workloads = machine.workloads();
        this.connection = connection;
        this.judge = new Judge(machine, connection.greeting());
        this.replies = new Replies(connection.greeting());
    }

    /** Plays each workload at least once, however short the time. */
    public Outcome run(Duration time) {
        long start = System.nanoTime();
        Map<String, CaseResult> results = new LinkedHashMap<>();
        Map<Workload, Integer> sizes = new HashMap<>();
        int rounds = 0;
        int overlapped = 0;
        boolean isSound = true;
        while (isSound && (rounds < workloads.size() || System.nanoTime() - start < time.toNanos())) {
            Workload workload = workloads.get(rounds % workloads.size());
            int size = sizes.getOrDefault(workload, 1);
            long before = System.nanoTime();
            Played played = play(workload, workload.round(++rounds, size, true));
            if (System.nanoTime() - before < QUICK_ROUND.toNanos()) {
                sizes.put(workload, Math.min(2 * size, Workload.LARGEST));
            }
            results.put(workload.title(), explained(played.result(), workload, rounds, size));
            overlapped += played.overlapped() ? 1 : 0;
            isSound = played.result().verdict() == Verdict.PASSED;
        }
        return new Outcome(List.copyOf(results.values()), rounds, overlapped);
    }

    public void interrupt() {
        interrupted.complete(true);
        connection.close();
    }

    /** The result of a workload that could not be judged. */
    public static CaseResult notRun(Workload workload, String why) {
        return result(workload, workload.law(), Verdict.NOT_RUN, Detail.of(why));
    }

    // Nothing is sent ahead, since the kit's own work would take a core from the processes.
    private Played play(Workload workload, Workload.Round round) {
        List<Step> steps = round.steps();
        Case played = caseOf(workload, workload.law(), steps);
        connection.send(played);
        Transcript transcript = connection.receive();
        transcript.breakdown().ifPresent(breakdown -> breakdown.awaitInterrupt(interrupted));
        if (interrupted.isDone()) {
            return new Played(notRun(workload, "the run was interrupted"), false);
        }
        Judge.Ruling ruling = judge.rule(played, transcript);
        if (ruling.verdict() != Verdict.PASSED) {
            Detail full = judge.result(played, ruling).detail();
            Detail detail =
                    new Detail(full.message(), full.step(), "", 0, full.expected(), full.actual(), "", full.stderr());
            return new Played(CaseResult.of(played, ruling.verdict(), detail), false);
        }
        Workload.Outcome outcome = round.judge()
                .apply(IntStream.range(0, steps.size())
                        .mapToObj(i -> replies.decode(
                                steps.get(i).command(), transcript.replies().get(i + 1)))
                        .toList());
        return new Played(
                outcome.violation()
                        .map(found -> result(workload, found.rule(), Verdict.FAILED, Detail.of(found.message())))
                        .orElseGet(() -> CaseResult.of(played, Verdict.PASSED, Detail.NONE)),
                outcome.overlapped());
    }

    /** A wrong ADD spoils a round too, and its owner should not go looking for a missing lock. */
    private CaseResult explained(CaseResult result, Workload workload, long seed, int size) {
        if (result.verdict() != Verdict.FAILED
                || !play(workload, workload.round(seed, size, false))
                        .result()
                        .verdict()
                        .isFailure()) {
            return result;
        }
        String hint = "; the round also goes wrong with one process at a time, so this is no race,"
                + " and 'vmtck run' may say more";
        Detail plain = result.detail();
        Detail hinted =
                new Detail(plain.message() + hint, plain.step(), "", 0, plain.expected(), plain.actual(), "", "");
        return result(workload, result.rules().get(0), Verdict.FAILED, hinted);
    }

    private static CaseResult result(Workload workload, String rule, Verdict verdict, Detail detail) {
        return CaseResult.of(caseOf(workload, rule, List.of()), verdict, detail);
    }

    private static Case caseOf(Workload workload, String rule, List<Step> steps) {
        return Case.generated(workload.title(), PLACE, Level.REQUIRED, List.of(rule), List.of(), steps);
    }
}
