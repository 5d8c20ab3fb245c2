package org.vmtck.machines.robosharp.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Executable;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;

/** An executable to assembly text that behaves alike, though its tables may be in another order. */
public final class Disassembler {
    private Disassembler() {}

    public static boolean readsA(Opcode opcode) {
        return switch (opcode) {
            case PUSH_INT, PUSH_BOOL, PUSH_NUMBER, PUSH_STRING, LOAD_LOCAL, STORE_LOCAL, CALL, CALL_BUILTIN -> true;
            default -> opcode.isJump();
        };
    }

    /** Every line ends with a line feed. */
    public static String listing(Executable executable) {
        List<String> lines = new ArrayList<>();
        if (executable.formatVersion() != 1) {
            lines.add(".version " + executable.formatVersion());
        }
        executable.manifest().languageVersion().ifPresent(version -> lines.add(".language " + version));
        executable.manifest().builtinProfile().ifPresent(profile -> lines.add(".profile " + quoted(profile)));
        executable.manifest().worldKind().ifPresent(kind -> lines.add(".worldkind " + quoted(kind)));
        if (executable.entryFunction() != 0 || executable.functions().isEmpty()) {
            lines.add(".entry " + executable.entryFunction());
        }
        for (Executable.CompiledFunction function : executable.functions()) {
            boolean isImplicit = executable.functions().size() == 1
                    && !function.instructions().isEmpty()
                    && function.equals(
                            new Executable.CompiledFunction("TopLevel", 0, 0, true, function.instructions()));
            if (!isImplicit) {
                lines.add(".function " + quoted(function.name()) + ", " + function.parameterCount() + ", "
                        + function.localSlotCount() + (function.returnsVoid() ? ", void" : ", value"));
            }
            boolean isNumbered =
                    function.instructions().stream().anyMatch(it -> it.opcode().isJump());
            for (int i = 0; i < function.instructions().size(); i++) {
                lines.add((isNumbered ? String.format(Locale.ROOT, "%04d: ", i) : "")
                        + text(function.instructions().get(i), executable));
            }
        }
        return lines.stream().map(line -> line + "\n").collect(joining());
    }

    /** The instruction that has just begun, after its place. */
    public static String line(Execution execution, Instruction it) {
        return place(execution.current()) + ": " + text(it, execution.executable());
    }

    public static String place(State.Place place) {
        return place.function() + " #" + place.instruction();
    }

    private static String text(Instruction it, Executable executable) {
        Optional<Builtin> builtin = it.builtin();
        String a = switch (it.opcode()) {
            case PUSH_BOOL -> it.a() == 0 || it.a() == 1 ? String.valueOf(it.a() == 1) : String.valueOf(it.a());
            case PUSH_STRING ->
                member(executable.strings(), it.a()).map(Disassembler::quoted).orElse("{index: -1}");
            case PUSH_NUMBER ->
                member(executable.numbers(), it.a()).map(String::valueOf).orElse("{index: -1}");
            default -> builtin.map(Builtin::text).orElse(String.valueOf(it.a()));
        };
        boolean showsB = it.c() != 0
                || it.opcode() == Opcode.CALL
                || it.b() != builtin.map(Builtin::arguments).orElse(0);
        return it.opcode().text()
                + (readsA(it.opcode()) || it.a() != 0 || showsB ? " " + a : "")
                + (showsB ? ", " + it.b() : "")
                + (it.c() != 0 ? ", " + it.c() : "");
    }

    private static <T> Optional<T> member(List<T> table, int index) {
        return index >= 0 && index < table.size() ? Optional.of(table.get(index)) : Optional.empty();
    }

    private static String quoted(String text) {
        return YamlText.flow(new Data.Text(text), Integer.MAX_VALUE);
    }
}
