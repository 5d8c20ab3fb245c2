package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.cli.Cli;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Level;

/** {@code compare}, on the console and in a browser. */
class ComparisonTest {
    private static final List<Case> CASES = Kit.cases("""
            cases:
              - {name: joins lists, rules: [CONCAT.2], code: "LOAD_LOCAL 0\\nLOAD_LOCAL 1\\nCONCAT", locals: [[1], [2]], expect: {result: [1, 2]}}
              - {name: pops nothing, rules: [POP.2], code: POP, expect: {fault: StackUnderflow}}
              - {name: jumps to the end, rules: [JUMP.2], code: JUMP 1, expect: {result: null}}
              - {name: adds, rules: [ADD.1], code: "PUSH_INT 1\\nPUSH_INT 2\\nADD", expect: {result: 3}}
            """);
    private static final Bug CONCAT = Bug.CONCAT_JOINS_LISTS_BACKWARD;
    private static final Bug POP = Bug.UPSTREAM_POP_ACCEPTS_AN_EMPTY_STACK;
    private static final Bug JUMP = Bug.JUMP_TO_THE_END_IS_A_FAULT;

    @TempDir
    Path folder;

    private int stored;

    private static Results run(String name, Bug... bugs) {
        return Samples.played(CASES, Samples.second(Samples.inspectable(name, "1"), bugs));
    }

    private Cli compare(Results older, Results newer, String... flags) {
        return Cli.run("compare", store(older), store(newer), "--out", folder, List.of(flags));
    }

    private Path store(Results results) {
        Path file = folder.resolve(stored++ + ".json");
        OutputFiles.write(file, out -> ResultsFile.write(results, out));
        return file;
    }

    @Test
    void versionsLeadWithTheirCausesAndOnlyANewOneFailsTheGate() {
        Results older = run("vm", CONCAT, POP);
        Results newer = run("vm", CONCAT, JUMP);

        assertThat(compare(older, newer).exits(0).out())
                .containsSubsequence(
                        "1 new, 1 mended, 1 unchanged", "New", "JUMP.2", "Mended", "POP.2", "Unchanged", "CONCAT.2");
        compare(older, newer, "--fail-on-new").exits(1);
        compare(older, run("renamed", CONCAT, JUMP), "--fail-on-new").exits(1);
        compare(older, run("vm", CONCAT), "--fail-on-new").exits(0);
    }

    @Test
    void aCauseThatBreaksMoreCasesFailsTheGateAndAConventionDoesNot() {
        Results older = Samples.answering(Level.REQUIRED, "{result: 2}", "");

        assertThat(compare(older, Samples.answering(Level.REQUIRED, "{result: 2}", "{result: 3}"), "--fail-on-new")
                        .exits(1)
                        .out())
                .contains("0 new, 1 worse");
        assertThat(compare(
                                Samples.answering(Level.CONVENTION, ""),
                                Samples.answering(Level.CONVENTION, "{result: 2}"),
                                "--fail-on-new")
                        .exits(0)
                        .out())
                .contains("1 new");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {result: 2}                          | {result: 3}                      | They differ
            {result: 2}                          | {fault: {message: no}}           | They differ
            {fault: {class: A, message: no}}     | {fault: {class: B, message: no}} | They differ
            {result: [2, 2...                    | {result: [2, 3...                | They differ
            {fault: {class: A, message: 'no 1'}} | {fault: {class: A, message: oh}} | They agree
            {fault: {class: A, message: no}}     | {fault: {message: oh}}           | They agree
            {result: 2, stack: [2]}              | {result: 2}                      | They agree
            """)
    void failuresDifferByTheirAnswersAndNotByTheirWording(String one, String other, String verdict) {
        assertThat(compare(Samples.answering(Level.REQUIRED, one), Samples.answering(Level.REQUIRED, other))
                        .out())
                .contains(verdict);
    }

    @Test
    void casesThatOnlyOnePlayedAreSetApart() {
        Results whole = run("vm", CONCAT);
        Results first = whole.withCases(whole.cases().subList(0, 1));
        Results rest = whole.withCases(whole.cases().subList(1, 4));

        assertThat(compare(rest, whole, "--fail-on-new").exits(0).out())
                .containsSubsequence("0 new", "Set apart", "1 case", "They agree on every case that they share");
        assertThat(compare(first, rest).exits(0).out())
                .contains("warning:", "share no case")
                .doesNotContain("agree");
        assertThat(compare(first, rest, "--fail-on-new").exits(2).err()).contains("has nothing to go by");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PUSH_INT 2 | {result: 2}                  | inspect       | ""
            PUSH_INT 2 | {result: {one_of: [1, 2]}}   | inspect       | {result: 2}
            PUSH_INT 2 | {result: 2, stack: [9]}      | fault-classes | {result: 2}
            PUSH_INT 2 | {result: 2, fault: maybe}    | inspect       | {result: 2}
            POP        | {fault: StackUnderflow}      | fault-classes | ""
            POP        | {fault: any}                 | fault-classes | {fault: {class: StackUnderflow
            POP        | {fault: InvalidLocal}        | inspect       | {fault: {class: StackUnderflow
            """)
    void aCaseThatPassesKeepsItsAnswerOnlyIfThatMayNotBeWhatItExpects(
            String code, String expected, String feature, String kept) {
        Results results = Samples.played(
                Kit.cases("cases: [{name: a, code: %s, expect: %s}]".formatted(code, expected)),
                Samples.second(new Greeting("vm", "1", List.of(feature))));

        CaseResult stored = ResultsFile.read(store(results)).cases().get(0);

        assertThat(stored.verdict()).isEqualTo(Verdict.PASSED);
        assertThat(stored.answers())
                .hasSize(kept.isEmpty() ? 0 : 1)
                .allMatch(answer -> answer.actual().startsWith(kept));
    }

    @Nested
    class InABrowser {
        @RegisterExtension
        final Browser browser = new Browser();

        @Test
        void aCauseLeadsToEveryAnswerSideBySide() {
            compare(run("vm", POP), run("vm", CONCAT));
            browser.open(folder.resolve("index.html"));
            browser.assertSound();

            browser.follow("CONCAT.2");

            assertThat(browser.text("#list"))
                    .containsSubsequence(
                            "LOAD_LOCAL 1",
                            "Expected",
                            "A (vm 1)",
                            "Answered\n{result: [1, 2]}",
                            "B (vm 1)",
                            "{result: [2, 1]");
            browser.assertSound();
            browser.follow("Matrix");
            assertThat(browser.texts(".tile.differs b")).containsExactly("POP", "CONCAT");
        }

        @Test
        void aVmThatPassesShowsWhichAnswerItChoseUnlessItsResultsAreOfTheFirstRelease() {
            List<Case> open = Kit.cases("""
                    cases: [{name: a, code: "LOAD_LOCAL 0\\nLOAD_LOCAL 1\\nCONCAT", locals: [[1], [2]], expect: {result: {one_of: [[1, 2], 3]}}}]""");
            Results right = Samples.played(open, Samples.second(Samples.inspectable("right", "1")));
            Results wrong = Samples.played(open, Samples.second(Samples.inspectable("wrong", "1"), CONCAT));
            Results old = right.noted(Map.of(), Map.of());
            Cli.run("compare", store(right), store(wrong), store(old), "--out", folder);
            browser.open(folder.resolve("index.html"));

            browser.follow("1 differ");

            assertThat(browser.text("#list"))
                    .containsSubsequence(
                            "one_of",
                            "A (right 1)",
                            "Answered\n{result: [1, 2]}",
                            "B (wrong 1)",
                            "{result: [2, 1]",
                            "C (right 1)",
                            "0.1.0 do not say which");
        }

        @Test
        void thousandsOfDifferencesAreAllUnderTheirCause() {
            String[] answers = Collections.nCopies(2_000, Samples.HOSTILE).toArray(String[]::new);
            compare(Samples.answering(Level.REQUIRED, answers), Samples.many(2_000));
            browser.open(folder.resolve("index.html"));

            browser.follow("Causes");
            browser.press("#differ a.id");
            browser.press("#list summary");

            assertThat(browser.text("#cases")).contains("of 2000 matching", "</script><img");
            assertThat(browser.driver().getTitle()).isNotEqualTo("taken");
        }
    }
}
