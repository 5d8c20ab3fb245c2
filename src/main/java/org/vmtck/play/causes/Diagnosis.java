package org.vmtck.play.causes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Standing;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Leanings;

/**
 * Turns the failures of a run into causes: one bug fails many cases, and the vendor wants the bug. Each failure gets a
 * suspect ({@link Suspects}), those that are plainly alike make a {@link Batch}, and batches join by their {@link Kinship}.
 */
public final class Diagnosis {
    /** The least part of a cause's cases that must lean on a rule for the cause to be named after it. */
    private static final double LEAST_SHARE = 0.1;

    /** How close to the best fit a second rule must come to be named too. */
    private static final double CLOSE = 0.2;

    private final Results results;
    private final Traces traces;
    private final Map<String, CaseResult> byId;
    private final Standing standing;
    private final List<Witness> witnesses;
    private final Spectrum spectrum;

    private Diagnosis(Results results, Traces traces) {
        this.results = results;
        this.traces = traces;
        this.byId = results.byId();
        this.standing = results.standing();
        this.witnesses = results.cases().parallelStream()
                .filter(each ->
                        each.verdict() == Verdict.PASSED || (each.verdict().isFailure() && !isAnEcho(each)))
                .map(this::witness)
                .toList();
        this.spectrum = new Spectrum(witnesses);
    }

    /** The same results, with their causes. */
    public static Results of(Results results, Traces traces) {
        return results.withCauses(new Diagnosis(results, traces).causes());
    }

    private Results.Causes causes() {
        List<Witness> failures = witnesses.stream()
                .filter(each -> each.result().verdict().isFailure())
                .toList();
        Vocabulary names = new Vocabulary(witnesses);
        List<Batch> batches = Batch.of(failures, suspects(failures), spectrum, names);
        Map<String, List<CaseResult>> echoes = results.cases().stream()
                .filter(this::isAnEcho)
                .collect(Collectors.groupingBy(
                        each -> original(each).orElseThrow().id()));
        BiPredicate<Batch, Batch> mayBeKin = results.playedOn().isPresent()
                ? (one, other) -> true
                : (one, other) -> mayDragDown(one, other) || mayDragDown(other, one);
        record Found(Cause cause, boolean isDoubtful) {}
        Function<Found, CaseResult> example =
                found -> requireNonNull(byId.get(found.cause().cases().get(0)));
        List<Cause> causes = new ArrayList<>(
                Families.of(batches, Kinship.of(batches, spectrum, names, mayBeKin), this::isNews).stream()
                        .map(family -> new Found(cause(family.batches(), echoes), family.isDoubtful()))
                        .sorted(Comparator.comparing(example, bySeriousness())
                                .thenComparing(Found::isDoubtful)
                                .thenComparing(example.andThen(each -> each.verdict() == Verdict.UNSUPPORTED))
                                .thenComparing(example.andThen(CaseResult::level))
                                .thenComparingInt(
                                        found -> -found.cause().cases().size()))
                        .map(Found::cause)
                        .toList());
        List<String> notRun = results.cases().stream()
                .filter(each -> each.verdict() == Verdict.NOT_RUN)
                .map(CaseResult::id)
                .toList();
        if (!notRun.isEmpty()) {
            causes.add(new Cause(List.of(), notRun));
        }
        return new Results.Causes(
                causes,
                failures.stream()
                        .anyMatch(each -> !traces.haveAReference()
                                || traces.written(each.result()).isEmpty()),
                Map.of());
    }

    /** On a machine with no trace, a like symptom says little: the other's cases must hold an opcode of the suspect. */
    private boolean mayDragDown(Batch one, Batch other) {
        List<String> about = results.catalogue()
                .known(one.suspect().stream().toList())
                .flatMap(rule -> rule.opcodes().stream())
                .toList();
        return one.suspect().equals(other.suspect())
                || other.failures().stream()
                        .anyMatch(each -> !Collections.disjoint(each.result().opcodes(), about));
    }

    /** Crashes, wrong answers and what the adapter owns up to lacking have different causes, so each is weighed alone. */
    private Map<String, String> suspects(List<Witness> failures) {
        List<Witness> passes = witnesses.stream()
                .filter(each -> each.result().verdict() == Verdict.PASSED)
                .toList();
        Map<String, String> suspects = new HashMap<>();
        for (List<Witness> alike : failures.stream()
                .collect(Collectors.groupingBy(each -> each.result().verdict()))
                .values()) {
            List<Optional<String>> rules = Suspects.blame(alike, passes);
            IntStream.range(0, alike.size())
                    .forEach(i -> rules.get(i)
                            .ifPresent(
                                    rule -> suspects.put(alike.get(i).result().id(), rule)));
        }
        return suspects;
    }

    private boolean isNews(Batch batch) {
        return batch.failures().stream()
                .map(Witness::result)
                .anyMatch(each -> standing.isNews(each)
                        && (each.known().isEmpty()
                                || batch.suspect()
                                        .filter(rule -> standing.lists(rule, each.verdict()))
                                        .isEmpty()));
    }

    private Cause cause(List<Batch> batches, Map<String, List<CaseResult>> echoes) {
        List<String> rules = rules(batches);
        List<CaseResult> cases = batches.stream()
                .flatMap(batch -> batch.failures().stream()
                        .map(Witness::result)
                        .sorted(Comparator.comparingInt(
                                each -> each.detail().program().length())))
                .flatMap(each -> Stream.concat(Stream.of(each), echoes.getOrDefault(each.id(), List.of()).stream()))
                .toList();
        CaseResult example = example(cases, rules);
        return new Cause(
                rules.stream()
                        .sorted(Comparator.comparing(rule -> !example.rules().contains(rule)))
                        .toList(),
                Stream.concat(Stream.of(example), cases.stream())
                        .map(CaseResult::id)
                        .distinct()
                        .toList());
    }

    /**
     * A suspect is the rule that best marks its cases off, which is often a neighbour of the broken one. So the rules
     * that the cases are about come before it.
     */
    private List<String> rules(List<Batch> batches) {
        List<Witness> cases =
                batches.stream().flatMap(batch -> batch.failures().stream()).toList();
        Map<String, Double> fits = new TreeMap<>();
        cases.forEach(each -> each.result().rules().forEach(rule -> fits.merge(rule, 1.0, Double::sum)));
        Map<String, Integer> suspected = new TreeMap<>();
        batches.forEach(batch -> batch.suspect()
                .ifPresent(rule -> suspected.merge(rule, batch.failures().size(), Integer::sum)));
        fits.replaceAll((rule, naming) -> {
            double share = (double) cases.stream()
                            .filter(each -> each.leanedOn().contains(rule))
                            .count()
                    / cases.size();
            double suspicion = 1 + (double) suspected.getOrDefault(rule, 0) / cases.size();
            return share < LEAST_SHARE ? 0 : naming * Math.sqrt(share / spectrum.naming(rule)) * suspicion;
        });
        double best = fits.values().stream().max(Double::compare).orElse(0.0);
        fits.values().removeIf(fit -> fit <= CLOSE * best);
        return suspected.isEmpty()
                ? List.of()
                : Stream.concat(greatestFirst(fits).limit(2), greatestFirst(suspected))
                        .distinct()
                        .toList();
    }

    private static <T extends Comparable<T>> Stream<String> greatestFirst(Map<String, T> scores) {
        return scores.entrySet().stream()
                .sorted(Map.Entry.<String, T>comparingByValue().reversed())
                .map(Map.Entry::getKey);
    }

    /** The first among the most serious of those that name a rule of it. */
    private CaseResult example(List<CaseResult> cases, List<String> rules) {
        return Collections.min(
                cases,
                Comparator.comparing((CaseResult each) -> !standing.isNews(each))
                        .thenComparing(this::isAnEcho)
                        .thenComparing(each -> Collections.disjoint(each.rules(), rules))
                        .thenComparing(each -> !rules.stream().limit(1).allMatch(each.rules()::contains))
                        .thenComparing(bySeriousness())
                        .thenComparing(CaseResult::level));
    }

    private Comparator<CaseResult> bySeriousness() {
        return Comparator.comparing((CaseResult each) -> !standing.isNews(each))
                .thenComparing(each -> !each.known().isEmpty() && !standing.isNews(each))
                .thenComparing(each -> !each.verdict().isBreakdown());
    }

    /** A twin speaks only for the rules that its original does not lean on. */
    private Witness witness(CaseResult each) {
        Leanings leanings = traces.of(each);
        int step = each.detail().step();
        Set<String> leanedOn = leanings.upTo(step);
        Optional<CaseResult> original = original(each)
                .filter(written -> written.verdict() == Verdict.PASSED || each.verdict() == Verdict.PASSED);
        if (original.isPresent()) {
            leanedOn = new HashSet<>(leanedOn);
            leanedOn.removeAll(traces.rulesOf(original.get()));
        }
        return new Witness(
                each,
                leanedOn,
                original.isPresent() ? Set.of() : leanings.cells(),
                traces.written(each)
                        .filter(written -> step > 0)
                        .map(written -> written.steps().get(step - 1).command().name())
                        .orElse(""));
    }

    /** The twin of a case that has failed as it was written tells nothing more, unless it breaks down where that did not. */
    private boolean isAnEcho(CaseResult each) {
        return each.verdict().isFailure()
                && original(each)
                        .filter(written -> written.verdict().isFailure()
                                && (written.verdict().isBreakdown()
                                        || !each.verdict().isBreakdown()))
                        .isPresent();
    }

    private Optional<CaseResult> original(CaseResult twin) {
        return Case.originalOf(twin.id())
                .map(byId::get)
                .filter(written -> written.line() == twin.line()
                        && twin.rules().size() > written.rules().size());
    }
}
