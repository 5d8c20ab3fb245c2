package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Comparison.Agreement;
import org.vmtck.play.results.Topic;
import org.vmtck.play.results.Verdict;

/** The cases of a comparison's page, each with every side's answer. */
final class ComparedCases {
    private static final String OUTCOME = "outcome";

    private static final List<Mark> OUTCOMES =
            List.of(Mark.pass("passed"), Mark.fail("failed"), Mark.none("not played"));

    private final Compared compared;
    private final Map<String, List<Facet>> given = new HashMap<>();

    ComparedCases(Compared compared) {
        this.compared = compared;
    }

    static Facet facet(Agreement agreement) {
        return Facet.of("agreement", agreement);
    }

    /** The cases on which a side stands so. */
    private static Facet facet(int side, Mark standing) {
        return OUTCOMES.stream()
                .filter(mark -> mark.status().equals(standing.status()))
                .map(mark -> new Facet(OUTCOME, Compared.letter(side) + " " + mark.words()))
                .findFirst()
                .orElseThrow();
    }

    static Mark mark(Agreement agreement) {
        String words = Compared.words(agreement);
        return switch (agreement) {
            case DIFFER -> Mark.differs(words);
            case FAIL_ALIKE -> Mark.warn(words);
            case PASS -> Mark.alike(words);
            case NOT_SHARED -> Mark.none(words);
        };
    }

    /** Gives the facet to these cases, and answers with the link to them. */
    String group(Facet facet, Collection<String> ids) {
        ids.forEach(id -> given.computeIfAbsent(id, unused -> new ArrayList<>()).add(facet));
        return Link.toCases(facet);
    }

    /** What a case is counted under, or only what it is blamed on, on any side. */
    Set<Topic> topics(Comparison.Row row, BiFunction<Blame, CaseResult, Set<Topic>> ofSide) {
        Set<Topic> topics = new LinkedHashSet<>();
        compared.sides()
                .forEach(side -> row.results()
                        .get(side)
                        .ifPresent(each -> topics.addAll(
                                ofSide.apply(compared.comparison().sides().get(side), each))));
        return topics;
    }

    /** How each side fared on some cases, which are those with the facet. */
    Stream<Chip> standings(List<Comparison.Row> rows, Facet facet) {
        return compared.sides().mapToObj(side -> {
            Mark mark = Compared.standing(rows, side);
            return new Chip(
                    mark.saying(Compared.letter(side) + ": " + mark.words()), Link.toCases(facet, facet(side, mark)));
        });
    }

    /** How many cases a side passed, failed and did not play. */
    List<Link> outcomes(int side) {
        Map<String, Long> counts = compared.comparison().rows().stream()
                .collect(Collectors.groupingBy(
                        row -> Compared.standing(List.of(row), side).status(), Collectors.counting()));
        return OUTCOMES.stream()
                .filter(mark -> counts.containsKey(mark.status()))
                .map(mark -> new Link(counts.get(mark.status()) + " " + mark.words(), Link.toCases(facet(side, mark))))
                .toList();
    }

    /** With the facets of the groups that have been made so far. */
    CaseList list() {
        return CaseList.of(
                compared.comparison().rows().stream().map(this::entry).toList(),
                compared.sides().mapToObj(compared::name).toList(),
                new Filters.Menu(
                        "agreement",
                        Stream.of(Agreement.values())
                                .map(each -> new Filters.Option(Words.of(each), Compared.words(each)))
                                .toList()),
                Filters.Menu.of(
                        OUTCOME,
                        compared.sides()
                                .boxed()
                                .flatMap(side -> OUTCOMES.stream()
                                        .map(mark -> facet(side, mark).value()))
                                .toList()));
    }

    private CaseList.Entry entry(Comparison.Row row) {
        List<CaseResult> present =
                row.results().stream().flatMap(Optional::stream).toList();
        List<String> texts = present.stream()
                .map(CaseResult::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        List<Outcome> outcomes = compared.sides()
                .mapToObj(side -> outcome(row, side, texts.size() > 1))
                .toList();
        CaseResult latest = present.get(present.size() - 1);
        List<Facet> facets = CaseList.facets(latest, topics(row, Blame::topics));
        facets.add(facet(row.agreement()));
        compared.sides().forEach(side -> facets.add(facet(side, Compared.standing(List.of(row), side))));
        facets.addAll(given.getOrDefault(row.id(), List.of()));
        return new CaseList.Entry(
                row.id(),
                latest.line(),
                texts.size() == 1 ? texts.get(0) : "",
                mark(row.agreement()),
                facets,
                outcomes);
    }

    /** A case may read otherwise in another edition, or in another version of its suite. */
    private Outcome outcome(Comparison.Row row, int side, boolean readsOtherwise) {
        return row.results()
                .get(side)
                .map(each -> {
                    Outcome outcome = Outcome.of(compared.comparison().side(side), each);
                    outcome = each.verdict() == Verdict.PASSED
                            ? answered(outcome, each, failuresOfTheSameCase(row, side, each))
                            : outcome;
                    return readsOtherwise ? outcome.with("text", each.text()) : outcome;
                })
                .orElse(new Outcome(Mark.none("not in this run"), Data.Fields.NONE));
    }

    /** Of a text that was cut short, the rest may differ from one edition to the next. */
    private Stream<CaseResult> failuresOfTheSameCase(Comparison.Row row, int side, CaseResult passed) {
        String edition = compared.comparison().side(side).edition();
        return compared.sides()
                .filter(other -> !passed.text().endsWith("...")
                        || compared.comparison().side(other).edition().equals(edition))
                .boxed()
                .flatMap(other -> row.playedBy(other).stream())
                .filter(other -> other.verdict().isFailure() && other.text().equals(passed.text()));
    }

    /**
     * With the answers to the steps at which others fail, or if none does, all that were kept. Where none was kept,
     * the answer is what the step expects, which a failure of the same case spells.
     */
    private static Outcome answered(Outcome outcome, CaseResult passed, Stream<CaseResult> failures) {
        if (passed.text().isEmpty()) {
            return outcome.with(
                    "note",
                    "Its answer was one that the case accepts. Results of vmtck 0.1.0 do not say which, so play the run again to see it.");
        }
        Map<Integer, String> answers = new TreeMap<>();
        failures.forEach(other ->
                answers.putIfAbsent(other.detail().step(), other.detail().expected()));
        boolean showsAll = answers.isEmpty();
        passed.answers().stream()
                .filter(kept -> showsAll || answers.containsKey(kept.step()))
                .forEach(kept -> answers.put(kept.step(), kept.actual()));
        boolean namesSteps = answers.keySet().stream().anyMatch(step -> step > 1);
        return answers.isEmpty()
                ? outcome.with("note", "It answered exactly what the case expects.")
                : outcome.with(
                        "actual",
                        answers.entrySet().stream()
                                .map(answer -> (namesSteps ? "step " + answer.getKey() + ": " : "") + answer.getValue())
                                .collect(Collectors.joining("\n")));
    }
}
