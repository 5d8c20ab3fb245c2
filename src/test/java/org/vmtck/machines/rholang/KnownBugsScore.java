package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.tools.fuzz.Finding;

/** A slow job, run by name: the fuzzer on VMs with ten bugs, without their list, with it, and with an eleventh bug. */
class KnownBugsScore {
    private static final int SETS = Integer.getInteger("sets", 10);
    private static final int CASES = Integer.getInteger("cases", 20_000);
    private static final int BUGS = 10;

    private final SecondVmRuns runs = new SecondVmRuns();

    private record Score(int findings, boolean isGreen, boolean findsTheEleventh) {}

    @Test
    void aListedVmIsGreenAndAnEleventhBugIsFound() {
        List<Score> scores =
                IntStream.range(0, SETS).parallel().mapToObj(this::score).toList();
        IntSummaryStatistics findings =
                scores.stream().mapToInt(Score::findings).summaryStatistics();
        long green = scores.stream().filter(Score::isGreen).count();
        long found = scores.stream().filter(Score::findsTheEleventh).count();
        System.out.printf(
                Locale.ROOT,
                "%d sets, %d cases: %.1f findings, from %d to %d; %d green on their list; the eleventh bug found in %d%n",
                SETS,
                CASES,
                findings.getAverage(),
                findings.getMin(),
                findings.getMax(),
                green,
                found);

        assertThat(findings.getAverage()).isBetween(8.0, 15.0);
        assertThat(green).isEqualTo(SETS);
        assertThat(found).isGreaterThanOrEqualTo(SETS * 9L / 10);
    }

    /** The eleventh counts as found only if a finding passes without it. */
    private Score score(int seed) {
        List<Bug> drawn = new ArrayList<>(List.of(Bug.values()));
        Collections.shuffle(drawn, new Random(seed));
        Set<Bug> ten = Set.copyOf(drawn.subList(0, BUGS));
        String list = runs.updated("", runs.with(ten));
        Score score = new Score(
                fuzz(ten, "").size(),
                fuzz(ten, list).isEmpty(),
                fuzz(Set.copyOf(drawn.subList(0, BUGS + 1)), list).stream()
                        .map(finding -> Kit.play(finding.smallest(), Kit.of(() -> SecondVm.with(ten))))
                        .anyMatch(result -> result.verdict() == Verdict.PASSED));
        System.out.println("set " + seed + ", then " + drawn.get(BUGS) + ": " + score);
        return score;
    }

    private List<Finding> fuzz(Set<Bug> bugs, String list) {
        return Kit.fuzzer(Kit.RHOLANG, CASES, true, runs.plan(list).known())
                .run(Kit.alone(Kit.of(() -> SecondVm.with(bugs))), Timeouts.of(0), (played, found) -> {})
                .findings();
    }
}
