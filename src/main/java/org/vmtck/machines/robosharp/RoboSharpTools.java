package org.vmtck.machines.robosharp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.protocol.Commands;
import org.vmtck.machines.robosharp.protocol.Replies;
import org.vmtck.machines.robosharp.protocol.Worlds;
import org.vmtck.machines.robosharp.syntax.Disassembler;
import org.vmtck.machines.robosharp.syntax.Drawings;
import org.vmtck.machines.robosharp.syntax.Layouts;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Tracer;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;

/** {@code exec}, {@code asm} and {@code disasm}. */
final class RoboSharpTools implements Tools {
    private static final int STACK_SHOWN = 8;

    @Override
    public List<String> extensions() {
        return List.of(".roboasm", ".roboexe");
    }

    @Override
    public boolean exec(
            Path program,
            Map<String, String> parameters,
            ReferenceOptions options,
            boolean trace,
            Consumer<String> out) {
        TextFile file = TextFile.read(program);
        World world = parameters.containsKey("world")
                ? world(TextFile.read(Path.of(parameters.get("world"))))
                : Layouts.standard();
        Tracer tracer = trace ? (execution, instruction) -> trace(execution, instruction, out) : Tracer.NONE;
        Execution execution = refusing(
                file.at(0),
                () -> new Execution(
                        RoboExe.read(executable(file)),
                        world,
                        parameters.getOrDefault("profile", Commands.FULL_PROFILE),
                        tracer));
        Optional<State.RuntimeFault> limit = execution.runToEnd(options.maxSteps());
        State state = execution.state();
        state.stdout().forEach(line -> out.accept(line.text()));
        state.stderr().forEach(line -> out.accept("stderr, at " + Disassembler.place(line.at()) + ": " + line.text()));
        out.accept(Drawings.draw(state.world()).stripTrailing());
        Optional<State.RuntimeFault> fault = state.fault().or(() -> limit);
        fault.ifPresent(it -> out.accept(it.faultClass().map(Words::camel).orElseThrow() + " at "
                + Disassembler.place(it.at()) + ": " + it.message()));
        return fault.isEmpty();
    }

    @Override
    public Optional<List<String>> parameters() {
        return Optional.of(List.of("world", "profile"));
    }

    @Override
    public boolean assemblesToText() {
        return true;
    }

    @Override
    public byte[] assemble(TextFile source, Consumer<String> notes) {
        return (executable(source) + "\n").getBytes(UTF_8);
    }

    @Override
    public String disassemble(byte[] code, Location at) {
        return Disassembler.listing(refusing(
                at, () -> RoboExe.read(TextFile.decode(at.file(), code).text())));
    }

    private static String executable(TextFile file) {
        if (file.text().isBlank()) {
            throw new BadInput(file.at(1), "the file is empty of instructions");
        }
        return file.name().toLowerCase(Locale.ROOT).endsWith(".roboexe") ? file.text() : Commands.assemble(file);
    }

    private static World world(TextFile file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".json")
                        || file.text().stripLeading().startsWith("{")
                ? Worlds.JSON.read(
                        Reading.ofWire(file.name()).read((Shape.Struct) Worlds.JSON.shape(), Json.read(file)))
                : refusing(file.at(0), () -> Layouts.read(file.text()));
    }

    private static <T> T refusing(Location at, Supplier<T> loading) {
        try {
            return loading.get();
        } catch (Fault refusal) {
            throw new BadInput(at, refusal.faultClass().map(Words::camel).orElseThrow() + ": " + refusal.getMessage());
        }
    }

    /** Each line shows the stack of the instruction's own frame after it. */
    private static void trace(Execution execution, Instruction instruction, Consumer<String> out) {
        List<Value> stack = execution.frame().stack();
        Tools.trace(
                Disassembler.line(execution, instruction),
                36,
                () -> execution.perform(instruction),
                () -> YamlText.flow(
                        Replies.VALUES.write(stack.subList(Math.max(0, stack.size() - STACK_SHOWN), stack.size())),
                        200),
                out);
    }
}
