package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.tools.coverage.Coverage;
import org.vmtck.tools.coverage.Scorecard;

/** The cases of the coverage page, each with the cells that it covers. */
final class CoverageCases {
    static final Mark SOUND = Mark.pass("counts");
    static final Mark UNSOUND = Mark.warn("left out");

    private CoverageCases() {}

    static Facet facet(Mark mark) {
        return new Facet("mark", mark.status());
    }

    static CaseList of(Coverage coverage) {
        Set<String> unsound = Set.copyOf(coverage.unsound());
        Stream<CaseList.Entry> entries = coverage.cases().stream().map(each -> {
            Mark mark = unsound.contains(each.id()) ? UNSOUND : SOUND;
            List<Facet> facets = CaseList.facets(coverage.machine(), each);
            facets.add(facet(mark));
            return new CaseList.Entry(each.id(), each.at().line(), textOf(coverage, each), mark, facets, List.of());
        });
        return CaseList.of(
                withCells(coverage.witnesses(), entries),
                List.of(),
                Filters.Menu.ofMarks(List.of(new Shell.Key(SOUND, ""), new Shell.Key(UNSOUND, ""))));
    }

    static CaseList of(Coverage coverage, Scorecard card) {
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
