package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;

/** {@code junit.xml}, with a test suite for each file. It is red exactly when the run is. */
final class JunitXml {
    private enum Kind {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    private record Test(
            String file, String name, long micros, Kind kind, String type, String message, Supplier<String> text) {}

    private final XMLStreamWriter xml;

    private JunitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(Results results, OutputStream out) throws IOException {
        List<Test> tests = new ArrayList<>(
                results.cases().stream().map(each -> test(each, results)).toList());
        results.listProblems()
                .forEach((line, problem) -> tests.add(new Test(
                        line.at().file(),
                        line.entry(),
                        0,
                        Kind.FAILURE,
                        "stale",
                        problem,
                        () -> line.at().toString())));
        if (results.judgedNothing()) {
            tests.add(new Test(
                    results.machine(),
                    "some case is judged",
                    0,
                    Kind.FAILURE,
                    "nothing judged",
                    Summary.headline(results),
                    () -> ""));
        }
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(writer))
                    .document(results.adapter().title() + " on " + results.subject(), tests);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
        writer.flush();
    }

    private static Test test(CaseResult each, Results results) {
        Kind kind = Kind.SKIPPED;
        if (each.verdict() == Verdict.PASSED) {
            kind = Kind.PASSED;
        } else if (each.failsRun(results.strict())) {
            kind = each.verdict() == Verdict.FAILED || each.verdict() == Verdict.UNSUPPORTED
                    ? Kind.FAILURE
                    : Kind.ERROR;
        }
        String message =
                each.excuse(results.strict()).map(excuse -> excuse + ": ").orElse("")
                        + each.detail().message();
        Supplier<String> text = () -> each.at() + "\n"
                + each.rules().stream()
                        .map(rule -> rule + " " + Summary.sentence(results, rule) + "\n")
                        .collect(joining())
                + Summary.failure(each) + "\nrerun:    " + Summary.rerun(results, each);
        return new Test(
                each.file().isEmpty() ? results.machine() : each.file(),
                each.name(),
                each.micros(),
                kind,
                Words.of(each.verdict()),
                message,
                text);
    }

    private void document(String title, List<Test> tests) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        group("testsuites", title, tests);
        for (List<Test> file : tests.stream()
                .collect(Collectors.groupingBy(Test::file, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            group("testsuite", file.get(0).file(), file);
            attribute("skipped", count(file, Kind.SKIPPED));
            String className = className(file.get(0).file());
            for (Test test : file) {
                testCase(test, className);
            }
            endLine();
        }
        endLine();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void group(String element, String name, List<Test> tests) throws XMLStreamException {
        startLine(element);
        attribute("name", name);
        attribute("tests", Integer.toString(tests.size()));
        attribute("failures", count(tests, Kind.FAILURE));
        attribute("errors", count(tests, Kind.ERROR));
        // The schema of Jenkins' xUnit plugin allows a suite's time three decimals.
        attribute(
                "time",
                BigDecimal.valueOf(tests.stream().mapToLong(Test::micros).sum() / 1_000, 3)
                        .toPlainString());
    }

    private void testCase(Test test, String className) throws XMLStreamException {
        startLine("testcase");
        attribute("classname", className);
        attribute("name", test.name());
        attribute("file", test.file());
        attribute("time", BigDecimal.valueOf(test.micros(), 6).toPlainString());
        if (test.kind() != Kind.PASSED) {
            xml.writeStartElement(Words.of(test.kind()));
            attribute("message", test.message());
            if (test.kind() != Kind.SKIPPED) {
                attribute("type", test.type());
                xml.writeCharacters(Printable.block(test.text().get()));
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void startLine(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void endLine() throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, Printable.line(value));
    }

    /** Jenkins takes all before the last dot for a package. So folders are that, and the file is the class. */
    private static String className(String file) {
        List<String> names = Stream.of(
                        file.replaceFirst("(?<=[^/.])\\.\\w+$", "").split("[/\\\\]"))
                .filter(name -> !name.matches("\\.*"))
                .map(name -> name.replace('.', '_'))
                .toList();
        return (names.size() < 2 ? "vmtck." : "") + String.join(".", names);
    }

    private static String count(List<Test> tests, Kind kind) {
        return Long.toString(tests.stream().filter(test -> test.kind() == kind).count());
    }
}
