package org.vmtck.machines.rholang;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Code;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.protocol.Replies;
import org.vmtck.machines.rholang.protocol.Values;
import org.vmtck.machines.rholang.syntax.Assembler;
import org.vmtck.machines.rholang.syntax.Assembly;
import org.vmtck.machines.rholang.syntax.Bytecode;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;

/** {@code exec}, {@code asm} and {@code disasm}. */
final class RholangTools implements Tools {
    private static final int STACK_SHOWN = 8;
    private static final int VALUE_SHOWN = 60;

    @Override
    public List<String> extensions() {
        return List.of(".rasm");
    }

    @Override
    public boolean exec(
            Path program,
            Map<String, String> parameters,
            ReferenceOptions options,
            boolean trace,
            Consumer<String> out) {
        Tracer tracer = trace ? (execution, instruction) -> trace(execution, instruction, out) : Tracer.NONE;
        Process process = Reference.of(options, tracer).create(load(program));
        Outcome outcome = process.execute(event -> {});
        if (outcome instanceof Outcome.Result result) {
            out.accept(show(result.value(), Integer.MAX_VALUE));
        } else if (outcome instanceof Outcome.Faulted fault) {
            out.accept(Words.camel(fault.faultClass()) + ": " + Reference.describe(fault));
        } else {
            out.accept(Words.camel(FaultClass.NOT_EXECUTABLE) + ": the process is not ready");
        }
        return outcome instanceof Outcome.Result;
    }

    @Override
    public byte[] assemble(TextFile source, Consumer<String> notes) {
        Assembly assembly = checked(source);
        if (!assembly.strings().isEmpty()) {
            notes.accept("the bytes hold no string pool; give the process "
                    + YamlText.flow(Data.field("strings", Data.texts(assembly.strings())), Integer.MAX_VALUE));
        }
        return Bytecode.encode(assembly.code());
    }

    @Override
    public String disassemble(byte[] code, Location at) {
        if (code.length % Bytecode.WIDTH != 0) {
            throw new BadInput(
                    at,
                    "holds " + code.length + " bytes, but an instruction has " + Bytecode.WIDTH
                            + "; it may be cut short, or not be bytecode",
                    Mistake.Kind.STRANGE_INPUT);
        }
        return Disassembler.listing(Bytecode.decode(code), true);
    }

    private ProcessImage load(Path program) {
        TextFile file = program.toString().endsWith(".bin")
                ? new TextFile(
                        program.toString(),
                        disassemble(
                                TextFile.bytes(program, program.toString(), TextFile.MAX_BYTES),
                                new Location(program.toString(), 0)))
                : TextFile.read(program);
        if (file.name().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")) {
            return Values.process(Reading.document(file, Values.PROCESS));
        }
        Assembly assembly = checked(file);
        return Values.process(
                Data.field("code", Bytecode.toHex(assembly.code())).with("strings", Data.texts(assembly.strings())));
    }

    private static Assembly checked(TextFile source) {
        Assembly assembly = Assembler.assemble(source.text(), 0);
        Mistakes mistakes = new Mistakes();
        Code.report(assembly, (line, message, kind) -> mistakes.add(new Mistake(source.at(line), message, kind)));
        mistakes.throwIfAny();
        if (assembly.code().isEmpty()) {
            throw new BadInput(source.at(1), "the file is empty of instructions; write one a line");
        }
        return assembly;
    }

    // The children of an EVAL are printed first, and further in, since its line shows the stack after it.
    private static void trace(Execution execution, Instruction instruction, Consumer<String> out) {
        String line = "  ".repeat(execution.nesting()) + Disassembler.line(execution.index(), instruction);
        Tools.trace(
                line,
                28,
                () -> execution.perform(instruction),
                () -> execution.hasFaulted() ? "faults" : top(execution.stack().values()),
                out);
    }

    private static String top(List<Value> stack) {
        int hidden = Math.max(0, stack.size() - STACK_SHOWN);
        return stack.subList(hidden, stack.size()).stream()
                .map(value -> show(value, VALUE_SHOWN))
                .collect(joining(", ", hidden > 0 ? "[(" + hidden + " more), " : "[", "]"));
    }

    private static String show(Value value, int most) {
        return YamlText.flow(Replies.PLAIN.spell(value), most);
    }
}
