package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Case;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** Turns causes into findings, each with a case that stands on its own. */
final class Findings {
    private final Machine machine;
    private final Fuzzing fuzzing;
    private final Examiner examiner;
    private final Shrinker shrinker;

    Findings(Machine machine, Examiner examiner, Shrinker shrinker) {
        this.machine = machine;
        this.fuzzing = machine.fuzzing();
        this.examiner = examiner;
        this.shrinker = shrinker;
    }

    /** Once the adapter is no longer {@code atHand}, a finding keeps the verdict that it had. So does one that is listed. */
    Map<Finding, Trial> of(List<Causes.Cause> causes, BooleanSupplier atHand) {
        Predicate<Causes.Cause> isAsked = cause -> !cause.smallest().isListed() && atHand.getAsBoolean();
        List<Optional<String>> instructions = causes.stream()
                .map(cause ->
                        isAsked.test(cause) ? shrinker.firstDifference(cause.smallest()) : Optional.<String>empty())
                .toList();
        if (causes.stream().anyMatch(isAsked)) {
            examiner.startAfresh();
        }
        Map<Finding, Trial> findings = new LinkedHashMap<>();
        for (int i = 0; i < causes.size(); i++) {
            Trial smallest = causes.get(i).smallest();
            Case each = caseOf(smallest);
            boolean isReplayed = isAsked.test(causes.get(i));
            Finding finding = new Finding(
                    each,
                    isReplayed ? examiner.replay(each) : examiner.judge().result(each, smallest.ruling()),
                    fuzzing.size(each.steps()),
                    causes.get(i).failures(),
                    instructions.get(i),
                    Optional.empty(),
                    isReplayed ? examiner.replayOnTheRival(each) : Optional.empty());
            findings.put(finding, smallest);
        }
        return findings;
    }

    private Case caseOf(Trial trial) {
        Fuzzing.Expected expected =
                Oracle.expect(machine, trial.decisiveSteps(), trial.strict()).orElse(trial.expected());
        List<Step> steps = pointed(expected.steps(), trial.ruling().field());

        String name = Printable.shorten(String.join(", ", expected.cause()), 100) + ": " + Words.of(trial.verdict());
        Case found = Trial.caseOf(name, expected);
        List<String> tags = steps.stream().anyMatch(Step::expectsSomething) ? List.of() : List.of(Case.ANY_ANSWER);
        return Case.generated(name, found.at(), found.level(), found.rules(), tags, steps);
    }

    /** Expecting only the faults, and in the last reply the field that differs. */
    private static List<Step> pointed(List<Step> steps, String field) {
        List<Step> pointed = new ArrayList<>();
        for (Step step : steps) {
            boolean isLast = pointed.size() == steps.size() - 1;
            Map<String, Data> kept = new LinkedHashMap<>(step.expect().map());
            kept.keySet().removeIf(key -> !key.equals(Protocol.FAULT) && !(isLast && key.equals(field)));
            if (isLast && kept.isEmpty()) {
                kept.put(Protocol.FAULT, new Data.Text(Protocol.NO_FAULT));
            }
            pointed.add(new Step(step.command(), step.arguments(), new Data.Fields(kept), 0));
        }
        return pointed;
    }
}
