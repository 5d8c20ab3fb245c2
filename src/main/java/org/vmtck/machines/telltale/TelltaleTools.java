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
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.protocol.AdapterSession;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.syntax.Assembler;
import org.vmtck.machines.telltale.syntax.Decoder;
import org.vmtck.machines.telltale.syntax.Encoder;
import org.vmtck.machines.telltale.syntax.SequenceChart;
import org.vmtck.machines.telltale.vm.Coroutine;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;

/** {@code exec}, {@code asm} and {@code disasm}. */
final class TelltaleTools implements Tools {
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
        Data.Fields arguments = Reading.document(file, run());
        if (!arguments.has("image")) {
            throw new BadInput(file.at(1), "the key 'image' is missing; add it");
        }
        Reference reference = new Reference(
                options.maxSteps(),
                trace ? (coroutine, instr, effect) -> trace(coroutine, instr, effect, out) : Tracer.NONE);
        try (AdapterSession session = new AdapterSession(reference)) {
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
                        ? Reading.document(source, run())
                        : Reading.text(source, Commands.PROGRAM));
    }

    @Override
    public String disassemble(byte[] code, Location at) {
        Data.Items program = (Data.Items)
                Reading.ofWire(at.file()).read(Commands.PROGRAM, Json.read(TextFile.decode(at.file(), code)));
        return Assembler.listing(program.items().stream()
                .map(instr -> Decoder.decode(instr, Instr.class))
                .toList());
    }

    private static Shape.Struct run() {
        return Commands.PROTOCOL.commands().get(0).arguments();
    }

    private static void trace(Coroutine coroutine, Instr instr, Runnable effect, Consumer<String> out) {
        State.Coroutine before = coroutine.snapshot();
        String after = "faults";
        try {
            effect.run();
            after = coroutine
                    .blockedOn()
                    .map(reason -> "blocked on " + Words.camel(reason))
                    .orElseGet(() -> changes(before.registers(), coroutine.registers()));
        } finally {
            out.accept(String.format(
                            Locale.ROOT,
                            "%s (%d) %3d: %-36s %s",
                            before.role(),
                            coroutine.id(),
                            before.pc(),
                            Assembler.text(instr),
                            after)
                    .stripTrailing());
        }
    }

    private static String changes(List<Value> before, List<Value> after) {
        return IntStream.range(0, after.size())
                .filter(i -> !before.get(i).equals(after.get(i)))
                .mapToObj(i -> "r" + i + " = " + YamlText.flow(Encoder.SHORT.encode(after.get(i), Value.class), 80))
                .collect(joining(", "));
    }
}
