package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vmtck.cli.Cli;
import org.vmtck.machines.rholang.second.SecondVm;

/** Slow, and up to the scheduler: {@code mvn test -Dtest=RaceScore}. Prints how often a default run finds each race. */
class RaceScore {
    private static final int RUNS = Integer.getInteger("runs", 5);
    private static final Pattern ROUNDS = Pattern.compile("(?m)^(?:  in round )?(\\d+)(?:,| rounds;)");

    @TempDir
    Path out;

    @Test
    void racyStoresAreFoundAndASoundOneIsNot() {
        assertThat(score(Stores.Sound.class)).isZero();
        assertThat(Stores.RACY.stream().map(this::score).toList()).doesNotContain(0L);
    }

    /** With time enough for the largest rounds. */
    @Test
    void theReferencePassesOnAMillionStepsAndSoDoesTheSecondVm() {
        Cli.run("race", "--seconds", "15", "--max-steps", "1000000", "--out", out)
                .exits(0);
        Cli.run("race", "--seconds", "15", "--adapter", SecondVm.class.getName(), "--out", out)
                .exits(0);
    }

    private long score(Class<?> store) {
        List<Cli> runs = IntStream.range(0, RUNS)
                .mapToObj(run -> Cli.run("race", "--adapter", store.getName(), "--out", out))
                .toList();
        assertThat(runs).allMatch(run -> run.status() <= 1 && !run.out().contains("this is no race"));
        long found = runs.stream().filter(run -> run.status() == 1).count();
        System.out.printf(
                "%-22s failed %d of %d runs, after these rounds: %s%n    %s%n",
                store.getSimpleName(),
                found,
                RUNS,
                runs.stream()
                        .flatMap(run -> ROUNDS.matcher(run.out()).results())
                        .map(rounds -> rounds.group(1))
                        .toList(),
                runs.stream()
                        .flatMap(run -> run.out().lines())
                        .filter(line -> line.startsWith("    "))
                        .findFirst()
                        .orElse("")
                        .strip());
        return found;
    }
}
