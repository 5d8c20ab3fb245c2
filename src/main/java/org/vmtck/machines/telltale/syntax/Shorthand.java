package org.vmtck.machines.telltale.syntax;

import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.vm.CodeImage;

/** The shorter spellings of a suite, in both directions. None of them crosses the wire. */
public final class Shorthand {
    private static final Pattern ENDPOINT = Pattern.compile("([\\p{L}\\p{N}_]++)@(\\d{1,9})");
    private static final Pattern REGISTER = Pattern.compile("r(\\d{1,9})");
    private static final List<Type> PAIRS = List.of(Instr.Arm.class, Instr.Declaration.class, Instr.Destination.class);

    private Shorthand() {}

    public static Shape around(Class<?> type, Codec<? super LocalType> codec) {
        Shape shape = codec.shape();
        if (type == Value.class) {
            return inSuites(shape, List.of("integer", "boolean", "string", "array"), Shorthand::value);
        }
        if (type == Value.Endpoint.class) {
            return inSuites(
                    shape,
                    List.of("string"),
                    (given, reading) -> endpoint(given).orElse(given));
        }
        if (type == Instr.Register.class) {
            return inSuites(shape, List.of("string"), Shorthand::register);
        }
        if (type == LocalType.Label.class) {
            return inSuites(
                    shape,
                    List.of("object"),
                    (given, reading) -> given instanceof Data.Fields label ? label.without("sort") : given);
        }
        if (type == Config.PayloadValidation.class) {
            return inSuites(shape, List.of("string"), (given, reading) -> payloadValidation(given));
        }
        if (type == CodeImage.class) {
            return inSuites(shape, List.of("object"), Shorthand::image);
        }
        return type == LocalType.class
                ? new Shape.Converted(
                        shape, List.of("string"), (given, reading) -> Notation.read(given, reading, codec::write))
                : shape;
    }

    /** A program may be assembly, and a list of pairs a mapping. */
    public static Shape aroundList(Type member, Shape list, Vocabulary vocabulary) {
        if (member == AnyInstr.class) {
            return Assembler.around(list, vocabulary);
        }
        return PAIRS.contains(member) ? pairs(list) : list;
    }

    private static Shape pairs(Shape list) {
        return inSuites(
                list,
                List.of("object"),
                (given, reading) -> given instanceof Data.Fields fields
                        ? Data.items(
                                fields.map().entrySet(),
                                each -> Data.items(new Data.Text(each.getKey()), each.getValue()))
                        : given);
    }

    /** A variant's name alone expects none of its fields. */
    public static Shape bareTags(Shape choice) {
        List<Field> tags = ((Shape.Choice) choice).tags();
        return inSuites(
                choice,
                List.of("string"),
                (given, reading) -> given instanceof Data.Text word
                                && tags.stream().anyMatch(tag -> tag.name().equals(word.value()))
                        ? Data.field(word.value(), Data.Fields.NONE)
                        : given);
    }

    static Data register(Data given, Reading reading) {
        Matcher number = REGISTER.matcher(given instanceof Data.Text text ? text.value() : "");
        return number.matches() ? reading.inPlaceOf(given, new Data.Int(Long.parseLong(number.group(1)))) : given;
    }

    /** The canonical form, where there is no shorter one. */
    public static <T> Data of(T value, Data canonical) {
        if (value instanceof Instr.Register register) {
            return YamlText.bare("r" + register.value());
        }
        if (value instanceof Value.Nat
                || value instanceof Value.Bool
                || (value instanceof Value.Str text && text.value().matches("[a-z]++"))) {
            return ((Data.Fields) canonical).get(Form.tagOf(canonical));
        }
        return value instanceof LocalType type
                ? Notation.write(type).<Data>map(Data.Text::new).orElse(canonical)
                : canonical;
    }

    private static Shape inSuites(Shape shape, List<String> types, BiFunction<Data, Reading, Data> longer) {
        return new Shape.Converted(shape, types, (given, reading) -> {
            Data made = reading.mode() == Reading.Mode.WIRE ? given : longer.apply(given, reading);
            return Optional.of(made.equals(given) ? given : reading.inPlaceOf(given, made));
        });
    }

    private static Data value(Data given, Reading reading) {
        if (given instanceof Data.Text text) {
            return text.value().equals("Unit")
                    ? given
                    : endpoint(given)
                            .map(endpoint -> Data.field("Endpoint", endpoint))
                            .orElse(Data.field("Str", given));
        }
        if (given instanceof Data.Fields || given instanceof Data.Null) {
            return given;
        }
        return Data.field(given instanceof Data.Items ? "Prod" : given instanceof Data.Bool ? "Bool" : "Nat", given);
    }

    /** The real VM spells this one setting in snake case. */
    private static Data payloadValidation(Data given) {
        return Stream.of(Config.PayloadValidation.values())
                .filter(mode -> given.equals(new Data.Text(mode.name().toLowerCase(Locale.ROOT))))
                .<Data>map(mode -> new Data.Text(Words.camel(mode)))
                .findAny()
                .orElse(given);
    }

    private static Optional<Data> endpoint(Data given) {
        Matcher parts = ENDPOINT.matcher(given instanceof Data.Text text ? text.value() : "");
        return parts.matches()
                ? Optional.of(Data.field("sid", new Data.Int(Long.parseLong(parts.group(2))))
                        .with("role", parts.group(1)))
                : Optional.empty();
    }

    /** From a mapping by role: to a type alone, or to a type (else end) and code. */
    private static Data image(Data given, Reading reading) {
        if (!(given instanceof Data.Fields roles) || roles.has("local_types") || roles.has("programs")) {
            return given;
        }
        Map<String, Data> types = new LinkedHashMap<>();
        Map<String, Data> programs = new LinkedHashMap<>();
        roles.map().forEach((role, each) -> {
            Data.Fields parts = each instanceof Data.Fields fields
                            && Stream.of("Send", "Recv", "Mu", "Var").noneMatch(fields::has)
                    ? fields
                    : Data.field("type", each);
            reading.checkKeys(parts, List.of("type", "code"), "key");
            types.put(role, parts.find("type").orElse(new Data.Text("End")));
            programs.put(role, parts.find("code").orElse(Data.NULL));
        });
        return Data.field("local_types", new Data.Fields(types)).with("programs", new Data.Fields(programs));
    }
}
