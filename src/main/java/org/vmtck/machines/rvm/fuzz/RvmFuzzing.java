package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.protocol.Values;
import org.vmtck.machines.rvm.syntax.Disassembler;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;

/** Generates RVM cases, and makes them smaller. */
public final class RvmFuzzing implements Fuzzing {
    private static final String CODE = "code";
    private static final String INSTRUCTIONS = "instructions";
    private static final int BODY_WINDOW = 16;
    private static final Set<String> TARGETS = Set.of(
            "body_start",
            "loop_end",
            "comprehension_end",
            "end_pc",
            "definitions",
            "destructuring_blocks",
            "pc",
            "main_entry_point");

    private final Dialect dialect;

    public RvmFuzzing(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim) {
        return new Dialogue(new Dice(random, scope), dialect).write(aim);
    }

    @Override
    public boolean admits(List<Step> steps) {
        return !steps.isEmpty() && steps.get(0).arguments().has(CODE);
    }

    /** A rule's body alone, the code without some instructions, or the code with one of them turned into a Load of what it computes. */
    @Override
    public Stream<Data.Fields> smaller(Data.Fields part) {
        if (!part.has(CODE)) {
            return Stream.empty();
        }
        Data.Fields code = part.fields(CODE);
        Stream<Data.Fields> shorter = Chunks.of(code.items(INSTRUCTIONS).size()).map(chunk -> without(code, chunk));
        return Stream.concat(
                        Stream.concat(bodies(code), shorter),
                        trace(part).entrySet().stream()
                                .flatMap(write ->
                                        write.getValue().stream().map(pair -> folded(code, write.getKey(), pair))))
                .map(other -> part.with(CODE, other));
    }

    @Override
    public int size(List<Step> steps) {
        return steps.stream()
                .mapToInt(step -> Math.max(
                        1, step.arguments().fields(CODE).items(INSTRUCTIONS).size()))
                .sum();
    }

    /** Each cut has a Halt in the place of the top-level instruction that would run next. */
    @Override
    public List<Cut> cuts(List<Step> steps, List<String> features) {
        Step only = steps.get(0);
        if (!features.contains(Commands.INSPECT) || steps.size() > 1) {
            return List.of();
        }
        Data.Fields code = only.arguments().fields(CODE);
        int topLevel =
                code.records("rule_infos", rule -> rule.items("definitions")).isEmpty()
                        ? Integer.MAX_VALUE
                        : firstReturn(code);
        List<Integer> path = trace(only.arguments()).keySet().stream()
                .filter(pc -> pc <= topLevel)
                .toList();
        return IntStream.range(0, path.size())
                .mapToObj(i -> {
                    Data.Fields cut = i + 1 < path.size()
                            ? replaced(code, path.get(i + 1), Data.field("Halt", Data.Fields.NONE))
                            : code;
                    return new Cut(
                            new Disassembler(code).line(path.get(i)),
                            List.of(new Step(only.command(), only.arguments().with(CODE, cut), Data.Fields.NONE, 0)));
                })
                .toList();
    }

    private static Data.Fields without(Data.Fields code, Chunks.Chunk gone) {
        return ((Data.Fields) retargeted(code, false, gone))
                .with(INSTRUCTIONS, retargeted(new Data.Items(gone.removeFrom(code.items(INSTRUCTIONS))), false, gone));
    }

    /** Each body as the top level of a program without rules. */
    private static Stream<Data.Fields> bodies(Data.Fields code) {
        List<Opcode> opcodes = code.records(INSTRUCTIONS, Instructions::opcodeOf);
        return IntStream.range(0, opcodes.size())
                .filter(end -> opcodes.get(end) == Opcode.RULE_RETURN)
                .mapToObj(end -> without(
                                replaced(code, end, Data.field("Halt", Data.Fields.NONE)),
                                new Chunks.Chunk(0, opcodes.subList(0, end).lastIndexOf(Opcode.RULE_INIT) + 1))
                        .without("rule_infos", "rule_tree")
                        .with("dispatch_window_size", BODY_WINDOW));
    }

    private static int firstReturn(Data.Fields code) {
        return code.records(INSTRUCTIONS, instruction -> instruction.has("Return"))
                .indexOf(true);
    }

    /** For each pc, in the order of first running, the register that it then changed, with the new value. */
    private Map<Integer, Optional<Map.Entry<Integer, Value>>> trace(Data.Fields run) {
        Map<Integer, Optional<Map.Entry<Integer, Value>>> writes = new LinkedHashMap<>();
        Tracer tracer = (execution, instruction) -> {
            Frame frame = execution.frame();
            int pc = frame.at();
            List<Value> before = frame.registers();
            boolean isNew = writes.putIfAbsent(pc, Optional.empty()) == null;
            execution.perform(instruction);
            if (isNew) {
                writes.put(
                        pc,
                        frame.changedSince(before)
                                .mapToObj(register -> Map.entry(register, frame.get(register)))
                                .findFirst());
            }
        };
        try (Implementation.Session session = Reference.of(dialect, new ReferenceOptions(mostSteps(), ""), tracer)
                .begin()) {
            session.answer("run", run);
        }
        return writes;
    }

    private static Data.Fields folded(Data.Fields code, int pc, Map.Entry<Integer, Value> write) {
        List<Data> literals = new ArrayList<>(code.items("literals"));
        Data load = Data.field(
                "Load", Data.field("dest", new Data.Int(write.getKey())).with("literal_idx", literals.size()));
        literals.add(Values.write(write.getValue()));
        return replaced(code, pc, load).with("literals", new Data.Items(literals));
    }

    private static Data.Fields replaced(Data.Fields code, int pc, Data instruction) {
        List<Data> instructions = new ArrayList<>(code.items(INSTRUCTIONS));
        instructions.set(pc, instruction);
        return code.with(INSTRUCTIONS, new Data.Items(instructions));
    }

    private static Data retargeted(Data data, boolean isATarget, Chunks.Chunk gone) {
        if (data instanceof Data.Fields fields) {
            Map<String, Data> moved = new LinkedHashMap<>(fields.map());
            moved.replaceAll((key, value) -> retargeted(value, TARGETS.contains(key), gone));
            return new Data.Fields(moved);
        }
        if (data instanceof Data.Items list) {
            return Data.items(list.items(), item -> retargeted(item, isATarget, gone));
        }
        return isATarget && data instanceof Data.Int pc && pc.value() > gone.from()
                ? new Data.Int(Math.max(gone.from(), pc.value() - (gone.to() - gone.from())))
                : data;
    }
}
