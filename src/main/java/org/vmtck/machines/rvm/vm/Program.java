package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.Map;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program.BuiltinInfo;
import org.vmtck.machines.rvm.api.Program.EntryPoint;
import org.vmtck.machines.rvm.api.Program.Source;
import org.vmtck.machines.rvm.api.Value;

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

    /** What came of loading an envelope that was not refused. */
    public record Loaded(Program program, boolean isComplete) {}
}
