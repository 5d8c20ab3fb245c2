package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Edition;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;
import org.vmtck.tools.coverage.Coverage;

/** Coverage as a page, as Markdown and as JSON. */
public final class CoverageFiles {
    private static final int GAPS_LISTED = 12;

    private CoverageFiles() {}

    public static void write(Coverage coverage, Path folder) {
        OutputFiles.write(folder.resolve("coverage.json"), out -> Json.writeRows(json(coverage), out));
        OutputFiles.write(folder.resolve("coverage.md"), markdown(coverage));
        OutputFiles.write(
                folder.resolve(RunFiles.PAGE),
                out -> Templates.render("coverage.html", CoveragePage.of(coverage), out));
    }

    public static String headline(Coverage coverage) {
        return coverage.percent() + "% of the opcode matrix: "
                + coverage.witnesses().size() + " of " + coverage.cells().size() + " cells, and "
                + coverage.rulesWithCases() + " of " + coverage.testableRules().size() + " testable rules, from "
                + Printable.count(coverage.cases(), "case");
    }

    /** "3/4". */
    public static String share(Coverage coverage, List<Cell> cells) {
        return cells.isEmpty() ? "" : cells.stream().filter(coverage::covers).count() + "/" + cells.size();
    }

    public static String markdown(Coverage coverage) {
        StringBuilder out = new StringBuilder(
                "# Coverage of " + coverage.machine().title() + "\n\n" + headline(coverage) + ".\n\n");
        out.append(
                "Written by `vmtck coverage`. A cell counts where its instruction ran on the reference, and the case failed once that\ninstruction was made to go wrong.\n\n");
        out.append("## Opcodes\n\n")
                .append(Markdown.header(
                        "Category",
                        "Opcode",
                        "Status",
                        "Effect",
                        "Operand types",
                        "Branches",
                        "Faults",
                        "Not covered"));
        coverage.machine().catalogue().opcodes().values().forEach(opcode -> out.append(row(coverage, opcode)));
        out.append("\n## Rules\n\n").append(Markdown.header("Rule", "Level", "YAML cases", "Scenarios", "Statement"));
        for (Rule rule : coverage.testableRules()) {
            Coverage.Counts counts = coverage.countsOf(rule);
            out.append(Markdown.row(
                    rule.id(),
                    Words.of(rule.level()),
                    Integer.toString(counts.yaml()),
                    Integer.toString(counts.gherkin()),
                    Markdown.text(rule.text())));
        }
        out.append("\n## Untestable statements\n\n").append(Markdown.header("Rule", "Statement", "Why"));
        coverage.machine().catalogue().rules().values().stream()
                .filter(rule -> !rule.isTestable())
                .forEach(rule -> out.append(
                        Markdown.row(rule.id(), Markdown.text(rule.text()), Markdown.text(rule.untestable()))));
        if (!coverage.unsound().isEmpty()) {
            out.append("\n## Cases that fail on the reference, and count for nothing\n\n");
            coverage.unsound()
                    .forEach(id -> out.append("- ").append(Markdown.text(id)).append('\n'));
        }
        return out.toString();
    }

    private static String row(Coverage coverage, OpcodeInfo opcode) {
        List<Cell> cells = coverage.cellsOf(opcode.name());
        List<String> gaps = cells.stream()
                .filter(cell -> !coverage.covers(cell))
                .map(Cell::label)
                .toList();
        List<String> row = new ArrayList<>(List.of(opcode.category(), opcode.name(), opcode.status()));
        for (Cell.Kind kind : Cell.Kind.values()) {
            row.add(share(
                    coverage, cells.stream().filter(cell -> cell.kind() == kind).toList()));
        }
        String listed = gaps.stream().limit(GAPS_LISTED).collect(joining("; "))
                + (gaps.size() > GAPS_LISTED ? "; and " + (gaps.size() - GAPS_LISTED) + " more" : "");
        row.add(!gaps.isEmpty() && gaps.size() == cells.size() ? "everything" : listed);
        return Markdown.row(row.toArray(String[]::new));
    }

    private static Data.Fields json(Coverage coverage) {
        Catalogue catalogue = coverage.machine().catalogue();
        return Data.field("format", new Data.Int(1))
                .with("machine", coverage.machine().name())
                .with(Edition.KEY, Edition.toData(coverage.machine().edition().name()))
                .with("cases", coverage.cases())
                .with("percent", new Data.Decimal(coverage.percent().toPlainString()))
                .with("covered", coverage.witnesses().size())
                .with("total", coverage.cells().size())
                .with(
                        "opcodes",
                        Data.items(
                                catalogue.opcodes().values(),
                                opcode -> opcode.toData()
                                        .with(
                                                "cells",
                                                Data.items(
                                                        coverage.cellsOf(opcode.name()),
                                                        cell -> cell(coverage, cell)))))
                .with(
                        "rules",
                        Data.items(
                                catalogue.rules().values(),
                                rule -> rule.toData().with("cases", counts(coverage.countsOf(rule)))))
                .with("failingOnReference", Data.texts(coverage.unsound()));
    }

    private static Data cell(Coverage coverage, Cell cell) {
        Data.Fields data = Data.field("kind", Words.of(cell.kind()))
                .with("label", cell.label())
                .with("covered", coverage.covers(cell));
        return coverage.covers(cell) ? data.with("by", coverage.witnesses().getOrDefault(cell, "")) : data;
    }

    private static Data counts(Coverage.Counts counts) {
        return Data.field("yaml", new Data.Int(counts.yaml()))
                .with("gherkin", counts.gherkin())
                .with("required", counts.required())
                .with("convention", counts.convention());
    }
}
