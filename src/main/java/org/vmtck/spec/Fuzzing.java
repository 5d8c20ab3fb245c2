package org.vmtck.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;

/** A machine's part in differential testing. The loop and the shrinker are the kit's. */
public interface Fuzzing {
    /**
     * What a generated case may use.
     *
     * @param strict whether conventions count; if not, a case that rests on one can only find a crash
     */
    record Scope(List<String> features, boolean strict) {}

    /**
     * A case with the reference's answers for expectations, as far as the rules fix them.
     *
     * @param rules all that it leans on
     * @param fieldsOfRule for those that decide only some fields of replies
     * @param conventions the ids of those that the expectations rest on
     * @param cells those that its instructions ran in
     * @param traits what it does, in words such as "DIV of Int", of which the first names the operation
     * @param cause the traits that could be why it fails, as against those that only set it up
     */
    record Expected(
            List<Step> steps,
            Set<String> rules,
            Map<String, Set<String>> fieldsOfRule,
            List<String> conventions,
            List<Cell> cells,
            Set<String> traits,
            Set<String> cause) {
        /** Whether breaking the rule could make the field wrong. Any rule that it leans on could make it fail in no field. */
        public boolean restsOn(String rule, String field) {
            return rules.contains(rule)
                    && (field.isEmpty()
                            || fieldsOfRule.getOrDefault(rule, Set.of(field)).contains(field));
        }
    }

    /** A case that stops right after the named instruction. */
    record Cut(String instruction, List<Step> steps) {}

    /** Steps that end on every lawful implementation, expect nothing yet, and try to run in the cell aimed at. */
    List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim);

    /** False for steps that shrinking has damaged in a way that no rule settles. */
    default boolean admits(List<Step> steps) {
        return true;
    }

    /** The most steps that the reference spends on a generated case. */
    default long mostSteps() {
        return 5_000;
    }

    static ReferenceOptions bounded(Machine machine) {
        return ReferenceOptions.bounded(machine, machine.fuzzing().mostSteps());
    }

    /** Simpler forms of one mapping within a command's arguments, the boldest first. They need not be valid. */
    Stream<Data.Fields> smaller(Data.Fields part);

    /** The count of instructions, in which a command without any counts as one. */
    int size(List<Step> steps);

    /** One for each instruction that the last step runs, in that order. None unless the features show the state. */
    List<Cut> cuts(List<Step> steps, List<String> features);
}
