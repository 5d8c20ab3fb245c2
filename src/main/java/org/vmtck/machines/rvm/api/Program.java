package org.vmtck.machines.rvm.api;

import java.util.List;

/** A compiled policy: the document's Program, less what has no bearing on a result. */
public record Program(
        List<Instruction> instructions,
        List<Value> literals,
        InstructionData instructionData,
        List<BuiltinInfo> builtins,
        List<RuleInfo> rules,
        Value ruleTree,
        List<EntryPoint> entryPoints,
        List<Source> sources,
        int mainEntryPoint,
        int dispatchWindowSize,
        boolean regoV0) {
    public record BuiltinInfo(String name, int numArgs) {}

    public record EntryPoint(String name, int pc) {}

    public record Source(String name, String content) {}

    /** What came of loading an envelope that was not refused. */
    public record Loaded(Program program, boolean isComplete) {}
}
