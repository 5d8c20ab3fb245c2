package org.vmtck.play.causes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Standing;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Protocol;

/** Turns the failures of a run into causes: one bug fails many cases, and the vendor wants the bug. */
public final class Diagnosis {
    /** Beyond this many, a cause that another one may well explain is folded into it. */
    private static final int SHORT_VERDICT = 12;

    private static final double LEAST_SHADOW = 0.02;
    /** The fewest cases of a cause that casts a shadow. */
    private static final int BROAD = 4;

    private final Results results;
    private final Traces traces;
    private final Map<String, CaseResult> byId;
    private final Standing standing;
    private final Spectrum spectrum;

    /** What the failures of one cause have in common: a rule, or else a symptom. */
    private record Charge(Optional<String> rule, boolean isBreakdown, String symptom) {}

    private record Shadow(Blame of, Blame on, double depth) {}

    private Diagnosis(Results results, Traces traces) {
        this.results = results;
        this.traces = traces;
        this.byId = results.byId();
        this.standing = results.standing();
        this.spectrum = new Spectrum(
                results.cases().parallelStream()
                        .filter(each -> each.verdict() == Verdict.PASSED
                                || each.verdict().isFailure())
                        .filter(each -> !traces.rulesOf(each).isEmpty()
                                && original(each).isEmpty())
                        .toList(),
                traces);
    }

    /** The same results, with their causes. */
    public static Results of(Results results, Traces traces) {
        return results.withCauses(new Diagnosis(results, traces).causes());
    }

    private Results.Causes causes() {
        List<CaseResult> failures = results.cases().stream()
                .filter(each -> each.verdict().isFailure())
                .toList();
        List<Blame> blames = folded(byRule(failures));
        IdentityHashMap<Blame, CaseResult> examples = new IdentityHashMap<>();
        IdentityHashMap<Blame, Double> doubts = new IdentityHashMap<>();
        for (Blame blame : blames) {
            List<String> others = blames.stream()
                    .flatMap(other -> other.rules().stream())
                    .filter(rule -> !blame.rules().contains(rule))
                    .toList();
            examples.put(blame, example(blame, others));
            doubts.put(blame, spectrum.shadow(others, blame.cases()));
        }
        List<Cause> causes = new ArrayList<>(blames.stream()
                .sorted(Comparator.comparing((Blame blame) -> requireNonNull(examples.get(blame)), bySeriousness())
                        .thenComparing(blame -> requireNonNull(doubts.get(blame)))
                        .thenComparing(
                                blame -> requireNonNull(examples.get(blame)).level())
                        .thenComparingInt(blame -> -blame.cases().size()))
                .map(blame -> cause(blame, requireNonNull(examples.get(blame))))
                .toList());
        List<String> notRun = results.cases().stream()
                .filter(each -> each.verdict() == Verdict.NOT_RUN)
                .map(CaseResult::id)
                .toList();
        if (!notRun.isEmpty()) {
            causes.add(new Cause(List.of(), notRun));
        }
        return new Results.Causes(causes, failures.stream().map(traces::written).anyMatch(Optional::isEmpty), Map.of());
    }

    /** The largest first. */
    private List<Blame> byRule(List<CaseResult> failures) {
        Map<String, String> blamed =
                blame(failures.stream().filter(each -> !isAnEcho(each)).toList());
        Map<Charge, List<CaseResult>> charged = new LinkedHashMap<>();
        for (CaseResult each : failures) {
            CaseResult source = isAnEcho(each) ? original(each).orElseThrow() : each;
            Optional<String> rule = Optional.ofNullable(blamed.get(source.id()));
            Charge charge = new Charge(
                    rule,
                    source.verdict().isBreakdown(),
                    rule.isPresent() ? "" : source.detail().message());
            charged.computeIfAbsent(charge, unused -> new ArrayList<>()).add(each);
        }
        Map<Charge, Blame> alike = new LinkedHashMap<>();
        charged.entrySet().stream()
                .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
                .forEach(each -> alike.merge(
                        widened(each.getKey(), each.getValue()), named(each.getKey(), each.getValue()), Blame::and));
        return List.copyOf(alike.values());
    }

    private Charge widened(Charge charge, List<CaseResult> cases) {
        return likeness(new Blame(charge.rule().stream().toList(), cases))
                .map(symptom -> new Charge(Optional.empty(), charge.isBreakdown(), symptom))
                .orElse(charge);
    }

    private Blame named(Charge charge, List<CaseResult> cases) {
        List<CaseResult> telling =
                cases.stream().filter(each -> !isAnEcho(each)).toList();
        return new Blame(
                charge.rule().map(rule -> spectrum.rulesFor(rule, telling)).orElse(List.of()), cases);
    }

    /** A bug in a rule that many cases lean on fails them unevenly, and so looks like several bugs. */
    private List<Blame> folded(List<Blame> blames) {
        List<Blame> left = new ArrayList<>(blames);
        while (left.size() > SHORT_VERDICT) {
            Optional<Shadow> deepest = left.stream()
                    .filter(of -> of.cases().size() >= BROAD)
                    .flatMap(of -> left.stream()
                            .filter(on -> !on.equals(of) && on.verdict() == of.verdict() && isNews(on) == isNews(of))
                            .map(on -> new Shadow(of, on, spectrum.shadow(of.rules(), on.cases()))))
                    .filter(shadow -> shadow.depth() > LEAST_SHADOW)
                    .max(Comparator.comparingDouble(Shadow::depth));
            if (deepest.isEmpty()) {
                break;
            }
            left.set(
                    left.indexOf(deepest.get().of()),
                    deepest.get().of().and(deepest.get().on()));
            left.remove(deepest.get().on());
        }
        return left;
    }

    private boolean isNews(Blame blame) {
        return blame.cases().stream()
                .anyMatch(each -> standing.isNews(each)
                        && (each.known().isEmpty()
                                || blame.rules().stream().noneMatch(rule -> standing.lists(rule, each.verdict()))));
    }

    /** Crashes, wrong answers and what the adapter owns up to lacking have different causes, so each is weighed alone. */
    private Map<String, String> blame(List<CaseResult> failures) {
        List<Suspects.Witness> passes = failures.isEmpty()
                ? List.of()
                : results.cases().parallelStream()
                        .filter(each -> each.verdict() == Verdict.PASSED)
                        .map(this::witness)
                        .toList();
        Map<String, String> blamed = new HashMap<>();
        for (List<CaseResult> alike : failures.stream()
                .collect(Collectors.groupingBy(CaseResult::verdict))
                .values()) {
            List<Optional<String>> rules =
                    Suspects.blame(alike.parallelStream().map(this::witness).toList(), passes);
            IntStream.range(0, alike.size())
                    .forEach(i -> rules.get(i)
                            .ifPresent(rule -> blamed.put(alike.get(i).id(), rule)));
        }
        return blamed;
    }

    /** A twin speaks only for the rules that its original does not lean on. */
    private Suspects.Witness witness(CaseResult each) {
        Set<String> leanedOn = traces.of(each).upTo(each.detail().step());
        Optional<CaseResult> original = original(each)
                .filter(written -> written.verdict() == Verdict.PASSED || each.verdict() == Verdict.PASSED);
        if (original.isPresent()) {
            leanedOn = new HashSet<>(leanedOn);
            leanedOn.removeAll(traces.rulesOf(original.get()));
        }
        return new Suspects.Witness(each.rules(), leanedOn);
    }

    /** The twin of a case that has failed as it was written tells nothing more, unless it breaks down where that did not. */
    private boolean isAnEcho(CaseResult each) {
        return original(each)
                .filter(written -> written.verdict().isFailure()
                        && (written.verdict().isBreakdown() || !each.verdict().isBreakdown()))
                .isPresent();
    }

    private Optional<CaseResult> original(CaseResult twin) {
        return Case.originalOf(twin.id())
                .map(byId::get)
                .filter(written -> written.line() == twin.line()
                        && twin.rules().size() > written.rules().size());
    }

    /** Rules that go wrong in just the same way are one cause, as when several opcodes take an empty stack. */
    private Optional<String> likeness(Blame blame) {
        List<CaseResult> own = blame.cases().stream()
                .filter(each -> !Collections.disjoint(each.rules(), blame.rules()) && !isAnEcho(each))
                .toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        CaseResult example = example(blame, List.of());
        if (example.verdict() == Verdict.UNSUPPORTED) {
            return Optional.of(standing.isNews(example) + example.detail().message());
        }
        List<String> opcodes = results.catalogue()
                .known(blame.rules())
                .flatMap(rule -> rule.opcodes().stream())
                .toList();
        Set<String> symptoms =
                own.stream().map(each -> symptom(each, opcodes)).collect(Collectors.toCollection(TreeSet::new));
        return Optional.of(standing.isNews(example) + " " + symptoms)
                .filter(unused -> !opcodes.isEmpty() && !symptoms.contains(""));
    }

    /** Empty unless the case fails by a fault that is missing or is not due. */
    private String symptom(CaseResult each, List<String> opcodes) {
        return each.detail().field().equals(Protocol.FAULT)
                ? each.detail().message()
                        + traces.of(each).cells().stream()
                                .filter(cell -> opcodes.contains(cell.opcode()) && cell.kind() != Cell.Kind.BRANCH)
                                .map(Cell::label)
                                .sorted()
                                .toList()
                : "";
    }

    private static Cause cause(Blame blame, CaseResult example) {
        return new Cause(
                blame.rules().stream()
                        .sorted(Comparator.comparing(rule -> !example.rules().contains(rule)))
                        .toList(),
                Stream.concat(Stream.of(example), blame.cases().stream())
                        .map(CaseResult::id)
                        .distinct()
                        .toList());
    }

    /** The smallest among the most serious of those that name a rule of it, and that the other broken rules reach least. */
    private CaseResult example(Blame blame, List<String> others) {
        return Collections.min(
                blame.cases(),
                Comparator.comparing((CaseResult each) -> !standing.isNews(each))
                        .thenComparing(each -> !each.verdict().isBreakdown())
                        .thenComparing(each -> Collections.disjoint(each.rules(), blame.rules()))
                        .thenComparing(this::isAnEcho)
                        .thenComparing(each -> !blame.rules().stream().limit(1).allMatch(each.rules()::contains))
                        .thenComparingDouble(each -> spectrum.shadow(others, List.of(each)))
                        .thenComparing(bySeriousness())
                        .thenComparing(CaseResult::level)
                        .thenComparingInt(each -> each.rules().size())
                        .thenComparingInt(each -> each.detail().program().length()));
    }

    private Comparator<CaseResult> bySeriousness() {
        return Comparator.comparing((CaseResult each) -> !standing.isNews(each))
                .thenComparing(each -> !each.known().isEmpty() && !standing.isNews(each))
                .thenComparing(each -> !each.verdict().isBreakdown())
                .thenComparing(each -> each.verdict() == Verdict.UNSUPPORTED);
    }
}
