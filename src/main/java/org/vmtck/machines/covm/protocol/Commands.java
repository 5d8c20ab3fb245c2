package org.vmtck.machines.covm.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.vmtck.base.shape.Field.optional;
import static org.vmtck.base.shape.Field.required;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Case;
import org.vmtck.spec.Command;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** The commands of ICN-COVM. */
public final class Commands {
    public static final String BYTECODE = "bytecode";
    public static final String STORAGE = "storage";
    public static final String IDENTITY = "identity";
    public static final String STDLIB = "stdlib";
    public static final String POWER = "power";
    public static final String CLOCK = "clock";

    private static final Map<Opcode, String> FEATURE_OF = Map.of(
            Opcode.STORE_P,
            STORAGE,
            Opcode.LOAD_P,
            STORAGE,
            Opcode.VERIFY_IDENTITY,
            IDENTITY,
            Opcode.CHECK_MEMBERSHIP,
            IDENTITY,
            Opcode.CHECK_DELEGATION,
            IDENTITY);
    private static final Shape WHOLE = new Shape.Whole(0, 1L << 53);
    private static final Shape PARAM =
            new Shape.Spelled("key=value", (text, mode) -> Optional.of(text).filter(each -> each.indexOf('=') > 0));
    private static final Shape JSON = new Shape.Converted(
            Shape.TEXT,
            List.of("array"),
            (given, reading) -> Optional.of(
                    given instanceof Data.Items && reading.mode() != Reading.Mode.WIRE
                            ? asText(given, reading)
                            : given));
    private static final Shape EVENT = new Shape.Converted(
            new Shape.Struct(optional("tag", Shape.TEXT), optional("message", Shape.TEXT)),
            List.of("string", "number", "boolean"),
            (given, reading) -> Optional.of(
                    given instanceof Data.Fields || reading.mode() == Reading.Mode.WIRE
                            ? given
                            : Data.field("tag", "emit").with("message", given)));
    private static final Shape.Struct STORED = new Shape.Struct(
            required("namespace", Shape.TEXT), required("key", Shape.TEXT), required("value", Shape.TEXT));

    private static final Shape AUTH = new Shape.Struct(
            required("user", Shape.TEXT),
            list("roles", required("namespace", Shape.TEXT), required("role", Shape.TEXT)),
            list("identities", required("id", Shape.TEXT), optional("key", Shape.TEXT), optional("scheme", Shape.TEXT)),
            list("profiles", required("id", Shape.TEXT), optional("coop_id", Shape.TEXT)),
            list(
                    "credentials",
                    required("type", Shape.TEXT),
                    required("holder", Shape.TEXT),
                    optional("claims", named(Shape.TEXT)),
                    optional("expires", WHOLE)),
            list("links", required("from", Shape.TEXT), required("to", Shape.TEXT), optional("expires", WHOLE)),
            optional("delegates", Shape.TEXTS));

    private static final Command RUN = new Command(
            "run",
            new Shape.Struct(
                    List.of(
                            optional("code", Shape.TEXT),
                            optional("json", JSON),
                            optional("params", new Shape.ListOf(PARAM)),
                            optional(STDLIB, Shape.FLAG).under(STDLIB),
                            optional(BYTECODE, Shape.FLAG).under(BYTECODE)),
                    Commands::finishRun),
            new Shape.Struct(
                    optional("cause", new Shape.Word("cause", Words.camels(Fault.StorageCause.class)))
                            .under(Protocol.FAULT_CLASSES),
                    optional("stack", new Shape.ListOf(Numerals.FLOAT)),
                    optional("memory", named(Numerals.FLOAT)),
                    optional("events", new Shape.ListOf(EVENT)),
                    optional(STORAGE, new Shape.BagOf(STORED)).under(STORAGE)));

    private static final Command SET_UP = new Command(
            "set_up",
            new Shape.Struct(
                    List.of(
                            optional("auth", AUTH),
                            optional(
                                            "backend",
                                            new Shape.Struct(
                                                    list(
                                                            "accounts",
                                                            required("user", Shape.TEXT),
                                                            required("quota", WHOLE)),
                                                    optional("values", new Shape.ListOf(STORED))))
                                    .under(STORAGE),
                            optional("namespace", Shape.TEXT),
                            optional("now", WHOLE).under(CLOCK),
                            optional("remove", new Shape.ListOf(new Shape.Word("part", List.of("auth", "backend"))))),
                    Commands::finishSetUp),
            new Shape.Struct());

    public static final Protocol PROTOCOL = new Protocol(
            List.of(
                    RUN,
                    SET_UP,
                    new Command(
                            POWER,
                            new Shape.Struct(required("member", Shape.TEXT).under(POWER)),
                            new Shape.Struct(optional("power", Numerals.FLOAT)))),
            List.of(Protocol.FAULT_CLASSES, STORAGE, IDENTITY, STDLIB, BYTECODE, POWER, CLOCK),
            Words.camels(FaultClass.class));

    private Commands() {}

    public static Optional<String> featureOf(Opcode opcode) {
        return Optional.ofNullable(FEATURE_OF.get(opcode));
    }

    /** The case again, with every program compiled; none if it has no program, or chooses the form itself. */
    public static List<Case> inBytecode(Case tree) {
        List<Step> runs =
                tree.steps().stream().filter(step -> step.command().equals(RUN)).toList();
        if (runs.isEmpty() || runs.stream().anyMatch(step -> step.arguments().has(BYTECODE))) {
            return List.of();
        }
        List<Step> steps = tree.steps().stream()
                .map(step -> step.command().equals(RUN)
                        ? new Step(RUN, step.arguments().with(BYTECODE, true), step.expect(), step.line())
                        : step)
                .toList();
        return List.of(new Case(
                tree.name() + " [bytecode]",
                tree.at(),
                tree.source(),
                tree.level(),
                plus(tree.rules(), "BYTECODE.1"),
                tree.tags(),
                steps,
                tree.opcodes(),
                plus(tree.features(), BYTECODE)));
    }

    private static List<String> plus(List<String> words, String word) {
        return Stream.concat(words.stream(), Stream.of(word)).distinct().toList();
    }

    private static Data.Fields finishSetUp(Data.Fields read, Data.Fields given, Reading reading) {
        if (read.find("remove").orElse(Data.NULL) instanceof Data.Items parts
                && parts.items().contains(new Data.Text("backend"))) {
            reading.needs().features().add(STORAGE);
        }
        return read;
    }

    private static Data.Fields finishRun(Data.Fields read, Data.Fields given, Reading reading) {
        if (read.has("code") == read.has("json")) {
            reading.mistake(reading.origin(given).line(), "give the program under either 'code' or 'json'");
        } else if (reading.mode() == Reading.Mode.SUITE
                && read.get(read.has("code") ? "code" : "json") instanceof Data.Text) {
            Programs.attempt(Decoder.program(read.without("params"))).stream()
                    .flatMap(Trees::all)
                    .map(Op::opcode)
                    .distinct()
                    .forEach(opcode -> {
                        reading.needs().opcodes().add(Words.camel(opcode));
                        featureOf(opcode).ifPresent(reading.needs().features()::add);
                    });
        }
        return read;
    }

    /** YAML spells numbers in ways that JSON does not, such as .5 and .inf. */
    private static Data asText(Data program, Reading reading) {
        byte[] line = Json.line(program);
        return new Mistakes().attempt(() -> Json.read(line)).isPresent()
                ? new Data.Text(new String(line, UTF_8).strip())
                : reading.refuse(program, "only numbers that JSON can spell");
    }

    private static Field list(String name, Field... fields) {
        return optional(name, new Shape.ListOf(new Shape.Struct(fields)));
    }

    /** Pairs of a name and a value, which a suite may write as a mapping. */
    private static Shape named(Shape value) {
        return new Shape.Converted(
                new Shape.BagOf(new Shape.Struct(required("name", Shape.TEXT), required("value", value))),
                List.of("object"),
                (given, reading) -> Optional.of(
                        given instanceof Data.Fields fields && reading.mode() != Reading.Mode.WIRE
                                ? Data.items(
                                        fields.map().entrySet(),
                                        each -> Data.field("name", each.getKey())
                                                .with("value", each.getValue()))
                                : given));
    }
}
