package org.vmtck.tools.coverage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Rule;

/**
 * What some cases really test.
 *
 * @param witnesses for each cell that is covered, cases that cover it
 * @param rules for each rule, how many cases name it
 * @param unsound the cases that fail on the reference, and so count for nothing
 */
public record Coverage(
        Machine machine,
        List<Case> cases,
        List<Cell> cells,
        Map<Cell, List<Case>> witnesses,
        Map<String, Counts> rules,
        List<String> unsound) {
    /** Counts of cases. */
    public record Counts(int yaml, int gherkin, int required, int convention) {
        static final Counts NONE = new Counts(0, 0, 0, 0);

        static Counts of(Case each) {
            int yaml = each.source() == Case.Source.YAML ? 1 : 0;
            int required = each.level() == Level.REQUIRED ? 1 : 0;
            return new Counts(yaml, 1 - yaml, required, 1 - required);
        }

        Counts plus(Counts other) {
            return new Counts(
                    yaml + other.yaml,
                    gherkin + other.gherkin,
                    required + other.required,
                    convention + other.convention);
        }
    }

    public boolean covers(Cell cell) {
        return witnesses.containsKey(cell);
    }

    /** Rounded down, so that 100 means all. */
    public BigDecimal percent() {
        return BigDecimal.valueOf(100L * witnesses.size())
                .divide(BigDecimal.valueOf(cells.size()), 1, RoundingMode.DOWN);
    }

    public List<Cell> cellsOf(String opcode) {
        return cells.stream().filter(cell -> cell.opcode().equals(opcode)).toList();
    }

    public Counts countsOf(Rule rule) {
        return rules.getOrDefault(rule.id(), Counts.NONE);
    }

    public List<Rule> testableRules() {
        return machine.catalogue().rules().values().stream()
                .filter(Rule::isTestable)
                .toList();
    }

    public long rulesWithCases() {
        return testableRules().stream()
                .filter(rule -> rules.containsKey(rule.id()))
                .count();
    }
}
