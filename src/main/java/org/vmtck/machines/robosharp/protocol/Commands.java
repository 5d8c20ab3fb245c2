package org.vmtck.machines.robosharp.protocol;

import static org.vmtck.base.shape.Field.optional;
import static org.vmtck.base.shape.Field.required;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.syntax.Assembler;
import org.vmtck.machines.robosharp.syntax.Disassembler;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.spec.Command;
import org.vmtck.spec.Protocol;

/** RoboSharp's commands. */
public final class Commands {
    public static final String SNAPSHOTS = "snapshots";
    public static final String REWRITE = "rewrite";
    public static final String FULL_PROFILE = "full";

    private static final Pattern AS_IT_IS = Pattern.compile("\\s*+(?:[{\\[]|null\\s*+$)");

    /** Assembly in a suite, and the text of a file on the wire. */
    public static final Shape CODE = code(text -> text);

    private static final Shape INT = new Shape.Whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    private static final Shape PLACE = new Shape.PairOf(INT);
    private static final List<String> FAULT_CLASSES = Words.camels(FaultClass.class);
    private static final Shape VALUES = new Shape.ListOf(new Shape.Choice(
            "a value: an Int, a Bool, text, {number: '2.5'} or {array: ID}",
            List.of(Shape.FLAG, INT, Shape.TEXT),
            List.of(required("number", Numerals.FLOAT), required("array", Shape.COUNT))));

    private static final List<Field> LAUNCH = List.of(
            required("code", CODE),
            optional("layout", Shape.TEXT),
            optional("world", Worlds.SHAPE),
            optional("profile", Shape.TEXT));
    private static final Field MAX_STEPS = optional("max_steps", INT);
    private static final List<Field> STATE = List.of(
            optional("status", new Shape.Word("status", List.of("running", "completed", "faulted", "rejected"))),
            optional("fault_at", PLACE),
            optional("next", PLACE),
            optional("steps", Shape.COUNT),
            optional("stdout", Shape.TEXTS),
            optional("stdout_at", new Shape.ListOf(PLACE)),
            optional("stderr", Shape.TEXTS),
            optional("stderr_at", new Shape.ListOf(PLACE)),
            optional(
                    "robot",
                    new Shape.Struct(
                            optional("x", INT),
                            optional("y", INT),
                            optional("direction", Worlds.DIRECTION),
                            optional("inventory", INT))),
            optional("items", new Shape.BagOf(Worlds.ITEM)),
            optional("terrain", Shape.TEXTS),
            optional("goal", PLACE));

    public static final Protocol PROTOCOL = new Protocol(
            List.of(
                    new Command("run", struct(LAUNCH, MAX_STEPS), struct(STATE)),
                    new Command("load", struct(LAUNCH), struct(STATE)),
                    new Command("step", new Shape.Struct(optional("count", Shape.COUNT)), struct(STATE)),
                    new Command("run_to_end", new Shape.Struct(MAX_STEPS), struct(STATE)),
                    new Command(
                            "snapshot",
                            new Shape.Struct(required("name", Shape.TEXT).under(SNAPSHOTS)),
                            struct(
                                    STATE,
                                    optional("faulted_with", new Shape.Word("fault class", FAULT_CLASSES))
                                            .under(Protocol.FAULT_CLASSES),
                                    optional("instruction", Shape.TEXT),
                                    optional(
                                            "frames",
                                            new Shape.ListOf(new Shape.Struct(
                                                    optional("function", Shape.COUNT),
                                                    optional("locals", VALUES),
                                                    optional("stack", VALUES)))),
                                    optional(
                                            "heap",
                                            new Shape.BagOf(new Shape.Struct(
                                                    optional("id", Shape.COUNT),
                                                    optional("items", new Shape.ListOf(INT))))))),
                    new Command(
                            "rewrite",
                            new Shape.Struct(required("code", CODE).under(REWRITE)),
                            new Shape.Struct(optional(
                                    "code",
                                    code(text -> RoboExe.attempt(text)
                                            .map(RoboExe::write)
                                            .orElse(text)))))),
            List.of(Protocol.FAULT_CLASSES, SNAPSHOTS, REWRITE),
            FAULT_CLASSES);

    private Commands() {}

    /** A command's arguments as a suite would spell them. A file that no assembly gives stays as it is. */
    public static Data.Fields spell(Data.Fields arguments) {
        Data.Fields spelled =
                arguments.has("world") ? arguments.with("world", Worlds.spell(arguments.fields("world"))) : arguments;
        String code = arguments.text("code", "");
        return RoboExe.attempt(code)
                .filter(read -> RoboExe.write(read).equals(code))
                .map(read -> spelled.with("code", Disassembler.listing(read)))
                .orElse(spelled);
    }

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

    private static Shape.Struct struct(List<Field> fields, Field... more) {
        return new Shape.Struct(Stream.concat(fields.stream(), Stream.of(more)).toArray(Field[]::new));
    }
}
