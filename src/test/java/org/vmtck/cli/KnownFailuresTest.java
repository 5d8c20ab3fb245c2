package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference plays cases with wrong expectations, which is as good as a VM with those bugs. */
class KnownFailuresTest extends Workspace {
    private static final String SUB_IS_BROKEN = """
            cases:
              - {name: sub, rules: [SUB.1], code: "PUSH_INT 5\\nPUSH_INT 3\\nSUB", expect: {result: -2}}
              - {name: neg of sub, rules: [NEG.1], code: "PUSH_INT 5\\nPUSH_INT 3\\nSUB\\nNEG", expect: {result: 2}}
              - {name: neg, rules: [NEG.1], code: "PUSH_INT 5\\nNEG", expect: {result: -5}}
              - {name: push, rules: [PUSH_INT.1], code: PUSH_INT 5, expect: {result: 5}}
              - {name: nil, rules: [PUSH_NIL.1], code: PUSH_NIL, expect: {result: null}}
            """;

    private Path known() {
        return folder.resolve("known.txt");
    }

    private Cli play(String suite, Object... more) {
        return run(file("suite.yaml", suite), "--known-failures", known(), List.of(more));
    }

    @Test
    void theUpdateWritesALineForTheCauseAndNotForWhatItDragsDown() throws IOException {
        play(SUB_IS_BROKEN, "--update-known-failures").exits(0);

        assertThat(Files.readAllLines(known()))
                .hasSize(2)
                .first()
                .asString()
                .matches("wrong: SUB.1 \\(2 cases, \\p{XDigit}{4}\\)  # SUB replaces.*");
        assertThat(play(SUB_IS_BROKEN).exits(0).out())
                .contains("has no new failures, with 2 known")
                .doesNotContain("conforms");
        assertThat(out().resolve("badge.svg")).content().contains("no new failures, 2 known");
    }

    @Test
    void aNoBreakSpaceInARulesLineIsASpace() throws IOException {
        play(SUB_IS_BROKEN, "--update-known-failures").exits(0);
        Files.writeString(known(), Files.readString(known()).replace(' ', '\u00A0'));

        assertThat(play(SUB_IS_BROKEN).exits(0).out()).contains("with 2 known");
    }

    @Test
    void aLineExcusesALaterCaseThatLeansOnItsRuleAndNoOther() {
        play(SUB_IS_BROKEN, "--update-known-failures").exits(0);

        play(SUB_IS_BROKEN + "  - {name: later, code: \"PUSH_INT 1\\nPUSH_INT 2\\nSUB\", expect: {result: 1}}\n")
                .exits(0);
        play(SUB_IS_BROKEN + "  - {name: later, code: PUSH_INT 1, expect: {result: 2}}\n")
                .exits(1);
    }

    @Test
    void aMendedBugMakesItsLineStaleButShardsAndFiltersDoNot() {
        Path suite = pushing(1, FakeAdapter.TRIGGER);
        run(suite, "--known-failures", known(), "--update-known-failures", FakeAdapter.that("is off by one"))
                .exits(0);

        assertThat(run(suite, "--known-failures", known()).exits(1).out())
                .contains("stale known failure: 'wrong: PUSH_INT.1'");
        run(suite, "--known-failures", known(), "--shard", "1/2").exits(0);
        run(suite, "--known-failures", known(), "--id", "case 1").exits(0);
        run(suite, "--known-failures", known(), "--update-known-failures").exits(0);
        assertThat(known()).isEmptyFile();
    }

    @Test
    void moreFailuresThanALineCountedFailTheRun() throws IOException {
        play(SUB_IS_BROKEN, "--update-known-failures").exits(0);
        Files.writeString(known(), Files.readString(known()).replace("2 cases", "1 case"));

        assertThat(play(SUB_IS_BROKEN).exits(1).out()).contains("was written for 1 case, and 2 fail now", "1. SUB.1");
        assertThat(out().resolve("junit.xml")).content().contains("<failure");
    }

    @Test
    void fewerFailuresThanALineCountedMakeItStaleButNotInAShard() throws IOException {
        play(SUB_IS_BROKEN, "--update-known-failures").exits(0);
        Files.writeString(known(), Files.readString(known()).replace("2 cases", "3 cases"));

        assertThat(play(SUB_IS_BROKEN).exits(1).out())
                .contains("stale", "was written for 3 cases, and only 2 fail now");
        play(SUB_IS_BROKEN, "--shard", "1/2").exits(0);
        play(SUB_IS_BROKEN, "--update-known-failures").exits(0);
        assertThat(known()).content().contains("(2 cases, ");
    }

    @Test
    void aListedCaseThatFailsInAnotherFieldFailsTheRunButNotInAShard() {
        Path suite = pushing(1, FakeAdapter.TRIGGER);
        run(suite, "--known-failures", known(), "--update-known-failures", FakeAdapter.that("is off by one"))
                .exits(0);

        run(suite, "--known-failures", known(), FakeAdapter.that("omits the result"))
                .exits(0);
        assertThat(run(suite, "--known-failures", known(), FakeAdapter.that("faults"))
                        .exits(1)
                        .out())
                .contains("changed known failure", "wrong: PUSH_INT.1");
        run(suite, "--known-failures", known(), "--shard", "2/2", FakeAdapter.that("faults"))
                .exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wrong: PUSH_INT.1   | is off by one   | 0
            wrong: PUSH_INT.1   | declines        | 0
            wrong: PUSH_INT.1   | reports a panic | 1
            wrong: *::case 2    | reports a panic | 1
            crashes: PUSH_INT.1 | reports a panic | 0
            hangs: PUSH_INT.1   | reports a panic | 1
            PUSH_INT.1          | reports a panic | 0
            flaky: *::case 2    | is off by one   | 0
            flaky: *::case 2    | behaves         | 0
            flaky: *::case 9    | behaves         | 1
            skip: *::case 2     | hangs           | 0
            wrong: PUSH_INT.99  | behaves         | 1
            """)
    void theWordBeforeAnEntrySaysWhatItExcuses(String line, String misbehaves, int status) {
        run(pushing(1, FakeAdapter.TRIGGER), "--known-failures", file("known.txt", line), FakeAdapter.that(misbehaves))
                .exits(status);
    }
}
