package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.play.results.CaseResult;

class RunTest extends Workspace {
    private static final String MIXED = """
            cases:
              - {name: right, rules: [PUSH_INT.1], tags: [quick], code: PUSH_INT 1, expect: {result: 1}}
              - {name: wrong, rules: [PUSH_NIL.1], code: PUSH_NIL, expect: {result: 2}}
              - {name: 'odd # one', rules: [PUSH_BOOL.2], code: PUSH_BOOL 2, expect: {result: false}}
            """;

    @Test
    void aFailureShowsItsRuleItsPlaceBothAnswersAndHowToRerunIt() {
        Path suite = file("suite.yaml", MIXED);

        assertThat(run(suite).exits(1).out())
                .containsSubsequence(
                        "PUSH_NIL.1",
                        "suite.yaml:3: wrong",
                        "code: PUSH_NIL",
                        "expected: {result: 2}",
                        "actual:   {result: null",
                        "rerun:    vmtck run " + suite + " --id ",
                        "FAIL");
        assertThat(out().toFile().list())
                .containsExactlyInAnyOrder(
                        "results.json", "junit.xml", "summary.md", "badge.svg", "index.html", ".vmtck-lock");
    }

    @Test
    void aConventionFailsARunOnlyUnderStrict() {
        Path suite = file("suite.yaml", MIXED);

        assertThat(run(suite, "--rule", "PUSH_BOOL").exits(0).out()).contains("Departures from conventions");
        run(suite, "--rule", "PUSH_BOOL", "--strict").exits(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--id, *::r*",
        "--id, right",
        "--rule, push_int",
        "--rule, PUSH_I*",
        "--opcode, push_int",
        "--tag, @quick and not @PUSH_NIL.1"
    })
    void filters(String flag, String filter) {
        run(file("suite.yaml", MIXED), flag, filter).exits(0);

        assertThat(results().cases()).extracting(CaseResult::name).containsExactly("right");
    }

    @Test
    void selectingNothingIsAMistake() {
        assertThat(run(file("suite.yaml", MIXED), "--opcode", "DIV").exits(2).err())
                .contains("no case is selected");
    }

    @Test
    void maxStepsBoundsTheReference() {
        run(
                        file("suite.yaml", "cases: [{name: a, code: \"NOP\\nNOP\", expect: {fault: LimitExceeded}}]"),
                        "--max-steps",
                        1)
                .exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUSH_NIL.1                 | 0
            *::wrong  # why            | 0
            PUSH_*                     | 0
            PUSH_NIL.1\\n*::right      | 1
            PUSH_NIL.1\\n*::gone       | 1
            PUSH_NIL.1\\nFIFO.1        | 0
            """)
    void aKnownFailurePassesAndAStaleLineDoesNot(String list, int status) {
        run(file("suite.yaml", MIXED), "--known-failures", file("known.txt", list.replace("\\n", "\n")))
                .exits(status);
    }

    @Test
    void aFilterRaisesNoFalseAlarmAboutKnownFailures() {
        run(file("suite.yaml", MIXED), "--id", "right", "--known-failures", file("known.txt", "PUSH_*\n*::wrong"))
                .exits(0);
    }

    @Test
    void theUpdateKeepsCommentsDropsStaleLinesAndAddsFailures() throws IOException {
        Path suite = file("suite.yaml", MIXED);
        Path known = file("known.txt", "# ours\r\n*::right # was slow\r\n");

        run(suite, "--strict", "--known-failures", known, "--update-known-failures")
                .exits(0);

        assertThat(Files.readString(known))
                .matches(
                        "# ours\r\n# was slow\r\nwrong: PUSH_NIL.1 \\(1 case, \\w{4}\\) .*\r\nwrong: PUSH_BOOL.2 .*\r\ncounted-on: .*\r\n");
        run(suite, "--strict", "--known-failures", known).exits(0);
    }

    @Test
    void unrelatedFailuresOfASmallSuiteAreNotPutDownToARuleThatAllLeanOn() {
        assertThat(run(file("suite.yaml", MIXED), "--strict").exits(1).out())
                .contains("1. PUSH_NIL.1", "2. PUSH_BOOL.2")
                .doesNotContain("other cases", "1 other case");
    }

    @Test
    void shardsMergeIntoTheFilesOfOneWholeRun() {
        Path suite = file("suite.yaml", MIXED);
        run(suite).exits(1);

        Cli.run("report", shard(suite, "2/2"), shard(suite, "1/2"), "--out", folder.resolve("merged"))
                .exits(1);

        assertThat(out().toFile().list())
                .allSatisfy(
                        name -> assertThat(withoutTimes(folder.resolve("merged").resolve(name)))
                                .isEqualTo(withoutTimes(out().resolve(name))));
    }

    private static String withoutTimes(Path file) throws IOException {
        return Files.readString(file).replaceAll(",\"micros\":\\d+| time=\"[\\d.]+\"", "");
    }

    @Test
    void shardsThatOverlapAreMissingOrAreForeignAreRefusedByName() {
        Path first = shard(file("suite.yaml", MIXED), "1/2");
        Path foreign = shard(file("other.yaml", MIXED), "2/2");

        assertThat(Cli.run("report", first, first, "--out", out()).exits(2).err())
                .contains("overlaps " + first, "shard 2/2 of the run of " + first + " is missing");
        assertThat(Cli.run("report", first, foreign, "--out", out()).exits(2).err())
                .contains(foreign + ": is foreign");
    }

    @Test
    void resultsWithOnlyThePromisedFieldsOpen() {
        Path bare = file("bare.json", """
                {"format": 1, "machine": "rholang", "adapter": {"name": "theirs", "version": "2"}, "later": 1,
                 "cases": [{"id": "a", "source": "yaml", "level": "required", "rules": ["DIV.2"], "verdict": "timed-out"}]}""");

        assertThat(Cli.run("report", bare, "--out", out()).exits(1).out())
                .contains("DIV.2", "theirs 2 does not conform");
    }

    private Path shard(Path suite, String part) {
        Path into = folder.resolve("shard-" + part.charAt(0) + "-" + suite.getFileName());
        Cli.run("run", suite, "--shard", part, "--out", into);
        return into;
    }
}
