package org.vmtck.machines.robosharp.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.machines.robosharp.protocol.Commands;
import org.vmtck.machines.robosharp.protocol.Reference;
import org.vmtck.machines.robosharp.syntax.Disassembler;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.machines.robosharp.vm.Executable;
import org.vmtck.machines.robosharp.vm.Executable.CompiledFunction;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.machines.robosharp.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;

/** Generates RoboSharp cases, and makes them smaller. */
public final class RoboSharpFuzzing implements Fuzzing {
    @Override
    public List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim) {
        Dice dice = new Dice(random, scope);
        String source = new Writer(dice, aim.isPresent() ? 1 : dice.between(1, 3)).write(aim);
        Data.Fields sound = new Launches(dice).of(source);
        Data.Fields launch = dice.isWild() ? sound.withAll(Commands.CODE.of(damaged(code(sound), dice))) : sound;
        if (!dice.isWild() && dice.declares(Commands.SNAPSHOTS) && dice.percent(dice.isBold() ? 20 : 4)) {
            Step snapshot = step("snapshot", Data.field("name", "first"));
            return List.of(
                    step("load", launch),
                    step("step", Commands.COUNT.of(dice.between(1, 20))),
                    snapshot,
                    step("run_to_end", Data.Fields.NONE),
                    snapshot,
                    step("snapshot", Data.field("name", "last")));
        }
        if (!dice.isWild() && dice.percent(dice.isBold() ? 30 : 5)) {
            return List.of(
                    step("run", launch),
                    step("load", launch),
                    step("step", Commands.COUNT.of(dice.percent(60) ? 1_000 : dice.between(1, 12))),
                    step("run_to_end", Data.Fields.NONE));
        }
        if (dice.isWild() || dice.percent(75)) {
            return List.of(step("run", dice.percent(8) ? launch.with("max_steps", dice.between(1, 12)) : launch));
        }
        return List.of(
                step("load", launch),
                step("step", Commands.COUNT.of(dice.between(1, 12))),
                step("step", Data.Fields.NONE),
                step("run_to_end", Data.Fields.NONE),
                step("step", Data.Fields.NONE));
    }

    /** Shrinking may damage a file or a world in ways that no rule settles. */
    @Override
    public boolean admits(List<Step> steps) {
        Data.Fields launch = steps.get(0).arguments();
        return RoboExe.asWritten(code(launch))
                        .filter(read -> read.functions().stream()
                                .noneMatch(each -> each.instructions().isEmpty()))
                        .isPresent()
                && (!launch.has("world")
                        || (Commands.spell(launch.without("code")).map().get("world") instanceof Data.Text drawing
                                && drawing.value()
                                                .lines()
                                                .map(String::length)
                                                .distinct()
                                                .count()
                                        == 1));
    }

    @Override
    public Stream<Data.Fields> smaller(Data.Fields part) {
        return RoboExe.attempt(code(part)).stream()
                .flatMap(executable ->
                        smaller(executable.functions()).map(functions -> withFunctions(executable, functions)))
                .map(executable -> part.withAll(Commands.CODE.of(RoboExe.write(executable))));
    }

    @Override
    public int size(List<Step> steps) {
        return steps.stream()
                .mapToInt(step -> Math.max(1, code(step.arguments()).split("\"op\"", -1).length - 1))
                .sum();
    }

    /** Any runtime can step, so each cut is just so many steps. */
    @Override
    public List<Cut> cuts(List<Step> steps, List<String> features) {
        Data.Fields launch = steps.get(0).arguments().without("max_steps");
        List<Cut> cuts = new ArrayList<>();
        Tracer cutter = (execution, it) -> {
            Step taken = step("step", Commands.COUNT.of(cuts.size() + 1));
            cuts.add(new Cut(Disassembler.line(execution, it), List.of(step("load", launch), taken)));
            execution.perform(it);
        };
        ReferenceOptions bounded = new ReferenceOptions((long) Chunks.MOST * Chunks.MOST, "");
        try (Implementation.Session session = Reference.of(bounded, cutter).begin()) {
            session.answer("run", launch);
        }
        return cuts;
    }

    /** With another number for one operand. */
    private static String damaged(String file, Dice dice) {
        Executable executable = RoboExe.attempt(file).orElseThrow();
        List<CompiledFunction> functions = new ArrayList<>(executable.functions());
        int index = dice.between(0, functions.size() - 1);
        List<Instruction> code = new ArrayList<>(functions.get(index).instructions());
        List<Integer> places = IntStream.range(0, code.size())
                .filter(at -> code.get(at).a() != 0)
                .boxed()
                .toList();
        int at = places.isEmpty() ? 0 : dice.of(places);
        code.set(
                at,
                new Instruction(
                        code.get(at).opcode(),
                        dice.of(List.of(-1, 0, 1, code.size(), Integer.MIN_VALUE, Integer.MAX_VALUE)),
                        0,
                        0));
        functions.set(index, withCode(functions.get(index), code));
        return RoboExe.write(withFunctions(executable, functions));
    }

    private static CompiledFunction withCode(CompiledFunction function, List<Instruction> code) {
        return new CompiledFunction(
                function.name(), function.parameterCount(), function.localSlotCount(), function.returnsVoid(), code);
    }

    private static String code(Data.Fields arguments) {
        return arguments.text(Commands.CODE.name(), "");
    }

    /** Without the last function, and then with each one shorter. */
    private static Stream<List<CompiledFunction>> smaller(List<CompiledFunction> functions) {
        return Stream.concat(
                Stream.of(functions.subList(0, Math.max(0, functions.size() - 1))),
                IntStream.range(0, functions.size())
                        .boxed()
                        .flatMap(i -> shorter(functions.get(i))
                                .map(function -> new Chunks.Chunk(i, i + 1).replaceIn(functions, List.of(function)))));
    }

    private static Stream<CompiledFunction> shorter(CompiledFunction function) {
        return Chunks.of(function.instructions().size())
                .flatMap(chunk -> Stream.of(List.<Instruction>of(), List.of(new Instruction(Opcode.PUSH_INT, 1, 0, 0)))
                        .map(instead -> {
                            int shift = chunk.to() - chunk.from() - instead.size();
                            List<Instruction> code = chunk.replaceIn(function.instructions(), instead);
                            code.replaceAll(it -> it.opcode().isJump() && it.a() > chunk.from()
                                    ? new Instruction(it.opcode(), Math.max(chunk.from(), it.a() - shift), 0, 0)
                                    : it);
                            return withCode(function, code);
                        }));
    }

    private static Executable withFunctions(Executable executable, List<CompiledFunction> functions) {
        return new Executable(
                executable.formatVersion(),
                executable.manifest(),
                executable.entryFunction(),
                executable.strings(),
                executable.numbers(),
                functions);
    }

    private static Step step(String command, Data.Fields arguments) {
        return Commands.PROTOCOL.step(command, arguments);
    }
}
