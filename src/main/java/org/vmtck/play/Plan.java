package org.vmtck.play;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vmtck.play.causes.Diagnosis;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.known.Update;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteWriter;

/**
 * What a run is to play, and by which terms it is judged.
 *
 * @param selected the cases of all its shards
 */
public record Plan(
        Machine machine, List<Case> selected, Shard shard, boolean strict, KnownFailures known, Terms terms) {
    /** All the given cases, with no list. */
    public static Plan of(Machine machine, List<Case> cases, boolean strict) {
        return new Plan(
                machine, cases, Shard.WHOLE, strict, KnownFailures.none(new Traces(machine, cases)), Terms.NONE);
    }

    /** The cases of a race are made round by round. */
    public static Plan ofARace(Machine machine, String scope, String launcher, List<String> adapter) {
        return new Plan(
                machine,
                List.of(),
                Shard.WHOLE,
                false,
                KnownFailures.none(new Traces(machine, List.of())),
                new Terms(scope, false, List.of(), launcher, adapter, true));
    }

    public List<Case> cases() {
        return shard.pick(selected);
    }

    /** The result of a case that is not to be played, by the list or for what the adapter lacks. */
    public Optional<CaseResult> skip(Case each, Judge judge) {
        return known.skip(each).or(() -> judge.skip(each));
    }

    /** How each of its cases is spelled, by id. Those that are given need not be spelled again. */
    public Map<String, String> texts(Map<String, String> given) {
        Map<String, String> texts = new HashMap<>();
        for (Case each : cases()) {
            String id = each.id();
            String text = given.get(id);
            texts.put(
                    id, CaseResult.textOf(text != null ? text : SuiteWriter.shortened(machine, each), selected.size()));
        }
        return texts;
    }

    /** The results, as yet without their causes. */
    public Results results(Greeting adapter, List<CaseResult> played, String stderr) {
        List<String> undeclared = machine.protocol().features().stream()
                .filter(feature -> !adapter.features().contains(feature))
                .toList();
        return new Results(
                machine.name(),
                machine.edition().name(),
                adapter,
                strict,
                shard,
                terms.isARace() ? terms : terms.lacking(undeclared),
                machine.catalogue(),
                known.lines(() -> Shard.counted(selected, adapter.features()), terms, strict),
                played,
                Results.Causes.NONE,
                played.stream().anyMatch(each -> each.verdict().isFailure()) ? stderr : "");
    }

    public Results diagnosed(Results results) {
        return diagnosed(results, known::traces);
    }

    /** Results of release 1 have no causes, and get those that the rules of their cases suggest. */
    public static Results diagnosedAsStored(Results stored) {
        return stored.causes().all().isEmpty() ? diagnosed(stored, () -> Traces.of(stored, Shard.WHOLE)) : stored;
    }

    /** Only results with a failure need the traces. */
    public static Results diagnosed(Results results, Supplier<Traces> traces) {
        if (results.cases().stream()
                .allMatch(each -> each.verdict() == Verdict.PASSED || each.verdict() == Verdict.SKIPPED)) {
            return results;
        }
        Traces traced = traces.get();
        return OtherEditions.noted(Diagnosis.of(results, traced), traced);
    }

    /** The list again, from a run that is complete. */
    public Update update(Results results) {
        boolean isWhole = shard.count() == 1 && terms.filter().isEmpty();
        return Update.of(
                known,
                results,
                isWhole ? Optional.of(Shard.counted(selected, results.adapter().features())) : Optional.empty());
    }
}
