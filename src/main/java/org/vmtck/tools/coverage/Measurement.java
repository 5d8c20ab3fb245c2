package org.vmtck.tools.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vmtck.play.Bench;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Topic;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Trace;
import org.vmtck.spec.suite.Suites;

/** Measures coverage by tracing the reference, and then sabotaging it wherever a cell wants a witness. */
public final class Measurement {
    private static final int SITES_TRIED = 16;
    private static final long SPARE_STEPS = 10_000;

    /** Cases that run longer are slow to sabotage and poor examples, so they serve only cells that have no other. */
    private static final long SHORT = 500;

    private final Machine machine;
    private final ReferenceOptions options;
    private final Map<Cell, List<Case>> witnesses = new HashMap<>();

    private Measurement(Machine machine, ReferenceOptions options) {
        this.machine = machine;
        this.options = options;
    }

    /** Finds one witness for each cell, which is all that the figures need. */
    public static Coverage of(Machine machine, List<Case> cases, ReferenceOptions options) {
        Measurement measurement = new Measurement(machine, options);
        return measurement.of(cases, (each, instructions) -> cell -> !measurement.witnesses.containsKey(cell));
    }

    /**
     * Finds for each cell all the short cases about its opcode that cover it, and others until it has one. With a run's
     * results, that one must have passed.
     */
    public static Coverage inDepth(Machine machine, List<Case> cases, ReferenceOptions options, Optional<Results> run) {
        Measurement measurement = new Measurement(machine, options);
        Map<String, CaseResult> played = run.map(Results::byId).orElse(Map.of());
        Predicate<Case> passed =
                each -> played.containsKey(each.id()) && played.get(each.id()).verdict() == Verdict.PASSED;
        return measurement.of(cases, (each, instructions) -> {
            List<String> about = instructions <= SHORT ? subjectsOf(machine, each) : List.of();
            return cell -> about.contains(cell.opcode())
                    || !measurement.witnesses.containsKey(cell)
                    || (passed.test(each)
                            && measurement.witnesses.get(cell).stream().noneMatch(passed));
        });
    }

    /** For each cell that is not covered, a built-in case in YAML that covers it, and if possible is about its opcode. */
    public static Map<Cell, Case> starters(Coverage coverage) {
        Machine machine = coverage.machine();
        Measurement measurement = new Measurement(machine, ReferenceOptions.defaults(machine));
        Map<String, Set<Cell>> empty = coverage.cells().stream()
                .filter(cell -> !coverage.covers(cell))
                .collect(Collectors.groupingBy(Cell::opcode, Collectors.toCollection(HashSet::new)));
        List<Case> builtIn = empty.isEmpty() || !machine.hasAReference()
                ? List.of()
                : Suites.builtIn(machine).cases();
        Map<Cell, Case> starters = new HashMap<>();
        for (Function<Case, List<String>> opcodes :
                List.<Function<Case, List<String>>>of(each -> subjectsOf(machine, each), Case::opcodes)) {
            for (Case each : builtIn) {
                List<Set<Cell>> wanted = opcodes.apply(each).stream()
                        .map(opcode -> empty.getOrDefault(opcode, Set.of()))
                        .filter(cells -> !cells.isEmpty())
                        .toList();
                if (each.source() == Case.Source.YAML && !wanted.isEmpty()) {
                    Predicate<Cell> isWanted = cell -> wanted.stream().anyMatch(cells -> cells.contains(cell));
                    for (Cell cell : measurement.covered(each, measurement.trace(each), isWanted)) {
                        starters.put(cell, each);
                        wanted.forEach(cells -> cells.remove(cell));
                    }
                }
            }
        }
        return starters;
    }

    private static List<String> subjectsOf(Machine machine, Case each) {
        return Topic.of(machine.catalogue(), each.rules(), each.opcodes()).stream()
                .filter(topic -> topic.kind() == Topic.Kind.OPCODE)
                .map(Topic::name)
                .toList();
    }

    /** {@code wants} tells, for a case that runs so many instructions, which cells to try it on. */
    private Coverage of(List<Case> cases, BiFunction<Case, Long, Predicate<Cell>> wants) {
        Set<Cell> cells = new HashSet<>(machine.cells());
        Map<String, Coverage.Counts> rules = new HashMap<>();
        List<String> unsound = new ArrayList<>();
        for (Case each : cases) {
            if (machine.hasAReference() && Bench.verdict(machine, machine.reference(options), each) != Verdict.PASSED) {
                unsound.add(each.id());
                continue;
            }
            each.rules().forEach(rule -> rules.merge(rule, Coverage.Counts.of(each), Coverage.Counts::plus));
            Optional<Trace> trace = machine.hasAReference() ? Optional.of(trace(each)) : Optional.empty();
            trace.map(traced -> covered(
                            each,
                            traced,
                            wants.apply(each, traced.instructions()).and(cells::contains)))
                    .orElseGet(() -> subjectsOf(machine, each).stream()
                            .map(opcode -> Cell.of(opcode, Optional.empty()))
                            .toList())
                    .forEach(cell -> witnesses
                            .computeIfAbsent(cell, unused -> new ArrayList<>())
                            .add(each));
        }
        return new Coverage(machine, cases, machine.cells(), witnesses, rules, unsound);
    }

    private Trace trace(Case played) {
        return Trace.withSites(machine, played.steps(), options);
    }

    private List<Cell> covered(Case played, Trace trace, Predicate<Cell> wanted) {
        // A sabotaged loop may never end.
        ReferenceOptions bounded = new ReferenceOptions(
                Math.min(options.maxSteps(), 2 * trace.instructions() + SPARE_STEPS), options.variant());
        Predicate<Sighting> isNoticed =
                site -> Bench.verdict(machine, machine.tracing().sabotage(bounded, site), played) == Verdict.FAILED;
        return trace.sightings().stream()
                .collect(Collectors.groupingBy(Sighting::cell, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(sites -> wanted.test(sites.getKey())
                        && sites.getValue().stream()
                                .sorted(Comparator.comparing(Sighting::site).reversed())
                                .limit(SITES_TRIED)
                                .anyMatch(isNoticed))
                .map(Map.Entry::getKey)
                .toList();
    }
}
