package org.vmtck.base.shape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.vmtck.base.data.Data;

/** A {@link Field} with the type of its value: an argument of a command, a part of a reply, or of a mapping. */
public record Key<T>(Field field, Function<T, Optional<Data>> writer, Function<Optional<Data>, T> reader) {
    public static <T> Key<T> required(String name, Codec<T> codec) {
        return new Key<>(
                Field.required(name, codec.shape()),
                value -> Optional.of(codec.write(value)),
                data -> codec.read(data.orElseThrow()));
    }

    /** Always written, and read as {@code absent} where it is left out. */
    public static <T> Key<T> optional(String name, Codec<T> codec, T absent) {
        return new Key<>(
                Field.optional(name, codec.shape()),
                value -> Optional.of(codec.write(value)),
                data -> data.map(codec::read).orElse(absent));
    }

    public static <T> Key<Optional<T>> optional(String name, Codec<T> codec) {
        return new Key<>(
                Field.optional(name, codec.shape()), value -> value.map(codec::write), data -> data.map(codec::read));
    }

    /** A part of a reply: always written, though an expectation or another adapter may leave it out. */
    public static <T> Key<T> answered(String name, Codec<T> codec) {
        return required(name, codec).with(unused -> Field.optional(name, codec.shape()));
    }

    public static Shape.Struct struct(Key<?>... keys) {
        return struct(List.of(keys));
    }

    public static Shape.Struct struct(List<? extends Key<?>> keys) {
        return new Shape.Struct(keys.stream().map(Key::field).toArray(Field[]::new));
    }

    /** What the keys write of one value, in their order. */
    public static <T> Data.Fields write(List<Key<T>> keys, T value) {
        Map<String, Data> fields = new LinkedHashMap<>();
        keys.forEach(key -> key.writer.apply(value).ifPresent(data -> fields.put(key.name(), data)));
        return new Data.Fields(fields);
    }

    /** Writes its part of a larger value. It cannot read one. */
    public <W> Key<W> from(Function<W, T> part) {
        return new Key<>(field, part.andThen(writer), unused -> {
            throw new UnsupportedOperationException(name() + " is only a part");
        });
    }

    public String name() {
        return field.name();
    }

    public Key<T> under(String feature) {
        return with(plain -> plain.under(feature));
    }

    /** With its meaning, for the manual. */
    public Key<T> about(String meaning) {
        return with(plain -> plain.about(meaning));
    }

    public Key<T> with(UnaryOperator<Field> change) {
        return new Key<>(change.apply(field), writer, reader);
    }

    public T in(Data.Fields fields) {
        return reader.apply(fields.find(name()));
    }

    /** This one field, or none. */
    public Data.Fields of(T value) {
        return writer.apply(value).map(data -> Data.field(name(), data)).orElse(Data.Fields.NONE);
    }
}
