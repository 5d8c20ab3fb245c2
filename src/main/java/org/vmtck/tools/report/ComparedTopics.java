package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Comparison.Agreement;
import org.vmtck.play.results.Topic;
import org.vmtck.spec.Catalogue;

/** The matrix and the rules on a comparison's page. */
final class ComparedTopics {
    private final Catalogue catalogue;
    private final ComparedCases cases;
    private final Map<Topic, List<Comparison.Row>> rows = new HashMap<>();
    private final Set<Topic> atFault = new HashSet<>();

    ComparedTopics(Compared compared, ComparedCases cases) {
        this.catalogue = compared.catalogue();
        this.cases = cases;
        for (Comparison.Row row : compared.comparison().rows()) {
            cases.topics(row, Blame::topics)
                    .forEach(topic -> rows.computeIfAbsent(topic, unused -> new ArrayList<>())
                            .add(row));
            if (row.agreement() == Agreement.DIFFER) {
                atFault.addAll(
                        cases.topics(row, (side, each) -> each.verdict().isFailure() ? side.blamed(each) : Set.of()));
            }
        }
    }

    List<Matrix> matrix() {
        return Matrix.of(catalogue, rows.keySet(), this::chip);
    }

    RuleList rules(List<Shell.Key> marks) {
        return RuleList.of(
                catalogue.rules().values().stream().filter(rule -> rows.containsKey(Topic.rule(rule.id()))),
                rule -> chips(Topic.rule(rule.id())),
                marks);
    }

    private List<Chip> chips(Topic topic) {
        return Stream.concat(
                        Stream.of(chip(topic)), cases.standings(rows.getOrDefault(topic, List.of()), Facet.of(topic)))
                .toList();
    }

    private Chip chip(Topic topic) {
        return new Chip(
                mark(rows.getOrDefault(topic, List.of()), atFault.contains(topic)), Link.toCases(Facet.of(topic)));
    }

    private static Mark mark(List<Comparison.Row> rows, boolean isAtFault) {
        TreeMap<Agreement, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(Comparison.Row::agreement, TreeMap::new, Collectors.counting()));
        if (counts.isEmpty()) {
            return Mark.none("no cases");
        }
        Agreement gravest = counts.firstKey();
        String words = counts.get(gravest) + " of " + rows.size() + " " + Compared.words(gravest);
        return gravest == Agreement.DIFFER && !isAtFault
                ? Mark.dragged(words + " elsewhere")
                : ComparedCases.mark(gravest).saying(words);
    }
}
