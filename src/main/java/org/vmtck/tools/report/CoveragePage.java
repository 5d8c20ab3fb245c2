package org.vmtck.tools.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Topic;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Machine;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;
import org.vmtck.spec.suite.SuiteWriter;
import org.vmtck.tools.coverage.Coverage;
import org.vmtck.tools.coverage.Scorecard;

/** The view behind the coverage page: what some suites test, or how one VM fares on that. */
record CoveragePage(
        Shell shell,
        String adapter,
        Mark verdict,
        String facts,
        boolean isTraced,
        List<Chip> counts,
        List<Matrix> matrix,
        Filters cellFilters,
        List<CellList> opcodes,
        List<Starter> starters,
        RuleList rules,
        CaseList cases) {
    private static final String CELLS = "cells";
    private static final List<Link> NAVIGATION =
            List.of(Shell.MATRIX, new Link("Cells", "#" + CELLS), Shell.RULES, Shell.CASES);
    private static final Mark COVERED = Mark.pass("covered");
    private static final Mark EMPTY = Mark.fail("not covered");
    private static final Mark UNTESTABLE = Mark.none("untestable");
    private static final List<Shell.Key> MARKS = List.of(
            new Shell.Key(COVERED, "Some case covers the cell, or names the rule."),
            new Shell.Key(EMPTY, "None does."),
            new Shell.Key(UNTESTABLE, "No adapter can show the rule."),
            new Shell.Key(
                    Mark.warn("partly"),
                    "Some cells of the opcode are not covered. A case with this mark fails on the reference, and counts for nothing."));

    /** A suite of one case that covers an empty cell. */
    record Starter(String cell, String suite) {}

    /** {@code others} lead to pages that were written beside this one. */
    static CoveragePage of(Coverage coverage, Map<Cell, Case> starters, Optional<Scorecard> card, List<Link> others) {
        List<Link> navigation =
                Stream.concat(NAVIGATION.stream(), others.stream()).toList();
        return card.map(vm -> ofAVm(coverage, vm, navigation))
                .orElseGet(() -> ofSuites(coverage, starters, navigation));
    }

    private static CoveragePage ofSuites(Coverage coverage, Map<Cell, Case> starters, List<Link> navigation) {
        Machine machine = coverage.machine();
        Function<List<Cell>, Mark> ofOpcode = cells -> mark(coverage, cells);
        return new CoveragePage(
                new Shell(
                        "Coverage of " + machine.title(),
                        "Coverage",
                        machine.title(),
                        navigation,
                        Shell.withIdle(MARKS)),
                "",
                verdict(coverage),
                CoverageFiles.headline(coverage) + ".",
                coverage.machine().hasAReference(),
                counts(coverage),
                matrix(coverage, ofOpcode, Map.of()),
                cellFilters(coverage, MARKS.subList(0, 2)),
                opcodes(coverage, ofOpcode, cell -> coverage.covers(cell) ? COVERED : EMPTY),
                coverage.cells().stream()
                        .filter(starters::containsKey)
                        .map(cell -> new Starter(
                                CellList.facet(cell).value(),
                                SuiteWriter.file(machine, requireNonNull(starters.get(cell)))))
                        .toList(),
                RuleList.of(
                        machine.catalogue().rules().values().stream(),
                        rule -> List.of(chip(coverage, rule)),
                        MARKS.subList(0, 3)),
                CoverageCases.of(coverage));
    }

    private static CoveragePage ofAVm(Coverage coverage, Scorecard card, List<Link> navigation) {
        Machine machine = coverage.machine();
        String adapter = card.run().adapter().title();
        Function<List<Cell>, Mark> ofOpcode = cells -> Grades.of(card, cells);
        Map<Topic, Tally> tallies = new Blame(card.results()).tallies();
        return new CoveragePage(
                new Shell(
                        "Conformance of " + adapter + " to " + machine.title(),
                        "Conformance",
                        machine.title(),
                        navigation,
                        Shell.withIdle(Grades.legend())),
                adapter,
                Mark.of(card.run()),
                Summary.terms(card.run())
                        .collect(Collectors.joining(
                                ". ", "The suites cover " + CoverageFiles.headline(coverage) + ". ", ".")),
                coverage.machine().hasAReference(),
                counts(card, coverage),
                matrix(coverage, ofOpcode, tallies),
                cellFilters(coverage, Grades.legend()),
                opcodes(
                        coverage,
                        ofOpcode,
                        cell -> Grades.key(card.gradeOf(cell)).mark()),
                List.of(),
                RuleList.of(machine.catalogue(), tallies),
                CoverageCases.of(coverage, card));
    }

    /** An opcode's tile counts cells, and a family's counts cases. */
    private static List<Matrix> matrix(Coverage coverage, Function<List<Cell>, Mark> marks, Map<Topic, Tally> tallies) {
        return Matrix.of(
                coverage.machine().catalogue(),
                tallies.keySet(),
                topic -> topic.kind() == Topic.Kind.OPCODE
                        ? new Chip(marks.apply(coverage.cellsOf(topic.name())), Link.to(CELLS, Facet.of(topic)))
                        : Chip.of(topic, tallies.getOrDefault(topic, Tally.NONE)));
    }

    private static Filters cellFilters(Coverage coverage, List<Shell.Key> marks) {
        List<String> opcodes =
                coverage.cells().stream().map(Cell::opcode).distinct().toList();
        return new Filters(
                "Search the cells",
                List.of(
                        Filters.Menu.ofMarks(marks),
                        Filters.Menu.of("kind", Words.all(Cell.Kind.class)),
                        Filters.Menu.of("opcode", opcodes)));
    }

    private static List<CellList> opcodes(
            Coverage coverage, Function<List<Cell>, Mark> ofOpcode, Function<Cell, Mark> ofCell) {
        return coverage.machine().catalogue().opcodes().values().stream()
                .filter(OpcodeInfo::hasMeaning)
                .map(opcode -> {
                    List<Cell> cells = coverage.cellsOf(opcode.name());
                    return CellList.of(opcode, ofOpcode.apply(cells), cells, ofCell);
                })
                .toList();
    }

    private static Mark verdict(Coverage coverage) {
        String words = coverage.percent() + "% of the opcode matrix is covered";
        return coverage.witnesses().size() == coverage.cells().size() ? Mark.pass(words) : Mark.warn(words);
    }

    private static Mark mark(Coverage coverage, List<Cell> cells) {
        return share(cells.stream().filter(coverage::covers).count(), cells.size(), "cell");
    }

    private static Mark share(long covered, long all, String noun) {
        String words = covered + " of " + Printable.count(all, noun);
        return covered == all ? Mark.pass(words) : covered == 0 ? Mark.fail(words) : Mark.warn(words);
    }

    private static List<Chip> counts(Coverage coverage) {
        List<Chip> counts = new ArrayList<>();
        coverage.cells().stream()
                .collect(Collectors.groupingBy(Cell::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, cells) -> counts.add(new Chip(
                        share(cells.stream().filter(coverage::covers).count(), cells.size(), nameOf(kind)),
                        Link.to(CELLS, Facet.of("kind", kind)))));
        counts.add(new Chip(
                share(coverage.rulesWithCases(), coverage.testableRules().size(), "rule"), Shell.RULES.href()));
        counts.add(new Chip(Mark.none(Printable.count(coverage.cases().size(), "case")), Link.toCases()));
        if (!coverage.unsound().isEmpty()) {
            counts.add(new Chip(
                    CoverageCases.UNSOUND.saying(coverage.unsound().size() + " left out, for failing on the reference"),
                    Link.toCases(CoverageCases.facet(CoverageCases.UNSOUND))));
        }
        return counts;
    }

    private static List<Chip> counts(Scorecard card, Coverage coverage) {
        return Grades.counts(card, coverage.cells()).entrySet().stream()
                .map(count -> new Chip(
                        count.getKey()
                                .saying(Printable.count(count.getValue(), "cell") + " "
                                        + count.getKey().words()),
                        Link.to(CELLS, new Facet("mark", count.getKey().status()))))
                .toList();
    }

    private static String nameOf(Cell.Kind kind) {
        return switch (kind) {
            case EFFECT -> "effect";
            case TYPES -> "operand type";
            case BRANCH -> "branch direction";
            case FAULT -> "fault";
        };
    }

    private static Chip chip(Coverage coverage, Rule rule) {
        Coverage.Counts counts = coverage.countsOf(rule);
        int all = counts.yaml() + counts.gherkin();
        return all > 0
                ? new Chip(
                        COVERED.saying(Printable.count(all, "case")),
                        Link.toCases(Facet.of(Topic.rule(rule.id())), CoverageCases.facet(CoverageCases.SOUND)))
                : new Chip(rule.isTestable() ? EMPTY : UNTESTABLE, "");
    }
}
