package org.vmtck.play.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;

/**
 * All that a run found, and all that its reports are made from.
 *
 * @param stderr the end of the adapter's log, kept if a case failed
 */
public record Results(
        String machine,
        String edition,
        Greeting adapter,
        boolean strict,
        Shard shard,
        Terms terms,
        Catalogue catalogue,
        List<KnownLine> knownFailures,
        List<CaseResult> cases,
        Causes causes,
        String stderr) {

    /**
     * The most serious first.
     *
     * @param areCoarse whether they go by the rules that cases name, for want of a trace
     * @param explainedBy for each other edition that would explain some of the failures, how many
     */
    public record Causes(List<Cause> all, boolean areCoarse, Map<String, Integer> explainedBy) {
        public static final Causes NONE = new Causes(List.of(), false, Map.of());
    }

    /** The machine and its edition, in words. */
    public String subject() {
        return Machine.title(machine, edition);
    }

    /** Empty if they are of a machine or an edition that this kit does not know. */
    public Optional<Machine> playedOn() {
        return Machine.inEveryEdition()
                .filter(each ->
                        each.name().equals(machine) && each.edition().name().equals(edition))
                .findFirst();
    }

    public Results withCases(List<CaseResult> others) {
        return new Results(
                machine, edition, adapter, strict, shard, terms, catalogue, knownFailures, others, causes, stderr);
    }

    /** With how each case is spelled and how long it took, both by id. */
    public Results noted(Map<String, String> texts, Map<String, Long> micros) {
        return withCases(cases.stream()
                .map(each -> each.noted(texts.getOrDefault(each.id(), ""), micros.getOrDefault(each.id(), 0L)))
                .toList());
    }

    public Results withCauses(Causes found) {
        return new Results(
                machine, edition, adapter, strict, shard, terms, catalogue, knownFailures, cases, found, stderr);
    }

    /** Whether the run exits with 0. Its verdict says "conforms" only if it is whole and unexcused too. */
    public boolean conforms() {
        return cases.stream().noneMatch(each -> each.failsRun(strict))
                && !judgedNothing()
                && listProblems().isEmpty();
    }

    /** Every case was skipped or unsupported, and none is listed. */
    public boolean judgedNothing() {
        return cases.stream()
                .allMatch(each -> each.known().isEmpty()
                        && (each.verdict() == Verdict.SKIPPED || each.verdict() == Verdict.UNSUPPORTED));
    }

    public Standing standing() {
        return new Standing(this);
    }

    /** What is wrong with each line of the known-failures list that fails the run. */
    public Map<KnownLine, String> listProblems() {
        return knownFailures.isEmpty() ? Map.of() : standing().problems();
    }

    /** The failures that neither a convention nor a known-failures list excuses. */
    public List<CaseResult> unexcused() {
        return cases.stream()
                .filter(each -> each.verdict().isFailure() && each.failsRun(strict))
                .toList();
    }

    public long count(Verdict verdict) {
        return cases.stream().filter(each -> each.verdict() == verdict).count();
    }

    public Map<String, CaseResult> byId() {
        return cases.stream()
                .collect(Collectors.toMap(CaseResult::id, each -> each, (first, again) -> first, LinkedHashMap::new));
    }
}
