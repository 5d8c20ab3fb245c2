package org.vmtck.machines.telltale.protocol;

import static org.vmtck.base.shape.Field.optional;
import static org.vmtck.base.shape.Field.required;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Image;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Assembler;
import org.vmtck.machines.telltale.syntax.Decoder;
import org.vmtck.machines.telltale.syntax.Encoder;
import org.vmtck.machines.telltale.syntax.Shapes;
import org.vmtck.spec.Command;
import org.vmtck.spec.Protocol;

/** Telltale's commands. */
public final class Commands {
    public static final int DEFAULT_ROUNDS = 1_000;

    private static final Shapes SHAPES = new Shapes();
    private static final Shape VALUE = SHAPES.whole(Value.class);

    /** Assembly in a suite, and a list of instructions on the wire. */
    public static final Shape PROGRAM = SHAPES.program(false);

    private static final List<Class<?>> EVENTS = Stream.of(Event.class.getPermittedSubclasses())
            .sorted(Comparator.comparing(Class::getName))
            .toList();
    private static final Shape REGISTER = SHAPES.whole(Instr.Register.class);
    private static final Shape CALL =
            new Shape.Word("call", List.of("send", "recv", "step", "acquire", "release", "hint"));
    private static final Shape.Struct WRITE =
            new Shape.Struct(required("register", REGISTER), required("value", VALUE));

    private static final List<Field> SET_UP = List.of(
            optional("config", SHAPES.partial(Config.class)),
            optional("image", SHAPES.whole(Image.class)),
            list(
                    "write",
                    optional("coroutine", Shape.COUNT).orElse(new Data.Int(0)),
                    required("register", REGISTER),
                    required("value", VALUE)),
            list(
                    "inject",
                    optional("sid", Shape.COUNT).orElse(new Data.Int(0)),
                    required("sender", Shape.TEXT),
                    required("receiver", Shape.TEXT),
                    required("value", VALUE)),
            optional("pause", Shape.TEXTS),
            optional("resume", Shape.TEXTS),
            list(
                    "handler",
                    required("call", CALL),
                    optional("role", Shape.TEXT),
                    optional("label", Shape.TEXT),
                    optional("layer", Shape.TEXT),
                    optional("times", Shape.COUNT),
                    optional("answer", new Shape.Word("answer", List.of("drop", "defer", "block", "fail"))),
                    optional("value", VALUE),
                    optional("write", new Shape.ListOf(WRITE)),
                    optional("predicate_ref", Shape.TEXT),
                    optional("witness_ref", Shape.TEXT)));

    private static final Shape.Struct STATE = new Shape.Struct(
            List.of(
                    optional("details", SHAPES.partial(Fault.Details.class)).under(Protocol.FAULT_CLASSES),
                    optional("result", SHAPES.whole(State.Result.class)),
                    optional("statuses", new Shape.ListOf(SHAPES.whole(State.Status.class))),
                    optional("tick", Shape.COUNT),
                    optional("events", new Shape.ListOf(SHAPES.partial(Event.class))),
                    optional(
                            "emitted",
                            new Shape.Struct(EVENTS.stream()
                                    .map(kind -> optional(kind.getSimpleName(), new Shape.ListOf(SHAPES.partial(kind))))
                                    .toArray(Field[]::new))),
                    optional("trace", new Shape.ListOf(SHAPES.partial(Event.class))),
                    list(
                            "calls",
                            optional("call", CALL),
                            optional("sid", Shape.COUNT),
                            optional("role", Shape.TEXT),
                            optional("partner", Shape.TEXT),
                            optional("label", Shape.TEXT),
                            optional("layer", Shape.TEXT),
                            optional("value", VALUE)),
                    optional("coroutines", new Shape.MapOf(SHAPES.partial(State.Coroutine.class))),
                    optional("sessions", new Shape.MapOf(SHAPES.partial(State.Session.class)))),
            (read, given, reading) -> reading.mode() == Reading.Mode.WIRE ? withViews(read) : read);

    public static final Protocol PROTOCOL = new Protocol(
            List.of(
                    new Command(
                            "run",
                            new Shape.Struct(Stream.concat(
                                            SET_UP.stream(),
                                            Stream.of(optional("rounds", Shape.COUNT)
                                                    .orElse(new Data.Int(DEFAULT_ROUNDS))))
                                    .toArray(Field[]::new)),
                            STATE),
                    new Command("step", new Shape.Struct(SET_UP.toArray(Field[]::new)), STATE),
                    new Command("set_up", new Shape.Struct(SET_UP.toArray(Field[]::new)), STATE),
                    new Command(
                            "compile",
                            new Shape.Struct(required("type", SHAPES.whole(LocalType.class))),
                            new Shape.Struct(optional("program", SHAPES.program(true))))),
            List.of(Protocol.FAULT_CLASSES),
            Words.camels(FaultClass.class));

    private Commands() {}

    /** Adds the fields that the kit works out from a reply, so that no adapter has to. */
    private static Data.Fields withViews(Data.Fields state) {
        Data.Fields viewed = state.without("events", "emitted", "statuses");
        if (state.has("trace")) {
            viewed = viewed.with(
                            "events",
                            new Data.Items(state.items("trace").stream()
                                    .filter(event -> !((Data.Fields) event).has("OutputConditionChecked"))
                                    .toList()))
                    .with("emitted", byKind(state.records("trace", event -> event)));
        }
        Data.Fields coroutines = state.fields("coroutines");
        return !state.has("coroutines")
                ? viewed
                : viewed.with(
                        "statuses",
                        new Data.Items(IntStream.range(0, coroutines.map().size())
                                .mapToObj(id -> coroutines
                                        .fields(String.valueOf(id))
                                        .find("status")
                                        .orElse(Data.NULL))
                                .toList()));
    }

    private static Data byKind(List<Data.Fields> trace) {
        Map<String, Data> kinds = new LinkedHashMap<>();
        EVENTS.stream()
                .map(Class::getSimpleName)
                .forEach(kind -> kinds.put(
                        kind,
                        new Data.Items(trace.stream()
                                .flatMap(event -> event.find(kind).stream())
                                .toList())));
        return new Data.Fields(kinds);
    }

    /** A command's arguments as a suite would spell them. */
    public static Data.Fields spell(Data.Fields arguments) {
        Data.Fields spelled = arguments.number("rounds") == DEFAULT_ROUNDS ? arguments.without("rounds") : arguments;
        if (arguments.has("type")) {
            return spelled.with("type", spell(Decoder.decode(arguments.get("type"), LocalType.class)));
        }
        return arguments.has("image")
                ? spelled.with(
                        "image",
                        spell(Decoder.decode(arguments.get("image"), Image.class))
                                .orElse(arguments.get("image")))
                : spelled;
    }

    private static Optional<Data> spell(Image image) {
        Map<String, Data> roles = new TreeMap<>();
        image.localTypes().forEach((role, type) -> {
            Data.Fields typed = Data.field("type", spell(type));
            roles.put(
                    role,
                    image.programs()
                            .getOrDefault(role, Optional.empty())
                            .map(code -> typed.with("code", Assembler.listing(code)))
                            .orElse(typed));
        });
        return roles.keySet().equals(image.programs().keySet())
                        && !roles.containsKey("programs")
                        && !roles.containsKey("local_types")
                ? Optional.of(new Data.Fields(roles))
                : Optional.empty();
    }

    private static Data spell(LocalType type) {
        return Encoder.SHORT.encode(type, LocalType.class);
    }

    private static Field list(String name, Field... fields) {
        return optional(name, new Shape.ListOf(new Shape.Struct(fields)));
    }
}
