package org.vmtck.machines.robosharp.vm;

import java.util.Set;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.World;

/** Section 3: all that is checked before anything runs. */
final class Validation {
    private static final int VERSION = 1;

    private final Executable executable;
    private final Set<Builtin> allowed;

    private Validation(Executable executable, Set<Builtin> allowed) {
        this.executable = executable;
        this.allowed = allowed;
    }

    static void check(Executable executable, World world, String profile) {
        Executable.Manifest manifest = executable.manifest();
        Set<Builtin> launched = Builtin.ofProfile(profile);
        require(executable.formatVersion() == VERSION, FaultClass.INVALID_EXECUTABLE, "formatVersion must be 1");
        require(
                manifest.languageVersion().orElse(VERSION) == VERSION,
                FaultClass.INVALID_EXECUTABLE,
                "languageVersion must be 1");
        require(
                manifest.worldKind().orElse(world.kind()).equals(world.kind()),
                FaultClass.INVALID_EXECUTABLE,
                "it is for another kind of world");
        require(
                launched.containsAll(Builtin.ofProfile(manifest.builtinProfile().orElse(profile))),
                FaultClass.INVALID_BUILTIN,
                "it needs a larger builtin profile");
        Validation validation = new Validation(executable, launched);
        require(
                validation.function(executable.entryFunction()).parameterCount() == 0,
                FaultClass.INVALID_FUNCTION,
                "the entry function has parameters");
        executable.functions().forEach(validation::check);
    }

    private void check(Executable.CompiledFunction function) {
        require(
                function.parameterCount() >= 0 && function.parameterCount() <= function.localSlotCount(),
                FaultClass.INVALID_FUNCTION,
                "the parameters of " + function.name() + " do not fit its slots");
        function.instructions()
                .forEach(instruction ->
                        check(instruction, function.instructions().size()));
    }

    private void check(Instruction it, int count) {
        switch (it.opcode()) {
            case JUMP, JUMP_IF_FALSE, JUMP_IF_TRUE ->
                require(
                        isBelow(it.a(), count + 1),
                        FaultClass.INVALID_INSTRUCTION,
                        "a jump goes to " + it.a()); // LOAD.11
            case PUSH_STRING ->
                require(
                        isBelow(it.a(), executable.strings().size()),
                        FaultClass.INVALID_INSTRUCTION,
                        "there is no string " + it.a());
            case PUSH_NUMBER ->
                require(
                        isBelow(it.a(), executable.numbers().size()),
                        FaultClass.INVALID_INSTRUCTION,
                        "there is no number " + it.a());
            case CALL ->
                require(
                        function(it.a()).parameterCount() == it.b(),
                        FaultClass.INVALID_FUNCTION,
                        "function " + it.a() + " does not take " + it.b() + " arguments");
            case CALL_BUILTIN ->
                require(
                        it.builtin().filter(allowed::contains).isPresent(),
                        FaultClass.INVALID_BUILTIN,
                        "builtin " + it.a() + " is unknown, or outside the profile");
            default -> {}
        }
    }

    private Executable.CompiledFunction function(int index) {
        require(
                isBelow(index, executable.functions().size()),
                FaultClass.INVALID_FUNCTION,
                "there is no function " + index);
        return executable.functions().get(index);
    }

    static boolean isBelow(int index, int bound) {
        return index >= 0 && index < bound;
    }

    static void require(boolean holds, FaultClass otherwise, String message) {
        if (!holds) {
            throw new Fault(otherwise, message);
        }
    }
}
