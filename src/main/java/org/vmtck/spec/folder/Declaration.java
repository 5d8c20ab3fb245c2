package org.vmtck.spec.folder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Command;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;

/** What a {@code machine.yaml} says: a machine's name, features, classes of fault and commands. */
final class Declaration {
    private static final Shape NAME = spelled("a name of letters, digits, - and _", "[A-Za-z][\\w-]*+");
    private static final Shape FAULT_CLASS = spelled(
            "a name of letters, digits, - and _, other than any, none and maybe",
            "(?!(any|none|maybe)$)[A-Za-z][\\w-]*+");
    private static final Shape TYPE = spelled(
            "a type: text, integer, flag, program or any, with [] after it for a list, and then ? if it may be left out",
            "(text|integer|flag|program|any)(\\[])*+\\??");

    /** The keys that a case, a request or a reply has for purposes of its own. */
    private static final Set<String> TAKEN_ARGUMENTS =
            Set.of("id", "do", "expect", "steps", "table", "name", "rules", "tags", "from", "until");

    private static final Set<String> TAKEN_REPLIES =
            Set.of("id", Protocol.FAULT, Protocol.UNSUPPORTED, Protocol.CRASHED);

    private static final Shape.Struct COMMAND = new Shape.Struct(
            Field.optional("about", Shape.TEXT),
            Field.optional("feature", NAME),
            Field.optional("arguments", without(TAKEN_ARGUMENTS, new Shape.MapOf(TYPE))),
            Field.optional("reply", without(TAKEN_REPLIES, new Shape.MapOf(TYPE))));

    static final Shape.Struct SHAPE = new Shape.Struct(
            List.of(
                    Field.required("name", NAME),
                    Field.optional("features", new Shape.ListOf(NAME)),
                    Field.optional("faults", new Shape.ListOf(FAULT_CLASS)),
                    Field.required("commands", without(Set.of("hello", "begin"), new Shape.MapOf(COMMAND)))),
            Declaration::checked);

    private Declaration() {}

    static Protocol protocol(Data.Fields declared, Supplier<Catalogue> catalogue) {
        Data.Fields commands = declared.fields("commands");
        return new Protocol(
                commands.map().keySet().stream()
                        .map(name -> command(name, commands.fields(name), catalogue))
                        .toList(),
                Stream.concat(Stream.of(Protocol.FAULT_CLASSES), declared.texts("features").stream())
                        .distinct()
                        .toList(),
                declared.texts("faults"));
    }

    private static Command command(String name, Data.Fields given, Supplier<Catalogue> catalogue) {
        List<Field> arguments = fields(given.fields("arguments"), true, catalogue);
        Shape.Finisher needsItsFeature = (read, written, reading) -> {
            given.findText("feature").ifPresent(reading.needs().features()::add);
            return read;
        };
        return new Command(
                name,
                given.text("about", ""),
                new Shape.Struct(arguments, needsItsFeature),
                new Shape.Struct(fields(given.fields("reply"), false, catalogue).toArray(Field[]::new)));
    }

    /** Any field of a reply may be absent, as it is beside a fault. */
    private static List<Field> fields(Data.Fields types, boolean areArguments, Supplier<Catalogue> catalogue) {
        return types.map().keySet().stream()
                .map(key -> {
                    Shape shape = shape(types.text(key).replace("?", ""), catalogue);
                    return areArguments && !types.text(key).endsWith("?")
                            ? Field.required(key, shape)
                            : Field.optional(key, shape);
                })
                .toList();
    }

    private static Shape shape(String type, Supplier<Catalogue> catalogue) {
        return switch (type) {
            case "text" -> Shape.TEXT;
            case "integer" -> new Shape.Whole(Long.MIN_VALUE, Long.MAX_VALUE);
            case "flag" -> Shape.FLAG;
            case "any" -> Shape.ANY;
            case "program" -> program(catalogue);
            default -> new Shape.ListOf(shape(type.substring(0, type.length() - "[]".length()), catalogue));
        };
    }

    /** Text, in which each word that is an opcode's name counts as that opcode. */
    private static Shape program(Supplier<Catalogue> catalogue) {
        return new Shape.Converted(Shape.TEXT, List.of(), (given, reading) -> {
            if (given instanceof Data.Text text) {
                Set<String> words = Set.copyOf(Arrays.asList(text.value().split("[^\\w.]++", -1)));
                catalogue.get().opcodes().values().stream()
                        .filter(opcode -> words.contains(opcode.name()))
                        .forEach(opcode -> {
                            reading.needs().opcodes().add(opcode.name());
                            Stream.of(opcode.feature())
                                    .filter(feature -> !feature.isEmpty())
                                    .forEach(reading.needs().features()::add);
                        });
            }
            return Optional.of(given);
        });
    }

    private static Data.Fields checked(Data.Fields read, Data.Fields given, Reading reading) {
        if (reading.mistakeCount() > 0) {
            return read;
        }
        if (Machine.all().stream().anyMatch(builtIn -> builtIn.name().equals(read.text("name")))) {
            reading.refuse(given.get("name"), "a name that no built-in machine has");
        }
        if (read.fields("commands").map().isEmpty()) {
            reading.refuse(given.get("commands"), "one command or more");
        }
        given.fields("commands").map().values().stream()
                .flatMap(command -> ((Data.Fields) command).find("feature").stream())
                .filter(feature ->
                        !read.texts("features").contains(reading.origin(feature).spelling()))
                .forEach(feature -> reading.refuse(feature, "one of those under 'features'"));
        return read;
    }

    private static Shape spelled(String what, String grammar) {
        return new Shape.Spelled(what, (text, mode) -> Optional.of(text).filter(given -> given.matches(grammar)));
    }

    private static Shape without(Set<String> taken, Shape mapping) {
        return new Shape.Converted(mapping, List.of(), (given, reading) -> {
            if (given instanceof Data.Fields fields) {
                fields.map().keySet().stream()
                        .filter(taken::contains)
                        .forEach(key -> reading.mistake(
                                reading.origin(fields.get(key)).keyLine(),
                                "the kit has a use of its own for '" + key + "' here; choose another name"));
            }
            return Optional.of(given);
        });
    }
}
