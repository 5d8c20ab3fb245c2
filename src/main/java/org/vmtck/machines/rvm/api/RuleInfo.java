package org.vmtck.machines.rvm.api;

import java.util.List;
import java.util.OptionalInt;

/**
 * One rule.
 *
 * @param definitions for each, the pcs of its main body and its else bodies
 * @param numParams present for a function rule
 * @param destructuringBlocks for each definition, the pc of its block, if it has one
 */
public record RuleInfo(
        String name,
        Type type,
        List<List<Integer>> definitions,
        OptionalInt numParams,
        OptionalInt defaultLiteralIndex,
        int resultReg,
        int numRegisters,
        List<OptionalInt> destructuringBlocks) {
    public enum Type {
        COMPLETE,
        PARTIAL_SET,
        PARTIAL_OBJECT
    }
}
