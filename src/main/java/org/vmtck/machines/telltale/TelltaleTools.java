package org.vmtck.machines.telltale;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.protocol.AdapterSession;
import org.vmtck.machines.telltale.protocol.Codecs;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.syntax.Disassembler;
import org.vmtck.machines.telltale.syntax.SequenceChart;
import org.vmtck.machines.telltale.vm.Execution;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;

/** {@code exec}, {@code asm} and {@code disasm}. */
record TelltaleTools(Commands commands) implements Tools {
    @Override
    public List<String> extensions() {
        return List.of(".tasm", ".image");
    }

    @Override
    public boolean exec(
            Path program,
            Map<String, String> parameters,
            ReferenceOptions options,
            boolean trace,
            Consumer<String> out) {
        TextFile file = TextFile.read(program);
        if (file.name().endsWith(".tasm")) {
            throw new BadInput(file.at(0), "is the code of one role; put it into an image, under 'code'");
        }
        Data.Fields arguments = commands.read("run", file);
        if (!arguments.has("image")) {
            throw new BadInput(file.at(1), "the key 'image' is missing; add it");
        }
        Reference reference = new Reference(
                commands, options.maxSteps(), trace ? (execution, instr) -> trace(execution, instr, out) : Tracer.NONE);
        try (AdapterSession session = new AdapterSession(commands, reference)) {
            Data.Fields reply = session.answer("run", arguments);
            State state = reference.state();
            new SequenceChart(state).lines().forEach(out);
            Data.Fields fault = reply.fields(Protocol.FAULT);
            out.accept(reply.findText("result").orElseGet(() -> fault.text("class")) + " at tick " + state.tick()
                    + fault.findText("message").map(message -> ": " + message).orElse(""));
            return !reply.has(Protocol.FAULT);
        }
    }

    @Override
    public boolean assemblesToText() {
        return true;
    }

    @Override
    public byte[] assemble(TextFile source, Consumer<String> notes) {
        if (source.text().isBlank()) {
            throw new BadInput(source.at(1), "the file is empty of instructions");
        }
        return Json.line(
                source.name().endsWith(".image")
                        ? commands.read("run", source)
                        : Reading.text(source, commands.codecs().program().shape()));
    }

    @Override
    public String disassemble(byte[] code, Location at) {
        Codec<List<AnyInstr>> program = Codecs.SHORT.program();
        Data read = Reading.ofWire(at.file())
                .read(commands.codecs().program().shape(), Json.read(TextFile.decode(at.file(), code)));
        return Disassembler.listing(program.write(program.read(read)));
    }

    private static void trace(Execution execution, AnyInstr instr, Consumer<String> out) {
        State.Coroutine before = execution.coroutine();
        String place = String.format(Locale.ROOT, "%s (%d) %3d: ", before.role(), execution.id(), before.pc());
        Tools.trace(
                place + Disassembler.text(Codecs.SHORT.of(AnyInstr.class).write(instr)),
                place.length() + 37,
                () -> execution.perform(instr),
                () -> execution
                        .coroutine()
                        .blockedOn()
                        .map(reason -> "blocked on " + Words.camel(reason))
                        .orElseGet(() -> changes(
                                before.registers(), execution.coroutine().registers())),
                out);
    }

    private static String changes(List<Value> before, List<Value> after) {
        return IntStream.range(0, after.size())
                .filter(i -> !before.get(i).equals(after.get(i)))
                .mapToObj(i -> "r" + i + " = "
                        + YamlText.flow(Codecs.SHORT.of(Value.class).write(after.get(i)), 80))
                .collect(joining(", "));
    }
}
