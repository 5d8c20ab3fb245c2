package org.vmtck.machines.rvm.api;

import java.util.List;
import java.util.Map;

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
        boolean regoV0,
        Metadata metadata) {
    /** A program without metadata, as all are in the edition 0.9. */
    public Program(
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
        this(
                instructions,
                literals,
                instructionData,
                builtins,
                rules,
                ruleTree,
                entryPoints,
                sources,
                mainEntryPoint,
                dispatchWindowSize,
                regoV0,
                Metadata.NONE);
    }

    /** What LoadMetadata shows. */
    public record Metadata(
            String compilerVersion,
            String compiledAt,
            String sourceInfo,
            int optimizationLevel,
            String language,
            Map<String, Value> annotations) {
        public static final Metadata NONE = new Metadata("", "", "", 0, "", Map.of());
    }

    public record BuiltinInfo(String name, int numArgs) {}

    public record EntryPoint(String name, int pc) {}

    public record Source(String name, String content) {}

    /** What came of loading an envelope that was not refused. */
    public record Loaded(Program program, boolean isComplete) {}
}
