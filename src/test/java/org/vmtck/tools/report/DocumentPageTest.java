package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;
import org.vmtck.play.results.Results;
import org.vmtck.tools.document.Document;
import org.vmtck.tools.document.DocumentCoverage;
import org.vmtck.tools.document.Entry;
import org.vmtck.tools.document.Ledger;
import org.vmtck.tools.document.Reason;

/** A little document, whose statements have some of Rholang's rules. */
class DocumentPageTest {
    private static final String TEXT = """
            # Sums

            Nothing is shared out among none.

            - Shares are rounded.
            - Things are put together.

            | Later | When |
            |---|---|
            | Roots | one day |
            """;
    private static final String FOREIGN = """

            <script>document.title = "taken"</script>

            See [this](javascript:alert(1)) ![and](x.png) <img src=x onerror="document.title='taken'">.
            """;
    private static final Map<Integer, String> RULES = Map.of(3, "DIV.2", 5, "DIV.3", 6, "ADD.1");

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path out;

    private Document read(String text) throws IOException {
        return Document.read(Files.writeString(out.resolve("sums.md"), text));
    }

    private DocumentCoverage against(String text) throws IOException {
        List<Entry> entries = DocumentCoverage.of(new Ledger(Kit.RHOLANG, "", List.of()), read(TEXT)).entries().stream()
                .map(each -> RULES.containsKey(each.line())
                        ? new Entry(
                                each.line(), each.fingerprint(), List.of(RULES.get(each.line())), Optional.empty(), "")
                        : new Entry(
                                each.line(),
                                each.fingerprint(),
                                List.of(),
                                each.reason().or(() -> Optional.of(Reason.PLAN)),
                                ""))
                .toList();
        return DocumentCoverage.of(new Ledger(Kit.RHOLANG, "the sums", entries), read(text));
    }

    @Test
    void aRunMarksWhatItBreaksAndNothingOfTheDocumentRuns() throws IOException {
        DocumentReport.write(
                against(TEXT + FOREIGN),
                StatementMarks.of(Kit.RHOLANG.catalogue(), Samples.hostile().withCauses(Results.Causes.NONE)),
                out);
        browser.open(out.resolve("index.html"));

        assertThat(browser.text("h1")).contains("breaks 1 statement");
        assertThat(browser.texts(".document .fail > .said")).containsExactly("Nothing is shared out among none.");
        assertThat(browser.texts(".document .warn > .said")).containsExactly("Shares are rounded.");
        assertThat(browser.texts(".document .differs > .said").toString()).contains("<script>", "See this and <img");
        assertThat(browser.texts(".document a:not([href^='#'])")).isEmpty();
        browser.assertSound();
    }

    @Test
    void aStatementLeadsToTheCasesOfItsRuleAndTheRuleBack() throws IOException {
        DocumentReport.write(
                against(TEXT),
                StatementMarks.of(
                        Kit.RHOLANG.catalogue(),
                        Kit.builtIn("rholang").stream()
                                .filter(each -> each.rules().contains("ADD.1"))
                                .toList()),
                out);
        browser.open(out.resolve("index.html"));

        assertThat(browser.text("h1")).contains("100.0% of the document");
        browser.follow("ADD.1");
        browser.awaitText("#cases", "ADD replaces two Ints with their sum.");
        browser.follow("Rules");
        browser.press("#rules a[href*='ADD.1%5D']");
        assertThat(browser.text(".document")).contains("put together").doesNotContain("rounded");
    }

    @Test
    void driftIsToldOnTheConsoleAndInJson() throws IOException {
        DocumentCoverage coverage = against(
                TEXT.replace("among none", "among one").replace("- Things are put together.\n", "") + "\nIt hums.\n");
        StatementMarks marks = StatementMarks.of(Kit.RHOLANG.catalogue(), List.of());
        DocumentReport.write(coverage, marks, out);

        assertThat(DocumentReport.console(coverage, marks))
                .containsSubsequence(
                        "Rules whose statement changed:\n  DIV.2\n",
                        "sums.md:3: Nothing is shared out among one.",
                        "Rules whose statement went:\n  ADD.1\n",
                        "New statements, which have no rule:",
                        "sums.md:11: It hums.",
                        "57.1% of the sums");
        Data.Fields counts = ((Data.Fields) Json.read(TextFile.read(out.resolve("coverage.json")))).fields("document");
        assertThat(List.of("total", "byRule", "unaccounted", "changed", "gone"))
                .map(counts::number)
                .containsExactly(6, 1, 2, 1, 1);
    }

    @Test
    void someOtherDocumentIsRefusedInASentence() throws IOException {
        String file = read(TEXT).name();
        assertThat(Cli.run("coverage", "--document", file, "--out", out)
                        .exits(2)
                        .err())
                .contains("sums.md: is not the document of any machine")
                .hasLineCount(1);
        assertThat(Cli.run("coverage", "--document", file, "--edition", "0.15", "--out", out)
                        .exits(2)
                        .err())
                .contains("is not the document of rvm, edition 0.15");
    }
}
