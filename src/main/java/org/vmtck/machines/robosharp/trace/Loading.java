package org.vmtck.machines.robosharp.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.protocol.Commands;
import org.vmtck.machines.robosharp.protocol.Replies;
import org.vmtck.machines.robosharp.syntax.Assembler;
import org.vmtck.machines.robosharp.syntax.Disassembler;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Executable;
import org.vmtck.machines.robosharp.vm.Executable.CompiledFunction;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Trace;

/** Notes the rules that decide a load. A refusal leans on those that the launch breaks, and on no other check. */
final class Loading {
    private static final Pattern COMMENT_OR_LAST_COMMA = Pattern.compile("/[/*]|,\\s*+[]}]");
    private static final List<String> MANIFEST = List.of("languageVersion", "builtinProfile", "worldKind");
    private static final Set<Set<String>> PROPERTIES = Set.of(
            Set.of("formatVersion", "entryFunctionIndex", "stringTable", "numberTable", "functions"),
            Set.of("name", "parameterCount", "localSlotCount", "returnsVoid", "instructions"),
            Set.of("op", "a", "b", "c"));

    private final Executable executable;
    private final boolean isAccepted;
    private final Trace trace;

    private Loading(Executable executable, boolean isAccepted, Trace trace) {
        this.executable = executable;
        this.isAccepted = isAccepted;
        this.trace = trace;
    }

    static void ofLaunch(Data.Fields launch, boolean isAccepted, Trace trace) {
        Optional<World> world = Commands.WORLD.in(launch);
        trace.decidesIf(world.isPresent() && Replies.robot(world.get()).isEmpty(), "WORLD.5");
        Commands.LAYOUT.in(launch).filter(unused -> world.isEmpty()).ifPresent(layout -> {
            boolean isPlain = layout.matches("[#G\\n]*+@[#G\\n]*+")
                    && layout.lines().map(String::length).distinct().count() == 1;
            trace.decidesIf(!isPlain, layout.contains("@") ? "WORLD.3" : "WORLD.4");
        });
        ofFile(Commands.CODE.in(launch), trace)
                .map(read -> new Loading(read, isAccepted, trace))
                .ifPresent(loading -> {
                    loading.ofRoot(world.map(World::kind).orElse(World.GRID));
                    loading.ofProfiles(launch);
                    loading.executable.functions().forEach(loading::ofFunction);
                });
    }

    /** Empty for a text that is no executable. */
    static Optional<Executable> ofFile(String text, Trace trace) {
        Optional<Executable> read = Optional.empty();
        try {
            read = Optional.of(RoboExe.read(text));
            trace.decidesIf(!RoboExe.write(read.get()).equals(text), "FILE.1");
        } catch (Fault refusal) {
            if (refusal.faultClass().orElseThrow() == FaultClass.INVALID_EXECUTABLE) {
                trace.decides("FILE.2");
                trace.decides(COMMENT_OR_LAST_COMMA.matcher(text).find() ? "FILE.7" : "FILE.8");
                trace.decidesIf(MANIFEST.stream().anyMatch(text::contains), "LOAD.13");
                return read;
            }
            Stream.of("LOAD.6", "LOAD.15").forEach(trace::decides);
        }
        ofProperties((Data.Fields) Json.read(new TextFile("", text)), trace);
        return read;
    }

    private static void ofProperties(Data.Fields object, Trace trace) {
        Set<String> names = new HashSet<>(object.map().keySet());
        trace.decidesIf(names.removeAll(MANIFEST), "LOAD.13");
        trace.decidesIf(names.removeAll(List.of("sourceStart", "sourceLength")), "FILE.3");
        trace.decidesIf(!PROPERTIES.contains(names), "FILE.5");
        if (object.map().get("op") instanceof Data.Text op && !Assembler.MNEMONICS.contains(op.value())) {
            trace.decidesIf(Opcode.named(op.value()).isPresent() || op.value().matches("-?\\d++"), "FILE.6");
        }
        for (String list : List.of("functions", "instructions")) {
            if (object.map().get(list) instanceof Data.Items members) {
                members.items().stream()
                        .filter(Data.Fields.class::isInstance)
                        .forEach(member -> ofProperties((Data.Fields) member, trace));
            }
        }
    }

    private void ofRoot(String worldKind) {
        int entry = executable.entryFunction();
        boolean hasAChoice = executable.functions().size() > 1;
        trace.decidesIf(executable.formatVersion() != 1, "LOAD.1");
        executable.manifest().languageVersion().ifPresent(version -> checks(version == 1, "LOAD.2"));
        executable.manifest().worldKind().ifPresent(kind -> checks(kind.equals(worldKind), "LOAD.9"));
        trace.decidesIf(isAccepted ? hasAChoice : !isIn(executable.functions(), entry), "LOAD.3");
        trace.decidesIf(isAccepted && hasAChoice, "START.1");
        trace.decidesIf(
                isIn(executable.functions(), entry)
                        && executable.functions().get(entry).parameterCount() != 0,
                "LOAD.10");
    }

    private void ofProfiles(Data.Fields launch) {
        List<String> named = Stream.concat(
                        launch.findText("profile").stream(), executable.manifest().builtinProfile().stream())
                .toList();
        trace.decidesIf(!named.isEmpty(), "LOAD.8");
        trace.decidesIf(named.size() > 1 || !List.of(Commands.FULL_PROFILE).containsAll(named), "LOAD.14");
        trace.decidesIf(!Builtin.PROFILES.keySet().containsAll(named), "LOAD.12");
    }

    private void ofFunction(CompiledFunction function) {
        trace.decidesIf(
                function.parameterCount() < 0 || function.parameterCount() > function.localSlotCount(), "LOAD.10");
        trace.decidesIf(function.parameterCount() > (isAccepted ? 0 : function.localSlotCount()), "LOAD.15");
        for (Instruction it : function.instructions()) {
            boolean readsB = it.opcode() == Opcode.CALL || it.opcode() == Opcode.CALL_BUILTIN;
            trace.decidesIf(
                    it.c() != 0 || (it.b() != 0 && !readsB) || (it.a() != 0 && !Disassembler.readsA(it.opcode())),
                    "FILE.3");
            ofOperands(it, function);
        }
    }

    private void ofOperands(Instruction it, CompiledFunction function) {
        int count = function.instructions().size();
        boolean isNoSlot = it.a() < 0 || it.a() >= function.localSlotCount();
        switch (it.opcode()) {
            case JUMP, JUMP_IF_FALSE, JUMP_IF_TRUE -> {
                checks(it.a() >= 0 && it.a() <= count, "LOAD.5");
                trace.decidesIf(it.a() == count, "LOAD.11");
            }
            case LOAD_LOCAL, STORE_LOCAL ->
                trace.decidesIf(isAccepted && isNoSlot, it.opcode().name() + ".2");
            case PUSH_STRING -> names(executable.strings(), it.a(), "LOAD.6");
            case PUSH_NUMBER -> names(executable.numbers(), it.a(), "LOAD.6");
            case CALL -> {
                names(executable.functions(), it.a(), "LOAD.4");
                trace.decidesIf(
                        isIn(executable.functions(), it.a())
                                && executable.functions().get(it.a()).parameterCount() != it.b(),
                        "LOAD.10");
            }
            case CALL_BUILTIN ->
                it.builtin()
                        .ifPresentOrElse(
                                builtin -> trace.decidesIf(it.b() != builtin.arguments(), "CALL_BUILTIN.3"),
                                () -> trace.decides("LOAD.7"));
            default -> {}
        }
    }

    /** An index outside its table is a fault, and the other rule says when that is found. */
    private void names(List<?> table, int index, String atLoad) {
        checks(isIn(table, index), "LOAD.15");
        trace.decidesIf(!isIn(table, index), atLoad);
    }

    private void checks(boolean holds, String rule) {
        trace.decidesIf(isAccepted || !holds, rule);
    }

    private static boolean isIn(List<?> table, int index) {
        return index >= 0 && index < table.size();
    }
}
