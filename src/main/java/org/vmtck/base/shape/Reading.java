package org.vmtck.base.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Origins.Origin;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.data.YamlScalars;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.TextFile;

/** Checks data against a {@link Shape} and brings it to canonical form, noting the opcodes and features it needs. */
public final class Reading {
    /** Where the data comes from. */
    public enum Mode {
        /** A user's file: an unknown key is a mistake, and each mistake is gathered. */
        SUITE,
        /** As SUITE, and matchers may stand anywhere. */
        EXPECTATION,
        /** JSON from another program: unknown keys are ignored, and the first mistake is thrown. */
        WIRE
    }

    private final Mode mode;
    private final Origins origins;
    private final Mistakes mistakes;
    private final Needs needs;

    /** What the data read so far uses. */
    public record Needs(Set<String> opcodes, Set<String> features) {
        public Needs() {
            this(new TreeSet<>(), new TreeSet<>());
        }
    }

    public Reading(Mode mode, Origins origins, Mistakes mistakes, Needs needs) {
        this.mode = mode;
        this.origins = origins;
        this.mistakes = mistakes;
        this.needs = needs;
    }

    /** For data that the kit has made itself. */
    public static Reading of(Mode mode) {
        return new Reading(mode, new Origins(""), new Mistakes(), new Needs());
    }

    /** Reads JSON, and throws {@link BadInput} at the first mistake. */
    public static Reading ofWire(String source) {
        return new Reading(Mode.WIRE, new Origins(source), new Mistakes(), new Needs());
    }

    /** Reads a YAML file of one document, and throws all its mistakes at once. */
    public static Data.Fields document(TextFile file, Shape.Struct shape) {
        Reading reading = new Reading(Mode.SUITE, new Origins(file.name()), new Mistakes(), new Needs());
        List<Data> documents = Yaml.read(file.text(), 1, reading.origins, reading.mistakes);
        if (documents.size() != 1) {
            throw new BadInput(
                    file.at(1),
                    documents.isEmpty()
                            ? "the file is empty"
                            : "expected one YAML document, but found " + documents.size());
        }
        Data.Fields read = reading.read(shape, documents.get(0));
        reading.mistakes.throwIfAny();
        return read;
    }

    /** Reads a file that is one text of the shape, such as assembly, and throws all its mistakes at once. */
    public static Data text(TextFile file, Shape shape) {
        Reading reading = new Reading(Mode.SUITE, new Origins(file.name()), new Mistakes(), new Needs());
        Data read = reading.read(
                shape, reading.origins.put(new Data.Text(file.text()), Origin.ofScalar(0, Origins.Style.BLOCK, "")));
        reading.mistakes.throwIfAny();
        return read;
    }

    public Mode mode() {
        return mode;
    }

    public Needs needs() {
        return needs;
    }

    public Origin origin(Data node) {
        return origins.of(node);
    }

    public Location at(Data node) {
        return origins.at(node);
    }

    /** Notes that a node which a converter has made stands where the user wrote another. */
    public <T extends Data> T inPlaceOf(Data given, T made) {
        return origins.put(made, origin(given));
    }

    /** YAML that stands within a text, on the given line. Empty after a mistake. */
    public Optional<Data> yaml(String text, int line) {
        int before = mistakes.count();
        return mistakes.attempt(() -> Yaml.read(text, line, origins, mistakes))
                .filter(unused -> mistakes.count() == before)
                .flatMap(documents -> documents.stream().findFirst());
    }

    /** A scalar that stands within a text, typed as YAML would type it. */
    public Data plain(String text, int line) {
        return origins.put(YamlScalars.typed(text), Origin.ofScalar(line, Origins.Style.PLAIN, text));
    }

    public int mistakeCount() {
        return mistakes.count();
    }

    /** After a mistake in a suite, what comes back is of no use but to go on reading. */
    public Data read(Shape shape, Data given) {
        if (given instanceof Data.Decimal && given.equals(Data.REPEATED)) {
            mistake(0, "the key is repeated; answer it once");
        }
        if (shape instanceof Shape.Named named) {
            return read(named.shape().get(), given);
        }
        if (mode == Mode.EXPECTATION && Matchers.isMatcher(given)) {
            return Matchers.read(shape, (Data.Fields) given, this);
        }
        if (shape instanceof Shape.Converted converted) {
            return converted(converted, given);
        }
        if (shape instanceof Shape.Any) {
            return given instanceof Data.Fields
                    ? mapping(shape, given)
                    : given instanceof Data.Items ? items(shape, given) : Numerals.plain(given, this);
        }
        if (shape instanceof Shape.OrNull option) {
            return given instanceof Data.Null ? given : read(option.shape(), given);
        }
        if (shape instanceof Shape.Struct struct) {
            return read(struct, given);
        }
        if (shape instanceof Shape.Choice choice) {
            return choice(choice, given);
        }
        if (shape instanceof Shape.ListOf list) {
            return items(list.item(), given);
        }
        if (shape instanceof Shape.BagOf bag) {
            Data items = items(bag.item(), given);
            boolean several = items instanceof Data.Items list && list.items().size() > 1;
            return mode == Mode.EXPECTATION && several ? Data.field(Matchers.ANY_ORDER, items) : items;
        }
        if (shape instanceof Shape.PairOf pair) {
            return given instanceof Data.Items list && list.items().size() == 2
                    ? items(pair.item(), given)
                    : refuse(given, "a pair, such as [key, value]");
        }
        if (shape instanceof Shape.TupleOf tuple) {
            return tuple(tuple.items(), given);
        }
        return shape instanceof Shape.MapOf map ? mapping(map.value(), given) : Scalars.read(shape, given, this);
    }

    public Data.Fields read(Shape.Struct struct, Data given) {
        if (!(given instanceof Data.Fields fields)) {
            refuse(
                    given,
                    "a mapping"
                            + (struct.fields().isEmpty()
                                    ? ""
                                    : " with keys from: " + String.join(", ", struct.keys())));
            return Data.Fields.NONE;
        }
        return readPart(struct, fields, mode != Mode.WIRE && !checkKeys(fields, struct.keys(), "key"));
    }

    /** Reads a struct's fields from among others. After a misspelt key, a missing one is not worth a word. */
    public Data.Fields readPart(Shape.Struct struct, Data.Fields fields, boolean misspelt) {
        Map<String, Data> read = new LinkedHashMap<>();
        for (Field field : struct.fields()) {
            Data value = fields.map().get(field.name());
            if (value != null && !isLeftOut(field, value)) {
                read.put(field.name(), field(field, value));
                if (mode == Mode.SUITE) {
                    field.feature().ifPresent(needs.features()::add);
                }
            } else if (field.isRequired() && !misspelt) {
                mistake(origin(fields).line(), "the key '" + field.name() + "' is missing; add it");
            } else if (mode != Mode.EXPECTATION) {
                field.otherwise().ifPresent(standIn -> read.put(field.name(), standIn));
            }
        }
        return struct.finisher().finish(new Data.Fields(read), fields, this);
    }

    /** Whether all keys are known. */
    public boolean checkKeys(Data.Fields fields, Collection<String> known, String what) {
        int before = mistakes.count();
        fields.map().forEach((key, value) -> {
            if (!known.contains(key)) {
                mistake(origin(value).keyLine(), Suggestion.unknown(what, key, known));
            }
        });
        return mistakes.count() == before;
    }

    public void mistake(int line, String message) {
        mistake(line, message, Mistake.Kind.PLAIN);
    }

    public void mistake(int line, String message, Mistake.Kind kind) {
        if (mode == Mode.WIRE) {
            throw new BadInput(origins.at(line), message);
        }
        mistakes.add(new Mistake(origins.at(line), message, kind));
    }

    /** Notes that something else was wanted here. */
    public Data refuse(Data given, String wanted) {
        mistake(origin(given).line(), "expected " + wanted + ", but found " + YamlText.flow(given, 80));
        return Data.NULL;
    }

    private Data field(Field field, Data value) {
        if (mode != Mode.WIRE) {
            return read(field.shape(), value);
        }
        try {
            return read(field.shape(), value);
        } catch (BadInput bad) { // JSON has no useful lines, so the keys tell where
            throw new BadInput(
                    origins.at(0),
                    Printable.shorten(
                            field.name() + ": " + bad.mistakes().get(0).message(), 400));
        }
    }

    // Many serialisers write an absent option as null.
    private boolean isLeftOut(Field field, Data value) {
        return mode == Mode.WIRE && value instanceof Data.Null && !field.isRequired() && !suits(field.shape(), value);
    }

    Data items(Shape item, Data given) {
        return given instanceof Data.Items list
                ? Data.items(list.items(), member -> read(item, member))
                : refuse(given, "a list");
    }

    private Data tuple(List<Shape> shapes, Data given) {
        if (!(given instanceof Data.Items list) || list.items().size() != shapes.size()) {
            return refuse(given, "a list of " + shapes.size());
        }
        return new Data.Items(IntStream.range(0, shapes.size())
                .mapToObj(i -> read(shapes.get(i), list.items().get(i)))
                .toList());
    }

    private Data mapping(Shape value, Data given) {
        if (!(given instanceof Data.Fields fields)) {
            return refuse(given, "a mapping");
        }
        Map<String, Data> read = new LinkedHashMap<>();
        fields.map().forEach((key, each) -> read.put(key, read(value, each)));
        return mode == Mode.EXPECTATION && read.isEmpty() ? Matchers.EMPTY : new Data.Fields(read);
    }

    private Data converted(Shape.Converted shape, Data given) {
        int before = mistakes.count();
        Data read = shape.converter()
                .before(given, this)
                .map(plain -> read(shape.shape(), plain))
                .orElse(Data.NULL);
        return mistakes.count() == before ? shape.converter().after(read, this) : Data.NULL;
    }

    private Data choice(Shape.Choice choice, Data given) {
        for (Shape bare : choice.bare()) {
            if (suits(bare, given)) {
                return read(bare, given);
            }
        }
        if (!(given instanceof Data.Fields fields)) {
            return refuse(given, choice.what());
        }
        List<Field> present = new ArrayList<>(1);
        for (Field tag : choice.tags()) {
            if (fields.has(tag.name())) {
                present.add(tag);
            }
        }
        if (mode != Mode.WIRE) {
            Stream<String> matchers = mode == Mode.EXPECTATION ? Matchers.NAMES.stream() : Stream.empty();
            if (!checkKeys(
                    fields,
                    Stream.concat(choice.tags().stream().map(Field::name), matchers)
                            .toList(),
                    "tag")) {
                return Data.NULL;
            }
        }
        if (present.size() != 1) {
            return refuse(given, choice.what());
        }
        Field tag = present.get(0);
        tag.feature().ifPresent(needs.features()::add);
        return Data.field(tag.name(), read(tag.shape(), fields.get(tag.name())));
    }

    private boolean suits(Shape shape, Data given) {
        if (shape instanceof Shape.Named named) {
            return suits(named.shape().get(), given);
        }
        if (shape instanceof Shape.Converted converted) {
            return suits(converted.shape(), given);
        }
        if (shape instanceof Shape.Choice choice) {
            return choice.bare().stream().anyMatch(bare -> suits(bare, given));
        }
        return shape instanceof Shape.ListOf ? given instanceof Data.Items : Scalars.suits(shape, given, this);
    }
}
