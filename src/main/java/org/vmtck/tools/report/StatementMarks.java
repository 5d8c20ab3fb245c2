package org.vmtck.tools.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Topic;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Level;
import org.vmtck.spec.Rule;
import org.vmtck.tools.document.DocumentCoverage;
import org.vmtck.tools.document.Entry;

/**
 * How the rules of a document stand, and with them its statements: by the cases that name them, or by a run.
 *
 * @param keys the marks that a statement with rules can have, of which the first that one of its rules has decides
 */
public record StatementMarks(
        Catalogue catalogue, List<Case> cases, Optional<Results> run, Map<String, Mark> rules, List<Shell.Key> keys) {
    static final Mark BROKEN = Mark.fail("broken");
    static final Mark NOTHING = new Mark("differs", "?", "no rule");
    private static final Mark REASON = new Mark("alike", "", "reason");
    private static final Mark UNTESTABLE = Mark.none("untestable");

    private static final List<Shell.Key> COVERAGE = List.of(
            new Shell.Key(Mark.pass("tested"), "A rule comes from the statement, and cases decide it."),
            new Shell.Key(Mark.none("untested"), "No adapter can show its rules, or none of these cases names them."));
    private static final List<Shell.Key> VERDICTS = List.of(
            new Shell.Key(
                    BROKEN,
                    "The VM breaks a required rule of the statement. A list of known failures excuses nothing here."),
            new Shell.Key(Mark.warn("departing"), "It departs from a convention that fills the statement out."),
            new Shell.Key(Mark.pass("kept"), "Cases of its rules pass, and none fails by a cause in them."),
            new Shell.Key(Mark.dragged("dragged down"), "Its cases fail by a cause that lies elsewhere."),
            new Shell.Key(Mark.none("not played"), "The run played no case of its rules."));

    public static StatementMarks of(Catalogue catalogue, List<Case> cases) {
        Map<String, Long> named = cases.stream()
                .flatMap(each -> each.rules().stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        Function<Rule, Mark> mark = rule -> named.containsKey(rule.id())
                ? Mark.pass(Printable.count(named.getOrDefault(rule.id(), 0L), "case"))
                : Mark.none("no cases");
        return new StatementMarks(catalogue, cases, Optional.empty(), byRule(catalogue, mark), COVERAGE);
    }

    public static StatementMarks of(Catalogue catalogue, Results run) {
        Map<Topic, Tally> tallies = new Blame(run.withCases(run.cases().stream()
                        .map(each -> each.knownBy(List.of()))
                        .toList()))
                .tallies();
        Function<Rule, Mark> mark = rule -> verdict(rule, tallies.getOrDefault(Topic.rule(rule.id()), Tally.NONE));
        return new StatementMarks(catalogue, List.of(), Optional.of(run), byRule(catalogue, mark), VERDICTS);
    }

    /** A convention is no part of the document, so even under {@code --strict} it breaks no statement. */
    private static Mark verdict(Rule rule, Tally tally) {
        int own = tally.failed() + tally.excused();
        if (own > 0 && (rule.level() == Level.CONVENTION || tally.failed() == 0)) {
            return Mark.warn(own + " of " + tally.cases() + " departing");
        }
        return own == 0 && tally.passed() > 0
                ? Mark.pass(tally.passed() + " of " + tally.cases() + " passed")
                : Mark.of(tally);
    }

    private static Map<String, Mark> byRule(Catalogue catalogue, Function<Rule, Mark> mark) {
        return catalogue.rules().values().stream()
                .collect(Collectors.toMap(Rule::id, rule -> rule.isTestable() ? mark.apply(rule) : UNTESTABLE));
    }

    Mark of(Rule rule) {
        return rules.getOrDefault(rule.id(), UNTESTABLE);
    }

    /** The gravest first. */
    List<Rule> rulesOf(Entry entry) {
        return catalogue
                .known(entry.rules())
                .sorted(Comparator.comparingInt(this::gravity))
                .toList();
    }

    Mark of(Entry entry) {
        return rulesOf(entry).stream()
                .findFirst()
                .map(rule -> keys.get(gravity(rule)).mark())
                .or(() -> entry.reason().map(reason -> REASON.saying(Words.of(reason))))
                .orElse(NOTHING);
    }

    List<String> broken(Entry entry) {
        return entry.rules().stream()
                .filter(id -> rules.getOrDefault(id, UNTESTABLE).status().equals(BROKEN.status()))
                .toList();
    }

    /** How many of the statements with rules have each mark. */
    Map<Mark, Integer> verdicts(DocumentCoverage coverage) {
        Map<Mark, Integer> counts = new LinkedHashMap<>();
        keys.forEach(key -> counts.put(key.mark(), 0));
        coverage.entries().forEach(entry -> counts.computeIfPresent(of(entry), (mark, count) -> count + 1));
        return counts;
    }

    /** Those, and then the rest. */
    Map<Mark, Integer> counts(DocumentCoverage coverage) {
        Map<Mark, Integer> counts = verdicts(coverage);
        counts.put(REASON, coverage.counts().byAnyReason());
        counts.put(NOTHING, coverage.counts().unaccounted());
        return counts;
    }

    List<Shell.Key> legend() {
        return Stream.concat(
                        keys.stream(),
                        Stream.of(
                                new Shell.Key(
                                        REASON, "The statement needs no rule. Point at the reason for its meaning."),
                                new Shell.Key(
                                        NOTHING,
                                        "The statement is new or has changed, and the kit has no rule for it.")))
                .toList();
    }

    private int gravity(Rule rule) {
        return keys.stream().map(key -> key.mark().status()).toList().indexOf(of(rule).status());
    }
}
