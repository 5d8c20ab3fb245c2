package org.vmtck.machines.covm.fuzz;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.syntax.Listing;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;

/** Generates cases for ICN-COVM, and makes them smaller. */
public final class CovmFuzzing implements Fuzzing {
    /** Of the message "yes", under {@link #KEY}. */
    static final String SIGNATURE =
            "967a2bdfc77ffc25d2fcbea700f6bf58ad0cecb8ca0393f1c6d63c43f1129b62bff174b7270b1959260dd66e004f9dd5ebb85844d6eb00a6a84c2775dcc5a504";

    private static final String KEY = "e9e44054f2d00202bef424bbcbe2380abc13114f8702a15099d494ff1d7b57d3";

    @Override
    public List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim) {
        Dice dice = new Dice(random, scope);
        List<Op> program = new Writer(dice).write(aim);
        Set<Opcode> used = Trees.all(program).map(Op::opcode).collect(Collectors.toSet());
        Data.Fields run = written(program, dice.boldly(15)).orElse(Data.field("code", ""));
        List<Step> steps = new ArrayList<>();
        if (used.stream().anyMatch(opcode -> Commands.featureOf(opcode).isPresent()) && dice.percent(90)) {
            steps.add(Commands.PROTOCOL.step("set_up", host(dice)));
        }
        boolean compiles = dice.declares(Commands.BYTECODE) && dice.percent(40);
        if (compiles && dice.percent(dice.isBold() ? 80 : 20)) {
            List<Step> setUp = List.copyOf(steps);
            steps.add(Commands.PROTOCOL.step(Commands.RUN, run));
            steps.add(Commands.PROTOCOL.step(Protocol.BEGIN.name(), Data.Fields.NONE));
            steps.addAll(setUp);
        }
        steps.add(Commands.PROTOCOL.step(Commands.RUN, compiles ? run.with(Commands.BYTECODE, true) : run));
        if (used.contains(Opcode.LIQUID_DELEGATE) && dice.declares(Commands.POWER)) {
            steps.add(Commands.PROTOCOL.step(Commands.POWER, Data.field("member", dice.of(List.of("a", "b", "c")))));
        }
        return steps;
    }

    /** Shrinking may damage a text in ways that no rule of the DSL settles. */
    @Override
    public boolean admits(List<Step> steps) {
        return steps.stream()
                .filter(step -> step.command().name().equals(Commands.RUN))
                .map(step -> step.arguments().without(Commands.BYTECODE))
                .allMatch(text -> program(text)
                        .flatMap(ops -> written(ops, text.has("json")))
                        .equals(Optional.of(text)));
    }

    @Override
    public long mostSteps() {
        return 50_000;
    }

    @Override
    public Stream<Data.Fields> smaller(Data.Fields part) {
        return program(part).stream().flatMap(CovmFuzzing::shorter).flatMap(ops -> rewritten(part, ops).stream());
    }

    @Override
    public int size(List<Step> steps) {
        return steps.stream()
                .mapToInt(step -> Math.max(1, (int)
                        program(step.arguments()).stream().flatMap(Trees::all).count()))
                .sum();
    }

    /** A program can be cut only between its top-level operations. */
    @Override
    public List<Cut> cuts(List<Step> steps, List<String> features) {
        Step last = steps.get(steps.size() - 1);
        List<Op> ops = program(last.arguments()).orElse(List.of());
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < ops.size(); i++) {
            List<Step> cut = new ArrayList<>(steps.subList(0, steps.size() - 1));
            cut.add(Commands.PROTOCOL.step(
                    Commands.RUN,
                    rewritten(last.arguments(), ops.subList(0, i + 1)).orElseThrow()));
            cuts.add(new Cut("line " + ops.get(i).line() + ": " + Listing.head(ops.get(i)), cut));
        }
        return cuts;
    }

    private static Optional<List<Op>> program(Data.Fields arguments) {
        return Commands.program(arguments).flatMap(Programs::attempt);
    }

    /** The same run of another program. */
    private static Optional<Data.Fields> rewritten(Data.Fields run, List<Op> ops) {
        return written(ops, run.has("json")).map(run.without("code", "json")::withAll);
    }

    private static Optional<Data.Fields> written(List<Op> ops, boolean prefersJson) {
        Supplier<Optional<Data.Fields>> dsl = () -> Listing.dsl(ops).map(text -> Data.field("code", text));
        Supplier<Optional<Data.Fields>> json = () -> Listing.json(ops).map(text -> Data.field("json", text));
        return prefersJson ? json.get().or(dsl) : dsl.get().or(json);
    }

    private static Stream<List<Op>> shorter(List<Op> ops) {
        Stream<List<Op>> cut = Chunks.of(ops.size())
                .flatMap(chunk -> Stream.of(List.<Op>of(), List.of(Writer.push(0)), List.of(Writer.push(1)))
                        .map(instead -> chunk.replaceIn(ops, instead)));
        Stream<List<Op>> within = IntStream.range(0, ops.size())
                .boxed()
                .flatMap(i -> forms(ops.get(i)).map(form -> new Chunks.Chunk(i, i + 1).replaceIn(ops, form)));
        return Stream.concat(cut, within);
    }

    /** One of its blocks in its place, or itself with a shorter block. */
    private static Stream<List<Op>> forms(Op op) {
        List<List<Op>> blocks = Trees.blocks(op);
        return Stream.concat(
                blocks.stream(),
                IntStream.range(0, blocks.size())
                        .boxed()
                        .flatMap(i -> shorter(blocks.get(i)).map(block -> {
                            Iterator<List<Op>> others = new Chunks.Chunk(i, i + 1)
                                    .replaceIn(blocks, List.of(block))
                                    .iterator();
                            return List.of(Trees.mapBlocks(op, unused -> others.next()));
                        })));
    }

    private static Data.Fields host(Dice dice) {
        boolean hasAClock = dice.declares(Commands.CLOCK);
        Data.Fields link = Data.field("from", "b").with("to", "a");
        Data.Fields auth = Data.field("user", "a")
                .with(
                        "roles",
                        Data.items(Data.field("namespace", dice.of(List.of("default", "default", "global")))
                                .with("role", dice.of(List.of("reader", "writer", "admin")))))
                .with(
                        "identities",
                        Data.items(
                                List.of("a", "b"),
                                id -> Data.field("id", id).with("key", KEY).with("scheme", "ed25519")))
                .with("profiles", Data.items(Data.field("id", "a").with("coop_id", "x")))
                .with("links", Data.items(hasAClock ? link.with("expires", dice.between(4, 6)) : link));
        Data.Fields host = hasAClock ? Data.field("auth", auth).with("now", 5) : Data.field("auth", auth);
        Data.Fields backend = Data.field(
                        "accounts", Data.items(Data.field("user", "a").with("quota", dice.between(0, 12))))
                .with(
                        "values",
                        Data.items(Data.field("namespace", "default")
                                .with("key", "a")
                                .with("value", "2.5")));
        return !dice.declares(Commands.STORAGE)
                ? host
                : dice.percent(10)
                        ? host.with("remove", Data.texts(List.of("backend")))
                        : host.with("backend", backend);
    }
}
