package org.vmtck.machines.rvm.protocol;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Disassembler;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Service;

/** The RVM's commands, with their arguments and the fields of their replies. */
public final class Commands {
    public static final String INSPECT = "inspect";
    public static final String BREAKPOINTS = "breakpoints";
    public static final String UPSTREAM_SUITES = "upstream-suites";
    public static final String SUSPENDABLE = "suspendable";
    static final String RUN_TO_COMPLETION = "run-to-completion";

    private static final Codec<byte[]> HEX = Codec.text(new Shape.Spelled(
                    "bytes in hex",
                    (text, mode) -> Optional.of(text.replaceAll("\\s++", "").toLowerCase(Locale.ROOT))
                            .filter(hex -> hex.length() % 2 == 0 && hex.chars().allMatch(HexFormat::isHexDigit))))
            .as(HexFormat.of()::parseHex, HexFormat.of()::formatHex);
    private static final Codec<Integer> OFFSET = Codec.whole(Integer.MIN_VALUE, Integer.MAX_VALUE);

    static final Key<Program> CODE = code(Dialect.V0_15);
    static final Key<Optional<Value>> DATA =
            Key.optional("data", Values.SENT).about("a setting: the base data, initially null");
    static final Key<Optional<Value>> INPUT =
            Key.optional("input", Values.SENT).about("a setting: the input, initially null");
    static final Key<Optional<Value>> CONTEXT =
            Key.optional("context", Values.SENT).about("a setting: the context, initially Undefined");
    static final Key<Optional<Boolean>> MODE = Key.optional(
                    "mode",
                    Codec.word("mode", List.of(false, true), suspends -> suspends ? SUSPENDABLE : RUN_TO_COMPLETION))
            .about("a setting: `run-to-completion` (initially) or `suspendable`");
    static final Key<Optional<Boolean>> STEP =
            Key.optional("step", Codec.FLAG).about("a setting: step mode, initially false");
    static final Key<Optional<Boolean>> STRICT =
            Key.optional("strict", Codec.FLAG).about("a setting: strict builtin errors, initially false");
    static final Key<Optional<Integer>> LIMIT =
            Key.optional("max_instructions", Codec.COUNT).about("a setting: the limit, initially 25000");
    static final Key<Optional<List<Value.Pair>>> RESPONSES = Key.optional("responses", Values.PAIRS)
            .about("a setting: `[[IDENTIFIER, VALUE], ...]`, queued in that order in place of any earlier ones");
    static final Key<Optional<List<Integer>>> PAUSES = Key.optional("breakpoints", Codec.COUNT.list())
            .under(BREAKPOINTS)
            .about("a setting: a list of pcs, initially empty");
    static final Key<Optional<String>> ENTRY = Key.optional("entry", Codec.TEXT).about("the name of an entry point");
    static final Key<Optional<Integer>> ENTRY_INDEX =
            Key.optional("entry_index", Codec.COUNT).about("the index of an entry point");
    static final Key<Optional<Value>> VALUE =
            Key.optional("value", Values.SENT).about("the host's answer. A `null` is a value");
    static final Key<byte[]> ENVELOPE = Key.required("bytes", HEX).about("an envelope, in hex");
    static final Key<Optional<Integer>> LENGTH =
            Key.optional("length", OFFSET).about("where to cut the envelope. A negative one counts from the end");
    static final Key<Integer> AT = Key.required("at", OFFSET);
    static final Key<Optional<Data.Fields>> OVERWRITE = Key.optional("overwrite", fields(AT, ENVELOPE))
            .about("`{at, bytes}`, to write over the envelope once it is cut. A negative `at` counts from the end");

    static final Key<List<Data.Fields>> RUNS = runs(Dialect.V0_15);

    static final Key<Value> RESULT = Key.answered("result", Values.ANSWERED).about("given if the state is `completed`");
    static final Key<String> STATE = word("state", "ready", "running", "suspended", "completed", "error")
            .about(
                    "`ready`, `running`, `suspended`, `completed` or `error`. An execution that ends in `error` also answers a `fault`");
    static final Key<String> REASON = word("reason", "host-await", "step", "breakpoint");
    static final Key<Integer> PC = Key.answered("pc", Codec.whole(-1, Integer.MAX_VALUE));
    static final Key<Integer> DEST = Key.answered("dest", Codec.COUNT);
    static final Key<Value> ARGUMENT = Key.answered("argument", Values.ANSWERED);
    static final Key<Value> IDENTIFIER = Key.answered("identifier", Values.ANSWERED);
    static final Key<Value> LAST_RESULT = Key.answered("last_result", Values.ANSWERED);
    static final Key<Data.Fields> SUSPENSION = Key.answered(
                    "suspension", fields(REASON, PC, DEST, ARGUMENT, IDENTIFIER, LAST_RESULT))
            .about(
                    "given if the state is `suspended`. It has a `reason` (`host-await`, `step` or `breakpoint`), a `pc` and the `last_result`; that of a host await also has `dest`, `argument` and `identifier`");
    static final Key<List<Value>> REGISTERS =
            Key.answered("registers", Values.ANSWERED.list()).under(INSPECT).about("the current window");
    static final Key<byte[]> BYTES = Key.answered("bytes", HEX).about("the envelope, in hex");
    static final Key<String> OUTCOME = word("outcome", "complete", "partial").about("`complete` or `partial`");
    static final Key<Boolean> STABLE =
            Key.answered("stable", Codec.FLAG).about("whether a complete program serialises to the same bytes");
    static final Key<String> ERROR = Key.answered("error", Codec.TEXT);
    static final Key<List<Data.Fields>> OUTCOMES = Key.answered(
                    "outcomes", fields(RESULT, ERROR).list())
            .about("for each run, `{result: VALUE}` or `{error: TEXT}`");

    private static final Shape.Struct EXECUTED = Key.struct(RESULT, STATE, SUSPENSION, REGISTERS);
    private static final List<Key<?>> LOADED = List.of(
            OUTCOME,
            Code.ENTRY_POINTS.about("each is `{name, pc}`"),
            Code.SOURCES.about("each is `{name, content}`"),
            Code.REGO_V0);

    /** It answers the requests of either edition. */
    static final Service<AdapterSession> SERVICE = service(Dialect.V0_15);

    private static final Map<Dialect, Protocol> PROTOCOLS =
            Stream.of(Dialect.values()).collect(Collectors.toUnmodifiableMap(dialect -> dialect, Commands::declared));

    private Commands() {}

    public static Protocol protocol(Dialect dialect) {
        return Objects.requireNonNull(PROTOCOLS.get(dialect));
    }

    /** The arguments of that command. */
    public static Shape.Struct run(Dialect dialect) {
        return struct(List.of(code(dialect)), settings(dialect), ENTRY, ENTRY_INDEX);
    }

    /** A command's arguments as a suite would spell them. */
    public static Data.Fields spell(Data.Fields arguments) {
        Map<String, Data> spelled = new LinkedHashMap<>(arguments.map());
        spelled.replaceAll((key, value) -> switch (key) {
            case "code" -> new Data.Text(Disassembler.listing((Data.Fields) value));
            case "data", "input", "context", "value", "responses" -> Spelling.spell(value);
            default -> value;
        });
        return new Data.Fields(spelled);
    }

    private static Protocol declared(Dialect dialect) {
        List<String> features =
                new ArrayList<>(BuiltinFeatures.after(INSPECT, Protocol.FAULT_CLASSES, BREAKPOINTS, UPSTREAM_SUITES));
        List<FaultClass> faults =
                new ArrayList<>(EnumSet.range(FaultClass.INSTRUCTION_LIMIT_EXCEEDED, FaultClass.LIMIT_EXCEEDED));
        if (dialect.has(Opcode.POLICY_CONDITION)) {
            features.add(Instructions.AZURE_POLICY);
        }
        if (dialect.has(Change.CALL_DEPTH_LIMIT)) {
            faults.add(FaultClass.RULE_CALL_DEPTH_EXCEEDED);
        }
        if (dialect.has(Change.FINITE_RESULTS)) {
            faults.add(FaultClass.NUMERIC_OVERFLOW);
        }
        return service(dialect)
                .protocol(
                        List.copyOf(features), faults.stream().map(Words::camel).toList());
    }

    private static Service<AdapterSession> service(Dialect dialect) {
        return new Service<AdapterSession>()
                .answers("run", "Does `load` and then `execute`.", run(dialect), EXECUTED, AdapterSession::run)
                .does(
                        "load",
                        "Makes a new VM, gives it the settings, and then the program.",
                        struct(List.of(code(dialect)), settings(dialect)),
                        AdapterSession::load)
                .does(
                        "configure",
                        "Changes the given settings. The others stay as they are.",
                        Key.struct(settings(dialect)),
                        AdapterSession::configure)
                .answers(
                        "execute",
                        "Executes the program, from the entry point if one is given.",
                        Key.struct(ENTRY, ENTRY_INDEX),
                        EXECUTED,
                        AdapterSession::execute)
                .answers(
                        "resume",
                        "Continues a suspended execution.",
                        Key.struct(VALUE),
                        EXECUTED,
                        AdapterSession::resume)
                .answers(
                        "get_state",
                        "Tells the state.",
                        Key.struct(),
                        Key.struct(STATE),
                        (session, given) -> session.state())
                .answers(
                        "serialize",
                        "Serialises the loaded program.",
                        Key.struct(),
                        Key.struct(BYTES),
                        (session, given) -> BYTES.of(session.serialize()))
                .answers(
                        "deserialize",
                        "Reads an envelope, or faults. A complete program is loaded into the VM.",
                        Key.struct(ENVELOPE),
                        Key.struct(LOADED),
                        (session, given) -> session.deserialize(ENVELOPE.in(given)))
                .answers(
                        "reload",
                        "Does `serialize`, cuts and overwrites the bytes if asked, and then does `deserialize`.",
                        Key.struct(LENGTH, OVERWRITE),
                        struct(List.of(), LOADED, STABLE),
                        AdapterSession::reload)
                .answers(
                        "run_each",
                        "Executes each run on a new VM. The adapter resumes until the run ends, and answers each host await from `responses`.",
                        struct(List.of(code(dialect)), settings(dialect), runs(dialect)),
                        Key.struct(OUTCOMES),
                        AdapterSession::runEach);
    }

    private static Key<Program> code(Dialect dialect) {
        return Key.required("code", Code.codec(dialect)).about("[the program](#code)");
    }

    private static List<Key<?>> settings(Dialect dialect) {
        return Stream.<Key<?>>of(DATA, INPUT, CONTEXT, MODE, STEP, STRICT, LIMIT, RESPONSES, PAUSES)
                .filter(key -> !key.equals(CONTEXT) || dialect.has(Change.CONTEXT_AND_METADATA))
                .toList();
    }

    private static Key<List<Data.Fields>> runs(Dialect dialect) {
        return Key.required(
                        "runs", fields(settings(dialect).toArray(Key<?>[]::new)).list())
                .under(UPSTREAM_SUITES)
                .about("further settings for each run");
    }

    private static Key<String> word(String name, String... words) {
        return Key.answered(name, Codec.text(new Shape.Word(name, List.of(words))));
    }

    private static Codec<Data.Fields> fields(Key<?>... keys) {
        return new Codec<>(Key.struct(keys), fields -> fields, Data.Fields.class::cast);
    }

    private static Shape.Struct struct(List<Key<?>> first, List<Key<?>> then, Key<?>... last) {
        Shape.Struct struct = Key.struct(Stream.of(first, then, List.of(last))
                .<Key<?>>flatMap(List::stream)
                .toList());
        return new Shape.Struct(struct.fields(), BuiltinFeatures::note);
    }
}
