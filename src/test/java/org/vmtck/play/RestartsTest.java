package org.vmtck.play;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.suite.Suite;
import org.vmtck.tools.report.RunFiles;

class RestartsTest {
    /** Breaks down on every case. */
    private record Broken(boolean timesOut) implements Connection {
        @Override
        public Greeting greeting() {
            return new Greeting("broken", "", List.of());
        }

        @Override
        public int window() {
            return 8;
        }

        @Override
        public void send(Case played) {}

        @Override
        public Transcript receive() {
            return new Transcript(
                    List.of(),
                    Optional.of(new Transcript.Breakdown(
                            timesOut ? Transcript.Cause.TIMED_OUT : Transcript.Cause.CRASHED, "gone", "")));
        }

        @Override
        public String stderr() {
            return "";
        }

        @Override
        public void close() {}
    }

    @ParameterizedTest
    @CsvSource({
        "DIV.3, may-crash,   false, true",
        "DIV.3, may-crash,   true,  false",
        "DIV.3, may-not-end, false, true",
        "DIV.3, may-not-end, true,  true",
        "DIV.3, other,       false, false",
        "SUB.1, may-not-end, true,  false"
    })
    void aBreakdownIsExcusedOnlyWhereAConventionsCaseAllowsIt(
            String rule, String tag, boolean timesOut, boolean conforms, @TempDir Path folder) {
        List<Case> cases = Kit.cases(IntStream.rangeClosed(0, Restarts.MOST + 1)
                .mapToObj(i -> "- {name: case %d, rules: [%s], tags: [%s], code: NOP, expect: {fault: none}}\n"
                        .formatted(i, rule, tag))
                .collect(joining("", "cases:\n", "")));
        Results results = Kit.play(Plan.of(Kit.RHOLANG, cases, false), () -> new Broken(timesOut));
        RunFiles.write(results, folder);

        assertThat(results.conforms()).isEqualTo(conforms);
        assertThat(ResultsFile.read(folder).conforms()).isEqualTo(conforms);
        assertThat(Kit.play(Plan.of(Kit.RHOLANG, cases, true), () -> new Broken(timesOut))
                        .conforms())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"hangs: NOP.1, true", "wrong: NOP.1, false"})
    void listedHangsUseUpNoRestarts(String line, boolean isGreen) {
        List<Case> cases = Kit.cases(IntStream.range(0, 30)
                .mapToObj(i -> "- {name: case %d, rules: [NOP.1], code: NOP, expect: {fault: none}}\n".formatted(i))
                .collect(joining("", "cases:\n", "")));
        KnownFailures known = KnownFailures.read(
                new TextFile("known.txt", line), new Suite(Kit.RHOLANG, cases), new Traces(Kit.RHOLANG, cases));

        Results results =
                Kit.play(new Plan(Kit.RHOLANG, cases, Shard.WHOLE, true, known, Terms.NONE), () -> new Broken(true));

        assertThat(results.conforms()).isEqualTo(isGreen);
        assertThat(results.count(Verdict.TIMED_OUT)).isEqualTo(isGreen ? 30 : 21);
    }

    @ParameterizedTest
    @CsvSource({"false, 250, CRASHED", "true, 20, TIMED_OUT"})
    void pastTheLimitTheRestIsNotRun(boolean timesOut, int limit, Verdict verdict) {
        List<Case> cases = Kit.builtIn().stream()
                .filter(each -> each.features().isEmpty())
                .limit(limit + 3)
                .toList();
        Results results = Kit.play(Plan.of(Kit.RHOLANG, cases, false), () -> new Broken(timesOut));
        assertThat(results.count(verdict)).isEqualTo(limit + 1);
        assertThat(results.cases())
                .filteredOn(each -> each.verdict() == Verdict.NOT_RUN)
                .hasSize(2)
                .allMatch(each -> each.detail().message().contains("restart limit of " + limit));
    }
}
