package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Features;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.protocol.Values;
import org.vmtck.machines.rholang.syntax.Bytecode;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;

/** Generates Rholang cases, and makes them smaller. */
public final class RholangFuzzing implements Fuzzing {
    private static final String CODE = "code";
    private static final int MOST_CUTS = 200;

    @Override
    public List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim) {
        return new Dialogue(new Dice(random, scope)).write(aim);
    }

    @Override
    public long mostSteps() {
        return 10_000;
    }

    @Override
    public Stream<Data.Fields> smaller(Data.Fields part) {
        return part.has(CODE) ? Shrinks.of(Values.process(part)).map(Values::spell) : Stream.empty();
    }

    @Override
    public int size(List<Step> steps) {
        return steps.stream()
                .mapToInt(step -> Math.max(1, instructions(step.arguments())))
                .sum();
    }

    /** Each cut has a HALT in the place of the instruction that would run next. */
    @Override
    public List<Cut> cuts(List<Step> steps, List<String> features) {
        Step last = steps.get(steps.size() - 1);
        boolean executes =
                last.command().name().equals("run") || last.command().name().equals("execute");
        OptionalInt source = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).arguments().has(CODE)
                        && refOf(steps.get(i)).equals(refOf(last)))
                .max();
        if (!features.contains(Features.INSPECT) || !executes || source.isEmpty()) {
            return List.of();
        }
        Step creating = steps.get(source.getAsInt());
        List<Instruction> code = Values.process(creating.arguments()).code();
        List<Integer> path = pathOfLast(steps);
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            List<Instruction> cut = new ArrayList<>(code);
            if (i + 1 < path.size()) {
                if (path.indexOf(path.get(i + 1)) <= i) {
                    continue; // a loop has been here before, and would stop too soon
                }
                cut.set(path.get(i + 1), Opcode.HALT.with(0));
            }
            List<Step> changed = new ArrayList<>(steps);
            changed.set(
                    source.getAsInt(),
                    new Step(
                            creating.command(),
                            creating.arguments().with(CODE, Bytecode.toHex(cut)),
                            Data.Fields.NONE,
                            0));
            cuts.add(new Cut(Disassembler.line(path.get(i), code.get(path.get(i))), changed));
        }
        return cuts;
    }

    /** The indexes of the instructions that the last step runs, less those of EVAL's children. */
    private static List<Integer> pathOfLast(List<Step> steps) {
        Queue<Integer> path = new ConcurrentLinkedQueue<>();
        Tracer tracer = (execution, instruction) -> {
            if (execution.nesting() == 0) {
                path.add(execution.index());
            }
            execution.perform(instruction);
        };
        AdapterSession<?> session =
                new AdapterSession<>(Reference.of(new ReferenceOptions(MOST_CUTS, Words.of(Store.IN_MEMORY)), tracer));
        for (Step step : steps) {
            path.clear();
            session.answer(step.command().name(), step.arguments());
        }
        return List.copyOf(path);
    }

    private static String refOf(Step step) {
        return Commands.REF.in(step.arguments());
    }

    private static int instructions(Data data) {
        if (data instanceof Data.Fields fields) {
            return fields.text(CODE, "").length() / (2 * Bytecode.WIDTH)
                    + fields.map().values().stream()
                            .mapToInt(RholangFuzzing::instructions)
                            .sum();
        }
        return data instanceof Data.Items list
                ? list.items().stream().mapToInt(RholangFuzzing::instructions).sum()
                : 0;
    }
}
