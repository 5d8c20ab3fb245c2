package org.vmtck.play.causes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vmtck.play.results.CaseResult;

/** How each rule fared in a run: how many cases name it, and how many of those that lean on it fail. */
final class Spectrum {
    /** The least part of a cause's cases that must lean on a rule for the cause to be named after it. */
    private static final double LEAST_SHARE = 0.1;
    /** How close to the best fit a second rule must come to be named too. */
    private static final double CLOSE = 0.2;

    private final Traces traces;
    private final Map<String, Tally> tallies = new HashMap<>();

    private static final class Tally {
        int naming;
        int leaning;
        int failing;
    }

    /** @param written the cases of the run without their twins, which would count each case twice */
    Spectrum(List<CaseResult> written, Traces traces) {
        this.traces = traces;
        for (CaseResult each : written) {
            each.rules().forEach(rule -> tally(rule).naming++);
            for (String rule : traces.rulesOf(each)) {
                tally(rule).leaning++;
                tally(rule).failing += each.verdict().isFailure() ? 1 : 0;
            }
        }
    }

    /**
     * The suspect is the rule that best marks the cases off, which is often a neighbour of the broken one. So the
     * rules that the cases are about come before it.
     */
    List<String> rulesFor(String suspect, List<CaseResult> cases) {
        Map<String, Double> fits = new TreeMap<>();
        cases.stream().flatMap(each -> each.rules().stream()).forEach(rule -> fits.merge(rule, 1.0, Double::sum));
        fits.replaceAll((rule, naming) -> {
            double share = (double) leaning(cases, rule) / cases.size();
            return share < LEAST_SHARE ? 0 : naming * Math.sqrt(share / Math.max(naming, tally(rule).naming));
        });
        double best = fits.values().stream().max(Double::compare).orElse(0.0);
        Stream<String> named = fits.entrySet().stream()
                .filter(fit -> fit.getValue() > CLOSE * best)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(2)
                .map(Map.Entry::getKey);
        return Stream.concat(named, Stream.of(suspect)).distinct().toList();
    }

    /** If all the cases lean on one of the rules: how often the other cases that lean on it fail. */
    double shadow(List<String> rules, List<CaseResult> cases) {
        return rules.stream()
                .filter(rule ->
                        cases.stream().allMatch(each -> traces.rulesOf(each).contains(rule)))
                .map(this::tally)
                .mapToDouble(tally ->
                        Math.max(0, tally.failing - cases.size()) / (Math.max(0, tally.leaning - cases.size()) + 1.0))
                .max()
                .orElse(0);
    }

    private long leaning(List<CaseResult> cases, String rule) {
        return cases.stream()
                .filter(each -> traces.rulesOf(each).contains(rule))
                .count();
    }

    private Tally tally(String rule) {
        return tallies.computeIfAbsent(rule, unused -> new Tally());
    }
}
