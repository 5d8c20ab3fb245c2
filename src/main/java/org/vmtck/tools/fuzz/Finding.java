package org.vmtck.tools.fuzz;

import java.util.Optional;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;

/**
 * One cause of differences between the adapter and the reference.
 *
 * @param smallest passes on the reference
 * @param result of playing it once more, on a new copy of the adapter
 * @param size its instructions and commands
 * @param failures how many generated cases were put down to this cause
 * @param instruction the first after which the two differ
 */
public record Finding(Case smallest, CaseResult result, int size, long failures, Optional<String> instruction) {
    public boolean recurs() {
        return result.verdict() != Verdict.PASSED;
    }
}
