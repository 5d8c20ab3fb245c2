package org.vmtck.machines.telltale.protocol;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.machines.telltale.syntax.Shorthand;
import org.vmtck.machines.telltale.syntax.Vocabulary;

/** The codecs of the api's types, which follow from their records by one walk. */
public final class Codecs {
    /** Every field must be there. It reads the data of any edition. */
    public static final Codecs WHOLE = new Codecs(Mode.WHOLE, Vocabulary.ALL);
    /** Writes as a suite would. */
    public static final Codecs SHORT = new Codecs(Mode.SHORT, Vocabulary.ALL);
    /** Any field may be left out, as an expectation needs. Values and types are whole even here. */
    static final Codecs PARTIAL = new Codecs(Mode.PARTIAL, Vocabulary.ALL);

    private static final Codec<Long> UNSIGNED = new Codec<>(
            new Shape.Unsigned64(),
            number -> number < 0 ? new Data.Decimal(Long.toUnsignedString(number)) : new Data.Int(number),
            data -> data instanceof Data.Decimal large
                    ? Long.parseUnsignedLong(large.text())
                    : ((Data.Int) data).value());
    private static final Map<Type, Codec<?>> SCALARS = Map.of(
            String.class,
            Codec.TEXT,
            boolean.class,
            Codec.FLAG,
            int.class,
            Codec.COUNT,
            Integer.class,
            Codec.COUNT,
            long.class,
            UNSIGNED,
            Long.class,
            UNSIGNED);

    private final Map<Class<?>, Codec<Object>> choices = new ConcurrentHashMap<>();

    private final Mode mode;
    private final Vocabulary vocabulary;

    private enum Mode {
        WHOLE,
        SHORT,
        PARTIAL
    }

    private Codecs(Mode mode, Vocabulary vocabulary) {
        this.mode = mode;
        this.vocabulary = vocabulary;
    }

    /** The same, but to check and write just what one edition has. */
    Codecs in(Vocabulary edition) {
        return new Codecs(mode, edition);
    }

    public <T> Codec<T> of(Class<T> type) {
        return walk(type).as(type::cast, value -> value);
    }

    public Codec<List<AnyInstr>> program() {
        return list(AnyInstr.class, of(AnyInstr.class));
    }

    /** A list as a mapping, so that a case can expect some of the members and leave the others. */
    static <T> Codec<List<T>> byIndex(String prefix, Codec<T> member) {
        return Codec.writing(new Shape.MapOf(member.shape()), members -> {
            Map<String, Data> fields = new LinkedHashMap<>();
            members.forEach(each -> fields.put(prefix + fields.size(), member.write(each)));
            return new Data.Fields(fields);
        });
    }

    private Codec<Object> walk(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return erased(container(generic.getRawType(), arguments[arguments.length - 1]));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isInterface() && plain != Instr.Action.class) {
            return sealed(plain);
        }
        return spelled(plain, erased(Objects.requireNonNullElseGet(SCALARS.get(plain), () -> unsealed(plain))));
    }

    private Codec<?> unsealed(Class<?> type) {
        if (type == Instr.Action.class) {
            return Codec.<Instr.Action>choice(
                    "a name or a register",
                    List.of(
                            Codec.bare(Instr.Register.class, register()),
                            Codec.bare(Instr.Named.class, of(Instr.Named.class))));
        }
        if (type.isEnum()) {
            return Codec.word(
                    type.getSimpleName(), List.of(type.getEnumConstants()), each -> Words.camel((Enum<?>) each));
        }
        return type == Instr.Register.class ? register() : body(Form.of(type));
    }

    private Codec<?> container(Type raw, Type memberType) {
        Codec<Object> member = walk(memberType);
        if (raw == Optional.class) {
            return new Codec<Optional<Object>>(
                    new Shape.OrNull(member.shape()),
                    option -> option.map(member::write).orElse(Data.NULL),
                    data -> data instanceof Data.Null ? Optional.empty() : Optional.of(member.read(data)));
        }
        if (raw == Map.class) {
            return new Codec<Map<String, Object>>(
                    new Shape.MapOf(member.shape()),
                    map -> new Data.Fields(each(map, member::write)),
                    data -> each(((Data.Fields) data).map(), member::read));
        }
        return raw == Set.class ? member.bag().<Set<Object>>as(Set::copyOf, ArrayList::new) : list(memberType, member);
    }

    /** It may hold itself, and so is made at its first use. */
    private Codec<Object> sealed(Class<?> type) {
        if (mode == Mode.PARTIAL && type != AnyEvent.class && type != AnyInstr.class) {
            return WHOLE.sealed(type);
        }
        return Codec.named(
                (mode == Mode.PARTIAL ? "partial-" : "") + Vocabulary.nameOf(type),
                () -> choices.computeIfAbsent(type, this::choice));
    }

    private Codec<Object> choice(Class<?> type) {
        Map<Boolean, List<Form>> isUnit = vocabulary.variants(type).stream()
                .collect(Collectors.partitioningBy(form -> form.kind() == Form.Kind.UNIT));
        List<Object> units = requireNonNull(isUnit.get(true)).stream()
                .map(form -> body(form).read(Data.Fields.NONE))
                .toList();
        List<Codec.Variant<Object>> variants = new ArrayList<>();
        requireNonNull(isUnit.get(false)).forEach(form -> variants.add(tagged(form.type(), form)));
        if (!units.isEmpty()) {
            variants.add(Codec.bare(
                    Object.class,
                    Codec.word(
                            Vocabulary.nameOf(type),
                            units,
                            unit -> Form.of(unit.getClass()).tag())));
        }
        Codec<Object> choice = Codec.choice("a " + Vocabulary.nameOf(type), variants);
        return mode == Mode.PARTIAL ? choice.shaped(Shorthand.bareTags(choice.shape())) : spelled(type, choice);
    }

    private <V> Codec.Variant<Object> tagged(Class<V> type, Form form) {
        return Codec.tagged(form.tag(), type, body(form).as(type::cast, value -> value));
    }

    /** A tuple and a newtype are the mapping of their record, less its keys. */
    private Codec<Object> body(Form form) {
        List<Key<?>> keys = IntStream.range(0, form.keys().size())
                .<Key<?>>mapToObj(i -> key(form.keys().get(i), form.components().get(i)))
                .toList();
        Codec<Object> mapping =
                erased(Codec.mapping(form.type().asSubclass(Record.class), keys.toArray(Key<?>[]::new)));
        List<Shape> shapes = keys.stream().map(key -> key.field().shape()).toList();
        return switch (form.kind()) {
            case UNIT, STRUCT -> only(vocabulary.keys(form), mapping);
            case NEWTYPE ->
                new Codec<>(
                        shapes.get(0),
                        value -> ((Data.Fields) mapping.write(value)).get("value"),
                        data -> mapping.read(Data.field("value", data)));
            case TUPLE ->
                new Codec<>(
                        new Shape.TupleOf(shapes),
                        value -> Data.items(
                                ((Data.Fields) mapping.write(value)).map().values(), part -> part),
                        data -> mapping.read(keyed(form.keys(), ((Data.Items) data).items())));
        };
    }

    private static Codec<Object> only(List<String> keys, Codec<Object> mapping) {
        Shape.Struct all = (Shape.Struct) mapping.shape();
        String[] others = all.keys().stream().filter(key -> !keys.contains(key)).toArray(String[]::new);
        return others.length == 0
                ? mapping
                : new Codec<>(
                        new Shape.Struct(keys.stream()
                                .flatMap(key -> all.field(key).stream())
                                .toArray(Field[]::new)),
                        value -> ((Data.Fields) mapping.write(value)).without(others),
                        mapping.reader());
    }

    private Key<Object> key(String name, RecordComponent component) {
        Codec<Object> codec = switch (name) {
            case "registers" -> erased(byIndex("r", of(Value.class)));
            case "budget_ticks" -> erased(Codec.whole(1, Integer.MAX_VALUE));
            default -> walk(component.getGenericType());
        };
        if (component.getType() == Optional.class) {
            return Key.<Object>optional(name, codec, Optional.empty()).with(field -> field.orElse(Data.NULL));
        }
        return mode == Mode.PARTIAL && component.getDeclaringRecord() != Config.GuardLayer.class
                ? Key.answered(name, codec)
                : Key.required(name, codec);
    }

    private Codec<Instr.Register> register() {
        return shortened(Codec.whole(0, 65_535).as(Instr.Register::new, Instr.Register::value));
    }

    private Codec<Object> spelled(Class<?> type, Codec<Object> codec) {
        return shortened(codec.shaped(Shorthand.around(type, codec)));
    }

    private <T> Codec<T> shortened(Codec<T> codec) {
        return mode != Mode.SHORT
                ? codec
                : new Codec<>(codec.shape(), value -> Shorthand.of(value, codec.write(value)), codec.reader());
    }

    private <T> Codec<List<T>> list(Type memberType, Codec<T> member) {
        return member.list()
                .shaped(Shorthand.aroundList(memberType, member.list().shape(), vocabulary));
    }

    private static Data.Fields keyed(List<String> keys, List<Data> parts) {
        return new Data.Fields(
                IntStream.range(0, keys.size()).boxed().collect(Collectors.toMap(keys::get, parts::get)));
    }

    private static <A, B> Map<String, B> each(Map<String, A> map, Function<A, B> change) {
        Map<String, B> changed = new LinkedHashMap<>();
        map.forEach((key, value) -> changed.put(key, change.apply(value)));
        return Collections.unmodifiableMap(changed);
    }

    @SuppressWarnings("unchecked") // a codec is only given values of the type that it was walked from
    private static <T> Codec<Object> erased(Codec<T> codec) {
        return codec.as(value -> value, value -> (T) requireNonNull(value, "a part of the state is null"));
    }
}
