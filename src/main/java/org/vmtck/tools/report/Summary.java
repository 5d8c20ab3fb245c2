package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Diagnosis;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Rule;

/** The sentences that every report of a run shares. */
public final class Summary {
    private static final int REFUSALS_LISTED = 5;

    private Summary() {}

    static String verdict(Results results) {
        if (results.conforms()) {
            return results.strict() ? "conforms strictly" : "conforms";
        }
        boolean anyFailure = !results.unexcused().isEmpty();
        if (!anyFailure && results.count(Verdict.NOT_RUN) > 0) {
            return "has no verdict, since the run is incomplete";
        }
        return anyFailure ? "does not conform" : "does not pass, since its known failures are stale";
    }

    static String headline(Results results) {
        String shard = results.shard().count() > 1 ? ", shard " + results.shard() : "";
        return results.adapter().title() + " " + verdict(results) + " (" + results.machine() + shard + ")";
    }

    /** "12 cases: 9 passed, 2 failed, 1 skipped". */
    static String counts(Results results) {
        return Printable.count(results.cases().size(), "case") + ": "
                + Arrays.stream(Verdict.values())
                        .filter(verdict ->
                                verdict == Verdict.PASSED || verdict == Verdict.FAILED || results.count(verdict) > 0)
                        .map(verdict -> results.count(verdict) + " " + Words.of(verdict))
                        .collect(joining(", "));
    }

    /** What a reader of the counts must know besides: excuses, skips, cases not run and stale lines. */
    static List<String> notes(Results results) {
        Map<String, Integer> reasons = new LinkedHashMap<>();
        for (CaseResult each : results.cases()) {
            if (each.verdict() == Verdict.SKIPPED || each.verdict() == Verdict.NOT_RUN) {
                reasons.merge(
                        Words.of(each.verdict()) + ": "
                                + each.detail().message().lines().findFirst().orElse("no reason given"),
                        1,
                        Integer::sum);
            }
            each.excuse(results.strict())
                    .ifPresent(excuse -> reasons.merge(
                            each.known().isEmpty()
                                    ? "departing from a convention, which fails a run only under --strict"
                                    : "listed as known failures",
                            1,
                            Integer::sum));
        }
        List<Map.Entry<String, Integer>> refusals = refusals(results);
        for (int rank = 0; rank < refusals.size(); rank++) {
            reasons.merge(
                    rank < REFUSALS_LISTED
                            ? "unsupported: " + refusals.get(rank).getKey()
                            : "unsupported for other reasons",
                    refusals.get(rank).getValue(),
                    Integer::sum);
        }
        return Stream.concat(
                        reasons.entrySet().stream()
                                .sorted(Comparator.comparing(
                                        reason -> !reason.getKey().startsWith("skipped")))
                                .map(reason -> Printable.count(reason.getValue(), "case") + " " + reason.getKey()),
                        results.staleLines().stream()
                                .map(line -> line.at() + ": stale known failure: " + line.whyStale()))
                .toList();
    }

    /** What the adapter most often says that it lacks: the thing to build next. */
    private static List<Map.Entry<String, Integer>> refusals(Results results) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        results.cases().stream()
                .filter(each ->
                        each.verdict() == Verdict.UNSUPPORTED && each.known().isEmpty())
                .forEach(each -> counts.merge(
                        Printable.shorten(each.detail().message().replaceFirst("^[^:]*+: ", ""), 100),
                        1,
                        Integer::sum));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .toList();
    }

    /** The rules behind failures that fail the run, and after them those behind departures from conventions. */
    static List<Diagnosis.Suspect> causes(Results results) {
        List<Diagnosis.Suspect> causes =
                new ArrayList<>(Diagnosis.suspects(results, each -> each.failsRun(results.strict())));
        Set<String> named = causes.stream().map(Diagnosis.Suspect::rule).collect(Collectors.toSet());
        Diagnosis.suspects(
                        results,
                        each -> !each.failsRun(results.strict()) && each.known().isEmpty())
                .stream()
                .filter(cause -> !named.contains(cause.rule()))
                .forEach(causes::add);
        return causes;
    }

    static String sentence(Results results, String rule) {
        return results.catalogue()
                .known(List.of(rule))
                .map(Rule::text)
                .findFirst()
                .orElse("");
    }

    /** Expected against actual, as lines of plain text. */
    public static String failure(CaseResult failed) {
        return failure(failed.verdict(), failed.detail());
    }

    static String failure(Verdict verdict, Detail detail) {
        List<String> lines = new ArrayList<>();
        if (!detail.program().isEmpty()) {
            lines.add(Printable.block(detail.program()).indent(2).stripTrailing());
        }
        String step = detail.step() > 1
                ? " at step " + detail.step() + (detail.line() > 0 ? " (line " + detail.line() + ")" : "")
                : "";
        lines.add(Words.of(verdict) + step + ": " + Printable.line(detail.message()));
        if (!detail.expected().isEmpty()) {
            lines.add("expected: " + Printable.line(detail.expected()));
            lines.add("actual:   " + Printable.line(detail.actual()));
        }
        if (!detail.stderr().isBlank()) {
            lines.add("stderr ends with:\n" + tail(detail.stderr()));
        }
        return String.join("\n", lines);
    }

    static String tail(String stderr) {
        List<String> lines = Printable.block(stderr).strip().lines().toList();
        return lines.subList(Math.max(0, lines.size() - 15), lines.size()).stream()
                .map(line -> "  | " + (line.length() > 300 ? "..." + line.substring(line.length() - 300) : line))
                .collect(joining("\n"));
    }
}
