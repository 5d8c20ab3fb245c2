package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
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

    /** Unless the adapter {@code isAtHand}, each finding keeps the verdict that it had. */
    List<Finding> of(List<Causes.Cause> causes, boolean isAtHand) {
        List<Case> cases =
                causes.stream().map(cause -> caseOf(cause.smallest())).toList();
        List<Optional<String>> instructions = causes.stream()
                .map(cause -> isAtHand ? shrinker.firstDifference(cause.smallest()) : Optional.<String>empty())
                .toList();
        List<CaseResult> replayed = isAtHand && !cases.isEmpty() ? examiner.replay(cases) : List.of();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {

            CaseResult result = isAtHand
                    ? replayed.get(i)
                    : examiner.judge()
                            .result(cases.get(i), causes.get(i).smallest().ruling());
            findings.add(new Finding(
                    cases.get(i),
                    result,
                    fuzzing.size(cases.get(i).steps()),
                    causes.get(i).failures(),
                    instructions.get(i)));
        }
        return findings;
    }

    private Case caseOf(Trial trial) {
        Fuzzing.Expected expected =
                Oracle.expect(machine, trial.decisiveSteps(), trial.strict()).orElse(trial.expected());
        List<Step> steps = pointed(expected.steps(), trial.ruling().field());
        if (steps.stream().noneMatch(Step::expectsSomething)) {
            // A crash needs no expectation, but a case in a suite does, and the conventions can supply one.
            expected = Oracle.expect(machine, trial.decisiveSteps(), true).orElse(trial.expected());
            steps = expected.steps();
        }
        String name = Printable.shorten(String.join(", ", expected.cause()), 100) + ": " + Words.of(trial.verdict());
        return Trial.caseOf(name, expected).withSteps(steps);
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
