package org.vmtck.machines.rholang.protocol;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.syntax.Assembler;
import org.vmtck.machines.rholang.syntax.Assembly;
import org.vmtck.machines.rholang.syntax.Bytecode;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.syntax.Pool;
import org.vmtck.machines.rholang.vm.Opcode;

/** The {@code code} of a process: in a suite assembly, a listing or the name of a file, and hex on the wire. */
public final class Code {
    private static final String CODE = "code";
    private static final int MOST_HINTS = 200;
    private static final Key<String> FILE = Key.required("file", Codec.TEXT);

    /** A file is read in {@link #finish}, since it may bring pools too. */
    static final Shape SHAPE = new Shape.Converted(
            Shape.TEXT,
            List.of("object"),
            (given, reading) -> Optional.of(
                    given instanceof Data.Fields && reading.mode() != Reading.Mode.WIRE
                            ? reading.read(Key.struct(FILE), given)
                                    .find(FILE.name())
                                    .orElse(new Data.Text(""))
                            : given));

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
        int line = reading.origin(given.get(CODE)).line();
        int strings = members(process, Pool.STRINGS).size();
        if (given.get(CODE) instanceof Data.Fields) {
            try {
                TextFile file = read(beside(reading.at(given.get(CODE)), text.value()));
                Assembly assembly =
                        whole(file, strings, pool -> !members(process, pool).isEmpty());
                return joined(process, assembly, line, reading);
            } catch (BadInput bad) {
                bad.mistakes().forEach(mistake -> reading.mistake(line, mistake.toString()));
                return process;
            }
        }
        Assembly assembly = Assembler.assemble(text.value(), strings);
        boolean isBlock = reading.origin(given.get(CODE)).style() == Origins.Style.BLOCK;
        report(assembly, (within, message, kind) -> reading.mistake(line + (isBlock ? within : 0), message, kind));
        return joined(process, assembly, line, reading);
    }

    private static Data.Fields joined(Data.Fields process, Assembly assembly, int line, Reading reading) {
        note(assembly.code(), reading.needs());
        Data.Fields joined = process.with(CODE, Bytecode.toHex(assembly.code()));
        for (Pool pool : Pool.values()) {
            List<Data> members = new ArrayList<>(members(process, pool));
            if (!members.isEmpty() && assembly.pools().containsKey(pool)) {
                reading.mistake(
                        line,
                        "the listing has its own pool of " + pool.key() + "; remove the key '" + pool.key() + "'");
            }
            assembly.pool(pool).forEach(value -> members.add(Values.SENT.write(value)));
            joined = members.isEmpty() ? joined : joined.with(pool.key(), new Data.Items(members));
        }
        if (assembly.pools().containsKey(Pool.CONSTANTS)) {
            reading.needs().features().add(Features.NUMERICS);
        }
        return joined;
    }

    private static List<Data> members(Data.Fields process, Pool pool) {
        return process.find(pool.key()).orElse(Data.NULL) instanceof Data.Items list ? list.items() : List.of();
    }

    private static Path beside(Location suite, String name) {
        try {
            return Path.of(suite.file()).resolveSibling(name);
        } catch (InvalidPathException e) {
            throw new BadInput("'" + Printable.shorten(name, 80) + "' cannot be the name of a file");
        }
    }

    /** A program's file as text. One that is named {@code .bin} holds the bytes. */
    public static TextFile read(Path path) {
        String name = path.toString();
        return name.endsWith(".bin")
                ? new TextFile(name, disassemble(TextFile.bytes(path, name, TextFile.MAX_BYTES), new Location(name, 0)))
                : TextFile.read(path);
    }

    /** Throws all of the file's mistakes at once, among them each pool that it lacks and that is not {@code given}. */
    public static Assembly whole(TextFile file, int firstString, Predicate<Pool> given) {
        Assembly assembly = Assembler.assemble(file.text(), firstString);
        Mistakes mistakes = new Mistakes();
        report(assembly, (line, message, kind) -> mistakes.add(new Mistake(file.at(line), message, kind)));
        mistakes.throwIfAny();
        if (assembly.code().isEmpty()) {
            throw new BadInput(file.at(1), "the file is empty of instructions; write one a line");
        }
        Stream.of(Pool.values())
                .filter(pool -> assembly.lacks(pool) && !given.test(pool))
                .forEach(pool -> mistakes.add(file.at(0), pool.isLacking()));
        mistakes.throwIfAny();
        return assembly;
    }

    public static String disassemble(byte[] code, Location at) {
        if (code.length % Bytecode.WIDTH != 0) {
            throw new BadInput(
                    at,
                    "holds " + code.length + " bytes, but an instruction has " + Bytecode.WIDTH
                            + "; it may be cut short, or not be bytecode",
                    Mistake.Kind.STRANGE_INPUT);
        }
        return Disassembler.listing(Bytecode.decode(code), true);
    }

    private interface Listener {
        void mistake(int line, String message, Mistake.Kind kind);
    }

    /** Hands over each problem's line and message, with its likely fix. */
    private static void report(Assembly assembly, Listener listener) {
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

    static void note(List<Instruction> code, Reading.Needs needs) {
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
