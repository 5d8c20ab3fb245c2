package org.vmtck.machines.covm.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.CovmAdapter;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.Fault.StorageCause;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.api.State;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Case;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Service;
import org.vmtck.spec.Step;

/** The commands of ICN-COVM. */
public final class Commands {
    public static final String RUN = "run";
    public static final String BYTECODE = "bytecode";
    public static final String STORAGE = "storage";
    public static final String IDENTITY = "identity";
    public static final String STDLIB = "stdlib";
    public static final String POWER = "power";
    public static final String CLOCK = "clock";

    private static final Key<Optional<String>> CODE =
            Key.optional("code", Codec.TEXT).about("the program in the DSL");
    private static final Key<Optional<String>> JSON =
            Key.optional("json", Codecs.JSON).about("the program in the JSON form, as text");
    private static final Key<List<String>> PARAMS =
            Key.optional("params", Codecs.PARAM.list(), List.of()).about("start parameters, as in `[\"key=value\"]`");
    private static final Key<Boolean> WITH_STDLIB =
            Key.optional(STDLIB, Codec.FLAG, false).under(STDLIB);
    private static final Key<Boolean> AS_BYTECODE =
            Key.optional(BYTECODE, Codec.FLAG, false).under(BYTECODE);
    private static final Key<Optional<AuthContext>> AUTH =
            Key.optional("auth", Codecs.AUTH).about("the auth context: `user`, and perhaps the lists below");
    private static final Key<Optional<Backend>> BACKEND = Key.optional("backend", Codecs.BACKEND)
            .under(STORAGE)
            .about(
                    "a new backend: `accounts` (each `{user, quota}` in bytes) and `values` (as `storage`, charged to nobody)");
    private static final Key<Optional<String>> NAMESPACE =
            Key.optional("namespace", Codec.TEXT).about("the storage namespace");
    private static final Key<Optional<Long>> NOW =
            Key.optional("now", Codecs.WHOLE).under(CLOCK).about("the time, in Unix seconds");
    private static final Key<List<Key<?>>> REMOVE = Key.optional(
                    "remove",
                    Codec.<Key<?>>word("part", List.of(AUTH, BACKEND), Key::name)
                            .list(),
                    List.of())
            .about("`[auth]`, `[backend]` or both, which the VM is then without");
    private static final Key<String> MEMBER = Key.required("member", Codec.TEXT).under(POWER);

    private static final Key<Double> OF_MEMBER = Key.answered(POWER, Codecs.FLOAT);
    private static final Key<Optional<StorageCause>> CAUSE = Key.optional(
                    "cause", Codec.word("cause", List.of(StorageCause.values()), Words::camel))
            .under(Protocol.FAULT_CLASSES)
            .about("of a StorageError: `PermissionDenied`, `QuotaExceeded`, `NotFound` or `NotANumber`");
    private static final List<Key<State>> STATE = List.of(
            Key.answered("stack", Codecs.FLOAT.list())
                    .about(
                            "the values, bottom first: each a JSON number, or text such as `\"2.5\"`, `\"-0.0\"`, `\"NaN\"` or `\"Infinity\"`")
                    .from(State::stack),
            Key.answered("memory", Codecs.named(Codecs.FLOAT))
                    .about("the global variables, each `{name, value}`, in any order")
                    .from(State::memory),
            Key.answered("events", Codecs.EVENT.list())
                    .about(
                            "those of this run, each `{tag, message}`; `emit` has the tag `emit`, and `emitevent` its category")
                    .from(State::events),
            Key.answered(STORAGE, Codecs.STORED.bag())
                    .under(STORAGE)
                    .about(
                            "all that the backend holds, each `{namespace, key, value}` with the value as text, in any order")
                    .from(State::storage));

    static final Service<CovmAdapter> SERVICE = new Service<CovmAdapter>()
            .answers(
                    RUN,
                    "Runs a program, which is given under either `code` or `json`, and answers the state.",
                    new Shape.Struct(
                            Key.struct(CODE, JSON, PARAMS, WITH_STDLIB, AS_BYTECODE)
                                    .fields(),
                            Commands::finishRun),
                    Key.struct(Stream.concat(Stream.of(CAUSE), STATE.stream()).toList()),
                    (vm, given) -> run(vm, program(given).orElseThrow()).withAll(Key.write(STATE, vm.state())))
            .does(
                    "set_up",
                    "Replaces those parts of the host that it is given.",
                    new Shape.Struct(
                            Key.struct(AUTH, BACKEND, NAMESPACE, NOW, REMOVE).fields(), Commands::finishSetUp),
                    Commands::setUp)
            .answers(
                    POWER,
                    "Answers a member's voting power, with all that is delegated to them.",
                    Key.struct(MEMBER),
                    Key.struct(OF_MEMBER),
                    (vm, given) -> OF_MEMBER.of(vm.power(MEMBER.in(given))));

    public static final Protocol PROTOCOL = SERVICE.protocol(
            List.of(Protocol.FAULT_CLASSES, STORAGE, IDENTITY, STDLIB, BYTECODE, POWER, CLOCK),
            Words.camels(FaultClass.class));

    private Commands() {}

    public static Optional<String> featureOf(Opcode opcode) {
        return switch (opcode) {
            case STORE_P, LOAD_P -> Optional.of(STORAGE);
            case VERIFY_IDENTITY, CHECK_MEMBERSHIP, CHECK_DELEGATION -> Optional.of(IDENTITY);
            default -> Optional.empty();
        };
    }

    /** Empty for the arguments of any command but a run. */
    public static Optional<Program> program(Data.Fields given) {
        Program.Syntax syntax = given.has(JSON.name()) ? Program.Syntax.JSON : Program.Syntax.DSL;
        return JSON.in(given)
                .or(() -> CODE.in(given))
                .map(text -> new Program(text, syntax, PARAMS.in(given), WITH_STDLIB.in(given), AS_BYTECODE.in(given)));
    }

    /** The case again, with every program compiled; none if it has no program, or chooses the form itself. */
    public static List<Case> inBytecode(Case tree) {
        List<Step> runs = tree.steps().stream()
                .filter(step -> step.command().name().equals(RUN))
                .toList();
        if (runs.isEmpty() || runs.stream().anyMatch(step -> step.arguments().has(BYTECODE))) {
            return List.of();
        }
        List<Step> steps = tree.steps().stream()
                .map(step -> step.command().name().equals(RUN)
                        ? new Step(step.command(), step.arguments().with(BYTECODE, true), step.expect(), step.line())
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

    private static Data.Fields run(CovmAdapter vm, Program program) {
        try {
            vm.run(program);
            return Data.Fields.NONE;
        } catch (Fault fault) {
            return Protocol.fault(fault.faultClass(), fault).withAll(CAUSE.of(fault.storageCause()));
        }
    }

    private static void setUp(CovmAdapter vm, Data.Fields given) {
        if (given.has(AUTH.name()) || REMOVE.in(given).contains(AUTH)) {
            vm.setAuth(AUTH.in(given));
        }
        if (given.has(BACKEND.name()) || REMOVE.in(given).contains(BACKEND)) {
            vm.setBackend(BACKEND.in(given));
        }
        NAMESPACE.in(given).ifPresent(vm::setNamespace);
        NOW.in(given).ifPresent(vm::setTime);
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
        String form = read.has("code") ? "code" : "json";
        if (read.has("code") == read.has("json")) {
            reading.mistake(reading.origin(given).line(), "give the program under either 'code' or 'json'");
        } else if (reading.mode() == Reading.Mode.SUITE && read.get(form) instanceof Data.Text) {
            program(Data.field(form, read.get(form))).flatMap(Programs::attempt).stream()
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
}
