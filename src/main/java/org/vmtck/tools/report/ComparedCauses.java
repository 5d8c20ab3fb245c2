package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Change;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Comparison.Agreement;

/** The lists of causes on a comparison's page, which {@code causes.html} draws. */
final class ComparedCauses {
    private final Compared compared;
    private final ComparedCases cases;
    private final Map<String, Comparison.Row> rows;

    record Versions(String title, List<Chip> counts, List<Group> groups) {}

    record Group(String id, String heading, List<Row> rows) {}

    /** The facet is that of its cases. */
    record Row(RuleText rule, Facet facet, String link, List<Chip> chips) {}

    ComparedCauses(Compared compared, ComparedCases cases) {
        this.compared = compared;
        this.cases = cases;
        this.rows = compared.comparison().rows().stream().collect(Collectors.toMap(Comparison.Row::id, row -> row));
    }

    List<Group> groups() {
        return Stream.of(group(Agreement.DIFFER), group(Agreement.FAIL_ALIKE))
                .filter(group -> !group.rows().isEmpty())
                .toList();
    }

    Versions versions(Change change) {
        String later = Compared.letter(change.later());
        List<Chip> counts = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        for (Change.Fate fate : Change.Fate.values()) {
            Group group = group(fate, change.items(fate), later);
            if (!group.rows().isEmpty()) {
                String words = Printable.count(group.rows().size(), "cause") + " " + Compared.words(fate);
                groups.add(group);
                counts.add(new Chip(mark(fate, words), "#" + group.id()));
            }
        }
        counts.add(count(change.broke(), "broke", Change.Fate.NEW, later));
        counts.add(count(change.fixed(), "fixed", Change.Fate.MENDED, later));
        return new Versions(compared.title(change), counts, groups);
    }

    private Group group(Agreement agreement) {
        String words = Compared.words(agreement);
        List<Row> causes = new ArrayList<>();
        compared.comparison()
                .byCause(agreement)
                .forEach((rule, own) -> causes.add(
                        row(rule, new Facet("cause", compared.rule(rule).id() + ", where they " + words), own)));
        return new Group(Words.of(agreement), "Where they " + words, causes);
    }

    private Group group(Change.Fate fate, List<Change.Item> items, String later) {
        List<Row> causes = new ArrayList<>();
        for (Change.Item item : items) {
            Facet facet = new Facet("change", Compared.words(fate) + " in " + later + ", no. " + (causes.size() + 1));
            causes.add(row(
                    item.rule().orElse(""),
                    facet,
                    item.cases().stream().map(rows::get).toList()));
        }
        return new Group(Words.of(fate) + "-in-" + later, Compared.heading(fate), causes);
    }

    private Row row(String rule, Facet facet, List<Comparison.Row> own) {
        String link = cases.group(facet, own.stream().map(Comparison.Row::id).toList());
        return new Row(
                compared.rule(rule), facet, link, cases.standings(own, facet).toList());
    }

    private Chip count(Set<String> ids, String verb, Change.Fate like, String later) {
        return new Chip(
                mark(ids.isEmpty() ? Change.Fate.UNCHANGED : like, Printable.count(ids.size(), "case") + " " + verb),
                cases.group(new Facet("change", verb + " in " + later), ids));
    }

    private static Mark mark(Change.Fate fate, String words) {
        return switch (fate) {
            case NEW, WORSE -> Mark.fail(words);
            case MENDED -> Mark.pass(words);
            case UNCHANGED -> Mark.alike(words);
            case NOT_COMPARED -> Mark.none(words);
        };
    }
}
