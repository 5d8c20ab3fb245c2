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
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Image;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Disassembler;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Service;

/** Telltale's commands, and what they take. */
public final class Commands {
    public static final Key<LocalType> TYPE = Key.required("type", Codecs.WHOLE.of(LocalType.class));
    public static final Key<Optional<Image>> IMAGE = Key.optional("image", Codecs.WHOLE.of(Image.class))
            .about(
                    "Loads a session: `{local_types, programs}`, both by role. A program that is `null` is compiled from the type. Ids follow the sorted roles; r0 holds the endpoint");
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
    static final Key<Optional<List<Data.Fields>>> HANDLER =
            Key.optional("handler", ScriptedHandler.ENTRY.list()).about("Replaces the script of the effect handler");

    private static final int DEFAULT_ROUNDS = 1_000;
    private static final Key<Integer> ROUNDS =
            count("rounds", DEFAULT_ROUNDS).about("The most rounds to run. It is 1,000 if a suite gives none");
    private static final Key<List<Instr>> PROGRAM = Key.answered("program", Codecs.PARTIAL.program());
    private static final Shape.Struct SET_UP = Key.struct(CONFIG, IMAGE, WRITE, INJECT, PAUSE, RESUME, HANDLER);

    public static final Shape.Struct RUN = Key.struct(CONFIG, IMAGE, WRITE, INJECT, PAUSE, RESUME, HANDLER, ROUNDS);

    static final Service<AdapterSession> SERVICE = new Service<AdapterSession>()
            .answers(
                    "run",
                    "Sets up, and then runs rounds, up to the first fault or the first result but `Continue`.",
                    RUN,
                    StateReply.SHAPE,
                    (session, given) -> session.play(given, () -> StateReply.RESULT.of(session.run(ROUNDS.in(given)))))
            .answers(
                    "step",
                    "Sets up, and then runs one round.",
                    SET_UP,
                    StateReply.SHAPE,
                    (session, given) -> session.play(given, () -> StateReply.RESULT.of(session.step())))
            .answers(
                    "set_up",
                    "Applies its arguments, in this order.",
                    SET_UP,
                    StateReply.SHAPE,
                    (session, given) -> session.play(given, () -> Data.Fields.NONE))
            .answers(
                    "compile",
                    "Compiles a local type.",
                    Key.struct(TYPE),
                    Key.struct(PROGRAM),
                    (session, given) -> PROGRAM.of(session.adapter().compile(TYPE.in(given))));

    public static final Protocol PROTOCOL =
            SERVICE.protocol(List.of(Protocol.FAULT_CLASSES), Words.camels(FaultClass.class));

    /** One of {@code write}. */
    public record Write(int coroutine, Instr.Register register, Value value) {}

    /** One of {@code inject}. */
    public record Injection(int sid, String sender, String receiver, Value value) {}

    private Commands() {}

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
                                        Form.of(Image.class).keys()))
                .map(image -> spelled.with("image", byRole(image)))
                .orElse(spelled);
    }

    private static Data byRole(Image image) {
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
