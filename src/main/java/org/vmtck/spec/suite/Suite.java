package org.vmtck.spec.suite;

import java.util.List;
import java.util.Map;
import org.vmtck.spec.Case;
import org.vmtck.spec.Leanings;
import org.vmtck.spec.Machine;

/**
 * Cases of one machine, in the order of their files and lines.
 *
 * @param leftOut how many more a user's files hold for other editions
 * @param isBuiltIn whether a case with a built-in id is the built-in one, so that the build's notes on it hold
 */
public record Suite(Machine machine, List<Case> cases, int leftOut, boolean isBuiltIn) {
    public Suite(Machine machine, List<Case> cases) {
        this(machine, cases, 0, false);
    }

    public Suite with(List<Case> others) {
        return new Suite(machine, others, leftOut, isBuiltIn);
    }

    /** {@link SuiteWriter#shortened}, for the cases that the build knew, by id. */
    public Map<String, String> packedTexts() {
        return isBuiltIn ? PackedNotes.texts(machine) : Map.of();
    }

    /** {@link Leanings#brief}, likewise. */
    public Map<String, Leanings> packedLeanings() {
        return isBuiltIn ? PackedNotes.leanings(machine) : Map.of();
    }
}
