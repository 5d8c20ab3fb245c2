package org.vmtck.tools.fuzz;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;

/** The rules and the opcodes to fuzz. A case must meet each kind that is given, and any one of a kind. */
public record Aim(Set<String> rules, Set<String> opcodes) {
    public static final Aim ANYWHERE = new Aim(Set.of(), Set.of());

    /** Those worth steering the generator to. */
    List<Cell> cells(Machine machine) {
        Set<String> subjects = opcodes.isEmpty()
                ? machine.catalogue()
                        .known(rules)
                        .flatMap(rule -> rule.opcodes().stream())
                        .collect(Collectors.toSet())
                : opcodes;
        List<Cell> near = machine.cells().stream()
                .filter(cell -> subjects.contains(cell.opcode()))
                .toList();
        return near.isEmpty() ? machine.cells() : near;
    }

    boolean isMetBy(Fuzzing.Expected each) {
        return (rules.isEmpty() || !Collections.disjoint(rules, each.rules()))
                && (opcodes.isEmpty() || each.cells().stream().map(Cell::opcode).anyMatch(opcodes::contains));
    }
}
