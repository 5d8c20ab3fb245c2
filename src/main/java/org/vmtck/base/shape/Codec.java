package org.vmtck.base.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vmtck.base.data.Data;

/**
 * How one type of a machine stands on the wire, said once. Its shape checks data and yields the schema, and the two
 * functions go between the type and data that the shape has checked.
 */
public record Codec<T>(Shape shape, Function<T, Data> writer, Function<Data, T> reader) {
    public static final Codec<String> TEXT = text(Shape.TEXT);
    public static final Codec<Boolean> FLAG =
            new Codec<>(Shape.FLAG, Data.Bool::new, data -> ((Data.Bool) data).value());
    public static final Codec<Long> INT64 =
            new Codec<>(Shape.INT64, Data.Int64::new, data -> ((Data.Int64) data).value());
    public static final Codec<Integer> COUNT = whole(0, Integer.MAX_VALUE);

    /** One kind of a {@link #choice}. A bare one has no tag, and is told by the kind of its data. */
    public record Variant<T>(
            Optional<Field> tag, Shape shape, Function<T, Optional<Data>> writer, Function<Data, T> reader) {
        public Variant<T> under(String feature) {
            return new Variant<>(tag.map(field -> field.under(feature)), shape, writer, reader);
        }
    }

    public Data write(T value) {
        return writer.apply(value);
    }

    public T read(Data data) {
        return reader.apply(data);
    }

    /** For a shape whose data is text. */
    public static Codec<String> text(Shape shape) {
        return new Codec<>(shape, Data.Text::new, data -> ((Data.Text) data).value());
    }

    public static Codec<Integer> whole(int least, int most) {
        return new Codec<>(
                new Shape.Whole(least, most), number -> new Data.Int(number), data -> (int) ((Data.Int) data).value());
    }

    /** One of a few values, each spelled as a word. */
    public static <T> Codec<T> word(String what, List<T> values, Function<T, String> spelling) {
        List<String> words = values.stream().map(spelling).toList();
        return text(new Shape.Word(what, words)).as(word -> values.get(words.indexOf(word)), spelling);
    }

    /** For a type that is only ever answered. */
    public static <T> Codec<T> writing(Shape shape, Function<T, Data> writer) {
        return new Codec<>(shape, writer, unused -> {
            throw new UnsupportedOperationException("this is never sent");
        });
    }

    /** For a type that may hold itself. */
    public static <T> Codec<T> named(String name, Supplier<Codec<T>> codec) {
        return new Codec<>(
                new Shape.Named(name, () -> codec.get().shape()),
                value -> codec.get().write(value),
                data -> codec.get().read(data));
    }

    /** A mapping, with a key for each component of the record, in their order. */
    public static <R extends Record> Codec<R> mapping(Class<R> type, Key<?>... keys) {
        return new Mapping<>(type, List.of(keys)).codec();
    }

    /** A mapping that is only ever answered, in which each key writes {@link Key#from its part} of the value. */
    public static <T> Codec<T> parts(List<Key<T>> keys) {
        return writing(Key.struct(keys), value -> Key.write(keys, value));
    }

    public static <T> Codec<T> parts(List<Key<T>> keys, Function<Data.Fields, T> reader) {
        return new Codec<>(Key.struct(keys), value -> Key.write(keys, value), data -> reader.apply((Data.Fields) data));
    }

    /** For a sealed type. */
    public static <T> Codec<T> choice(String what, List<Variant<T>> variants) {
        List<Shape> bare = variants.stream()
                .filter(each -> each.tag().isEmpty())
                .map(Variant::shape)
                .toList();
        List<Field> tags =
                variants.stream().flatMap(each -> each.tag().stream()).toList();
        return new Codec<>(
                new Shape.Choice(what, bare, tags), value -> write(variants, value), data -> read(variants, data));
    }

    public static <T, V extends T> Variant<T> bare(Class<V> type, Codec<V> codec) {
        return new Variant<>(
                Optional.empty(),
                codec.shape(),
                value -> type.isInstance(value) ? Optional.of(codec.write(type.cast(value))) : Optional.empty(),
                codec::read);
    }

    public static <T, V extends T> Variant<T> tagged(String tag, Class<V> type, Codec<V> codec) {
        return new Variant<>(
                Optional.of(Field.required(tag, codec.shape())),
                codec.shape(),
                value -> type.isInstance(value)
                        ? Optional.of(Data.field(tag, codec.write(type.cast(value))))
                        : Optional.empty(),
                data -> codec.read(((Data.Fields) data).get(tag)));
    }

    /** The same data for another type. */
    public <U> Codec<U> as(Function<T, U> wrap, Function<U, T> unwrap) {
        return new Codec<>(shape, value -> write(unwrap.apply(value)), data -> wrap.apply(read(data)));
    }

    /** The same functions behind another shape, such as one with more spellings. */
    public Codec<T> shaped(Shape other) {
        return new Codec<>(other, writer, reader);
    }

    public Codec<List<T>> list() {
        return new Codec<>(
                new Shape.ListOf(shape),
                items -> Data.items(items, writer),
                data -> ((Data.Items) data).items().stream().map(reader).toList());
    }

    /** A list whose order never counts. */
    public Codec<List<T>> bag() {
        return list().shaped(new Shape.BagOf(shape));
    }

    public <P> Codec<P> pair(BiFunction<T, T, P> join, Function<P, T> first, Function<P, T> second) {
        return list().shaped(new Shape.PairOf(shape))
                .as(
                        both -> join.apply(both.get(0), both.get(1)),
                        pair -> List.of(first.apply(pair), second.apply(pair)));
    }

    private static <T> Data write(List<Variant<T>> variants, T value) {
        for (Variant<T> variant : variants) {
            Optional<Data> written = variant.writer().apply(value);
            if (written.isPresent()) {
                return written.get();
            }
        }
        throw new IllegalArgumentException(value + " has no spelling");
    }

    private static <T> T read(List<Variant<T>> variants, Data data) {
        for (Variant<T> variant : variants) {
            if (variant.tag().isPresent()
                    ? data instanceof Data.Fields fields
                            && fields.has(variant.tag().get().name())
                    : isOf(variant.shape(), data)) {
                return variant.reader().apply(data);
            }
        }
        throw new IllegalArgumentException(data + " has not been checked");
    }

    private static boolean isOf(Shape bare, Data data) {
        if (data instanceof Data.Text) {
            return bare instanceof Shape.Text || bare instanceof Shape.Word;
        }
        return data instanceof Data.Items
                ? bare instanceof Shape.ListOf
                : data instanceof Data.Bool
                        ? bare instanceof Shape.Flag
                        : data instanceof Data.Null
                                ? bare instanceof Shape.Nothing
                                : !(data instanceof Data.Fields)
                                        && (bare instanceof Shape.Int64 || bare instanceof Shape.Whole);
    }
}
