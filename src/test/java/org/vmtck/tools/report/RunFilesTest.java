package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.play.results.Retrace;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Level;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class RunFilesTest {
    @TempDir
    Path out;

    @BeforeEach
    void write() {
        RunFiles.write(Samples.hostile(), out);
    }

    private Document xml(String name) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(out.resolve(name).toFile());
    }

    @Test
    void junitXmlIsValidAndSortsVerdictsAsCiServersDo() throws Exception {
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(getClass().getResource("/junit.xsd"))
                .newValidator()
                .validate(new StreamSource(out.resolve("junit.xml").toFile()));
        Document report = xml("junit.xml");

        assertThat(Stream.of("testcase", "failure", "error", "skipped", "img")
                        .map(tag -> report.getElementsByTagName(tag).getLength()))
                .containsExactly(8, 2, 3, 2, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "conformance-suites/rvm/mod.yaml, conformance-suites.rvm.mod",
        "../v1.2/my.suite.feature,        v1_2.my_suite",
        "a.yaml,                          vmtck.a"
    })
    void inJunitXmlFoldersArePackagesAndACaseHasItsFileAndTime(String file, String className) throws Exception {
        RunFiles.write(
                Samples.hostile()
                        .withCases(List.of(
                                Samples.result(file + "::a", Level.REQUIRED, List.of(), Verdict.PASSED, Detail.NONE))),
                out);

        Element test =
                (Element) xml("junit.xml").getElementsByTagName("testcase").item(0);
        assertThat(Stream.of("classname", "file", "time").map(test::getAttribute))
                .containsExactly(className, file, "0.001500");
        assertThat(((Element) test.getParentNode()).getAttribute("time")).isEqualTo("0.001");
    }

    @Test
    void theSummaryGivesEachFailureItsIdAndCommandAndKeepsCodeAsCode() {
        assertThat(out.resolve("summary.md"))
                .content()
                .contains("\na.yaml::a convention\n", "vmtck run a.yaml --id 'a.yaml::a convention' --strict");
        assertThat(Markdown.prose("starts with `@<kind>:` or <b>")).isEqualTo("starts with `@<kind>:` or &lt;b&gt;");
    }

    @ParameterizedTest
    @CsvSource({"400, false", "9000, true"})
    void theSummaryHasEveryFailureThatGitHubHasRoomForAndCountsTheRest(int failures, boolean overflows) {
        String summary = RunMarkdown.of(Samples.answering(
                Level.REQUIRED,
                Collections.nCopies(failures, "{result: '\u20ac'}").toArray(String[]::new)));

        long shown = Pattern.compile("(?s)\n(a\\.yaml::case \\d+)\n.{0,200}? --id '\\1' ")
                .matcher(summary)
                .results()
                .count();

        assertThat(summary.getBytes(StandardCharsets.UTF_8).length).isLessThan(1 << 20);
        assertThat(shown < failures).isEqualTo(overflows);
        assertThat(summary)
                .containsOnlyOnce("</details>")
                .contains(
                        overflows
                                ? "no room for " + (failures - shown) + " more failures. index.html"
                                : "399 other cases");
    }

    @Test
    void aTraceSaysWhyItLacksSomething() {
        Results results = Samples.played(
                Kit.cases("""
                        cases:
                          - {name: a, steps: [{do: is_solved, name: x, expect: {result: true}}]}
                          - {name: b, code: "%1$s", expect: {result: 1}}
                          - {name: c, code: "LOAD_LOCAL 0\\nLOAD_LOCAL 1\\nCONCAT\\n%1$s", locals: [[1], [2]], expect: {result: [1, 2]}}
                        """.formatted("NOP\\n".repeat(41))),
                Samples.second(Samples.inspectable("vm", "1"), Bug.CONCAT_JOINS_LISTS_BACKWARD));
        RunFiles.write(results, out);

        assertThat(ResultsFile.read(out).cases())
                .map(each -> each.detail().trace())
                .extracting(Retrace::extent, trace -> trace.rows().size(), Retrace::isCutOff)
                .containsExactly(
                        tuple(Retrace.Extent.NO_PROGRAM, 0, false),
                        tuple(Retrace.Extent.COMPARED, 40, true),
                        tuple(Retrace.Extent.COMPARED, 13, true));
    }

    @Test
    void aTraceComesBackWhole() {
        Results traced = Samples.played(
                Kit.cases("cases: [{name: a, code: \"NOP\\nPOP\", expect: {fault: StackUnderflow}}]"),
                Samples.second(Samples.inspectable("vm", "1"), Bug.UPSTREAM_POP_ACCEPTS_AN_EMPTY_STACK));
        RunFiles.write(traced, out);

        assertThat(ResultsFile.read(out).cases()).isEqualTo(traced.cases());
        assertThat(out.resolve("summary.md")).content().contains("parts at: 0001: POP");
    }

    @Test
    void anAdapterThatCannotShowItsStateGetsTheReferencesTraceAlone() {
        Retrace trace = Samples.played(
                        Kit.cases("cases: [{name: a, code: \"PUSH_INT 7\\nNOP\", expect: {result: 8}}]"),
                        Samples.second(new Greeting("vm", "1", List.of())))
                .cases()
                .get(0)
                .detail()
                .trace();

        assertThat(trace.extent()).isEqualTo(Retrace.Extent.REFERENCE_ALONE);
        assertThat(trace.rows())
                .hasSize(2)
                .startsWith(new Retrace.Row("0000: PUSH_INT 7", "stack: [7]\nlocals: []", ""));
    }

    @Test
    void theBadgeIsWellFormedAndGivesTheVerdict() throws Exception {
        assertThat(xml("badge.svg").getDocumentElement().getTextContent()).contains("fail 1/8");
    }

    @Test
    void resultsComeBackWhole() {
        assertThat(ResultsFile.read(out)).isEqualTo(Samples.hostile());
    }

    @Test
    void textStaysTextInMarkdown() throws IOException {
        String outsideCode = Files.readString(out.resolve("summary.md")).replaceAll("(?ms)^(`{3,})text\n.*?^\\1$", "");

        assertThat(outsideCode).startsWith("## FAIL").doesNotContain("<img", "](http://", "> | [", "```", "\033");
    }

    @Test
    void textStaysTextOnTheConsole() {
        StringWriter console = new StringWriter();

        new ConsoleReport(Samples.hostile(), new PrintWriter(console), new Style(false), true).print();

        assertThat(console.toString()).contains("\\u001b[31m").doesNotContain("\033", "\0");
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNoDraft() {
        Path file = out.resolve("summary.md");

        assertThatThrownBy(() -> OutputFiles.write(file, stream -> {
                    stream.write(new byte[1 << 20]);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("disk full");

        assertThat(file).content().startsWith("## FAIL");
        assertThat(out.toFile().list())
                .filteredOn(name -> !name.equals(".vmtck-lock"))
                .hasSize(5);
    }
}
