package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Comparison.Agreement;

/** The view behind a comparison's page. */
record ComparisonPage(
        Shell shell,
        Mark verdict,
        List<String> warnings,
        List<Side> sides,
        List<Chip> counts,
        List<ComparedCauses.Versions> changes,
        List<ComparedCauses.Group> causes,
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
            new Shell.Key(
                    Mark.pass("passed"),
                    "That VM answered as expected. Its answer is shown in the parts that the case checks."),
            new Shell.Key(Mark.fail("failed"), "That VM did not."));

    record Side(String name, String file, Mark mark, List<Link> outcomes) {}

    static ComparisonPage of(Compared compared) {
        ComparedCases cases = new ComparedCases(compared);
        ComparedCauses grouping = new ComparedCauses(compared, cases);
        List<ComparedCauses.Versions> changes =
                compared.comparison().changes().stream().map(grouping::versions).toList();
        List<ComparedCauses.Group> causes = grouping.groups();
        ComparedTopics topics = new ComparedTopics(compared, cases);
        return new ComparisonPage(
                shell(compared, !changes.isEmpty(), !causes.isEmpty()),
                compared.verdict(),
                compared.warnings(),
                compared.sides().mapToObj(side -> side(compared, side, cases)).toList(),
                counts(compared.comparison()),
                changes,
                causes,
                topics.matrix(),
                topics.rules(AGREEMENTS),
                cases.list());
    }

    boolean hasChanges() {
        return !changes.isEmpty();
    }

    boolean hasCauses() {
        return !causes.isEmpty();
    }

    private static Side side(Compared compared, int side, ComparedCases cases) {
        return new Side(
                compared.name(side),
                compared.files().get(side),
                Mark.of(compared.comparison().side(side)),
                cases.outcomes(side));
    }

    private static List<Chip> counts(Comparison comparison) {
        return Stream.of(Agreement.values())
                .filter(agreement -> comparison.count(agreement) > 0)
                .map(agreement -> new Chip(
                        ComparedCases.mark(agreement)
                                .saying(comparison.count(agreement) + " " + Compared.words(agreement)),
                        Link.toCases(ComparedCases.facet(agreement))))
                .toList();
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
}
