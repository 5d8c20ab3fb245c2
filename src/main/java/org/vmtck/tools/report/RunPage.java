package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Topic;
import org.vmtck.play.results.Verdict;

/** The view behind a run's {@code index.html}. */
record RunPage(
        Shell shell,
        String adapter,
        Mark verdict,
        List<Count> counts,
        List<CauseRow> causes,
        List<Matrix> matrix,
        List<Link> notes,
        String stderr,
        RuleList rules,
        CaseList cases) {
    record Count(Chip chip, long count) {}

    /** The example is the id of a case. */
    record CauseRow(
            int number, RuleText rule, Mark mark, String symptom, List<Link> links, String example, String command) {
        boolean open() {
            return number == 1;
        }
    }

    static RunPage of(Results results) {
        Blame blame = new Blame(results);
        Map<Topic, Tally> tallies = blame.tallies();
        List<Explained> causes = Explained.of(results);
        List<Link> navigation =
                List.of(Shell.CAUSES, Shell.MATRIX, new Link("This run", "#terms"), Shell.RULES, Shell.CASES);
        return new RunPage(
                new Shell(
                        Summary.headline(results),
                        "Run",
                        results.subject(),
                        navigation.subList(causes.isEmpty() ? 1 : 0, navigation.size()),
                        Shell.withIdle(Shell.VERDICTS)),
                results.adapter().title(),
                Mark.of(results),
                counts(results),
                IntStream.range(0, causes.size())
                        .mapToObj(i -> row(i + 1, causes.get(i)))
                        .toList(),
                Matrix.of(
                        results.catalogue(),
                        tallies.keySet(),
                        topic -> new Chip(
                                Mark.of(tallies.getOrDefault(topic, Tally.NONE)), Link.toCases(Facet.of(topic)))),
                notes(results),
                results.stderr().strip(),
                RuleList.of(results.catalogue(), tallies),
                cases(blame, causes));
    }

    boolean hasCauses() {
        return !causes.isEmpty();
    }

    private static List<Count> counts(Results results) {
        List<Count> counts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            long count = results.count(verdict);
            if (count > 0) {
                Mark mark = Mark.of(verdict).saying(count + " " + Words.of(verdict));
                counts.add(new Count(new Chip(mark, Link.toCases(Facet.of("verdict", verdict))), count));
            }
        }
        return counts;
    }

    private static CauseRow row(int number, Explained cause) {
        String count = Printable.count(cause.cause().cases().size(), "case");
        List<Link> links = new ArrayList<>();
        links.add(new Link(
                cause.cause().cases().size() == 1 ? "See its case" : "See all " + count, Link.toCases(facet(number))));
        cause.cause()
                .alike()
                .forEach(rule ->
                        links.add(new Link("Look at " + rule + " too", Link.toCases(Facet.of(Topic.rule(rule))))));
        return new CauseRow(
                number,
                cause.rule().map(RuleText::of).orElseGet(() -> RuleText.bare(cause.id(), cause.statement())),
                cause.weight() == Explained.Weight.FAILS
                        ? Mark.fail(count)
                        : Mark.warn(count + ", " + Words.of(cause.weight())),
                cause.symptom(),
                links,
                Printable.line(cause.example().id()),
                cause.command());
    }

    private static Facet facet(int cause) {
        return new Facet("cause", Integer.toString(cause));
    }

    private static Facet facet(String reason) {
        return new Facet("note", reason);
    }

    private static List<Link> notes(Results results) {
        List<Link> notes = new ArrayList<>();
        notes.add(new Link(Printable.count(results.cases().size(), "case"), Link.toCases()));
        Summary.reasons(results)
                .forEach((reason, cases) ->
                        notes.add(new Link(Summary.note(reason, cases), Link.toCases(facet(reason)))));
        Stream.concat(Summary.remarks(results), Summary.terms(results)).forEach(text -> notes.add(new Link(text, "")));
        return notes;
    }

    private static CaseList cases(Blame blame, List<Explained> causes) {
        Results results = blame.results();
        Map<String, List<Facet>> more = new HashMap<>();
        Map<String, Link> causeOf = new HashMap<>();
        BiConsumer<String, Facet> give = (id, facet) ->
                more.computeIfAbsent(id, unused -> new ArrayList<>()).add(facet);
        for (int number = 1; number <= causes.size(); number++) {
            Explained cause = causes.get(number - 1);
            for (String id : cause.cause().cases()) {
                give.accept(id, facet(number));
                causeOf.putIfAbsent(id, new Link("Its cause: " + cause.id(), "#cause-" + number));
            }
        }
        Summary.reasons(results)
                .forEach((reason, cases) -> cases.forEach(each -> give.accept(each.id(), facet(reason))));
        List<CaseList.Entry> entries = new ArrayList<>();
        for (CaseResult each : results.cases()) {
            Outcome outcome = Outcome.of(results, each);
            Link cause = causeOf.get(each.id());
            entries.add(RunCases.entry(blame, each, each.text(), cause == null ? outcome : outcome.causedBy(cause))
                    .with(more.getOrDefault(each.id(), List.of())));
        }
        return CaseList.of(entries, List.of(), RunCases.verdicts(results));
    }
}
