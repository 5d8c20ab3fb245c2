package org.vmtck.machines.rvm.protocol;

import org.vmtck.machines.rvm.syntax.Disassembler;
import static org.vmtck.base.shape.Field.optional;
import static org.vmtck.base.shape.Field.required;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.spec.Command;
import org.vmtck.spec.Protocol;

/** The RVM's commands. */
public final class Commands {
    public static final String INSPECT = "inspect";
    public static final String BREAKPOINTS = "breakpoints";
    public static final String UPSTREAM_SUITES = "upstream-suites";
    public static final String SUSPENDABLE = "suspendable";
    public static final String RUN_TO_COMPLETION = "run-to-completion";

    private static final Shape BYTES = new Shape.Spelled(
            "bytes in hex",
            (text, mode) -> Optional.of(text.replaceAll("\\s++", "").toLowerCase(Locale.ROOT))
                    .filter(hex -> hex.length() % 2 == 0 && hex.chars().allMatch(HexFormat::isHexDigit)));
    private static final Shape OFFSET = new Shape.Whole(Integer.MIN_VALUE, Integer.MAX_VALUE);

    private static final List<Field> CODE = List.of(required("code", Code.SHAPE));
    private static final List<Field> ENTRY =
            List.of(optional("entry", Shape.TEXT), optional("entry_index", Shape.COUNT));
    private static final List<Field> SETTINGS = List.of(
            optional("data", Values.SENT),
            optional("input", Values.SENT),
            optional("mode", new Shape.Word("mode", List.of(RUN_TO_COMPLETION, SUSPENDABLE))),
            optional("step", Shape.FLAG),
            optional("strict", Shape.FLAG),
            optional("max_instructions", Shape.COUNT),
            optional("responses", new Shape.ListOf(new Shape.PairOf(Values.SENT))),
            optional("breakpoints", new Shape.ListOf(Shape.COUNT)).under(BREAKPOINTS));

    private static final Field STATE =
            optional("state", new Shape.Word("state", List.of("ready", "running", "suspended", "completed", "error")));
    private static final Shape.Struct NOTHING = new Shape.Struct();
    private static final Shape.Struct EXECUTED = new Shape.Struct(
            optional("result", Values.ANSWERED),
            STATE,
            optional(
                    "suspension",
                    new Shape.Struct(
                            optional("reason", new Shape.Word("reason", List.of("host-await", "step", "breakpoint"))),
                            optional("pc", new Shape.Whole(-1, Integer.MAX_VALUE)),
                            optional("dest", Shape.COUNT),
                            optional("argument", Values.ANSWERED),
                            optional("identifier", Values.ANSWERED),
                            optional("last_result", Values.ANSWERED))),
            optional("registers", new Shape.ListOf(Values.ANSWERED)).under(INSPECT));
    private static final List<Field> LOADED = List.of(
            optional("outcome", new Shape.Word("outcome", List.of("complete", "partial"))),
            optional("entry_points", Code.ENTRY_POINTS),
            optional("sources", Code.SOURCES),
            optional("rego_v0", Shape.FLAG));

    public static final Shape.Struct RUN = struct(List.of(CODE, SETTINGS, ENTRY));

    public static final Protocol PROTOCOL = new Protocol(
            List.of(
                    new Command("run", RUN, EXECUTED),
                    new Command("load", struct(List.of(CODE, SETTINGS)), NOTHING),
                    new Command("configure", struct(List.of(SETTINGS)), NOTHING),
                    new Command("execute", struct(List.of(ENTRY)), EXECUTED),
                    new Command("resume", new Shape.Struct(optional("value", Values.SENT)), EXECUTED),
                    new Command("get_state", NOTHING, new Shape.Struct(STATE)),
                    new Command("serialize", NOTHING, new Shape.Struct(optional("bytes", BYTES))),
                    new Command("deserialize", new Shape.Struct(required("bytes", BYTES)), struct(List.of(LOADED))),
                    new Command(
                            "reload",
                            new Shape.Struct(
                                    optional("length", OFFSET),
                                    optional(
                                            "overwrite",
                                            new Shape.Struct(required("at", OFFSET), required("bytes", BYTES)))),
                            struct(List.of(LOADED, List.of(optional("stable", Shape.FLAG))))),
                    new Command(
                            "run_each",
                            struct(List.of(
                                    CODE,
                                    SETTINGS,
                                    List.of(required("runs", new Shape.ListOf(struct(List.of(SETTINGS))))
                                            .under(UPSTREAM_SUITES)))),
                            new Shape.Struct(optional(
                                    "outcomes",
                                    new Shape.ListOf(new Shape.Struct(
                                            optional("result", Values.ANSWERED), optional("error", Shape.TEXT))))))),
            List.of(INSPECT, Protocol.FAULT_CLASSES, BREAKPOINTS, UPSTREAM_SUITES),
            Words.camels(FaultClass.class));

    private Commands() {}

    /** A command's arguments as a suite would spell them. */
    public static Data.Fields spell(Data.Fields arguments) {
        Map<String, Data> spelled = new LinkedHashMap<>(arguments.map());
        spelled.replaceAll((key, value) -> switch (key) {
            case "code" -> new Data.Text(Disassembler.listing((Data.Fields) value));
            case "data", "input", "value", "responses" -> Values.spell(value);
            default -> value;
        });
        return new Data.Fields(spelled);
    }

    private static Shape.Struct struct(List<List<Field>> groups) {
        return new Shape.Struct(groups.stream().flatMap(List::stream).toArray(Field[]::new));
    }
}
