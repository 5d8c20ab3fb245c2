package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Cell;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;
import org.vmtck.tools.coverage.Coverage;

/** The view behind the coverage page. */
record CoveragePage(
        String title,
        String machine,
        Mark verdict,
        String facts,
        List<Bar> bars,
        List<Matrix> matrix,
        List<Opcode> opcodes,
        List<RuleRow> rules,
        List<String> unsound) {
    record Bar(String label, String share) {}

    /** Pairs of operand types are drawn as a grid, and all other cells as chips. */
    record Opcode(
            String name,
            String effect,
            Mark mark,
            boolean open,
            List<Chip> chips,
            boolean hasGrid,
            List<String> columns,
            List<GridRow> grid) {}

    record Chip(Mark mark, String label, String witness) {}

    record GridRow(String label, List<Chip> chips) {}

    record RuleRow(String id, String text, String level, Mark mark, Coverage.Counts counts) {}

    static CoveragePage of(Coverage coverage) {
        Catalogue catalogue = coverage.machine().catalogue();
        List<Bar> bars = new ArrayList<>();
        for (Cell.Kind kind : Cell.Kind.values()) {
            bars.add(new Bar(
                    nameOf(kind),
                    CoverageFiles.share(
                            coverage,
                            coverage.cells().stream()
                                    .filter(cell -> cell.kind() == kind)
                                    .toList())));
        }
        bars.add(new Bar(
                "rules",
                coverage.rulesWithCases() + "/" + coverage.testableRules().size()));
        boolean whole = coverage.witnesses().size() == coverage.cells().size();
        return new CoveragePage(
                "Coverage of " + coverage.machine().title(),
                coverage.machine().title(),
                new Mark(
                        whole ? "pass" : "warn",
                        whole ? "✓" : "!",
                        coverage.percent() + "% of the opcode matrix is covered"),
                coverage.witnesses().size() + " of " + coverage.cells().size() + " cells, from "
                        + Printable.count(coverage.cases(), "case"),
                bars,
                Matrix.of(catalogue, name -> mark(coverage, coverage.cellsOf(name)), name -> "#" + name),
                catalogue.opcodes().values().stream()
                        .filter(OpcodeInfo::hasMeaning)
                        .map(opcode -> opcode(coverage, opcode))
                        .toList(),
                catalogue.rules().values().stream()
                        .map(rule -> rule(coverage, rule))
                        .sorted(Comparator.comparing(row -> !row.mark().tone().equals("fail")))
                        .toList(),
                coverage.unsound());
    }

    private static String nameOf(Cell.Kind kind) {
        return switch (kind) {
            case EFFECT -> "effects";
            case TYPES -> "operand types";
            case BRANCH -> "branch directions";
            case FAULT -> "fault classes";
        };
    }

    private static Mark mark(Coverage coverage, List<Cell> cells) {
        long covered = cells.stream().filter(coverage::covers).count();
        String words = covered + " of " + Printable.count(cells.size(), "cell");
        return covered == cells.size()
                ? new Mark("pass", "✓", words)
                : covered == 0 ? new Mark("fail", "✗", words) : new Mark("warn", "!", words);
    }

    private static Opcode opcode(Coverage coverage, OpcodeInfo opcode) {
        List<Cell> cells = coverage.cellsOf(opcode.name());
        List<Cell> pairs =
                cells.stream().filter(cell -> cell.labels().size() == 2).toList();
        List<String> types =
                pairs.stream().map(cell -> cell.labels().get(1)).distinct().toList();
        List<GridRow> grid = types.stream()
                .map(left -> new GridRow(
                        left,
                        types.stream()
                                .map(right -> new Cell(opcode.name(), Cell.Kind.TYPES, left, right))
                                .map(cell -> pairs.contains(cell)
                                        ? chip(coverage, cell)
                                        : new Chip(new Mark("blank", "", "no such cell"), cell.label(), ""))
                                .toList()))
                .toList();
        List<Chip> chips = cells.stream()
                .filter(cell -> cell.labels().size() < 2)
                .map(cell -> chip(coverage, cell))
                .toList();
        Mark mark = mark(coverage, cells);
        return new Opcode(
                opcode.name(), opcode.effect(), mark, mark.tone().equals("warn"), chips, !grid.isEmpty(), types, grid);
    }

    private static Chip chip(Coverage coverage, Cell cell) {
        Mark mark = coverage.covers(cell) ? new Mark("pass", "✓", "covered by") : new Mark("fail", "✗", "not covered");
        return new Chip(mark, cell.label(), coverage.witnesses().getOrDefault(cell, ""));
    }

    private static RuleRow rule(Coverage coverage, Rule rule) {
        Coverage.Counts counts = coverage.countsOf(rule);
        int all = counts.yaml() + counts.gherkin();
        Mark mark = all > 0
                ? new Mark("pass", "✓", Printable.count(all, "case"))
                : rule.isTestable() ? new Mark("fail", "✗", "no case") : new Mark("none", "–", "untestable");
        return new RuleRow(
                rule.id(), (rule.text() + " " + rule.untestable()).strip(), Words.of(rule.level()), mark, counts);
    }
}
