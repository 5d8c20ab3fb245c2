package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.Results;

/**
 * How well a verdict tells ten bugs apart, and how well its list of known failures holds. Every third bug is held back
 * from tuning. It takes minutes, so {@code mvn verify} leaves it out.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CausesScore {
    private static final int SETS = Integer.getInteger("sets", 200);
    private static final int BUGS = 10;
    private static final int FIRST = 12;
    private static final int TRIED_ON_A_LIST = 3;

    private final SecondVmRuns runs = new SecondVmRuns();

    private final Map<Bug, Set<String>> failedAlone = new ConcurrentHashMap<>();

    /**
     * Of the bugs, among the first causes.
     *
     * @param named those whose rule a cause names
     * @param headed those whose rule a cause names first
     * @param shown those that have an example of their own, which they would fail alone
     * @param showable those that fail a case which no other of the ten fails
     * @param newBugsMasked further bugs that are missed, and fail no case that passes without them
     * @param mendedIsMasked whether all the cases of the mended bug still fail, so that no line is stale
     */
    private record Score(
            long named,
            long headed,
            long shown,
            long showable,
            int causes,
            long lines,
            long newBugsCaught,
            long newBugsMasked,
            boolean mendedIsStale,
            boolean mendedIsMasked) {}

    @ParameterizedTest
    @ValueSource(strings = {"all", "held back"})
    void tenBugsReadAsTenCauses(String which) {
        List<Bug> all = List.of(Bug.values());
        List<Bug> pool = all.stream()
                .filter(bug -> which.equals("all") || all.indexOf(bug) % 3 == 2)
                .toList();
        List<Score> scores = IntStream.range(0, SETS)
                .parallel()
                .mapToObj(seed -> score(pool, new Random(seed)))
                .toList();
        double named = scores.stream().mapToLong(Score::named).average().orElseThrow();
        double shown = scores.stream().mapToLong(Score::shown).average().orElseThrow();
        IntSummaryStatistics causes = scores.stream().mapToInt(Score::causes).summaryStatistics();
        LongSummaryStatistics lines = scores.stream().mapToLong(Score::lines).summaryStatistics();
        double caught = 100.0 * scores.stream().mapToLong(Score::newBugsCaught).sum() / (SETS * TRIED_ON_A_LIST);
        System.out.printf(
                Locale.ROOT,
                "%s, %d sets from %d bugs: of %d, the first %d causes name %.2f, are headed by %.2f and show %.2f, where %.2f fail a case of their own; %.1f causes, %d at most; %.1f lines, %d at most; %.1f%% of further bugs fail the run, and %.1f%% are masked; a mended bug makes a line stale in %d sets, and of the others is masked in %d%n",
                which,
                SETS,
                pool.size(),
                BUGS,
                FIRST,
                named,
                scores.stream().mapToLong(Score::headed).average().orElseThrow(),
                shown,
                scores.stream().mapToLong(Score::showable).average().orElseThrow(),
                causes.getAverage(),
                causes.getMax(),
                lines.getAverage(),
                lines.getMax(),
                caught,
                100.0 * scores.stream().mapToLong(Score::newBugsMasked).sum() / (SETS * TRIED_ON_A_LIST),
                scores.stream().filter(Score::mendedIsStale).count(),
                scores.stream()
                        .filter(score -> !score.mendedIsStale() && score.mendedIsMasked())
                        .count());

        assertThat(Math.min(named, shown)).isGreaterThanOrEqualTo(9);
        assertThat(causes.getMax()).isLessThanOrEqualTo(15);
        assertThat(lines.getMax()).isLessThanOrEqualTo(30);
        assertThat(scores).allMatch(score -> score.mendedIsStale() || score.mendedIsMasked());
        assertThat(caught).isGreaterThanOrEqualTo(95);
    }

    private Score score(List<Bug> pool, Random random) {
        List<Bug> drawn = new ArrayList<>(pool);
        Collections.shuffle(drawn, random);
        List<Bug> ten = drawn.subList(0, BUGS);
        Results played = runs.with(Set.copyOf(ten));
        List<Cause> causes = runs.causes(played);
        List<Cause> first = causes.stream().limit(FIRST).toList();
        String list = runs.updated("", played);
        assertThat(runs.under(list, played).conforms())
                .as("%s is green on its list", ten)
                .isTrue();
        List<Results> missed = drawn.subList(BUGS, BUGS + TRIED_ON_A_LIST).stream()
                .map(further -> runs.marked(
                        list,
                        runs.with(
                                Stream.concat(ten.stream(), Stream.of(further)).collect(Collectors.toSet()))))
                .filter(results -> results.cases().stream().noneMatch(results.standing()::isNews))
                .filter(results -> runs.under(list, results).conforms())
                .toList();
        Results mended = runs.with(Set.copyOf(ten.subList(1, BUGS)));
        return new Score(
                among(
                        ten,
                        first.stream().flatMap(cause -> cause.rules().stream()).toList()),
                among(
                        ten,
                        first.stream().flatMap(cause -> cause.rule().stream()).toList()),
                shown(ten, first),
                ten.stream()
                        .filter(bug -> hasACaseOfItsOwn(bug, ten, failed(played)))
                        .count(),
                causes.size(),
                list.lines().count(),
                TRIED_ON_A_LIST - missed.size(),
                missed.stream()
                        .filter(results -> failed(played).containsAll(failed(results)))
                        .count(),
                !runs.under(list, mended).conforms(),
                failed(mended).equals(failed(played)));
    }

    private static long among(List<Bug> bugs, List<String> rules) {
        return bugs.stream()
                .filter(bug -> !Collections.disjoint(bug.rules(), rules))
                .count();
    }

    /** An example that several bugs would fail counts for one of them. */
    private int shown(List<Bug> bugs, List<Cause> causes) {
        Set<Bug> shown = new HashSet<>();
        causes.stream()
                .map(cause -> bugs.stream()
                        .filter(bug -> failedAlone(bug).contains(cause.cases().get(0)))
                        .toList())
                .sorted(Comparator.comparingInt(List::size))
                .forEach(failing -> failing.stream()
                        .filter(bug -> !shown.contains(bug))
                        .findFirst()
                        .ifPresent(shown::add));
        return shown.size();
    }

    private boolean hasACaseOfItsOwn(Bug bug, List<Bug> all, Set<String> failed) {
        return failedAlone(bug).stream()
                .filter(failed::contains)
                .anyMatch(id -> all.stream()
                        .noneMatch(other -> other != bug && failedAlone(other).contains(id)));
    }

    private Set<String> failedAlone(Bug bug) {
        return failedAlone.computeIfAbsent(bug, alone -> failed(runs.with(Set.of(alone))));
    }

    private static Set<String> failed(Results results) {
        return results.cases().stream()
                .filter(each -> each.verdict().isFailure())
                .map(CaseResult::id)
                .collect(Collectors.toSet());
    }
}
