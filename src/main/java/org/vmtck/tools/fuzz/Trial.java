package org.vmtck.tools.fuzz;

import java.util.List;
import org.vmtck.base.text.Location;
import org.vmtck.play.Judge;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Level;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/**
 * A generated case as it fared on the adapter.
 *
 * @param strict whether its expectations may rest on conventions
 * @param isListed whether it leans on a rule that the known failures own up to, for this way of failing
 */
record Trial(Fuzzing.Expected expected, boolean strict, Judge.Ruling ruling, boolean brokeDown, boolean isListed) {
    List<Step> steps() {
        return expected.steps();
    }

    /** Those up to the one that went wrong. */
    List<Step> decisiveSteps() {
        return steps().subList(0, Math.max(1, ruling.step()));
    }

    Verdict verdict() {
        return ruling.verdict();
    }

    boolean goesWrongLike(Trial other) {
        return verdict() == other.verdict()
                && ruling.field().equals(other.ruling.field())
                && (!ruling.field().equals(Protocol.FAULT) || ruling.message().equals(other.ruling.message()));
    }

    /** As in a run, a VM may decline what only a convention asks of it. */
    boolean counts() {
        boolean isOpen =
                decisiveSteps().get(decisiveSteps().size() - 1).expect().equals(Step.OPEN);
        return verdict() != Verdict.PASSED && !(verdict() == Verdict.UNSUPPORTED && isOpen && !strict);
    }

    static Case caseOf(String name, Fuzzing.Expected expected) {
        Level level = expected.conventions().isEmpty() ? Level.REQUIRED : Level.CONVENTION;
        return Case.generated(name, Location.NONE, level, expected.conventions(), List.of(), expected.steps());
    }
}
