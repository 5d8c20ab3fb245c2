package org.vmtck.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.Words;

/**
 * What can be said to the implementations of one machine.
 *
 * @param commands the first is the one that a case without steps gives
 */
public record Protocol(List<Command> commands, List<String> features, List<String> faultClasses) {
    public static final int VERSION = 1;

    /** The feature under which faults carry a class. */
    public static final String FAULT_CLASSES = "fault-classes";

    public static final String FAULT = "fault";
    public static final String ANY_FAULT = "any";
    public static final String MAYBE_FAULT = "maybe";
    public static final String NO_FAULT = "none";
    public static final String UNSUPPORTED = "unsupported";

    /** How an adapter that outlives an internal error of its own reports it. */
    public static final String CRASHED = "crashed";

    /** What a fault is in a reply. */
    public static final Shape.Struct FAULT_SHAPE =
            new Shape.Struct(Field.optional("class", Shape.TEXT), Field.optional("message", Shape.TEXT));

    /** What starts each case. As a step, it makes the adapter forget the steps before it. */
    public static final Command BEGIN = new Command("begin", "", new Shape.Struct(), new Shape.Struct());

    public Optional<Command> command(String name) {
        for (Command command : commands) {
            if (command.name().equals(name)) {
                return Optional.of(command);
            }
        }
        return name.equals(BEGIN.name()) ? Optional.of(BEGIN) : Optional.empty();
    }

    /** A step that expects nothing yet. */
    public Step step(String command, Data.Fields arguments) {
        return new Step(command(command).orElseThrow(), arguments, Data.Fields.NONE, 0);
    }

    /** A sentence for each that an adapter declares. One with a colon, such as builtin:NAME, is of an open family. */
    public Stream<String> unknownFeatures(Greeting adapter) {
        return adapter.features().stream()
                .filter(feature -> !features.contains(feature) && !feature.contains(":"))
                .limit(20)
                .map(feature -> "the adapter declares an " + Suggestion.unknown("feature", feature, features));
    }

    public List<String> commandNames() {
        return commands.stream().map(Command::name).toList();
    }

    /** What a step of this command may expect. */
    public Shape.Struct expectation(Command command) {
        List<String> words = new ArrayList<>(faultClasses);
        words.addAll(List.of(ANY_FAULT, MAYBE_FAULT, NO_FAULT));
        List<Field> fields = new ArrayList<>(command.reply().fields());
        fields.add(0, Field.optional(FAULT, new Shape.Word("fault class", words)));
        return new Shape.Struct(fields.toArray(Field[]::new));
    }

    /** What a reply says under {@code crashed} or {@code unsupported}, in whatever form. Only null and false say nothing. */
    public static Optional<String> said(Data.Fields reply, String key) {
        return reply.find(key)
                .filter(value -> !(value instanceof Data.Null) && !value.equals(new Data.Bool(false)))
                .map(value -> value instanceof Data.Text text ? text.value() : YamlText.flow(value, 1_000));
    }

    /** A reply that holds a fault. Its class is spelled as TypeMismatch is. */
    public static Data.Fields fault(Optional<? extends Enum<?>> faultClass, RuntimeException fault) {
        Data.Fields message = Data.field("message", String.valueOf(fault.getMessage()));
        return Data.field(
                FAULT,
                faultClass
                        .map(known -> Data.field("class", Words.camel(known)).withAll(message))
                        .orElse(message));
    }
}
