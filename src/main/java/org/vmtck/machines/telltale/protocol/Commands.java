package org.vmtck.machines.telltale.protocol;

import static org.vmtck.machines.telltale.protocol.ScriptedHandler.REGISTER;
import static org.vmtck.machines.telltale.protocol.ScriptedHandler.VALUE;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Disassembler;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.machines.telltale.syntax.Vocabulary;
import org.vmtck.machines.telltale.vm.CodeImage;
import org.vmtck.machines.telltale.vm.Dialect;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Service;

/** Telltale's commands in one edition. The keys read the arguments of any. */
public final class Commands {
    public static final Key<LocalType> TYPE = Key.required("type", Codecs.WHOLE.of(LocalType.class));
    public static final Key<Optional<CodeImage>> IMAGE = image(Codecs.WHOLE);
    static final Key<Optional<Config>> CONFIG = Key.optional("config", config())
            .about("Makes a new VM. Its keys, each optional, are `"
                    + String.join("`, `", Form.of(Config.class).keys())
                    + "`. Each of `guard_layers` is `{id, active}`");
    public static final Key<List<Write>> WRITE = Key.optional(
                    "write",
                    Codec.mapping(Write.class, count("coroutine", 0), REGISTER, VALUE)
                            .list(),
                    List.of())
            .about("Writes registers, each `{coroutine, register, value}`");
    static final Key<List<Injection>> INJECT = Key.optional(
                    "inject",
                    Codec.mapping(
                                    Injection.class,
                                    count("sid", 0),
                                    Key.required("sender", Codec.TEXT),
                                    Key.required("receiver", Codec.TEXT),
                                    VALUE)
                            .list(),
                    List.of())
            .about("Puts values into buffers, each `{sid, sender, receiver, value}`");
    static final Key<List<String>> PAUSE =
            Key.optional("pause", Codec.TEXT.list(), List.of()).about("The roles that stop running");
    static final Key<List<String>> RESUME =
            Key.optional("resume", Codec.TEXT.list(), List.of()).about("The roles that run again");
    static final Key<Optional<List<Data.Fields>>> HANDLER = handler(Vocabulary.ALL);

    private static final int DEFAULT_ROUNDS = 1_000;
    private static final Key<Integer> ROUNDS =
            count("rounds", DEFAULT_ROUNDS).about("The most rounds to run. It is 1,000 if a suite gives none");

    private final Edition edition;
    private final StateReply reply;
    private final Codecs whole;
    private final Service<AdapterSession> service;
    private final Protocol protocol;

    /** One of {@code write}. */
    public record Write(int coroutine, Instr.Register register, Value value) {}

    /** One of {@code inject}. */
    public record Injection(int sid, String sender, String receiver, Value value) {}

    public Commands(Edition edition) {
        this.edition = edition;
        this.reply = new StateReply(vocabulary());
        this.whole = Codecs.WHOLE.in(vocabulary());
        this.service = service(
                setUp(),
                reply.shape(),
                Key.answered("program", Codecs.PARTIAL.in(vocabulary()).program()));
        this.protocol = service.protocol(List.of(Protocol.FAULT_CLASSES), Words.camels(FaultClass.class));
    }

    public Edition edition() {
        return edition;
    }

    public Dialect dialect() {
        return edition.isFrom("22") ? Dialect.OF_22 : Dialect.OF_2;
    }

    public Vocabulary vocabulary() {
        return Vocabulary.of(dialect());
    }

    public Protocol protocol() {
        return protocol;
    }

    public StateReply reply() {
        return reply;
    }

    /** Checks and writes instructions as this edition has them. */
    public Codecs codecs() {
        return whole;
    }

    /** A command's arguments, from a file. */
    public Data.Fields read(String command, TextFile file) {
        return Reading.document(file, protocol.command(command).orElseThrow().arguments());
    }

    Data.Fields answer(AdapterSession session, String command, Data.Fields arguments) {
        return service.answer(session, command, arguments);
    }

    private Shape.Struct setUp() {
        return Key.struct(CONFIG, image(whole), WRITE, INJECT, PAUSE, RESUME, handler(vocabulary()));
    }

    private static Service<AdapterSession> service(
            Shape.Struct setUp, Shape.Struct state, Key<List<AnyInstr>> program) {
        return new Service<AdapterSession>()
                .answers(
                        "run",
                        "Does `set_up`, and then runs rounds until there is a fault or a result other than `Continue`.",
                        setUp.and(ROUNDS.field()),
                        state,
                        (session, given) ->
                                session.play(given, () -> StateReply.RESULT.of(session.run(ROUNDS.in(given)))))
                .answers(
                        "step",
                        "Does `set_up`, and then runs one round.",
                        setUp,
                        state,
                        (session, given) -> session.play(given, () -> StateReply.RESULT.of(session.step())))
                .answers(
                        "set_up",
                        "Applies its arguments, in this order.",
                        setUp,
                        state,
                        (session, given) -> session.play(given, () -> Data.Fields.NONE))
                .answers(
                        "compile",
                        "Compiles a local type.",
                        Key.struct(TYPE),
                        Key.struct(program),
                        (session, given) ->
                                program.of(List.copyOf(session.adapter().compile(TYPE.in(given)))));
    }

    private static Key<Optional<CodeImage>> image(Codecs codecs) {
        return Key.optional("image", codecs.of(CodeImage.class))
                .about(
                        "Loads a session: `{local_types, programs}`, both by role. A program that is `null` is compiled from the type. Ids follow the sorted roles; r0 holds the endpoint");
    }

    private static Key<Optional<List<Data.Fields>>> handler(Vocabulary vocabulary) {
        return Key.optional("handler", ScriptedHandler.entry(vocabulary).list())
                .about("Replaces the script of the effect handler");
    }

    /** A command's arguments as a suite would spell them. */
    public static Data.Fields spell(Data.Fields arguments) {
        Data.Fields spelled = arguments.number("rounds") == DEFAULT_ROUNDS ? arguments.without("rounds") : arguments;
        if (arguments.has("type")) {
            return spelled.with("type", Codecs.SHORT.of(LocalType.class).write(TYPE.in(arguments)));
        }
        return IMAGE.in(arguments)
                .filter(image ->
                        image.localTypes().keySet().equals(image.programs().keySet())
                                && Collections.disjoint(
                                        image.programs().keySet(),
                                        Form.of(CodeImage.class).keys()))
                .map(image -> spelled.with("image", byRole(image)))
                .orElse(spelled);
    }

    private static Data byRole(CodeImage image) {
        Map<String, Data> roles = new TreeMap<>();
        image.localTypes().forEach((role, type) -> {
            Data.Fields typed =
                    Data.field("type", Codecs.SHORT.of(LocalType.class).write(type));
            roles.put(
                    role,
                    image.programs()
                            .getOrDefault(role, Optional.empty())
                            .map(code -> typed.with(
                                    "code",
                                    Disassembler.listing(Codecs.SHORT.program().write(code))))
                            .orElse(typed));
        });
        return new Data.Fields(roles);
    }

    private static Codec<Config> config() {
        Codec<Config> codec = Codecs.PARTIAL.of(Config.class);
        return new Codec<>(
                codec.shape(),
                codec.writer(),
                given -> codec.read(((Data.Fields) codec.write(Config.DEFAULT)).withAll((Data.Fields) given)));
    }

    private static Key<Integer> count(String name, int absent) {
        return Key.optional(name, Codec.COUNT, absent).with(field -> field.orElse(new Data.Int(absent)));
    }
}
