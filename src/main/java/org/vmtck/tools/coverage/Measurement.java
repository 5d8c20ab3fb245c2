package org.vmtck.tools.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Trace;

/** Measures coverage by tracing the reference, and then sabotaging it wherever a cell is still in want of a witness. */
public final class Measurement {
    private static final int SITES_TRIED = 16;
    private static final long SPARE_STEPS = 10_000;

    private final Machine machine;
    private final ReferenceOptions options;
    private final Set<Cell> wanted;
    private final Map<Cell, String> witnesses = new HashMap<>();

    private Measurement(Machine machine, ReferenceOptions options) {
        this.machine = machine;
        this.options = options;
        this.wanted = new HashSet<>(machine.cells());
    }

    public static Coverage of(Machine machine, List<Case> cases, ReferenceOptions options) {
        Measurement measurement = new Measurement(machine, options);
        Map<String, Coverage.Counts> rules = new HashMap<>();
        List<String> unsound = new ArrayList<>();
        for (Case each : cases) {
            if (measurement.measure(each)) {
                each.rules().forEach(rule -> rules.merge(rule, Coverage.Counts.of(each), Coverage.Counts::plus));
            } else {
                unsound.add(each.id());
            }
        }
        return new Coverage(machine, cases.size(), machine.cells(), measurement.witnesses, rules, unsound);
    }

    /** Answers whether the case passes on the reference. */
    private boolean measure(Case played) {
        if (Bench.verdict(machine, machine.reference(options), played) != Verdict.PASSED) {
            return false;
        }
        Trace trace = Trace.withSites(machine, played.steps(), options);
        // A sabotaged loop may never end.
        ReferenceOptions bounded = new ReferenceOptions(
                Math.min(options.maxSteps(), 2 * trace.instructions() + SPARE_STEPS), options.variant());
        trace.sightings().stream()
                .filter(sighting -> wanted.contains(sighting.cell()))
                .collect(Collectors.groupingBy(Sighting::cell))
                .forEach((cell, sites) -> {
                    boolean noticed = sites.stream()
                            .sorted(Comparator.comparing(Sighting::site).reversed())
                            .limit(SITES_TRIED)
                            .anyMatch(site ->
                                    Bench.verdict(machine, machine.tracing().sabotage(bounded, site), played)
                                            == Verdict.FAILED);
                    if (noticed) {
                        wanted.remove(cell);
                        witnesses.put(cell, played.id());
                    }
                });
        return true;
    }
}
