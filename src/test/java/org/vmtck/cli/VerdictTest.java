package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;

/** A verdict says what was played, and a user can choose that. */
class VerdictTest extends Workspace {
    private static final String LINES = """
            cases:
              - name: 2 * 3
                code: PUSH_INT 1
                expect: {result: 6}
              - name: 2 + 3
                code: PUSH_INT 1
                expect: {result: 5}
              - name: push <n>
                code: PUSH_INT <n>
                expect: {result: <n>}
                table:
                  - [n]
                  - [7]
                  - [8]
            """;

    @Test
    void aRunThatJudgedNothingIsNoPass() {
        assertThat(run("--opcode", "DUP", FakeAdapter.that("has no features"))
                        .exits(1)
                        .out())
                .contains("every case was skipped or unsupported");
        assertThat(out().resolve("junit.xml")).content().contains("<failure");
        run("--rule", "PUSH_BOOL.2", FakeAdapter.that("declines everything")).exits(1);
    }

    @Test
    void aFilteredRunDoesNotConformButPassesItsFilter() {
        assertThat(run("--rule", "SUB").exits(0).out())
                .contains("passed this filter (rholang, --rule SUB)")
                .doesNotContain("conforms");
        assertThat(out().resolve("summary.md")).content().contains("passed this filter");
        assertThat(out().resolve("badge.svg")).content().contains("filtered");
    }

    @Test
    void aWholeRunNamesTheFeaturesThatWereNotDeclared() {
        assertThat(run(FakeAdapter.that("has no features")).exits(0).out())
                .contains("conforms (rholang, without the optional inspect, ");
    }

    @ParameterizedTest
    @CsvSource({"--id, secnod", "--skip, secnod", "--tag, slow", "--opcode, DIV"})
    void aFilterThatMatchesNothingIsNamedBesideOneThatMatches(String flag, String filter) {
        assertThat(run(pushing(1, 2), "--id", "case 1", "--opcode", "PUSH_INT", flag, filter)
                        .exits(2)
                        .err())
                .contains(flag + " '" + filter + "'");
    }

    @ParameterizedTest
    @CsvSource({"2, 2 * 3", "4, 2 * 3", "5, 2 + 3", "8, push 7;push 8", "10, push 7;push 8", "14, push 8"})
    void aLineChoosesTheCaseThatItLiesIn(int line, String names) {
        run(file("suite.yaml", LINES) + ":" + line);

        assertThat(results().cases()).extracting(CaseResult::name).containsExactly(names.split(";"));
    }

    @Test
    void aLineAboveEveryCaseIsAMistake() {
        assertThat(run(file("suite.yaml", LINES) + ":1").exits(2).err()).contains("suite.yaml:1: no case starts");
    }

    @Test
    void skipLeavesCasesOut() {
        run(file("suite.yaml", LINES), "--skip", "*::2 *").exits(0);

        assertThat(results().cases()).extracting(CaseResult::name).containsExactly("push 7", "push 8");
    }

    @Test
    void failFastStopsAtTheFirstFailureThatIsNotKnown() {
        run(
                        file("suite.yaml", LINES),
                        "--fail-fast",
                        "--known-failures",
                        file("known.txt", folder.resolve("suite.yaml") + "::2 * 3"))
                .exits(1);

        assertThat(verdicts()).containsExactly(Verdict.FAILED, Verdict.FAILED, Verdict.NOT_RUN, Verdict.NOT_RUN);
        assertThat(results().causes().all().stream().flatMap(cause -> cause.cases().stream()))
                .hasSize(4);
    }

    @Test
    void aWholeIdPlaysJustItsCaseWhateverItsNameHolds() {
        Path suite = file("suite.yaml", LINES);

        assertThat(run(suite).exits(1).out()).contains("--id '" + suite + "::2 * 3'");
        run(suite, "--id", suite + "::2 * 3");
        assertThat(results().cases()).extracting(CaseResult::name).containsExactly("2 * 3");
    }

    @Test
    void shardsOfTwoVersionsOfASuiteDoNotMerge() {
        Cli.run("run", pushing(1, 2), "--shard", "1/2", "--out", folder.resolve("1"))
                .exits(0);
        Cli.run("run", pushing(3, 2), "--shard", "2/2", "--out", folder.resolve("2"))
                .exits(0);

        assertThat(Cli.run("report", folder.resolve("1"), folder.resolve("2"), "--out", out())
                        .exits(2)
                        .err())
                .contains("another version");
    }

    @Test
    void shardsWhoseSuiteIsGoneSayThatTheirCausesAreCoarser() throws IOException {
        Path suite = file("suite.yaml", LINES);
        Cli.run("run", suite, "--shard", "1/2", "--out", folder.resolve("1")).exits(1);
        Cli.run("run", suite, "--shard", "2/2", "--out", folder.resolve("2")).exits(1);
        Files.delete(suite);

        assertThat(Cli.run("report", folder.resolve("1"), folder.resolve("2"), "--out", out())
                        .exits(1)
                        .out())
                .contains("coarser");
    }

    @Test
    void aFailingScenarioIsShownInItsOwnWordsWithTheFailingStepMarked() {
        Path feature = file("a.feature", """
                Feature: a
                  Scenario: b
                    Given 1 is told on "q"
                    When "q" is asked
                    Then the result is 2
                    And the RSpace is reset
                """);

        assertThat(run(feature).exits(1).out())
                .containsSubsequence(
                        "  Given 1 is told on \"q\"",
                        "  When \"q\" is asked",
                        "> Then the result is 2",
                        "  And the RSpace is reset",
                        "(line 5)")
                .doesNotContain("do: ask");
    }
}
