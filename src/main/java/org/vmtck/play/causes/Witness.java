package org.vmtck.play.causes;

import java.util.Set;
import org.vmtck.play.results.CaseResult;

/**
 * A case as evidence, up to the step at which it failed.
 *
 * @param leanedOn its rules, with those that it names
 * @param cells those that it ran in, in words
 * @param command that of the step at which it failed; empty if that is not known
 */
record Witness(CaseResult result, Set<String> leanedOn, Set<String> cells, String command) {
    boolean names(String rule) {
        return result.rules().contains(rule);
    }
}
