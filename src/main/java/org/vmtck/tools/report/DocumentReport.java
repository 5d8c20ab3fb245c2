package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Basis;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Machine;
import org.vmtck.tools.document.Counts;
import org.vmtck.tools.document.DocumentCoverage;
import org.vmtck.tools.document.Entry;
import org.vmtck.tools.document.Ledger;
import org.vmtck.tools.document.Reason;
import org.vmtck.tools.document.Statement;

/** The coverage of a document, for the console and as files. */
public final class DocumentReport {
    private static final int QUOTED = 400;

    private DocumentReport() {}

    public static void write(DocumentCoverage coverage, StatementMarks marks, Path folder) {
        OutputFiles.write(folder.resolve("coverage.json"), out -> Json.writeRows(json(coverage, marks), out));
        OutputFiles.write(
                folder.resolve("coverage.md"),
                "# Coverage of " + Markdown.text(coverage.document().name()) + "\n\n"
                        + Markdown.code(console(coverage, marks)));
        OutputFiles.write(
                folder.resolve("statements.yaml"),
                coverage.entries().stream()
                        .map(entry -> "  - " + YamlText.flow(entry.toData(), Integer.MAX_VALUE) + "\n")
                        .collect(joining("", "statements:\n", "")));
        DocumentPage page = DocumentPage.of(coverage, marks);
        OutputFiles.write(folder.resolve(RunFiles.PAGE), out -> Templates.render("document.html", page, out));
    }

    /** What a VM breaks, what drifted or has no rule, and then the counts. */
    public static String console(DocumentCoverage coverage, StatementMarks marks) {
        String file = coverage.document().name();
        Counts counts = coverage.counts();
        return section(
                        "Statements that the VM breaks",
                        coverage.statements().stream()
                                .filter(each -> marks.of(each.entry()).equals(StatementMarks.BROKEN))
                                .map(each -> String.join(", ", marks.broken(each.entry())) + "\n  "
                                        + quote(file, each.statement())))
                + section(
                        "Rules whose statement changed",
                        coverage.drift().stream()
                                .flatMap(each ->
                                        each.now().stream().map(now -> rules(each.was()) + "\n  " + quote(file, now))))
                + section(
                        "Rules whose statement went",
                        coverage.drift().stream()
                                .filter(each -> each.now().isEmpty())
                                .map(each -> rules(each.was()) + "\n  it stood on line "
                                        + each.was().line() + " of the text that the kit knows"))
                + section(
                        "New statements, which have no rule",
                        coverage.unknown().stream().map(each -> quote(file, each)))
                + count("Statements", counts.statements())
                + count("  with rules", counts.byRule())
                + counts.byReason().entrySet().stream()
                        .map(each -> count("  " + Words.of(each.getKey()), each.getValue()))
                        .collect(joining())
                + count("  with nothing", counts.unaccounted())
                + "\n" + headline(coverage)
                + marks.run()
                        .map(run -> "\n" + Summary.headline(run) + ". The statements with rules: "
                                + marks.verdicts(coverage).entrySet().stream()
                                        .filter(each -> each.getValue() > 0)
                                        .map(each -> each.getValue() + " "
                                                + each.getKey().words())
                                        .collect(joining(", ")))
                        .orElse("");
    }

    static String headline(DocumentCoverage coverage) {
        Counts counts = coverage.counts();
        return coverage.percent() + "% of " + coverage.ledger().title() + " ("
                + coverage.ledger().machine().title() + "): of "
                + Printable.count(counts.statements(), "statement") + ", " + counts.byRule() + " with rules, "
                + counts.byAnyReason() + " with a reason and " + counts.unaccounted() + " with nothing"
                + (coverage.drift().isEmpty()
                        ? ""
                        : "; of the statements of rules, " + coverage.changed() + " changed and " + coverage.gone()
                                + " went");
    }

    /** A section of the matrix, from the catalogue alone. */
    static String markdown(Machine machine) {
        String documents = Ledger.of(machine).stream()
                .map(ledger -> row(ledger.title(), Counts.of(ledger.entries())))
                .collect(joining("", header(), "\n"));
        return "## Documents and bases\n\n" + documents
                + Markdown.header("Basis", "Level", "Rules", "Meaning")
                + Stream.of(Basis.values())
                        .map(basis -> Markdown.row(
                                Words.of(basis),
                                Words.of(basis.level()),
                                Long.toString(machine.catalogue().rules().values().stream()
                                        .filter(rule -> rule.basis().equals(Optional.of(basis)))
                                        .count()),
                                basis.meaning()))
                        .collect(joining())
                + (machine.folder().isEmpty() ? "\nThe reasons and the bases are model-labelled.\n" : "");
    }

    private static Data.Fields json(DocumentCoverage coverage, StatementMarks marks) {
        Machine machine = coverage.ledger().machine();
        Counts counts = coverage.counts();
        Data.Fields document = Data.field("file", coverage.document().name())
                .with("title", coverage.ledger().title())
                .with("percent", new Data.Decimal(coverage.percent().toPlainString()))
                .with("total", counts.statements())
                .with("byRule", counts.byRule())
                .with("byReason", numbers(counts.byReason(), Words::of))
                .with("unaccounted", counts.unaccounted())
                .with("changed", coverage.changed())
                .with("gone", coverage.gone());
        return Data.field("format", new Data.Int(1))
                .with("machine", machine.name())
                .with(Edition.KEY, Edition.toData(machine.edition().name()))
                .with("document", document.with("byMark", numbers(marks.verdicts(coverage), Mark::words)))
                .with("drift", Data.items(coverage.drift(), DocumentReport::json))
                .with(
                        "statements",
                        Data.items(
                                coverage.statements(),
                                each -> each.entry()
                                        .toData()
                                        .with("mark", marks.of(each.entry()).words())
                                        .with("text", each.statement().text())));
    }

    private static Data json(DocumentCoverage.Drift drift) {
        Data.Fields data = Data.field("rules", Data.texts(drift.was().rules()))
                .with("was", drift.was().line());
        return drift.now()
                .map(now -> data.with("line", now.line()).with("text", now.text()))
                .orElse(data);
    }

    private static <K> Data numbers(Map<K, Integer> counts, Function<K, String> name) {
        Map<String, Data> fields = new LinkedHashMap<>();
        counts.forEach((key, count) -> fields.put(name.apply(key), new Data.Int(count)));
        return new Data.Fields(fields);
    }

    private static String header() {
        List<String> cells = new ArrayList<>(List.of("Document", "Statements", "With rules"));
        cells.addAll(Words.all(Reason.class));
        return Markdown.header(cells.toArray(String[]::new));
    }

    private static String row(String title, Counts counts) {
        return Markdown.row(Stream.concat(
                        Stream.of(Markdown.text(title)),
                        Stream.concat(
                                        Stream.of(counts.statements(), counts.byRule()),
                                        counts.byReason().values().stream())
                                .map(String::valueOf))
                .toArray(String[]::new));
    }

    private static String section(String title, Stream<String> lines) {
        String text = lines.collect(joining("\n"));
        return text.isEmpty() ? "" : title + ":\n" + text.indent(2) + "\n";
    }

    private static String count(String what, int number) {
        return String.format("%-24s %9d\n", what, number);
    }

    private static String rules(Entry entry) {
        return String.join(", ", entry.rules());
    }

    private static String quote(String file, Statement statement) {
        return Printable.line(file + ":" + statement.line() + ": " + Printable.shorten(statement.text(), QUOTED));
    }
}
