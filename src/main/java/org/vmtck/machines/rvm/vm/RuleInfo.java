package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.OptionalInt;

/**
 * One rule.
 *
 * @param definitions for each, the pcs of its main body and its else bodies
 * @param numParams present for a function rule
 * @param destructuringBlocks for each definition, the pc of its block, if it has one
 * @param elseBodies for each definition, whether each body is an else branch. One without a flag is not
 */
public record RuleInfo(
        String name,
        org.vmtck.machines.rvm.api.RuleInfo.Type type,
        List<List<Integer>> definitions,
        OptionalInt numParams,
        OptionalInt defaultLiteralIndex,
        int resultReg,
        int numRegisters,
        List<OptionalInt> destructuringBlocks,
        List<List<Boolean>> elseBodies,
        boolean earlyExitOnFirstSuccess) {
    public boolean isComplete() {
        return type == org.vmtck.machines.rvm.api.RuleInfo.Type.COMPLETE;
    }

    public boolean isElse(int definition, int body) {
        return elseBodies.stream()
                .skip(definition)
                .limit(1)
                .flatMap(List::stream)
                .skip(body)
                .findFirst()
                .orElse(false);
    }
}
