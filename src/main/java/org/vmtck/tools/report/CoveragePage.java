package org.vmtck.tools.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Topic;
import org.vmtck.play.results.Verdict;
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
    private static final Mark UNSOUND = Mark.warn("left out");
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
        Machine machine = coverage.machine();
        Function<List<Cell>, Mark> ofOpcode =
                cells -> card.map(vm -> Grades.of(vm, cells)).orElseGet(() -> mark(coverage, cells));
        Function<Cell, Mark> ofCell = cell ->
                card.map(vm -> Grades.key(vm.gradeOf(cell)).mark()).orElse(coverage.covers(cell) ? COVERED : EMPTY);
        Map<Topic, Tally> tallies =
                card.map(vm -> new Blame(vm.results()).tallies()).orElse(Map.of());
        List<Shell.Key> legend = card.isPresent() ? Grades.legend() : MARKS;
        String adapter = card.map(vm -> vm.results().adapter().title()).orElse("");
        return new CoveragePage(
                new Shell(
                        card.isPresent()
                                ? "Conformance of " + adapter + " to " + machine.title()
                                : "Coverage of " + machine.title(),
                        card.isPresent() ? "Conformance" : "Coverage",
                        machine.title(),
                        Stream.concat(NAVIGATION.stream(), others.stream()).toList(),
                        Stream.concat(legend.stream(), Stream.of(Shell.IDLE)).toList()),
                adapter,
                card.map(vm -> Mark.of(vm.run())).orElseGet(() -> verdict(coverage)),
                (card.isPresent() ? "The suites cover " : "") + CoverageFiles.headline(coverage)
                        + card.map(vm -> Summary.terms(vm.run()).collect(Collectors.joining(". ", ". ", "")))
                                .orElse("")
                        + ".",
                card.map(vm -> counts(vm, coverage)).orElseGet(() -> counts(coverage)),
                Matrix.of(
                        machine.catalogue(),
                        tallies.keySet(),
                        topic -> topic.kind() == Topic.Kind.OPCODE
                                ? new Chip(
                                        ofOpcode.apply(coverage.cellsOf(topic.name())), Link.to(CELLS, Facet.of(topic)))
                                : Chip.of(topic, tallies.getOrDefault(topic, Tally.NONE))),
                new Filters(
                        "Search the cells",
                        List.of(
                                Filters.Menu.ofMarks(card.isPresent() ? legend : legend.subList(0, 2)),
                                Filters.Menu.of("kind", Words.all(Cell.Kind.class)),
                                Filters.Menu.of(
                                        "opcode",
                                        coverage.cells().stream()
                                                .map(Cell::opcode)
                                                .distinct()
                                                .toList()))),
                machine.catalogue().opcodes().values().stream()
                        .filter(OpcodeInfo::hasMeaning)
                        .map(opcode -> {
                            List<Cell> cells = coverage.cellsOf(opcode.name());
                            return CellList.of(opcode, ofOpcode.apply(cells), cells, ofCell);
                        })
                        .toList(),
                coverage.cells().stream()
                        .filter(starters::containsKey)
                        .map(cell -> new Starter(
                                CellList.facet(cell).value(),
                                SuiteWriter.file(machine, requireNonNull(starters.get(cell)))))
                        .toList(),
                card.isPresent()
                        ? RuleList.of(machine.catalogue(), tallies)
                        : RuleList.of(
                                machine.catalogue().rules().values().stream(),
                                rule -> List.of(chip(coverage, rule)),
                                MARKS.subList(0, 3)),
                card.map(vm -> cases(coverage, vm)).orElseGet(() -> cases(coverage)));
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
                    UNSOUND.saying(coverage.unsound().size() + " left out, for failing on the reference"),
                    Link.toCases(reference(Verdict.FAILED))));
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
                        Link.toCases(Facet.of(Topic.rule(rule.id())), reference(Verdict.PASSED)))
                : new Chip(rule.isTestable() ? EMPTY : UNTESTABLE, "");
    }

    private static Facet reference(Verdict verdict) {
        return new Facet("mark", verdict == Verdict.PASSED ? "pass" : "warn");
    }

    private static CaseList cases(Coverage coverage) {
        Set<String> unsound = Set.copyOf(coverage.unsound());
        Stream<CaseList.Entry> entries = coverage.cases().stream().map(each -> {
            Verdict verdict = unsound.contains(each.id()) ? Verdict.FAILED : Verdict.PASSED;
            List<Facet> facets = CaseList.facets(
                    CaseResult.of(each, verdict, Detail.NONE),
                    Topic.of(coverage.machine().catalogue(), each.rules(), each.opcodes()));
            facets.add(reference(verdict));
            Mark mark = verdict == Verdict.PASSED ? Mark.pass("counts") : UNSOUND;
            return new CaseList.Entry(each.id(), each.at().line(), textOf(coverage, each), mark, facets, List.of());
        });
        return CaseList.of(
                withCells(coverage.witnesses(), entries),
                List.of(),
                new Filters.Menu(
                        "mark",
                        List.of(new Filters.Option("pass", "counts"), new Filters.Option("warn", UNSOUND.words()))));
    }

    private static CaseList cases(Coverage coverage, Scorecard card) {
        Results results = card.results();
        Blame blame = new Blame(results);
        Stream<CaseList.Entry> entries = IntStream.range(0, results.cases().size())
                .mapToObj(i -> {
                    CaseResult each = results.cases().get(i);
                    return RunCases.entry(
                            blame, each, textOf(coverage, coverage.cases().get(i)), Outcome.of(results, each));
                });
        return CaseList.of(withCells(card.witnesses(), entries), List.of(), RunCases.verdicts(results));
    }

    private static String textOf(Coverage coverage, Case each) {
        return CaseResult.textOf(coverage.machine(), each, coverage.cases().size());
    }

    private static List<CaseList.Entry> withCells(Map<Cell, List<Case>> witnesses, Stream<CaseList.Entry> entries) {
        Map<String, List<Facet>> cells = new HashMap<>();
        witnesses.keySet().stream()
                .sorted(Comparator.comparing(Cell::opcode).thenComparing(Cell::label))
                .forEach(cell -> witnesses
                        .getOrDefault(cell, List.of())
                        .forEach(each -> cells.computeIfAbsent(each.id(), unused -> new ArrayList<>())
                                .add(CellList.facet(cell))));
        return entries.map(entry -> entry.with(cells.getOrDefault(entry.id(), List.of())))
                .toList();
    }
}
