package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;

/** Whatever an adapter process does, it costs one case, and the user is told why. */
class ChildAdapterTest extends Workspace {
    static void assertGone(Path pids) throws IOException {
        for (String pid : Files.readString(pids).strip().split(" ", -1)) {
            // Where nothing reaps an orphan it stays listed, but has no command any more.
            Supplier<Boolean> runs = () -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isPresent();
            Kit.await(() -> !runs.get());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dies                 | CRASHED     | panic: out of cheese
            hangs                | TIMED_OUT   | --timeout gives it longer
            never ends its line  | CRASHED     | the line length limit of 32 MiB
            gives a wrong id     | CRASHED     | wrong id, 9999
            logs to stdout       | CRASHED     | log to stderr instead: debug: pushing
            nests deeply         | CRASHED     | nesting limit of 700
            nests near the limit | FAILED      | result differs
            sends nonsense       | CRASHED     | undecodable
            omits the result     | FAILED      | the reply has no result
            declines             | UNSUPPORTED | not yet
            """)
    void aMisstepCostsOneCase(String misbehaves, Verdict verdict, String told) {
        Cli cli = run(
                pushing(1, 2, FakeAdapter.TRIGGER, 3),
                "--timeout",
                verdict == Verdict.TIMED_OUT ? 2 : 30,
                FakeAdapter.that(misbehaves));

        assertThat(cli.exits(1).out()).contains(told, "suite.yaml:4: case 3", "rerun:");
        assertThat(verdicts()).containsExactly(Verdict.PASSED, Verdict.PASSED, verdict, Verdict.PASSED);
    }

    @Test
    void aReportedCrashIsTheVmsAndIsNotToldAgainAsStderr() {
        assertThat(run(pushing(FakeAdapter.TRIGGER), FakeAdapter.that("reports a panic"))
                        .exits(1)
                        .out())
                .containsOnlyOnce("The VM crashed: out of cheese.")
                .containsOnlyOnce("crashed: the VM crashed: out of cheese")
                .doesNotContain("stderr");
    }

    @ParameterizedTest
    @ValueSource(strings = {"is noisy", "sends a long line"})
    void whatIsOnlyUntidyDoesNoHarm(String misbehaves) {
        run(pushing(1, FakeAdapter.TRIGGER, 2), FakeAdapter.that(misbehaves)).exits(0);
    }

    @Test
    void aCrashFarIntoTheRequestsSentAheadIsBlamedOnItsCase() {
        int[] numbers = IntStream.range(500, 900).toArray();

        run(pushing(numbers), "--jobs", 2, FakeAdapter.that("dies")).exits(1);

        assertThat(results().cases())
                .filteredOn(each -> each.verdict() != Verdict.PASSED)
                .extracting(CaseResult::name)
                .containsExactly("case 167");
    }

    @Test
    void aCrashNeverMeetsAnExpectedFault() {
        run(
                        file(
                                "suite.yaml",
                                "cases: [{name: a, rules: [DIV.3], code: PUSH_INT 666, expect: {fault: any}}]"),
                        FakeAdapter.that("dies"))
                .exits(1);

        assertThat(verdicts()).containsExactly(Verdict.CRASHED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dies", "hangs", "behaves"})
    void nothingThatTheAdapterStartedIsLeftBehind(String misbehaves) throws IOException {
        Path pids = folder.resolve("pids");

        run(pushing(FakeAdapter.TRIGGER), "--timeout", 2, FakeAdapter.that(misbehaves, pids.toString()));

        assertGone(pids);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speaks protocol 2 | must hold "protocol": 1, but holds 2
            prints a banner   | log to stderr instead: Welcome!
            never flushes     | flush stdout after each reply
            omits newlines    | end each reply with a newline
            """)
    void anAdapterThatCannotGreetGivesStatusThree(String misbehaves, String told) {
        assertThat(run(pushing(1), "--start-timeout", 3, FakeAdapter.that(misbehaves))
                        .exits(3)
                        .err())
                .contains(told);
        assertThat(verdicts()).containsExactly(Verdict.NOT_RUN);
    }

    @Test
    void aProgramThatCannotStartGivesStatusThree() {
        assertThat(run(pushing(1), "--", folder.resolve("no such program"))
                        .exits(3)
                        .err())
                .contains("cannot start", "separate words");
    }

    @Test
    void casesOfAFeatureThatIsNotDeclaredAreSkippedInTheOpen() {
        Path suite = file("suite.yaml", """
                cases:
                  - {name: needs stack-ops, code: DUP, expect: {fault: any}}
                  - {name: needs numerics, code: NOP, locals: [{bigint: '1'}], expect: {result: null}}
                  - {name: decides without inspect, code: PUSH_NIL, expect: {result: null, stack: [1]}}
                  - {name: decides without classes, code: POP, expect: {fault: TypeMismatch}}
                """);

        assertThat(run(suite, FakeAdapter.that("has no features")).exits(0).out())
                .contains("1 case skipped: needs the feature stack-ops");
        assertThat(verdicts()).containsExactly(Verdict.SKIPPED, Verdict.SKIPPED, Verdict.PASSED, Verdict.PASSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            behaves             | 0 | The plumbing is sound
            omits ids in faults | 1 | has no id
            rounds              | 1 | FAIL keeps all 64 bits
            misspells a feature | 1 | did you mean 'inspect'?
            declines everything | 1 | FAIL serves at least one case
            """)
    void smokeNamesWhatIsWrong(String misbehaves, int status, String told) {
        assertThat(Cli.run("smoke", FakeAdapter.that(misbehaves)).exits(status).out())
                .contains(told);
    }
}
