package org.vmtck.base.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;

/**
 * What some {@link Data} must look like. A machine describes its commands in shapes once, and the kit reads suites,
 * decodes the wire and writes JSON Schemas from them.
 */
public sealed interface Shape {
    Shape TEXT = new Text();
    Shape FLAG = new Flag();
    Shape ANY = new Any();
    Shape INT64 = new Int64();
    Shape COUNT = new Whole(0, Integer.MAX_VALUE);
    Shape TEXTS = new ListOf(TEXT);

    /** In a suite any scalar will do, and is taken as it was spelled. */
    record Text() implements Shape {}

    record Flag() implements Shape {}

    /** Any JSON. Numbers of one value are equal, however they are spelled. */
    record Any() implements Shape {}

    /** {@code null}, or in a suite the given bare word. */
    record Nothing(String word) implements Shape {}

    /** A plain JSON number. */
    record Whole(long min, long max) implements Shape {}

    /** Read from {@code 42} or {@code {int: "42"}} into {@link Data.Int64}. */
    record Int64() implements Shape {}

    /** A plain JSON number below 2^64. From 2^63 up it is a {@link Data.Decimal}. */
    record Unsigned64() implements Shape {}

    record Word(String what, List<String> words) implements Shape {}

    /** Text with a grammar of its own, brought to one spelling so that equal values compare equal. */
    record Spelled(String example, Spelling spelling) implements Shape {}

    record ListOf(Shape item) implements Shape {}

    /** A list whose order never counts. */
    record BagOf(Shape item) implements Shape {}

    /** A list of exactly two. */
    record PairOf(Shape item) implements Shape {}

    /** Null, or else the given shape. */
    record OrNull(Shape shape) implements Shape {}

    /** A list with a shape for each place. */
    record TupleOf(List<Shape> items) implements Shape {}

    /** A mapping with any keys. An expectation gives just those that it is about. */
    record MapOf(Shape value) implements Shape {}

    record Struct(List<Field> fields, Finisher finisher) implements Shape {
        public Struct(Field... fields) {
            this(List.of(fields), (read, given, reading) -> read);
        }

        public Struct and(Field... more) {
            return new Struct(Stream.concat(fields.stream(), Stream.of(more)).toList(), finisher);
        }

        public List<String> keys() {
            return fields.stream().map(Field::name).toList();
        }

        public Optional<Field> field(String name) {
            for (Field field : fields) {
                if (field.name().equals(name)) {
                    return Optional.of(field);
                }
            }
            return Optional.empty();
        }
    }

    /** A mapping with exactly one of the tags, or else the first bare shape that suits the kind of data. */
    record Choice(String what, List<Shape> bare, List<Field> tags) implements Shape {}

    /** A shape that may hold itself. */
    record Named(String name, Supplier<Shape> shape) implements Shape {}

    /**
     * A shape that has more spellings than the wire's, or whose equal values must be brought to one form.
     *
     * @param suiteTypes the JSON types of those spellings, for the schema of suites
     */
    record Converted(Shape shape, List<String> suiteTypes, Converter converter) implements Shape {}

    /** Stands around the reading of a shape. */
    interface Converter {
        /** From any spelling to the wire's. Empty after a mistake. */
        Optional<Data> before(Data given, Reading reading);

        /** Is given only what was read without a mistake. */
        default Data after(Data read, Reading reading) {
            return read;
        }
    }

    /** Brings text to its one spelling. */
    interface Spelling {
        /** Empty if the text is not of this grammar. */
        Optional<String> canonical(String text, Reading.Mode mode);
    }

    /** Works on a struct whose fields have all been read: the place to assemble code. */
    interface Finisher {
        Data.Fields finish(Data.Fields read, Data.Fields given, Reading reading);
    }
}
