package org.vmtck.tools.fuzz;

import java.util.Optional;
import java.util.stream.Stream;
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
 * @param rule the one that is likeliest to be broken
 * @param rival how a second adapter fared on it
 */
public record Finding(
        Case smallest,
        CaseResult result,
        int size,
        long failures,
        Optional<String> instruction,
        Optional<String> rule,
        Optional<CaseResult> rival) {
    public boolean recurs() {
        return Stream.concat(Stream.of(result), rival.stream()).anyMatch(each -> each.verdict() != Verdict.PASSED);
    }

    Finding and(Finding larger) {
        return new Finding(smallest, result, size, failures + larger.failures, instruction, rule, rival);
    }

    Finding of(Optional<String> broken) {
        return new Finding(smallest, result, size, failures, instruction, broken, rival);
    }
}
