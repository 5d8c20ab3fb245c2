package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.play.results.ResultsFile;
import org.w3c.dom.Document;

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
        assertThat(out.toFile().list()).hasSize(5);
    }
}
