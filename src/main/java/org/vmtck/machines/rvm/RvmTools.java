package org.vmtck.machines.rvm;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.Code;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.protocol.Values;
import org.vmtck.machines.rvm.syntax.Disassembler;
import org.vmtck.machines.rvm.syntax.Envelope;
import org.vmtck.machines.rvm.syntax.Image;
import org.vmtck.machines.rvm.syntax.JsonValues;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.vm.Builtins;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;

/** {@code exec}, {@code asm} and {@code disasm}. */
final class RvmTools implements Tools {
    private static final int VALUE_SHOWN = 60;

    private final Dialect dialect;

    RvmTools(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public List<String> extensions() {
        return List.of(".rvm", ".rvmb");
    }

    @Override
    public Optional<List<String>> parameters() {
        return Optional.of(List.of("input", "data", "entry", "max_instructions"));
    }

    @Override
    public boolean exec(
            Path program,
            Map<String, String> parameters,
            ReferenceOptions options,
            boolean trace,
            Consumer<String> out) {
        byte[] bytes = TextFile.bytes(program, program.toString(), TextFile.MAX_BYTES);
        RvmTools own = inTheEditionOf(bytes, new Location(program.toString(), 0));
        Data.Fields arguments = own.load(program, bytes);
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            arguments = arguments.with(parameter.getKey(), setting(parameter.getKey(), parameter.getValue()));
        }
        Disassembler text = new Disassembler(arguments.fields("code"));
        Tracer tracer = trace ? (execution, instruction) -> trace(execution, instruction, text, out) : Tracer.NONE;
        try (Implementation.Session session =
                Reference.of(own.dialect, options, tracer).begin()) {
            Data.Fields reply = session.answer("run", arguments);
            Data.Fields fault = reply.fields(Protocol.FAULT);
            out.accept(
                    reply.has(Protocol.FAULT)
                            ? fault.text("class") + ": " + fault.text("message")
                            : YamlText.flow(
                                    reply.find("result").map(Spelling::spell).orElse(reply.without("registers")),
                                    Integer.MAX_VALUE));
            return !reply.has(Protocol.FAULT);
        }
    }

    @Override
    public byte[] assemble(TextFile source, Consumer<String> notes) {
        try {
            return Envelope.of(dialect).write(Image.of(Code.read(assembled(source))));
        } catch (Fault tooLarge) {
            throw new BadInput(source.at(0), String.valueOf(tooLarge.getMessage()));
        }
    }

    @Override
    public String disassemble(byte[] code, Location at) {
        return Disassembler.listing(inTheEditionOf(code, at).unwrapped(code, at));
    }

    /** An envelope tells its edition, so that need not be given. */
    private RvmTools inTheEditionOf(byte[] envelope, Location at) {
        Dialect own = Stream.concat(Stream.of(dialect), Stream.of(Dialect.values()))
                .filter(each -> Envelope.startsAsOne(envelope) && reads(each, envelope))
                .findFirst()
                .orElse(dialect);
        if (own.compareTo(dialect) < 0) {
            throw new BadInput(
                    at, "is an envelope of the edition " + own.edition() + "; give --edition " + own.edition());
        }
        return new RvmTools(own);
    }

    private static boolean reads(Dialect dialect, byte[] envelope) {
        try {
            return !Envelope.of(dialect)
                    .read(envelope, Builtins.STANDARD)
                    .program()
                    .instructions()
                    .isEmpty();
        } catch (Fault refusal) {
            return false;
        }
    }

    private static Data setting(String name, String given) {
        if (name.equals("entry")) {
            return new Data.Text(given);
        }
        if (name.equals("max_instructions")) {
            if (!given.matches("\\d{1,9}")) {
                throw new BadInput(
                        "--param: max_instructions must be a count of up to nine digits, but is '" + given + "'");
            }
            return new Data.Int(Integer.parseInt(given));
        }
        return Values.write(JsonValues.read(TextFile.read(Path.of(given), given, TextFile.MAX_BYTES)));
    }

    private Data.Fields load(Path program, byte[] bytes) {
        if (Envelope.startsAsOne(bytes)) {
            return Data.field("code", unwrapped(bytes, new Location(program.toString(), 0)));
        }
        TextFile file = TextFile.decode(program.toString(), bytes);
        return file.name().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")
                ? Reading.document(file, Commands.run(dialect))
                : Data.field("code", assembled(file));
    }

    private Data.Fields assembled(TextFile source) {
        Data code = Reading.text(source, Code.codec(dialect).shape());
        if (((Data.Fields) code).items("instructions").isEmpty()) {
            throw new BadInput(source.at(1), "the file is empty of instructions; write one a line");
        }
        return (Data.Fields) code;
    }

    private Data.Fields unwrapped(byte[] envelope, Location at) {
        try {
            Program program =
                    Envelope.of(dialect).read(envelope, Builtins.STANDARD).program();
            if (program.instructions().isEmpty()) {
                throw new BadInput(at, "holds no instructions that can be decoded; compile it again from its sources");
            }
            return Code.write(program);
        } catch (Fault refusal) {
            throw new BadInput(at, String.valueOf(refusal.getMessage()));
        }
    }

    /** Each line shows the registers that its instruction changed. */
    private static void trace(Execution execution, Instruction instruction, Disassembler text, Consumer<String> out) {
        Frame frame = execution.frame();
        List<Value> before = frame.registers();
        String line = "  ".repeat(Math.min(execution.nesting(), VALUE_SHOWN)) + text.line(frame.at());
        Supplier<String> changes = () -> instruction.operands().isEmpty()
                ? ""
                : frame.changedSince(before)
                        .mapToObj(register -> "r" + register + " = "
                                + YamlText.flow(Spelling.spell(Values.write(frame.get(register))), VALUE_SHOWN))
                        .collect(joining(", "));
        Tools.trace(line, 52, () -> execution.perform(instruction), changes, out);
    }
}
