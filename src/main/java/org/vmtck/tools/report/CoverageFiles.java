package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Edition;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;
import org.vmtck.tools.coverage.Coverage;
import org.vmtck.tools.coverage.Measurement;
import org.vmtck.tools.coverage.Scorecard;

/** Coverage as a page, as Markdown and as JSON. */
public final class CoverageFiles {
    private static final int GAPS_LISTED = 12;

    private CoverageFiles() {}

    /** With a scorecard, each file has the matrix for that VM too. */
    public static void write(Coverage coverage, Optional<Scorecard> card, Path folder) {
        OutputFiles.write(folder.resolve("coverage.json"), out -> Json.writeRows(json(coverage, card), out));
        OutputFiles.write(
                folder.resolve("coverage.md"),
                card.map(vm -> markdown(coverage, vm)).orElse("") + markdown(coverage));
        CoveragePage page =
                CoveragePage.of(coverage, card.isEmpty() ? Measurement.starters(coverage) : Map.of(), card, List.of());
        OutputFiles.write(folder.resolve(RunFiles.PAGE), out -> Templates.render("coverage.html", page, out));
    }

    /** "my-vm 1.0 does not conform (rvm). Its cells: 3 failed, 1209 passed". */
    public static String headline(Coverage coverage, Scorecard card) {
        return Summary.headline(card.run()) + ". Its cells: " + grades(card, coverage.cells());
    }

    public static String grades(Scorecard card, List<Cell> cells) {
        return Grades.summary(card, cells);
    }

    public static String headline(Coverage coverage) {
        return coverage.percent() + "% of the opcode matrix: "
                + coverage.witnesses().size() + " of " + coverage.cells().size() + " cells, and "
                + coverage.rulesWithCases() + " of " + coverage.testableRules().size() + " testable rules, from "
                + Printable.count(coverage.cases().size(), "case")
                + (coverage.machine().hasAReference() ? "" : ", by the rules and opcodes that they name");
    }

    /** "3/4". */
    public static String share(Coverage coverage, List<Cell> cells) {
        return cells.isEmpty() ? "" : cells.stream().filter(coverage::covers).count() + "/" + cells.size();
    }

    public static String markdown(Coverage coverage) {
        StringBuilder out = new StringBuilder(
                "# Coverage of " + coverage.machine().title() + "\n\n" + headline(coverage) + ".\n\n");
        out.append(
                coverage.machine().hasAReference()
                        ? "Written by `vmtck coverage`. A cell counts where its instruction ran on the reference, and the case failed once that\ninstruction was made to go wrong.\n\n"
                        : "Written by `vmtck coverage`. Each opcode has one cell, which counts if a case is about that opcode.\n\n");
        out.append(DocumentReport.markdown(coverage.machine()));
        out.append("\n## Opcodes\n\n")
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
        out.append("\n## Rules\n\n")
                .append(Markdown.header("Rule", "Level", "Basis", "YAML cases", "Scenarios", "Statement"));
        for (Rule rule : coverage.testableRules()) {
            Coverage.Counts counts = coverage.countsOf(rule);
            out.append(Markdown.row(
                    Markdown.text(rule.id()),
                    Words.of(rule.level()),
                    rule.basis().map(Words::of).orElse(""),
                    Integer.toString(counts.yaml()),
                    Integer.toString(counts.gherkin()),
                    Markdown.prose(rule.text())));
        }
        out.append("\n## Untestable statements\n\n").append(Markdown.header("Rule", "Statement", "Why"));
        coverage.machine().catalogue().rules().values().stream()
                .filter(rule -> !rule.isTestable())
                .forEach(rule -> out.append(Markdown.row(
                        Markdown.text(rule.id()), Markdown.prose(rule.text()), Markdown.text(rule.untestable()))));
        if (!coverage.unsound().isEmpty()) {
            out.append("\n## Cases that fail on the reference, and count for nothing\n\n");
            coverage.unsound()
                    .forEach(id -> out.append("- ").append(Markdown.text(id)).append('\n'));
        }
        return out.toString();
    }

    private static String markdown(Coverage coverage, Scorecard card) {
        StringBuilder out = new StringBuilder("# Conformance of "
                + Markdown.text(card.run().adapter().title()) + "\n\n" + Markdown.text(headline(coverage, card))
                + ".\n\n" + Markdown.header("Opcode", "Cells", "Failed"));
        for (OpcodeInfo opcode : coverage.machine().catalogue().opcodes().values()) {
            List<Cell> cells = coverage.cellsOf(opcode.name());
            Stream<Cell> failed = cells.stream().filter(cell -> card.gradeOf(cell) == Scorecard.Grade.FAILS);
            out.append(
                    cells.isEmpty()
                            ? ""
                            : Markdown.row(Markdown.text(opcode.name()), grades(card, cells), listed(failed.toList())));
        }
        return out.append('\n').toString();
    }

    private static String listed(List<Cell> cells) {
        return cells.stream().limit(GAPS_LISTED).map(Cell::label).collect(joining("; "))
                + (cells.size() > GAPS_LISTED ? "; and " + (cells.size() - GAPS_LISTED) + " more" : "");
    }

    private static String row(Coverage coverage, OpcodeInfo opcode) {
        List<Cell> cells = coverage.cellsOf(opcode.name());
        List<Cell> gaps = cells.stream().filter(cell -> !coverage.covers(cell)).toList();
        List<String> row = new ArrayList<>(Stream.of(opcode.category(), opcode.name(), opcode.status())
                .map(Markdown::text)
                .toList());
        for (Cell.Kind kind : Cell.Kind.values()) {
            row.add(share(
                    coverage, cells.stream().filter(cell -> cell.kind() == kind).toList()));
        }
        row.add(!gaps.isEmpty() && gaps.size() == cells.size() ? "everything" : listed(gaps));
        return Markdown.row(row.toArray(String[]::new));
    }

    private static Data.Fields json(Coverage coverage, Optional<Scorecard> card) {
        Catalogue catalogue = coverage.machine().catalogue();
        Data.Fields json = Data.field("format", new Data.Int(1))
                .with("machine", coverage.machine().name())
                .with(Edition.KEY, Edition.toData(coverage.machine().edition().name()))
                .with("cases", coverage.cases().size())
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
                                                        cell -> cell(coverage, card, cell)))))
                .with(
                        "rules",
                        Data.items(
                                catalogue.rules().values(),
                                rule -> rule.toData().with("cases", counts(coverage.countsOf(rule)))))
                .with("failingOnReference", Data.texts(coverage.unsound()));
        return card.map(vm -> json.with("adapter", vm.run().adapter().toData())
                        .with("conforms", vm.run().conforms()))
                .orElse(json);
    }

    private static Data cell(Coverage coverage, Optional<Scorecard> card, Cell cell) {
        Data.Fields data = Data.field("kind", Words.of(cell.kind()))
                .with("label", cell.label())
                .with("covered", coverage.covers(cell));
        List<Case> witnesses = coverage.witnesses().getOrDefault(cell, List.of());
        data = witnesses.isEmpty() ? data : data.with("by", witnesses.get(0).id());
        return card.isEmpty() ? data : data.with("grade", Words.of(card.get().gradeOf(cell)));
    }

    private static Data counts(Coverage.Counts counts) {
        return Data.field("yaml", new Data.Int(counts.yaml()))
                .with("gherkin", counts.gherkin())
                .with("required", counts.required())
                .with("convention", counts.convention());
    }
}
