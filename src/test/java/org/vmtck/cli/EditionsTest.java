package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;

/** Choosing an edition, and what the kit says of it. */
class EditionsTest extends Workspace {
    private static final String CASES = """
            cases:
              - {name: always, code: "LoadTrue r0", expect: {result: true}}
              - {name: early, until: 0.9, code: "LoadTrue r0", expect: {result: true}}
              - {name: late, from: 0.15, code: "LoadContext r0", expect: {result: {undefined: true}}}
              - {name: by its rule, rules: [NOT.3], code: "LoadTrue r0", expect: {result: true}}
            """;

    private static List<String> served(String edition) {
        return Stream.concat(
                        Stream.of("--"),
                        FakeAdapter.java(Main.class, "serve", "--machine", "rvm", "--edition", edition).stream())
                .toList();
    }

    private Path suite(String heading) {
        return file("suite.yaml", "machine: rvm\n" + heading + "\n" + CASES);
    }

    private List<String> played() {
        return results().cases().stream().map(CaseResult::name).toList();
    }

    @Test
    void theFirstEditionIsTheDefaultAndWhatIsLeftOutIsCounted() {
        assertThat(run(suite("")).exits(0).out()).contains("other editions: 2 cases", "(rvm, edition 0.9)");
        assertThat(played()).containsExactly("always", "early");
        assertThat(results().edition()).isEqualTo("0.9");
    }

    @Test
    void theFlagAFileOrTheGreetingChoosesAnother() {
        for (List<?> words : List.<List<?>>of(
                List.of(suite(""), "--edition", "0.15"),
                List.of(file("later.yaml", "machine: rvm\nedition: 0.15\n" + CASES)),
                Stream.concat(Stream.of(suite("").toString()), served("0.15").stream())
                        .toList())) {
            run(words).exits(0);

            assertThat(played()).containsExactly("always", "late", "by its rule");
            assertThat(results().edition()).isEqualTo("0.15");
        }
    }

    @Test
    void aScenarioSaysTheSameByTags() {
        String scenario = """
                  Scenario: %s
                    When this program runs:
                      \"""
                      LoadTrue r0
                      \"""
                    Then the result is true
                """;
        Path feature = file(
                "a.feature",
                "@machine:rvm @edition:0.15\nFeature: editions\n@until:0.9\n" + scenario.formatted("early")
                        + "@from:0.15\n" + scenario.formatted("late") + "@from:alice\n" + scenario.formatted("tagged"));

        run(feature).exits(0);

        assertThat(played()).containsExactly("late", "tagged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edition: 0.15 | 0.9  | is for the edition 0.15, but this run is for 0.9
            edition: 0.16 | 0.15 | suite.yaml:2: unknown edition '0.16'
            ''            | 22   | unknown edition '22'
            """)
    void anEditionThatCannotBeIsRefused(String heading, String flag, String message) {
        assertThat(run(suite(heading), "--edition", flag).exits(2).err()).contains(message);
    }

    @Test
    void aVerdictSaysWhenAnotherEditionWouldExplainIt() {
        String out = run("--edition", "0.9", "--rule", "BINARY.1", served("0.15"))
                .exits(1)
                .out();
        int failures = results().unexcused().size();

        assertThat(out)
                .contains(
                        "edition 0.15 would explain " + failures + " of the " + failures,
                        "the adapter names the edition 0.15",
                        "--machine rvm --edition 0.9 --id");
        assertThat(Cli.run("report", out(), "--out", folder.resolve("again")).out())
                .contains("edition 0.15 would explain");
    }

    @Test
    void aFailureThatNoEditionExplainsIsNotPutDownToOne() {
        Path wrong =
                file("wrong.yaml", "machine: rvm\ncases: [{name: a, code: LoadTrue r0, expect: {result: true}}]\n");
        String adapter = """
                read -r _; echo '{"id":1,"protocol":1}'; read -r _; echo '{"id":2}'; read -r _; echo '{"id":3,"result":false}'
                """;

        assertThat(run(wrong, "--", "sh", "-c", adapter).exits(1).out()).doesNotContain("would explain");
    }

    @Test
    void aFaultOfAnotherClassThanThatEditionsIsNotPutDownToIt() {
        String serve = served("0.15").stream().skip(1).map(Printable::shellWord).collect(Collectors.joining(" "));
        String adapter =
                serve + " | while read -r line; do printf '%s\\n' \"$line\" | sed 's/\"class\":\"/&Other/'; done";

        String out = run("--edition", "0.9", "--id", "*::A damaged core leaves what*", "--", "sh", "-c", adapter)
                .exits(1)
                .out();

        assertThat(out).contains("class: Other").doesNotContain("would explain");
    }

    @Test
    void resultsWithoutAnEditionAreOfTheFirstAndShardsOfTwoDoNotMerge() throws IOException {
        Path first = folder.resolve("first");
        Cli.run("run", suite(""), "--shard", "1/2", "--out", first).exits(0);
        Path stored = first.resolve("results.json");
        Files.writeString(stored, Files.readString(stored).replaceAll("\"edition\": ?\"0.9\"", "\"later\":0"));
        run(suite(""), "--shard", "2/2", "--edition", "0.15").exits(0);

        assertThat(Cli.run("report", first, out(), "--out", folder.resolve("both"))
                        .exits(2)
                        .err())
                .contains("rvm, edition 0.15, not rvm, edition 0.9");
    }

    @Test
    void whatChangedIsListedAndExplained() {
        assertThat(Cli.run("editions", "0.9", "0.15").exits(0).out())
                .containsSubsequence("gone", "AssertCondition", "New opcodes", "Guard", "was NOT.2", "now NOT.3");
        assertThat(Cli.run("explain", "NOT.2", "--machine", "rvm").exits(0).out())
                .contains("in 0.15:  instead NOT.3");
        assertThat(Cli.run("explain", "NOT.3", "--machine", "rvm").exits(0).out())
                .contains("in 0.9:   instead NOT.2");
        assertThat(run("--machine", "rvm", "--rule", "NOT.3").exits(2).err()).contains("give --edition 0.15");
    }
}
