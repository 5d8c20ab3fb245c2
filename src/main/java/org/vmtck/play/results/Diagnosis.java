package org.vmtck.play.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Level;

/** Groups failures by rule, the likeliest cause first: one bug fails many cases, and the vendor wants the bug. */
public final class Diagnosis {
    private Diagnosis() {}

    /**
     * One rule with failing cases.
     *
     * @param ran how many of its cases ran
     * @param failures the smallest first
     */
    public record Suspect(String rule, int ran, List<CaseResult> failures) {}

    /**
     * Among the failures that {@code counted} takes; those that name no rule are in no group. What an adapter owns up
     * to lacking is no news to its vendor, so it comes after the wrong answers and does not weigh on them.
     */
    public static List<Suspect> suspects(Results results, Predicate<CaseResult> counted) {
        if (results.cases().stream().noneMatch(each -> each.verdict().isFailure())) {
            return List.of();
        }
        Predicate<CaseResult> lacking = each -> each.verdict() == Verdict.UNSUPPORTED;
        Predicate<CaseResult> isNews = echoes(results).negate();
        Predicate<CaseResult> answered = lacking.negate().and(isNews);
        List<Suspect> suspects = new ArrayList<>(ranked(results, counted.and(answered), answered));
        Set<String> named = suspects.stream().map(Suspect::rule).collect(Collectors.toSet());
        ranked(results, counted.and(lacking).and(isNews), isNews).stream()
                .filter(suspect -> !named.contains(suspect.rule()))
                .forEach(suspects::add);
        return suspects;
    }

    /** The twin of a case that has failed as it was written tells nothing more. */
    private static Predicate<CaseResult> echoes(Results results) {
        Set<String> failed = results.cases().stream()
                .filter(each -> each.verdict().isFailure())
                .map(CaseResult::id)
                .collect(Collectors.toSet());
        return each -> each.id().endsWith("]")
                && failed.contains(each.id().substring(0, Math.max(0, each.id().lastIndexOf(" ["))));
    }

    /** Where a case fails no run because it rests on a convention, the required rules that it names are not to blame. */
    private static boolean mayBlame(String rule, CaseResult failed, Results results) {
        return failed.level() == Level.REQUIRED
                || failed.failsRun(results.strict())
                || !failed.known().isEmpty()
                || results.catalogue().levelOf(List.of(rule)) == Level.CONVENTION;
    }

    private static List<Suspect> ranked(Results results, Predicate<CaseResult> counted, Predicate<CaseResult> weighed) {
        List<CaseResult> failures = results.cases().stream()
                .filter(each -> each.verdict().isFailure())
                .filter(counted)
                .sorted(smallestFirst())
                .toList();
        Map<String, List<CaseResult>> failing = new LinkedHashMap<>();
        failures.forEach(each -> each.rules().stream()
                .filter(rule -> mayBlame(rule, each, results))
                .forEach(rule -> failing.computeIfAbsent(rule, unused -> new ArrayList<>())
                        .add(each)));
        Map<String, Integer> ran = new HashMap<>();
        results.cases().stream()
                .filter(each ->
                        each.verdict() == Verdict.PASSED || each.verdict().isFailure())
                .filter(weighed)
                .forEach(each -> each.rules().forEach(rule -> ran.merge(rule, 1, Integer::sum)));
        List<Suspect> suspects = failing.entrySet().stream()
                .map(rule -> new Suspect(rule.getKey(), ran.getOrDefault(rule.getKey(), 0), rule.getValue()))
                .toList();
        Map<String, Double> scores = suspects.stream()
                .collect(Collectors.toMap(Suspect::rule, suspect -> score(suspect, failures, results.catalogue())));
        return suspects.stream()
                .sorted(Comparator.comparing((Suspect suspect) -> -scores.getOrDefault(suspect.rule(), 0.0)))
                .toList();
    }

    public static Comparator<CaseResult> smallestFirst() {
        return Comparator.comparingInt((CaseResult each) -> each.rules().size())
                .thenComparingInt(each -> each.detail().program().length());
    }

    /**
     * How purely the rule's cases fail, times the share of all failures that the rule could explain. A broken opcode
     * that other cases use in passing fails their rules just as purely, but only its own rule explains them all.
     */
    private static double score(Suspect suspect, List<CaseResult> failures, Catalogue catalogue) {
        double purity = suspect.failures().size() / (suspect.ran() + 1.0);
        Set<String> opcodes = catalogue
                .known(List.of(suspect.rule()))
                .flatMap(rule -> rule.opcodes().stream())
                .collect(Collectors.toSet());
        long explained = failures.stream()
                .filter(each -> opcodes.isEmpty()
                        || each.rules().contains(suspect.rule())
                        || !Collections.disjoint(opcodes, each.opcodes()))
                .count();
        return purity * explained / failures.size();
    }
}
