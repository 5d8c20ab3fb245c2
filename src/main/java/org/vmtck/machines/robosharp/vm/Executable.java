package org.vmtck.machines.robosharp.vm;

import java.util.List;
import java.util.Optional;

/** The specification's RoboExecutable. */
public record Executable(
        int formatVersion,
        Manifest manifest,
        int entryFunction,
        List<String> strings,
        List<Double> numbers,
        List<CompiledFunction> functions) {
    /** What it asks of the runtime. Whatever is absent is satisfied. */
    public record Manifest(
            Optional<Integer> languageVersion, Optional<String> builtinProfile, Optional<String> worldKind) {}

    public record CompiledFunction(
            String name, int parameterCount, int localSlotCount, boolean returnsVoid, List<Instruction> instructions) {}
}
