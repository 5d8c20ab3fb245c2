package org.vmtck.machines.robosharp.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.protocol.Commands;
import org.vmtck.machines.robosharp.protocol.Reference;
import org.vmtck.machines.robosharp.protocol.Worlds;
import org.vmtck.machines.robosharp.syntax.Disassembler;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.machines.robosharp.vm.Executable;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;
import org.vmtck.tools.fuzz.Leanings;

/** Generates RoboSharp cases, says what the rules fix of them, and makes them smaller. */
public final class RoboSharpFuzzing implements Fuzzing {
    private static final String CODE = "code";
    private static final String STATUS = "status";
    private static final String STEPS = "steps";
    private static final String STDOUT = "stdout";
    private static final ReferenceOptions BOUNDED = new ReferenceOptions(5_000, "");
    private static final List<String> OPEN_FIELDS = List.of("stderr", "stderr_at", "terrain", "goal");

    @Override
    public List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim) {
        Dice dice = new Dice(random, scope);
        Data code = Reading.text(
                new TextFile("generated", new Writer(dice, aim.isPresent() ? 1 : dice.between(1, 3)).write(aim)),
                Commands.CODE);
        Data.Fields launch = Data.field(CODE, code).with("world", Worlds.encode(Worlds.read(drawing(dice))));
        if (dice.percent(75)) {
            return List.of(step("run", dice.percent(8) ? launch.with("max_steps", dice.between(1, 12)) : launch));
        }
        return List.of(
                step("load", launch),
                step("step", Data.field("count", new Data.Int(dice.between(1, 12)))),
                step("step", Data.Fields.NONE),
                step("run_to_end", Data.Fields.NONE),
                step("step", Data.Fields.NONE));
    }

    @Override
    public Optional<Expected> expect(List<Step> steps, boolean strict) {
        Leanings leanings = new Leanings(strict);
        Audit audit = new Audit(leanings);
        Data.Fields launch = steps.get(0).arguments();
        if (!isAsGenerated(launch)) {
            return Optional.empty();
        }
        if (launch.fields("world").records("items", item -> item.text("kind")).contains("MovableBlock")) {
            leanings.fromNowOn("MOVE.4");
        }
        if (jumpsToAnEnd(RoboExe.read(launch.text(CODE)))) {
            leanings.fromNowOn("LOAD.11");
        }
        List<Step> expecting = new ArrayList<>();
        Data.Fields earlier = Data.Fields.NONE;
        boolean isPastTheEnd = false;
        try (Implementation.Session session = Reference.of(BOUNDED, audit).begin()) {
            for (Step step : steps) {
                Data.Fields reply = session.answer(step.command().name(), step.arguments());
                String fault = reply.fields(Protocol.FAULT).text("class", "");
                boolean metItsLimit = fault.equals(Words.camel(FaultClass.STEP_LIMIT_EXCEEDED));
                if (fault.equals(Words.camel(FaultClass.LIMIT_EXCEEDED))
                        || (metItsLimit && (step.arguments().number("max_steps") < 1 || steps.size() > 1))) {
                    return Optional.empty();
                }
                OPEN_FIELDS.forEach(leanings::unspecified);
                audit.otherFaults.forEach(leanings::alsoFaults);
                if (fault.equals(Words.camel(FaultClass.INVALID_INSTRUCTION))) {
                    leanings.unspecified(STEPS);
                }
                Stream.of("fault_at", "next", STATUS)
                        .filter(unused -> metItsLimit)
                        .forEach(field -> leanings.inField(field, "RUN.3"));
                switch (reply.text(STATUS)) {
                    case "rejected" -> leanings.fromNowOn("LOAD.4");
                    case "faulted" -> leanings.inField(STEPS, "STEP.5");
                    default -> {}
                }
                isPastTheEnd |= goesPastTheEnd(earlier, step, reply);
                Data.Fields expected = leanings.expectation(reply);
                if (isPastTheEnd && !leanings.allow("STATUS.5")) {
                    expected = expected.without(STATUS, STEPS, "fault_at").with(Protocol.FAULT, Protocol.MAYBE_FAULT);
                }
                if (expected.has(STDOUT)) {
                    expected = expected.with(STDOUT, audit.loosen(expected.items(STDOUT)));
                }
                expecting.add(step.expecting(expected));
                earlier = reply;
                audit.settingUp.add(step.command().name());
            }
        }
        return Optional.of(leanings.expected(expecting, audit.cells, audit.telling, audit.settingUp));
    }

    @Override
    public Stream<Data.Fields> smaller(Data.Fields part) {
        return RoboExe.attempt(part.text(CODE, "")).stream()
                .flatMap(executable -> Stream.concat(
                        Stream.of(withFunctions(
                                executable,
                                executable
                                        .functions()
                                        .subList(
                                                0,
                                                Math.max(
                                                        0,
                                                        executable.functions().size() - 1)))),
                        IntStream.range(0, executable.functions().size())
                                .boxed()
                                .flatMap(index -> shorter(executable.functions().get(index))
                                        .map(function -> {
                                            List<Executable.CompiledFunction> functions =
                                                    new ArrayList<>(executable.functions());
                                            functions.set(index, function);
                                            return withFunctions(executable, functions);
                                        }))))
                .map(executable -> part.with(CODE, RoboExe.write(executable)));
    }

    @Override
    public int size(List<Step> steps) {
        return steps.stream()
                .mapToInt(step -> Math.max(1, step.arguments().text(CODE, "").split("\"op\"", -1).length - 1))
                .sum();
    }

    /** Any runtime can step, so each cut is just so many steps. */
    @Override
    public List<Cut> cuts(List<Step> steps, List<String> features) {
        Data.Fields launch = steps.get(0).arguments().without("max_steps");
        Executable executable = RoboExe.read(launch.text(CODE));
        Audit audit = new Audit(new Leanings(true));
        try (Implementation.Session session = Reference.of(BOUNDED, audit).begin()) {
            session.answer("run", launch);
        }
        return IntStream.range(0, Math.min(audit.path.size(), Chunks.MOST * Chunks.MOST))
                .mapToObj(i -> {
                    State.Place at = audit.path.get(i);
                    String text = Disassembler.text(
                            executable
                                    .functions()
                                    .get(at.function())
                                    .instructions()
                                    .get(at.instruction()),
                            executable);
                    return new Cut(
                            at.function() + " #" + at.instruction() + ": " + text,
                            List.of(step("load", launch), step("step", Data.field("count", new Data.Int(i + 1)))));
                })
                .toList();
    }

    private static boolean jumpsToAnEnd(Executable executable) {
        return executable.functions().stream()
                .map(Executable.CompiledFunction::instructions)
                .anyMatch(code -> code.stream().anyMatch(it -> it.opcode().isJump() && it.a() == code.size()));
    }

    /** Whether the command steps or runs a program that has completed or faulted. */
    private static boolean goesPastTheEnd(Data.Fields earlier, Step step, Data.Fields reply) {
        if (step.command().name().equals("step")) {
            int count = step.arguments().has("count") ? step.arguments().number("count") : 1;
            return reply.number(STEPS) - earlier.number(STEPS) < count;
        }
        return step.command().name().equals("run_to_end")
                && !earlier.text(STATUS, "").equals("running");
    }

    /** Shrinking may damage a file or a world in ways that no rule settles. */
    private static boolean isAsGenerated(Data.Fields launch) {
        String code = launch.text(CODE, "");
        return RoboExe.attempt(code)
                        .filter(read -> read.functions().stream()
                                .noneMatch(each -> each.instructions().isEmpty()))
                        .map(RoboExe::write)
                        .equals(Optional.of(code))
                && launch.has("world")
                && Commands.spell(launch).get("world") instanceof Data.Text drawing
                && drawing.value().lines().map(String::length).distinct().count() == 1
                && drawing.value().matches("(?s).*[<>^v].*");
    }

    private static Stream<Executable.CompiledFunction> shorter(Executable.CompiledFunction function) {
        return Chunks.of(function.instructions().size())
                .flatMap(chunk -> Stream.of(List.<Instruction>of(), List.of(new Instruction(Opcode.PUSH_INT, 1, 0, 0)))
                        .map(instead -> {
                            int shift = chunk.to() - chunk.from() - instead.size();
                            List<Instruction> code = chunk.replaceIn(function.instructions(), instead);
                            code.replaceAll(it -> it.opcode().isJump() && it.a() > chunk.from()
                                    ? new Instruction(it.opcode(), Math.max(chunk.from(), it.a() - shift), 0, 0)
                                    : it);
                            return new Executable.CompiledFunction(
                                    function.name(),
                                    function.parameterCount(),
                                    function.localSlotCount(),
                                    function.returnsVoid(),
                                    code);
                        }));
    }

    private static Executable withFunctions(Executable executable, List<Executable.CompiledFunction> functions) {
        return new Executable(
                executable.formatVersion(),
                executable.manifest(),
                executable.entryFunction(),
                executable.strings(),
                executable.numbers(),
                functions);
    }

    private static String drawing(Dice dice) {
        List<String> signs = dice.several(
                9,
                9,
                () -> dice.percent(50) ? "." : dice.of(List.of("#", "#", "G", "K", "P", dice.isBold() ? "B" : "K")));
        signs.set(dice.percent(60) ? 4 : dice.between(0, 8), dice.of(List.of("^", ">", "v", "<")));
        return String.join("", signs).replaceAll("...", "$0\n");
    }

    private static Step step(String command, Data.Fields arguments) {
        return Commands.PROTOCOL.step(command, arguments);
    }
}
