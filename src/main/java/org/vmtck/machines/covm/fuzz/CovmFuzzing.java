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
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.protocol.Reference;
import org.vmtck.machines.covm.syntax.Listing;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;
import org.vmtck.tools.fuzz.Leanings;

/** Generates cases for ICN-COVM, says what the rules fix of them, and makes them smaller. */
public final class CovmFuzzing implements Fuzzing {
    /** Of the message "yes", under {@link #KEY}. */
    static final String SIGNATURE =
            "967a2bdfc77ffc25d2fcbea700f6bf58ad0cecb8ca0393f1c6d63c43f1129b62bff174b7270b1959260dd66e004f9dd5ebb85844d6eb00a6a84c2775dcc5a504";

    private static final String KEY = "e9e44054f2d00202bef424bbcbe2380abc13114f8702a15099d494ff1d7b57d3";
    private static final long MOST_STEPS = 50_000;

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
        steps.add(Commands.PROTOCOL.step(
                Commands.RUN,
                dice.declares(Commands.BYTECODE) && dice.percent(40) ? run.with(Commands.BYTECODE, true) : run));
        if (used.contains(Opcode.LIQUID_DELEGATE) && dice.declares(Commands.POWER)) {
            steps.add(Commands.PROTOCOL.step(Commands.POWER, Data.field("member", dice.of(List.of("a", "b", "c")))));
        }
        return steps;
    }

    @Override
    public Optional<Expected> expect(List<Step> steps, boolean strict) {
        Leanings leanings = new Leanings(strict);
        Audit audit = new Audit(leanings);
        List<Step> expecting = new ArrayList<>();
        try (Implementation.Session session = Reference.traced(MOST_STEPS, audit)) {
            for (Step step : steps) {
                Data.Fields reply = session.answer(step.command().name(), step.arguments());
                if (reply.fields(Protocol.FAULT).text("class", "").equals(Words.camel(FaultClass.LIMIT_EXCEEDED))
                        || !isAsGenerated(step)) {
                    return Optional.empty();
                }
                if (step.arguments().has("json")) {
                    leanings.fromNowOn("JSON.1");
                }
                if (step.command().name().equals(Commands.POWER)) {
                    leanings.inThisReply("LIQUID_DELEGATE.6");
                }
                program(step.arguments()).ifPresent(audit::read);
                expecting.add(step.expecting(audit.expectation(reply)));
                audit.settingUp.add(
                        step.arguments().flag(Commands.BYTECODE)
                                ? Commands.BYTECODE
                                : step.command().name());
            }
        }
        return !strict && audit.mayNotEnd()
                ? Optional.empty()
                : Optional.of(leanings.expected(expecting, audit.cells, audit.telling, audit.settingUp));
    }

    @Override
    public Stream<Data.Fields> smaller(Data.Fields part) {
        return program(part).stream()
                .flatMap(CovmFuzzing::shorter)
                .flatMap(ops -> written(ops, part.has("json")).stream())
                .map(text -> part.without("code", "json").withAll(text));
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
                    last.arguments()
                            .without("code", "json")
                            .withAll(written(
                                            ops.subList(0, i + 1),
                                            last.arguments().has("json"))
                                    .orElseThrow())));
            cuts.add(new Cut("line " + ops.get(i).line() + ": " + Listing.head(ops.get(i)), cut));
        }
        return cuts;
    }

    private static Optional<List<Op>> program(Data.Fields arguments) {
        return Commands.program(arguments).flatMap(Programs::attempt);
    }

    private static Optional<Data.Fields> written(List<Op> ops, boolean prefersJson) {
        Supplier<Optional<Data.Fields>> dsl = () -> Listing.dsl(ops).map(text -> Data.field("code", text));
        Supplier<Optional<Data.Fields>> json = () -> Listing.json(ops).map(text -> Data.field("json", text));
        return prefersJson ? json.get().or(dsl) : dsl.get().or(json);
    }

    /** Shrinking may damage a text in ways that only conventions of the DSL settle. */
    private static boolean isAsGenerated(Step step) {
        Data.Fields text = step.arguments().without(Commands.BYTECODE);
        return !step.command().name().equals(Commands.RUN)
                || program(text).flatMap(ops -> written(ops, text.has("json"))).equals(Optional.of(text));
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
