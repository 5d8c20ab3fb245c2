package org.vmtck.machines.robosharp.protocol;

import static org.vmtck.base.shape.Key.answered;
import static org.vmtck.base.shape.Key.optional;
import static org.vmtck.base.shape.Key.required;
import static org.vmtck.base.shape.Key.struct;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.syntax.Assembler;
import org.vmtck.machines.robosharp.syntax.Disassembler;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Service;

/** RoboSharp's commands. */
public final class Commands {
    public static final String FULL_PROFILE = "full";

    public static final String SNAPSHOTS = "snapshots";
    private static final String REWRITE = "rewrite";
    private static final Pattern AS_IT_IS = Pattern.compile("\\s*+(?:[{\\[]|null\\s*+$)");

    public static final Key<String> CODE = required("code", Codec.text(code(text -> text)))
            .about("the text of a `.roboexe` file; a suite gives [assembly](#code)");
    public static final Key<Optional<String>> LAYOUT =
            optional("layout", Codec.TEXT).about("[a world](#worlds) as text");
    public static final Key<Optional<World>> WORLD =
            optional("world", Worlds.JSON_OR_DRAWING).about("[a world](#worlds) in JSON, in the place of `layout`");
    static final Key<String> PROFILE =
            optional("profile", Codec.TEXT, FULL_PROFILE).about("[the builtins](#builtins) allowed; by default `full`");
    public static final Key<Integer> MAX_STEPS =
            optional("max_steps", Replies.INT, 1_000_000).about("the step limit; by default 1,000,000");
    public static final Key<Integer> COUNT = optional("count", Codec.COUNT, 1).about("how many steps; by default 1");
    static final Key<String> NAME = required("name", Codec.TEXT).under(SNAPSHOTS);
    static final Key<String> REWRITTEN = answered("code", Codec.text(code(Commands::canonical)));

    private static final Shape.Struct STATE = struct(Replies.STATE);
    static final Service<AdapterSession> SERVICE = new Service<AdapterSession>()
            .answers(
                    "run",
                    "Does `load` and then `run_to_end`.",
                    struct(CODE, LAYOUT, WORLD, PROFILE, MAX_STEPS),
                    STATE,
                    AdapterSession::run)
            .answers(
                    "load",
                    "Starts a new run. A refusal is a fault, with `status: rejected` and an empty `stdout`.",
                    struct(CODE, LAYOUT, WORLD, PROFILE),
                    STATE,
                    AdapterSession::load)
            .answers("step", "Takes `count` steps.", struct(COUNT), STATE, AdapterSession::step)
            .answers("run_to_end", "Steps until the run ends.", struct(MAX_STEPS), STATE, AdapterSession::runToEnd)
            .answers(
                    "snapshot",
                    "Answers the snapshot of that name, and takes it first if the name is new.",
                    struct(NAME),
                    struct(Replies.SNAPSHOT),
                    AdapterSession::snapshot)
            .answers(
                    "rewrite",
                    "Reads an executable and writes it again. Source spans are not compared.",
                    struct(CODE.under(REWRITE)),
                    struct(REWRITTEN),
                    AdapterSession::rewrite);

    public static final Protocol PROTOCOL =
            SERVICE.protocol(List.of(Protocol.FAULT_CLASSES, SNAPSHOTS, REWRITE), Words.camels(FaultClass.class));

    private Commands() {}

    /** A command's arguments as a suite would spell them. A file that no assembly gives stays as it is. */
    public static Data.Fields spell(Data.Fields arguments) {
        Data.Fields spelled = arguments
                .find(WORLD.name())
                .map(world -> arguments.with(WORLD.name(), Worlds.spell(world)))
                .orElse(arguments);
        return RoboExe.asWritten(arguments.text(CODE.name(), ""))
                .map(read -> spelled.withAll(CODE.of(Disassembler.listing(read))))
                .orElse(spelled);
    }

    /** The text of the file that an assembly gives. */
    public static String assemble(TextFile source) {
        return ((Data.Text) Reading.text(source, CODE.field().shape())).value();
    }

    private static String canonical(String file) {
        return RoboExe.attempt(file).map(RoboExe::write).orElse(file);
    }

    /** Assembly in a suite, and the text of a file on the wire. */
    private static Shape code(UnaryOperator<String> canonical) {
        return new Shape.Converted(Shape.TEXT, List.of(), new Shape.Converter() {
            @Override
            public Optional<Data> before(Data given, Reading reading) {
                return reading.mode() != Reading.Mode.WIRE
                                && given instanceof Data.Text text
                                && !AS_IT_IS.matcher(text.value()).lookingAt()
                        ? Assembler.assemble(text, reading)
                        : Optional.of(given);
            }

            @Override
            public Data after(Data read, Reading reading) {
                String text = ((Data.Text) read).value();
                if (reading.mode() == Reading.Mode.SUITE) {
                    Assembler.MNEMONICS.stream()
                            .filter(op -> text.contains("\"" + op + "\""))
                            .forEach(reading.needs().opcodes()::add);
                }
                return new Data.Text(canonical.apply(text));
            }
        });
    }
}
