package org.vmtck.machines.telltale.syntax;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.Value;

/** The shapes of the api's types, with the shorter spellings that a suite may use. */
public final class Shapes {
    static final String REGISTERS = "registers";

    private final Map<String, Shape> named = new HashMap<>();

    /** Every field must be there. */
    public Shape whole(Class<?> type) {
        return of(type, false);
    }

    /** Any field may be left out, as an expectation needs. Values and types are whole even here. */
    public Shape partial(Class<?> type) {
        return of(type, true);
    }

    public Shape program(boolean isPartial) {
        return new Shape.Converted(
                new Shape.ListOf(of(Instr.class, isPartial)), List.of("string"), new Shape.Converter() {
                    @Override
                    public Optional<Data> before(Data given, Reading reading) {
                        return given instanceof Data.Text text && reading.mode() != Reading.Mode.WIRE
                                ? Assembler.assemble(text, reading)
                                : Optional.of(given);
                    }

                    @Override
                    public Data after(Data read, Reading reading) {
                        ((Data.Items) read)
                                .items().stream()
                                        .filter(instr -> !Matchers.isMatcher(instr))
                                        .forEach(instr -> reading.needs()
                                                .opcodes()
                                                .add(
                                                        instr instanceof Data.Text word
                                                                ? word.value()
                                                                : ((Data.Fields) instr)
                                                                        .map()
                                                                        .keySet()
                                                                        .iterator()
                                                                        .next()));
                        return read;
                    }
                });
    }

    private Shape of(Type type, boolean isPartial) {
        Class<?> raw = Form.raw(type);
        if (raw == Optional.class) {
            return new Shape.OrNull(of(Form.member(type), isPartial));
        }
        if (raw == List.class) {
            return list(Form.member(type), isPartial);
        }
        if (raw == Set.class || raw == Map.class) {
            Shape member = of(Form.member(type), isPartial);
            return raw == Set.class ? new Shape.BagOf(member) : new Shape.MapOf(member);
        }
        if (raw == Instr.Action.class) {
            return new Shape.Choice(
                    "a name or a register", List.of(body(Form.of(Instr.Register.class), false), Shape.TEXT), List.of());
        }
        if (raw.isRecord() || raw.isInterface()) {
            return raw.isRecord()
                    ? Shorthand.around(raw, body(Form.of(raw), isPartial))
                    : sealed(raw, isPartial && (raw == Event.class || raw == Instr.class));
        }
        if (raw.isEnum()) {
            return Shorthand.around(
                    raw,
                    new Shape.Word(
                            raw.getSimpleName(),
                            Stream.of(raw.getEnumConstants())
                                    .map(each -> Words.camel((Enum<?>) each))
                                    .toList()));
        }
        return raw == String.class
                ? Shape.TEXT
                : raw == boolean.class ? Shape.FLAG : raw == int.class ? Shape.COUNT : new Shape.Unsigned64();
    }

    private Shape list(Type member, boolean isPartial) {
        if (member == Instr.class) {
            return program(isPartial);
        }
        Shape list = new Shape.ListOf(of(member, isPartial));
        return List.of(Instr.Arm.class, Instr.Declaration.class, Instr.Destination.class)
                        .contains(member)
                ? Shorthand.pairs(list)
                : list;
    }

    private Shape sealed(Class<?> type, boolean isPartial) {
        String name = (isPartial ? "partial " : "") + type.getSimpleName();
        Shape reference = new Shape.Named(name.replace(' ', '-'), () -> Objects.requireNonNull(named.get(name)));
        if (named.putIfAbsent(name, reference) == null) {
            List<String> words = Form.variants(type)
                    .filter(form -> form.kind() == Form.Kind.UNIT)
                    .map(Form::tag)
                    .toList();
            List<Field> tags = Form.variants(type)
                    .filter(form -> form.kind() != Form.Kind.UNIT)
                    .map(form -> Field.required(form.tag(), body(form, isPartial)))
                    .toList();
            Shape choice = new Shape.Choice(
                    "a " + type.getSimpleName(),
                    words.isEmpty() ? List.of() : List.of(new Shape.Word(type.getSimpleName(), words)),
                    tags);
            named.put(name, isPartial ? Shorthand.bareTags(choice, tags) : Shorthand.around(type, choice));
        }
        return reference;
    }

    private Shape body(Form form, boolean isPartial) {
        if (form.type() == Instr.Register.class) {
            return new Shape.Whole(0, 65_535);
        }
        List<Shape> parts = form.components().stream()
                .map(each -> each.getName().equals(REGISTERS)
                        ? new Shape.MapOf(whole(Value.class))
                        : of(each.getGenericType(), isPartial))
                .toList();
        if (form.kind() != Form.Kind.STRUCT) {
            return form.kind() == Form.Kind.TUPLE ? new Shape.TupleOf(parts) : parts.get(0);
        }
        return new Shape.Struct(IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    Field field = Field.optional(form.keys().get(i), parts.get(i));
                    return form.components().get(i).getType() == Optional.class
                            ? field.orElse(Data.NULL)
                            : isPartial && form.type() != Config.GuardLayer.class
                                    ? field
                                    : Field.required(field.name(), field.shape());
                })
                .toArray(Field[]::new));
    }
}
