package org.vmtck.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one case leans on.
 *
 * @param rules those up to each of its steps, with those that it names
 * @param cells those that it runs in, in words
 * @param isWhole false if the trace may have been cut off by its limit on steps
 */
public record Leanings(List<Set<String>> rules, Set<String> cells, long instructions, boolean isWhole) {
    /** A few long loops would take most of the time, and a case that passes is only one alibi among many. */
    private static final long FEW_STEPS = 1_000;

    private static final long MANY_STEPS = 100_000;

    public static Leanings brief(Machine machine, Case each) {
        return of(machine, each, FEW_STEPS);
    }

    public static Leanings thorough(Machine machine, Case each) {
        return of(machine, each, MANY_STEPS);
    }

    /** Where there is nothing to trace. */
    public static Leanings named(List<String> rules, List<String> opcodes) {
        return new Leanings(List.of(Set.copyOf(rules)), Set.copyOf(opcodes), 0, true);
    }

    /** Steps count from 1, and 0 means all. */
    public Set<String> upTo(int step) {
        return rules.get(step < 1 ? rules.size() - 1 : Math.min(step, rules.size()) - 1);
    }

    private static Leanings of(Machine machine, Case each, long steps) {
        if (!machine.hasAReference()) {
            return named(each.rules(), each.opcodes());
        }
        Trace trace = Trace.of(machine, each.steps(), ReferenceOptions.bounded(machine, steps), rule -> true);
        return new Leanings(
                trace.replies().stream()
                        .<Set<String>>map(reply -> {
                            Set<String> rules = new HashSet<>(reply.rules());
                            rules.addAll(each.rules());
                            return rules;
                        })
                        .toList(),
                trace.sightings().stream()
                        .map(sighting ->
                                sighting.cell().opcode() + " " + sighting.cell().label())
                        .collect(Collectors.toSet()),
                trace.instructions(),
                !trace.isUnfit() && trace.instructions() < steps / 2);
    }
}
