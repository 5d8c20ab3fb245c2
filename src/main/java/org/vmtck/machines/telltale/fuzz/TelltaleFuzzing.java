package org.vmtck.machines.telltale.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.telltale.api.Image;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.syntax.Decoder;
import org.vmtck.machines.telltale.syntax.Encoder;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;
import org.vmtck.tools.fuzz.Leanings;

/** Generates Telltale cases, says what the rules fix of them, and makes them smaller. */
public final class TelltaleFuzzing implements Fuzzing {
    private static final long MOST_STEPS = 5_000;
    private static final Data.Fields PLAIN_CONFIG = read(
                    "run", "config: {" + String.join(", ", Writer.PLAIN_SETTINGS) + "}")
            .arguments()
            .fields("config");

    @Override
    public List<Step> generate(RandomGenerator random, Scope scope, Optional<Cell> aim) {
        Dice dice = new Dice(random, scope);
        Writer writer = new Writer(dice, aim);
        if (aim.isEmpty() && dice.percent(15)) {
            return List.of(read("compile", "{type: '" + writer.type(3) + "'}"));
        }
        Step run = read("run", writer.run());
        return dice.boldly(25) ? List.of(run, read("run", "{}")) : List.of(run);
    }

    @Override
    public Optional<Expected> expect(List<Step> steps, boolean strict) {
        if (!steps.stream().map(Step::arguments).allMatch(TelltaleFuzzing::isFair)) {
            return Optional.empty();
        }
        Leanings leanings = new Leanings(strict);
        Audit audit = new Audit(leanings);
        List<Step> expecting = new ArrayList<>();
        try (Implementation.Session session = Reference.session(MOST_STEPS, audit)) {
            for (Step step : steps) {
                Data.Fields reply = session.answer(step.command().name(), step.arguments());
                if (reply.fields(Protocol.FAULT).text("class", "").matches("LimitExceeded|InvalidRequest")
                        || (reply.has(Protocol.FAULT) && audit.path.isEmpty())
                        || knowsOfAStranger(reply)) {
                    return Optional.empty();
                }
                Data.Fields fixed =
                        step.arguments().has("type") ? compiled(step, reply, leanings) : ran(step, reply, leanings);
                audit.openFields.forEach(leanings::unspecified);
                expecting.add(step.expecting(Reading.of(Reading.Mode.EXPECTATION)
                        .read(Commands.PROTOCOL.expectation(step.command()), leanings.expectation(fixed))));
                audit.settingUp.add(step.command().name());
            }
        }
        return Optional.of(leanings.expected(expecting, audit.cells, audit.telling, audit.settingUp));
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
    private static Stream<Data.Fields> shorterPrograms(Data.Fields part) {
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
                                            instr -> Encoder.CANONICAL.encode(
                                                    retargeted(Decoder.decode(instr, Instr.class), chunk),
                                                    Instr.class))));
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
        Audit audit = new Audit(new Leanings(true));
        Step first = steps.get(0);
        try (Implementation.Session session = Reference.session(MOST_STEPS, audit)) {
            session.answer(first.command().name(), first.arguments());
        }
        return IntStream.range(0, Math.min(audit.path.size(), Chunks.MOST * Chunks.MOST))
                .mapToObj(i -> new Cut(
                        audit.path.get(i),
                        List.of(Commands.PROTOCOL.step("run", first.arguments().with("rounds", i + 1)))))
                .toList();
    }

    /** The kit's own ways of shrinking can drop a Halt or tie a loop, and the case would then be about that. */
    private static boolean isFair(Data.Fields given) {
        return given.find("image").stream().allMatch(image -> Forms.halts(Decoder.decode(image, Image.class)))
                && given.find("type").stream()
                        .allMatch(type -> Forms.compilesInOneWay(Decoder.decode(type, LocalType.class)));
    }

    /** A fact about an endpoint that no session has breaks an invariant of the real VM. */
    private static boolean knowsOfAStranger(Data.Fields reply) {
        return reply.fields("coroutines").map().values().stream()
                .flatMap(each -> ((Data.Fields) each).records("facts", fact -> fact.fields("endpoint")).stream())
                .anyMatch(endpoint -> !hasRole(reply, endpoint.number("sid"), endpoint.text("role")));
    }

    private static boolean hasRole(Data.Fields reply, int sid, String role) {
        return reply.fields("sessions")
                .fields(String.valueOf(sid))
                .texts("roles")
                .contains(role);
    }

    private static Data.Fields compiled(Step step, Data.Fields reply, Leanings leanings) {
        if (Forms.reusesAVariable(Decoder.decode(step.arguments().get("type"), LocalType.class))) {
            leanings.fromNowOn("COMPILE.10");
        }
        return leanings.allow("COMPILE.8")
                ? reply
                : reply.with(
                        "program",
                        Data.items(
                                reply.items("program"),
                                instr -> instr instanceof Data.Fields tagged ? withoutOperands(tagged) : instr));
    }

    private static Data withoutOperands(Data.Fields instr) {
        String name = instr.map().keySet().iterator().next();
        Data.Fields kept = instr.fields(name).without("chan", "val", "dst", "action");
        return Data.field(
                name, kept.has("table") ? kept.with("table", Data.field(Matchers.ANY_ORDER, kept.get("table"))) : kept);
    }

    /** Without the conventions, only the written registers of a plain run that comes to its end are fixed. */
    private static Data.Fields ran(Step step, Data.Fields reply, Leanings leanings) {
        Data.Fields given = step.arguments();
        boolean isPlain = given.fields("config").equals(PLAIN_CONFIG)
                && given.items("handler").isEmpty()
                && given.number("rounds") == Commands.DEFAULT_ROUNDS
                && reply.text("result", "").equals("AllDone")
                && isPlainConversation(given, reply);
        if (leanings.allow("SCHEDULE.1")) {
            Data.Fields details = without(reply.fields("details"), Data.NULL);
            return details.map().isEmpty() ? reply.without("details") : reply.with("details", details);
        }
        if (reply.records("trace", event -> event.fields("Checked")).stream()
                .anyMatch(each -> each.has("target") && !hasRole(reply, each.number("session"), each.text("target")))) {
            leanings.fromNowOn("CHECK.3");
        }
        if (!isPlain) {
            leanings.fromNowOn("SCHEDULE.1");
        }
        List<Data.Fields> registers = reply.fields("coroutines").map().values().stream()
                .map(each -> Data.field(
                        "registers", without(((Data.Fields) each).fields("registers"), new Data.Text("Unit"))))
                .toList();
        return Data.field("result", "AllDone").with("coroutines", Encoder.byIndex("", registers));
    }

    /** All is hand-written and unannotated, and each message was received under the label that it was sent with. */
    private static boolean isPlainConversation(Data.Fields given, Data.Fields reply) {
        Function<String, List<String>> messages = kind -> reply.records("trace", event -> event.fields(kind)).stream()
                .filter(each -> each.has("label"))
                .map(each -> each.text("from") + " " + each.text("label"))
                .sorted()
                .toList();
        return messages.apply("Sent").equals(messages.apply("Received"))
                && !given.fields("image").fields("programs").map().containsValue(Data.NULL);
    }

    private static Data.Fields without(Data.Fields fields, Data value) {
        return fields.without(fields.map().keySet().stream()
                .filter(key -> fields.get(key).equals(value))
                .toArray(String[]::new));
    }

    private static Instr retargeted(Instr instr, Chunks.Chunk cut) {
        IntUnaryOperator moved = pc -> pc <= cut.from() ? pc : Math.max(cut.from(), pc - (cut.to() - cut.from()));
        if (instr instanceof Instr.Choose choose) {
            return new Instr.Choose(
                    choose.chan(),
                    choose.table().stream()
                            .map(arm -> new Instr.Arm(arm.label(), moved.applyAsInt(arm.target())))
                            .toList());
        }
        if (instr instanceof Instr.Spawn spawn) {
            return new Instr.Spawn(moved.applyAsInt(spawn.target()), spawn.args());
        }
        return instr instanceof Instr.Jump jump ? new Instr.Jump(moved.applyAsInt(jump.target())) : instr;
    }

    private static Step read(String command, String yaml) {
        return Commands.PROTOCOL.step(
                command,
                Reading.document(
                        new TextFile("generated", yaml),
                        Commands.PROTOCOL.command(command).orElseThrow().arguments()));
    }
}
