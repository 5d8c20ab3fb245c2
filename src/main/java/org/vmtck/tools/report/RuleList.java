package org.vmtck.tools.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Topic;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Rule;

/** The view behind {@code rules.html}. */
record RuleList(Filters filters, List<Row> rows) {
    /** The first chip says how the rule stands. */
    record Row(RuleText rule, List<Chip> chips) {
        String status() {
            return chips.get(0).mark().status();
        }

        String link() {
            return Link.toCases(Facet.of(Topic.rule(rule.id())));
        }
    }

    static RuleList of(Stream<Rule> rules, Function<Rule, List<Chip>> chips, List<Shell.Key> marks) {
        return new RuleList(
                new Filters("Search the rules", List.of(Filters.Menu.ofMarks(marks), Filters.LEVELS)),
                rules.map(rule -> new Row(RuleText.of(rule), chips.apply(rule)))
                        .sorted(Comparator.comparing(
                                row -> row.chips().get(0).mark().rank()))
                        .toList());
    }

    /** The rules that have cases, with how those fared. */
    static RuleList of(Catalogue catalogue, Map<Topic, Tally> tallies) {
        return of(
                catalogue.rules().values().stream().filter(rule -> tallies.containsKey(Topic.rule(rule.id()))),
                rule -> List.of(
                        Chip.of(Topic.rule(rule.id()), tallies.getOrDefault(Topic.rule(rule.id()), Tally.NONE))),
                Shell.VERDICTS);
    }
}
