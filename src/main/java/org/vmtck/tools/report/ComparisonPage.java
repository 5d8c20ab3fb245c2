package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.Change;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Comparison.Agreement;
import org.vmtck.play.results.Topic;
import org.vmtck.spec.Catalogue;

/** The view behind a comparison's page. */
record ComparisonPage(
        Shell shell,
        Mark verdict,
        List<String> warnings,
        List<Side> sides,
        List<Chip> counts,
        List<Versions> changes,
        List<Group> causes,
        List<Matrix> matrix,
        RuleList rules,
        CaseList cases) {
    private static final List<Shell.Key> AGREEMENTS = List.of(
            new Shell.Key(
                    Mark.differs("differ"),
                    "The VMs have other verdicts, or fail with other answers. The wording of a fault does not count."),
            new Shell.Key(Mark.dragged("differ elsewhere"), "Its cases differ by a cause that lies elsewhere."),
            new Shell.Key(Mark.warn("fail alike"), "All that played the case fail it in the same way."),
            new Shell.Key(Mark.alike("pass"), "All that played the case pass it."),
            new Shell.Key(Mark.none("not shared"), "Fewer than two played the case, so it is set apart."));
    private static final List<Shell.Key> OUTCOMES = List.of(
            new Shell.Key(Mark.pass("passed"), "That VM answered as expected."),
            new Shell.Key(Mark.fail("failed"), "That VM did not."));

    record Side(String name, String file, Mark mark, List<Link> outcomes) {}

    record Versions(String title, List<Chip> counts, List<Group> groups) {}

    record Group(String id, String heading, List<CauseRow> rows) {}

    /** The facet is that of its cases. */
    record CauseRow(RuleText rule, Facet facet, String link, List<Chip> chips) {}

    static ComparisonPage of(Compared compared) {
        Comparison comparison = compared.comparison();
        ComparedCases cases = new ComparedCases(compared);
        Map<String, Comparison.Row> rows =
                comparison.rows().stream().collect(Collectors.toMap(Comparison.Row::id, row -> row));
        List<Versions> changes = comparison.changes().stream()
                .map(change -> versions(compared, change, rows, cases))
                .toList();
        List<Group> causes = Stream.of(
                        group(compared, Agreement.DIFFER, "Where they differ", cases),
                        group(compared, Agreement.FAIL_ALIKE, "Where they fail alike", cases))
                .filter(group -> !group.rows().isEmpty())
                .toList();
        Map<Topic, List<Comparison.Row>> topics = new HashMap<>();
        Set<Topic> atFault = new HashSet<>();
        for (Comparison.Row row : comparison.rows()) {
            cases.topics(row, Blame::topics)
                    .forEach(topic -> topics.computeIfAbsent(topic, unused -> new ArrayList<>())
                            .add(row));
            if (row.agreement() == Agreement.DIFFER) {
                atFault.addAll(
                        cases.topics(row, (side, each) -> each.verdict().isFailure() ? side.blamed(each) : Set.of()));
            }
        }
        Function<Topic, Chip> chip = topic -> new Chip(
                mark(topics.getOrDefault(topic, List.of()), atFault.contains(topic)), Link.toCases(Facet.of(topic)));
        Catalogue catalogue = compared.catalogue();
        return new ComparisonPage(
                shell(compared, !changes.isEmpty(), !causes.isEmpty()),
                compared.verdict(),
                compared.warnings(),
                compared.sides()
                        .mapToObj(side -> new Side(
                                compared.name(side),
                                compared.files().get(side),
                                Mark.of(comparison.side(side)),
                                cases.outcomes(side)))
                        .toList(),
                Stream.of(Agreement.values())
                        .filter(agreement -> comparison.count(agreement) > 0)
                        .map(agreement -> new Chip(
                                ComparedCases.mark(agreement)
                                        .saying(comparison.count(agreement) + " " + Compared.words(agreement)),
                                Link.toCases(ComparedCases.facet(agreement))))
                        .toList(),
                changes,
                causes,
                Matrix.of(catalogue, topics.keySet(), chip),
                RuleList.of(
                        catalogue.rules().values().stream().filter(rule -> topics.containsKey(Topic.rule(rule.id()))),
                        rule -> {
                            Topic topic = Topic.rule(rule.id());
                            return Stream.concat(
                                            Stream.of(chip.apply(topic)),
                                            standings(compared, topics.getOrDefault(topic, List.of()), Facet.of(topic)))
                                    .toList();
                        },
                        AGREEMENTS),
                cases.list());
    }

    static String heading(Change.Fate fate) {
        return switch (fate) {
            case NEW -> "New";
            case WORSE -> "Worse: there before, and now with cases that broke";
            case MENDED -> "Mended";
            case UNCHANGED -> "Unchanged";
            case NOT_COMPARED ->
                "Not compared: the other version played none of its cases, or fails them by other causes";
        };
    }

    boolean hasChanges() {
        return !changes.isEmpty();
    }

    boolean hasCauses() {
        return !causes.isEmpty();
    }

    private static Shell shell(Compared compared, boolean hasChanges, boolean hasCauses) {
        List<Link> navigation = new ArrayList<>(List.of(Shell.MATRIX, Shell.RULES, Shell.CASES));
        if (hasCauses) {
            navigation.add(0, Shell.CAUSES);
        }
        if (hasChanges) {
            navigation.add(0, new Link("Changes", "#changes"));
        }
        return new Shell(
                compared.sides().mapToObj(compared::title).collect(Collectors.joining(" against ")),
                "Comparison",
                compared.comparison().side(0).machine(),
                navigation,
                Stream.of(AGREEMENTS, OUTCOMES, List.of(Shell.IDLE))
                        .flatMap(List::stream)
                        .toList());
    }

    private static Versions versions(
            Compared compared, Change change, Map<String, Comparison.Row> rows, ComparedCases cases) {
        String step = Compared.letter(change.later());
        List<Chip> counts = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        for (Change.Fate fate : Change.Fate.values()) {
            List<CauseRow> causes = new ArrayList<>();
            for (Change.Item item : change.items(fate)) {
                Facet facet =
                        new Facet("change", Compared.words(fate) + " in " + step + ", no. " + (causes.size() + 1));
                List<Comparison.Row> own = item.cases().stream()
                        .map(rows::get)
                        .filter(Objects::nonNull)
                        .toList();
                causes.add(row(compared, item.rule().orElse(""), facet, own, cases));
            }
            if (!causes.isEmpty()) {
                Group group = new Group(Words.of(fate) + "-in-" + step, heading(fate), causes);
                groups.add(group);
                counts.add(new Chip(
                        mark(fate, Printable.count(causes.size(), "cause") + " " + Compared.words(fate)),
                        "#" + group.id()));
            }
        }
        counts.add(new Chip(
                mark(
                        change.broke().isEmpty() ? Change.Fate.UNCHANGED : Change.Fate.NEW,
                        Printable.count(change.broke().size(), "case") + " broke"),
                cases.group(new Facet("change", "broke in " + step), change.broke())));
        counts.add(new Chip(
                mark(
                        change.fixed().isEmpty() ? Change.Fate.UNCHANGED : Change.Fate.MENDED,
                        Printable.count(change.fixed().size(), "case") + " fixed"),
                cases.group(new Facet("change", "fixed in " + step), change.fixed())));
        return new Versions(compared.title(change), counts, groups);
    }

    private static Mark mark(Change.Fate fate, String words) {
        return switch (fate) {
            case NEW, WORSE -> Mark.fail(words);
            case MENDED -> Mark.pass(words);
            case UNCHANGED -> Mark.alike(words);
            case NOT_COMPARED -> Mark.none(words);
        };
    }

    private static Group group(Compared compared, Agreement agreement, String heading, ComparedCases cases) {
        List<CauseRow> causes = new ArrayList<>();
        compared.comparison().byCause(agreement).forEach((rule, rows) -> {
            Facet facet = new Facet("cause", compared.rule(rule).id() + ", where they " + Compared.words(agreement));
            causes.add(row(compared, rule, facet, rows, cases));
        });
        return new Group(Words.of(agreement), heading, causes);
    }

    private static CauseRow row(
            Compared compared, String rule, Facet facet, List<Comparison.Row> rows, ComparedCases cases) {
        return new CauseRow(
                compared.rule(rule),
                facet,
                cases.group(facet, rows.stream().map(Comparison.Row::id).toList()),
                standings(compared, rows, facet).toList());
    }

    private static Stream<Chip> standings(Compared compared, List<Comparison.Row> rows, Facet facet) {
        return compared.sides().mapToObj(side -> {
            Mark mark = Compared.standing(rows, side);
            return new Chip(
                    mark.saying(Compared.letter(side) + ": " + mark.words()),
                    Link.toCases(facet, ComparedCases.facet(side, mark)));
        });
    }

    /** Of a rule or a tile. */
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
