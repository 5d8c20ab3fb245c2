package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.KnownLine;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Rule;

/** The sentences that every report of a run shares. */
public final class Summary {
    private static final int REFUSALS_LISTED = 5;

    private Summary() {}

    /** What holds. Only a whole run that nothing excuses "conforms". */
    static String verdict(Results results) {
        if (!results.conforms()) {
            return whyNot(results);
        }
        long known = known(results);
        String part = results.shard().count() > 1
                ? "this shard"
                : results.terms().filter().isEmpty() ? "" : "this filter";
        if (known > 0) {
            return "has no new failures" + (part.isEmpty() ? "" : " in " + part) + ", with "
                    + (known == results.cases().size() ? "all " : "") + known + " known";
        }
        if (!part.isEmpty()) {
            return "passed " + part + (results.strict() ? " strictly" : "");
        }
        return (results.strict() ? "conforms strictly" : "conforms")
                + (results.terms().hasOwnSuites() ? " to the given suites" : "");
    }

    /** The cases that the list excuses, or keeps from being played. */
    static long known(Results results) {
        Set<String> skips = results.knownFailures().stream()
                .filter(line -> line.kind() == KnownLine.Kind.SKIP)
                .map(KnownLine::entry)
                .collect(Collectors.toSet());
        return results.cases().stream()
                .filter(each -> each.verdict().isFailure()
                        ? !each.known().isEmpty()
                        : !Collections.disjoint(each.known(), skips))
                .count();
    }

    private static String whyNot(Results results) {
        if (!results.unexcused().isEmpty()) {
            return "does not conform";
        }
        if (results.count(Verdict.NOT_RUN) > 0) {
            return "has no verdict, since the run is incomplete";
        }
        if (results.judgedNothing()) {
            return "has no verdict, since every case was skipped or unsupported";
        }
        return results.standing().isOutgrown()
                ? "does not pass, since more cases fail than its known failures count"
                : "does not pass, since its known failures are stale or have changed";
    }

    static String headline(Results results) {
        List<String> undeclared = results.terms().undeclared();
        return results.adapter().title() + " " + verdict(results) + " ("
                + Stream.of(
                                results.subject(),
                                results.shard().count() > 1 ? "shard " + results.shard() : "",
                                Printable.shorten(results.terms().filter(), 200),
                                results.conforms() && !undeclared.isEmpty()
                                        ? "without the optional " + String.join(", ", undeclared)
                                        : "")
                        .filter(part -> !part.isEmpty())
                        .collect(joining(", "))
                + ")";
    }

    /** A command that plays just this case. */
    static String rerun(Results results, CaseResult failed) {
        return results.terms().command(choosing(results, failed));
    }

    private static List<String> choosing(Results results, CaseResult failed) {
        List<String> words = new ArrayList<>();
        if (results.terms().hasOwnSuites()) {
            words.add(failed.file().startsWith("-") ? "./" + failed.file() : failed.file());
        }
        // A machine in a folder is among the words of the adapter.
        if (!results.machine().equals(Machine.DEFAULT) && results.playedOn().isPresent()) {
            words.addAll(List.of("--machine", results.machine()));
        }
        if (!results.playedOn().map(machine -> machine.edition().isDefault()).orElse(true)
                || greetsAsAnother(results)) {
            words.addAll(List.of("--edition", results.edition()));
        }
        words.addAll(failed.id().startsWith("-") ? List.of("--id=" + failed.id()) : List.of("--id", failed.id()));
        if (results.strict() || failed.level() == Level.CONVENTION) {
            words.add("--strict");
        }
        return words;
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
        Stream<String> reasons = reasons(results).entrySet().stream().map(each -> note(each.getKey(), each.getValue()));
        return Stream.of(
                        unknownFeatures(results),
                        otherEditions(results),
                        reasons,
                        aboutTheList(results),
                        aboutTheCauses(results))
                .flatMap(notes -> notes)
                .toList();
    }

    static String note(String reason, List<CaseResult> cases) {
        return Printable.count(cases.size(), "case") + " " + reason;
    }

    /** The notes that are about no particular cases. */
    static Stream<String> remarks(Results results) {
        return Stream.of(
                        unknownFeatures(results),
                        otherEditions(results),
                        aboutTheList(results),
                        aboutTheCauses(results))
                .flatMap(notes -> notes);
    }

    /** What the run set out to judge. */
    static Stream<String> terms(Results results) {
        Terms terms = results.terms();
        List<String> features = results.adapter().features();
        return Stream.of(
                        results.shard().count() > 1 ? "Shard " + results.shard() : "",
                        terms.filter().isEmpty() ? "" : "Filter: " + terms.filter(),
                        results.strict() ? "Conventions are enforced" : "Conventions are reported, and not enforced",
                        features.isEmpty() ? "No optional features" : "Features: " + String.join(", ", features),
                        terms.undeclared().isEmpty() ? "" : "Not declared: " + String.join(", ", terms.undeclared()))
                .filter(term -> !term.isEmpty());
    }

    /** The cases that were skipped, not run, excused or unsupported, by why. */
    static Map<String, List<CaseResult>> reasons(Results results) {
        Map<String, List<CaseResult>> skips = new LinkedHashMap<>();
        Map<String, List<CaseResult>> others = new LinkedHashMap<>();
        for (CaseResult each : results.cases()) {
            reasonOf(each, results.strict())
                    .ifPresent(reason -> (each.verdict() == Verdict.SKIPPED ? skips : others)
                            .computeIfAbsent(reason, unused -> new ArrayList<>())
                            .add(each));
        }
        List<Map.Entry<String, List<CaseResult>>> refusals = refusals(results);
        for (int rank = 0; rank < refusals.size(); rank++) {
            String reason = rank < REFUSALS_LISTED
                    ? "unsupported: " + refusals.get(rank).getKey()
                    : "unsupported for other reasons";
            others.computeIfAbsent(reason, unused -> new ArrayList<>())
                    .addAll(refusals.get(rank).getValue());
        }
        skips.putAll(others);
        return skips;
    }

    private static Optional<String> reasonOf(CaseResult each, boolean strict) {
        if (each.verdict() == Verdict.SKIPPED || each.verdict() == Verdict.NOT_RUN) {
            return Optional.of(Words.of(each.verdict()) + ": "
                    + each.detail().message().lines().findFirst().orElse("no reason given"));
        }
        return each.excuse(strict)
                .map(excuse -> each.known().isEmpty()
                        ? "departing from a convention, which fails a run only under --strict"
                        : "listed as known failures");
    }

    /** A misspelt one would turn its checks off unseen. */
    private static Stream<String> unknownFeatures(Results results) {
        return results.playedOn().stream().flatMap(machine -> machine.protocol().unknownFeatures(results.adapter()));
    }

    private static Stream<String> aboutTheList(Results results) {
        List<String> notes = new ArrayList<>();
        results.listProblems().forEach((line, problem) -> notes.add(line.at() + ": " + problem));
        if (results.knownFailures().stream()
                .flatMap(line -> line.leaning().stream())
                .anyMatch(line -> line.isWhole() && line.most().isEmpty())) {
            notes.add(
                    "the known failures were not counted on these cases, so a new bug could hide under them; --update-known-failures counts them");
        }
        return notes.stream();
    }

    private static Stream<String> aboutTheCauses(Results results) {
        return Stream.of(
                        results.playedOn().isPresent()
                                ? "the causes are coarser than those of a run, since these cases cannot be traced from results alone"
                                : "the causes go by the rules and opcodes that cases name, since this machine has no reference to trace")
                .filter(unused -> results.causes().areCoarse());
    }

    private static Stream<String> otherEditions(Results results) {
        Stream<String> explaining = results.causes().explainedBy().entrySet().stream()
                .map(other -> "edition " + other.getKey() + " would explain " + other.getValue() + " of the "
                        + Printable.count(results.unexcused().size(), "failure")
                        + "; if the VM follows that one, give --edition "
                        + other.getKey() + ", or name it in the greeting");
        return Stream.concat(
                explaining,
                Stream.of("the adapter names the edition " + results.adapter().edition() + ", but this run is for "
                                + results.edition())
                        .filter(unused -> greetsAsAnother(results)));
    }

    private static boolean greetsAsAnother(Results results) {
        String named = results.adapter().edition();
        return !named.isEmpty() && !results.edition().isEmpty() && !named.equals(results.edition());
    }

    /** What the adapter most often says that it lacks: the thing to build next. */
    private static List<Map.Entry<String, List<CaseResult>>> refusals(Results results) {
        return results.cases().stream()
                .filter(each ->
                        each.verdict() == Verdict.UNSUPPORTED && each.known().isEmpty())
                .collect(Collectors.groupingBy(
                        each -> Printable.shorten(each.detail().message().replaceFirst("^[^:]*+: ", ""), 100),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing(refusal -> -refusal.getValue().size()))
                .toList();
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
        detail.trace().parting().ifPresent(row -> lines.add("parts at: " + Printable.line(row.instruction())));
        if (!detail.stderr().isBlank()) {
            lines.add("stderr, which may tell of earlier cases too, ends with:\n" + tail(detail.stderr()));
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
