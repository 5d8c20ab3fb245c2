package org.vmtck.machines.rholang.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Origins.Origin;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.syntax.Assembler;
import org.vmtck.machines.rholang.syntax.Assembly;
import org.vmtck.machines.rholang.syntax.Bytecode;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.vm.Opcode;

/** The {@code code} of a process: assembly in a suite, and hex on the wire. */
public final class Code {
    private static final String CODE = "code";
    private static final String STRINGS = "strings";
    private static final int MOST_HINTS = 200;

    private Code() {}

    static Data.Fields finish(Data.Fields process, Data.Fields given, Reading reading) {
        if (!(process.find(CODE).orElse(Data.NULL) instanceof Data.Text text)) {
            return process;
        }
        if (reading.mode() == Reading.Mode.WIRE) {
            return Bytecode.isHex(text.value())
                    ? process
                    : process.with(CODE, reading.refuse(text, "code as hex, four bytes an instruction"));
        }
        List<Data> pool = new ArrayList<>(
                process.find(STRINGS).orElse(Data.NULL) instanceof Data.Items list ? list.items() : List.of());
        Assembly assembly = Assembler.assemble(text.value(), pool.size());
        Origin origin = reading.origin(given.get(CODE));
        report(
                assembly,
                (line, message, kind) -> reading.mistake(
                        origin.line() + (origin.style() == Origins.Style.BLOCK ? line : 0), message, kind));
        note(assembly.code(), reading.needs());
        assembly.strings().forEach(string -> pool.add(new Data.Text(string)));
        Data.Fields assembled = process.with(CODE, Bytecode.toHex(assembly.code()));
        return pool.isEmpty() ? assembled : assembled.with(STRINGS, new Data.Items(pool));
    }

    public interface Listener {
        void mistake(int line, String message, Mistake.Kind kind);
    }

    /** Hands over each problem's line and message, with its likely fix. */
    public static void report(Assembly assembly, Listener listener) {
        int hints = 0;
        for (Assembly.Problem problem : assembly.problems()) {
            String hint = problem.word().isEmpty() || hints++ > MOST_HINTS
                    ? ""
                    : Suggestion.hint(problem.word(), problem.known());
            listener.mistake(
                    problem.line(),
                    Printable.shorten(problem.message(), 300) + hint,
                    problem.known().contains(Opcode.NOP.name()) ? Mistake.Kind.STRANGE_WORD : Mistake.Kind.PLAIN);
        }
    }

    public static void note(List<Instruction> code, Reading.Needs needs) {
        for (Instruction instruction : code) {
            Opcode.of(instruction).ifPresent(opcode -> {
                needs.opcodes().add(opcode.name());
                Features.of(opcode).ifPresent(needs.features()::add);
            });
        }
    }

    /** The same data, with all code in it disassembled. */
    public static Data spell(Data data) {
        if (data instanceof Data.Items list) {
            return Data.items(list.items(), Code::spell);
        }
        if (!(data instanceof Data.Fields fields)) {
            return data;
        }
        Map<String, Data> spelled = new LinkedHashMap<>();
        fields.map()
                .forEach(
                        (key, value) -> spelled.put(key, key.equals(CODE) ? listing(fields.text(CODE)) : spell(value)));
        return new Data.Fields(spelled);
    }

    private static Data listing(String hex) {
        List<Instruction> code = Bytecode.fromHex(hex);
        String listing = Disassembler.listing(code, code.stream().anyMatch(Disassembler::isJump));
        return new Data.Text(code.size() == 1 ? listing.strip() : listing);
    }
}
