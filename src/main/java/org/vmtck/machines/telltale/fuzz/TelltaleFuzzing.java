package org.vmtck.machines.telltale.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.protocol.Codecs;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.syntax.Disassembler;
import org.vmtck.machines.telltale.trace.LocalTypes;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Damage;
import org.vmtck.tools.fuzz.Dice;

/** Generates Telltale cases, and makes them smaller. */
public record TelltaleFuzzing(Commands commands) implements Fuzzing {
    @Override
    public List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim) {
        Dice dice = new Dice(random, scope);
        Writer writer = new Writer(dice, commands.vocabulary(), aim);
        if (aim.isEmpty() && dice.percent(15)) {
            return List.of(read("compile", "{type: '" + writer.type(3) + "'}"));
        }
        if (aim.isEmpty() && !dice.isWild() && dice.boldly(50)) {
            return new Themes(dice).runs().stream().map(run -> read("run", run)).toList();
        }
        Step sound = read("run", writer.run());
        Step run = dice.isWild() ? Damage.to(sound, "image", dice) : sound;
        if (!commands.edition().isDefault() && dice.percent(3)) {
            return List.of(run, read("run", "{image: {C: {code: 'Halt'}}}"));
        }
        return dice.boldly(25) ? List.of(run, read("run", "{}")) : List.of(run);
    }

    /** The kit's own ways of shrinking can drop a Halt or tie a loop, and the case would then be about that. */
    @Override
    public boolean admits(List<Step> steps) {
        return steps.stream()
                .map(Step::arguments)
                .allMatch(given -> given.has("type")
                        ? LocalTypes.compilesInOneWay(Commands.TYPE.in(given))
                        : Commands.IMAGE.in(given).map(Programs::halts).orElse(true));
    }

    @Override
    public Stream<Data.Fields> smaller(Data.Fields part) {
        return Stream.concat(shorterPrograms(part), endedTypes(part));
    }

    /** The kit's own ways would leave a choice without branches. */
    private static Stream<Data.Fields> endedTypes(Data.Fields part) {
        return Stream.of("A", "B")
                .filter(role -> part.find(role).orElse(Data.NULL) instanceof Data.Fields)
                .map(role -> part.with(role, "End"));
    }

    /** The kit's own ways cut a program, but leave its jumps behind. */
    private Stream<Data.Fields> shorterPrograms(Data.Fields part) {
        Codec<AnyInstr> codec = commands.codecs().of(AnyInstr.class);
        return part.map().entrySet().stream()
                .filter(role -> part.map().size() <= 2
                        && role.getKey().matches("[AB]")
                        && role.getValue() instanceof Data.Items)
                .flatMap(role -> {
                    List<Data> code = part.items(role.getKey());
                    return Chunks.of(code.size())
                            .map(chunk -> part.with(
                                    role.getKey(),
                                    Data.items(
                                            chunk.removeFrom(code),
                                            instr -> codec.write(Programs.retargeted(codec.read(instr), chunk)))));
                });
    }

    @Override
    public int size(List<Step> steps) {
        return steps.stream()
                .mapToInt(step -> Math.max(
                        1,
                        step.arguments().fields("image").fields("programs").map().values().stream()
                                .mapToInt(code -> code instanceof Data.Items list
                                        ? list.items().size()
                                        : 0)
                                .sum()))
                .sum();
    }

    /** Each cut is just so many rounds, and so rests on the order of scheduling. */
    @Override
    public List<Cut> cuts(List<Step> steps, List<String> features) {
        List<String> path = new ArrayList<>();
        Step first = steps.get(0);
        try (Implementation.Session session = Reference.session(commands, mostSteps(), (execution, instr) -> {
            State.Coroutine self = execution.coroutine();
            path.add(self.role() + " " + self.pc() + ": "
                    + Disassembler.text(Codecs.SHORT.of(AnyInstr.class).write(instr)));
            execution.perform(instr);
        })) {
            session.answer(first.command().name(), first.arguments());
        }
        return IntStream.range(0, Math.min(path.size(), Chunks.MOST * Chunks.MOST))
                .mapToObj(i -> new Cut(
                        path.get(i),
                        List.of(commands.protocol()
                                .step("run", first.arguments().with("rounds", i + 1)))))
                .toList();
    }

    private Step read(String command, String yaml) {
        return commands.protocol().step(command, commands.read(command, new TextFile("generated", yaml)));
    }
}
