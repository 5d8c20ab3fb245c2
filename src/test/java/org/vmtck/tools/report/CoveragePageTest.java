package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vmtck.Kit;
import org.vmtck.cli.Cli;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Suites;
import org.vmtck.tools.coverage.Measurement;

/** The ways from the matrix to the cases, for a suite and for a VM that played it. */
class CoveragePageTest {
    private static final String SUITE = """
            cases:
              - {name: '<img src=x> adds', rules: [ADD.1], code: "PUSH_INT 1\\nPUSH_INT 2\\nADD", expect: {result: 3}}
              - {name: adds again, rules: [ADD.1], code: "PUSH_INT 4\\nPUSH_INT 5\\nADD", expect: {result: 9}}
              - {name: pops nothing, rules: [POP.2], code: POP, expect: {fault: StackUnderflow}}
              - {name: swaps, rules: [SWAP.1], code: "PUSH_INT 1\\nPUSH_INT 2\\nSWAP", expect: {result: 1}}
              - {name: is wrong, rules: [NOP.1], code: NOP, expect: {result: 1}}
            """;

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path folder;

    private Cli cover(Object... flags) throws IOException {
        Files.writeString(folder.resolve("suite.yaml"), SUITE);
        return Cli.run("coverage", "--out", folder, List.of(flags));
    }

    @Test
    void aCellLeadsToItsCasesAndAnEmptyOneToACaseThatCoversIt() throws IOException {
        cover(folder.resolve("suite.yaml")).exits(0);
        browser.open(folder.resolve("index.html"));
        assertThat(browser.texts(".tile")).hasSize(69);
        browser.assertSound();

        browser.press("a.tile[href$='=ADD']");
        browser.assertSound();
        browser.press("[data-opcode=ADD][data-label='Int, Int']");
        assertThat(browser.texts("#list summary")).hasSize(2).allMatch(title -> title.contains("adds"));

        browser.driver().navigate().back();
        Kit.await(() -> "Int, Int".equals(browser.focused().getDomAttribute("data-label")));
        browser.press("[data-opcode=ADD][data-label='Int, Str']");
        List<Case> starter = Kit.cases(browser.text("#scopes pre"));
        assertThat(Measurement.of(Kit.RHOLANG, starter, Kit.DEFAULTS).witnesses())
                .containsKey(new Cell("ADD", Cell.Kind.TYPES, "Int", "Str"));

        browser.follow("Rules");
        browser.press("#rules a.chip[href*='ADD.1']");
        assertThat(browser.texts("#list summary")).hasSize(2);
    }

    @Test
    void withResultsTheMatrixIsThatOfTheVm() throws IOException {
        Path suite = Files.writeString(folder.resolve("suite.yaml"), SUITE);
        Path run = Files.createDirectory(folder.resolve("run"));
        Implementation vm =
                Samples.second(new Greeting("lean", "1", List.of()), Bug.UPSTREAM_POP_ACCEPTS_AN_EMPTY_STACK);
        RunFiles.write(
                Samples.played(
                        Suites.load(List.of(suite), Choice.of(Kit.RHOLANG)).cases(), vm),
                run);

        assertThat(cover("--results", run).exits(0).out()).contains("does not conform", "1 failed, ");
        assertThat(folder.resolve("coverage.md"))
                .content()
                .containsPattern("\\| POP \\| 1 failed.* \\| StackUnderflow \\|");
        assertThat(folder.resolve("coverage.json"))
                .content()
                .contains("\"grade\":\"fails\"", "\"grade\":\"unclaimed\"");
        assertThat(cover("--results", run, "--machine", "rvm").exits(2).err()).contains("is a run for rholang");

        browser.open(folder.resolve("index.html"));
        assertThat(browser.text("a.tile[href$='=SWAP']")).contains("not claimed");
        assertThat(browser.text("a.tile[href$='=PUSH_INT']")).contains("passed");
        browser.follow("1 cell failed");
        browser.press("#cells a:not([hidden])");
        assertThat(browser.text("#list")).contains("pops nothing", "it should fault, and did not");
        browser.assertSound();
    }
}
