package org.vmtck.machines.rholang.protocol;

import static org.vmtck.base.shape.Field.optional;
import static org.vmtck.base.shape.Field.required;

import java.util.Arrays;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.spec.Command;
import org.vmtck.spec.Protocol;

/** The Rholang commands, and the shapes of the values in them. */
public final class Commands {
    public static final String DEFAULT_REF = "main";

    // A Par is sent with whole processes and answered with refs and states, so values have two shapes.
    private static final Shape SENT = new Shape.Named("sentValue", () -> Commands.SENT_VALUE);
    private static final Shape ANSWERED = new Shape.Named("value", () -> Commands.ANSWERED_VALUE);
    private static final Shape SENT_STATE = state("sentState", SENT);
    private static final Shape STATE = state("state", ANSWERED);

    public static final Shape.Struct PROCESS = new Shape.Struct(
            List.of(
                    optional("ref", Shape.TEXT),
                    required("code", Shape.TEXT),
                    optional("strings", new Shape.ListOf(SENT)),
                    optional("constants", new Shape.ListOf(SENT)),
                    optional("locals", new Shape.ListOf(SENT)),
                    optional("parameters", Shape.TEXTS),
                    optional("state", SENT_STATE)),
            Code::finish);

    private static final Shape SENT_VALUE = value(SENT, PROCESS);
    private static final Shape ANSWERED_VALUE =
            value(ANSWERED, new Shape.Struct(optional("ref", Shape.TEXT), optional("state", STATE)));

    private static final Shape EVENT = new Shape.Choice(
            "an event: {value: REF} or {error: REF}",
            List.of(),
            List.of(required("value", Shape.TEXT), required("error", Shape.TEXT)));
    private static final Shape ENTRY = new Shape.Choice(
            "an entry: {channel: [...]}, {process: STATE} or {value: V}",
            List.of(),
            List.of(
                    required("channel", new Shape.ListOf(ANSWERED)),
                    required("process", STATE),
                    required("value", ANSWERED)));

    private static final Field REF = optional("ref", Shape.TEXT).orElse(new Data.Text(DEFAULT_REF));
    private static final Field NAME = required("name", Shape.TEXT);
    private static final Shape KINDS = new Shape.Whole(0, 0xFFFF);
    private static final Field KIND = optional("kind", KINDS);
    private static final Field NEW_STATE = required("state", SENT_STATE);
    private static final Field VALUE = required("value", SENT);

    private static final Shape.Struct NOTHING = struct();
    private static final Shape.Struct YES_OR_NO = struct(optional("result", Shape.FLAG));
    private static final Shape.Struct FOUND = orEmpty(optional("result", ANSWERED));
    private static final Shape.Struct EXECUTED = struct(
            optional("result", ANSWERED),
            optional("state", STATE),
            optional("events", new Shape.ListOf(EVENT)),
            optional("stack", new Shape.ListOf(ANSWERED)).under(Features.INSPECT),
            optional("locals", new Shape.ListOf(ANSWERED)).under(Features.INSPECT));

    public static final Protocol PROTOCOL = new Protocol(
            List.of(
                    new Command("run", PROCESS, EXECUTED),
                    new Command("create", PROCESS, NOTHING),
                    new Command("execute", struct(REF), EXECUTED),
                    new Command("is_ready", struct(REF), YES_OR_NO),
                    new Command("set_state", struct(REF, NEW_STATE), NOTHING),
                    new Command(
                            "execute_ready",
                            struct(required("refs", Shape.TEXTS)),
                            struct(
                                    optional("states", new Shape.ListOf(STATE)),
                                    optional("events", new Shape.BagOf(EVENT)))),
                    new Command("drain", struct(NAME, required("kind", KINDS)), struct(optional("ready", Shape.TEXTS))),
                    new Command("tell", struct(NAME, VALUE, KIND), NOTHING),
                    new Command("ask", struct(NAME, KIND), FOUND),
                    new Command("peek", struct(NAME, KIND), FOUND),
                    new Command("register_process", struct(NAME, NEW_STATE), NOTHING),
                    new Command("update_process", struct(NAME, NEW_STATE), NOTHING),
                    new Command("get_process_state", struct(NAME), orEmpty(optional("state", STATE))),
                    new Command("set_value", struct(NAME, VALUE), NOTHING),
                    new Command("get_value", struct(NAME), FOUND),
                    new Command("get_entry", struct(NAME), orEmpty(optional("entry", ENTRY))),
                    new Command("is_solved", struct(NAME), YES_OR_NO),
                    new Command("reset", NOTHING, NOTHING)),
            Features.ALL,
            Arrays.stream(FaultClass.values()).map(Encoder::faultClass).toList());

    private Commands() {}

    private static Shape.Struct struct(Field... fields) {
        return new Shape.Struct(fields);
    }

    /** A reply that says it is empty holds nothing else, so a null beside that is never taken for Nil. */
    private static Shape.Struct orEmpty(Field found) {
        return new Shape.Struct(
                List.of(found, optional("empty", Shape.FLAG).orElse(new Data.Bool(false))),
                (read, given, reading) -> read.flag("empty") ? read.without(found.name()) : read);
    }

    private static Shape value(Shape value, Shape process) {
        return new Shape.Choice(
                "a value: a 64-bit Int, a Bool, text, null, a list, or a tagged value such as {name: '@3:x'} or {float: '1.5'}",
                List.of(new Shape.Nothing("Nil"), Shape.FLAG, Shape.INT64, Shape.TEXT, new Shape.ListOf(value)),
                List.of(
                        required("name", Shape.TEXT),
                        required("tuple", new Shape.ListOf(value)),
                        required("map", new Shape.ListOf(new Shape.PairOf(value))),
                        required("par", new Shape.ListOf(process)),
                        required("float", Numerals.FLOAT).under(Features.NUMERICS),
                        required("bigint", Numerals.BIGINT).under(Features.NUMERICS),
                        required("bigrat", Numbers.BIGRAT).under(Features.NUMERICS),
                        required("fixed", Numbers.FIXED).under(Features.NUMERICS)));
    }

    private static Shape state(String name, Shape value) {
        Shape state = new Shape.Choice(
                "a state: ready, wait, error or {value: V}",
                List.of(new Shape.Word("state", List.of("ready", "wait", "error"))),
                List.of(required("value", value)));
        return new Shape.Named(name, () -> state);
    }
}
