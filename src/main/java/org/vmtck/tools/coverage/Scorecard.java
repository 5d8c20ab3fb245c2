package org.vmtck.tools.coverage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Topic;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Trace;

/**
 * The matrix for one VM: what its run says of each cell.
 *
 * @param results those of the measured cases, in their order; none is a known failure, and one that the run did not have is not run
 * @param witnesses those that cover each cell, and the failures that run in it and are blamed on its opcode
 */
public record Scorecard(Results run, Results results, Map<Cell, List<Case>> witnesses, Map<Cell, Grade> grades) {
    /** What a case says of a cell that it covers. Of a cell's cases, the one with the earliest grade decides. */
    public enum Grade {
        FAILS,
        /** The adapter answers that it does not support what is required. */
        UNSUPPORTED,
        /** From a convention that the run did not enforce. */
        DEPARTS,
        PASSES,
        /** The case fails by a cause that lies elsewhere. */
        UNDECIDED,
        /** The case was skipped, as it is for a feature that the adapter does not declare. */
        UNCLAIMED,
        NOT_PLAYED
    }

    /** Throws {@link BadInput} if the run had none of the measured cases. */
    public static Scorecard of(Coverage coverage, Results run) {
        Map<String, CaseResult> played = run.byId();
        played.replaceAll((id, each) -> each.knownBy(List.of()));
        if (coverage.cases().stream().noneMatch(each -> played.containsKey(each.id()))) {
            throw new BadInput("the run of " + run.adapter().title()
                    + " had none of these cases; give the suites that it played, by the same paths");
        }
        Detail absent = Detail.of("the run did not have this case");
        coverage.cases().forEach(each -> played.putIfAbsent(each.id(), CaseResult.of(each, Verdict.NOT_RUN, absent)));
        Function<Case, CaseResult> resultOf = each -> requireNonNull(played.get(each.id()));
        Blame blame = new Blame(run);
        Map<Cell, List<Case>> witnesses = new HashMap<>();
        coverage.witnesses().forEach((cell, cases) -> witnesses.put(cell, new ArrayList<>(cases)));
        Set<String> unsound = Set.copyOf(coverage.unsound());
        for (Case each : coverage.cases()) {
            cellsBlamed(coverage.machine(), each, resultOf.apply(each), blame)
                    .filter(unused -> !unsound.contains(each.id()))
                    .map(cell -> witnesses.computeIfAbsent(cell, unused -> new ArrayList<>()))
                    .filter(cases -> !cases.contains(each))
                    .forEach(cases -> cases.add(each));
        }
        Map<Cell, Grade> grades = new HashMap<>();
        witnesses.forEach((cell, cases) -> grades.put(
                cell,
                Collections.min(cases.stream()
                        .map(each -> grade(resultOf.apply(each), cell, blame))
                        .toList())));
        return new Scorecard(
                run, run.withCases(coverage.cases().stream().map(resultOf).toList()), witnesses, grades);
    }

    /** A case that takes any answer but a crash covers nothing, and yet it can fail. */
    private static Stream<Cell> cellsBlamed(Machine machine, Case each, CaseResult result, Blame blame) {
        if (!result.verdict().isFailure() || !machine.hasAReference()) {
            return Stream.empty();
        }
        Set<Topic> blamed = blame.blamed(result);
        return Trace.of(machine, each.steps(), ReferenceOptions.defaults(machine), rule -> true).sightings().stream()
                .map(Sighting::cell)
                .filter(cell -> blamed.contains(Topic.opcode(cell.opcode())));
    }

    public Grade gradeOf(Cell cell) {
        return grades.getOrDefault(cell, Grade.NOT_PLAYED);
    }

    private static Grade grade(CaseResult each, Cell cell, Blame blame) {
        if (!each.verdict().isFailure()) {
            return each.verdict() == Verdict.PASSED
                    ? Grade.PASSES
                    : each.verdict() == Verdict.SKIPPED ? Grade.UNCLAIMED : Grade.NOT_PLAYED;
        }
        if (!blame.blamed(each).contains(Topic.opcode(cell.opcode()))) {
            return Grade.UNDECIDED;
        }
        if (!each.failsRun(blame.results().strict())) {
            return Grade.DEPARTS;
        }
        return each.verdict() == Verdict.UNSUPPORTED ? Grade.UNSUPPORTED : Grade.FAILS;
    }
}
