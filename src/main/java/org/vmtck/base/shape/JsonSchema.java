package org.vmtck.base.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;

/** Writes shapes as JSON Schema. One instance makes one document, and gathers its definitions. */
public final class JsonSchema {
    private static final String PLACEHOLDER = "placeholder";

    private final Map<String, Data> definitions = new LinkedHashMap<>();

    public Data.Fields document(String title, Data.Fields root) {
        return Data.field("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", title)
                .withAll(root)
                .with("definitions", new Data.Fields(definitions));
    }

    /** Defines a schema once, and answers a reference to it. */
    public Data.Fields define(String name, Supplier<Data.Fields> schema) {
        if (definitions.putIfAbsent(name, Data.NULL) == null) {
            definitions.put(name, schema.get());
        }
        return Data.field("$ref", "#/definitions/" + name);
    }

    public static Data.Fields type(String type) {
        return Data.field("type", type);
    }

    public static Data.Fields anyOf(List<Data.Fields> options) {
        return options.size() == 1 ? options.get(0) : Data.field("anyOf", Data.items(options, option -> option));
    }

    public static Data.Fields arrayOf(Data.Fields item) {
        return type("array").with("items", item);
    }

    /** An object of a struct's fields and some more, of which those named in {@code required} must be there. */
    public Data.Fields object(Shape.Struct struct, Reading.Mode mode, Data.Fields more, String... required) {
        Data.Fields properties = more;
        List<String> needed = new ArrayList<>(List.of(required));
        for (Field field : struct.fields()) {
            properties = properties.with(field.name(), of(field.shape(), mode));
            if (field.isRequired()) {
                needed.add(field.name());
            }
        }
        Data.Fields object = type("object").with("properties", properties);
        object = needed.isEmpty() ? object : object.with("required", Data.texts(needed));
        return mode == Reading.Mode.WIRE ? object : object.with("additionalProperties", false);
    }

    /** In a suite a table's placeholder may stand anywhere, and in an expectation a matcher too. */
    public Data.Fields of(Shape shape, Reading.Mode mode) {
        if (shape instanceof Shape.Named named) {
            return define(named.name(), () -> of(named.shape().get(), mode));
        }
        List<Data.Fields> options = new ArrayList<>(forms(shape, mode));
        if (mode != Reading.Mode.WIRE && !(shape instanceof Shape.Text)) {
            options.add(define(PLACEHOLDER, () -> type("string").with("pattern", "<.+>")));
        }
        if (mode == Reading.Mode.EXPECTATION) {
            options.add(define(
                    "matcher",
                    () -> type("object")
                            .with("minProperties", 1)
                            .with("maxProperties", 1)
                            .with("propertyNames", Data.field("enum", Data.texts(Matchers.NAMES)))));
        }
        return anyOf(options);
    }

    private List<Data.Fields> forms(Shape shape, Reading.Mode mode) {
        if (shape instanceof Shape.Converted converted) {
            Stream<Data.Fields> others = mode == Reading.Mode.WIRE
                    ? Stream.empty()
                    : converted.suiteTypes().stream().map(JsonSchema::type);
            return Stream.concat(forms(converted.shape(), mode).stream(), others)
                    .toList();
        }
        if (shape instanceof Shape.OrNull option) {
            return List.of(type("null"), of(option.shape(), mode));
        }
        if (shape instanceof Shape.Choice choice) {
            return Stream.concat(
                            choice.bare().stream().flatMap(bare -> forms(bare, mode).stream()),
                            choice.tags().stream().map(tag -> object(new Shape.Struct(tag), mode, Data.Fields.NONE)))
                    .toList();
        }
        if (shape instanceof Shape.Int64) {
            return List.of(
                    type("integer"),
                    object(new Shape.Struct(Field.required("int", Shape.TEXT)), mode, Data.Fields.NONE));
        }
        return List.of(
                shape instanceof Shape.Struct struct ? object(struct, mode, Data.Fields.NONE) : form(shape, mode));
    }

    private Data.Fields form(Shape shape, Reading.Mode mode) {
        if (shape instanceof Shape.ListOf list) {
            return arrayOf(of(list.item(), mode));
        }
        if (shape instanceof Shape.BagOf bag) {
            return arrayOf(of(bag.item(), mode)).with("description", "in any order");
        }
        if (shape instanceof Shape.PairOf pair) {
            return arrayOf(of(pair.item(), mode)).with("minItems", 2).with("maxItems", 2);
        }
        if (shape instanceof Shape.TupleOf tuple) {
            return type("array")
                    .with("items", Data.items(tuple.items(), item -> of(item, mode)))
                    .with("minItems", tuple.items().size())
                    .with("maxItems", tuple.items().size());
        }
        if (shape instanceof Shape.MapOf map) {
            return type("object").with("additionalProperties", of(map.value(), mode));
        }
        if (shape instanceof Shape.Any) {
            return Data.Fields.NONE;
        }
        if (shape instanceof Shape.Unsigned64) {
            return type("integer").with("minimum", 0);
        }
        if (shape instanceof Shape.Whole whole) {
            return type("integer").with("minimum", whole.min()).with("maximum", whole.max());
        }
        if (shape instanceof Shape.Word word) {
            return Data.field("enum", Data.texts(word.words()));
        }
        if (shape instanceof Shape.Flag || shape instanceof Shape.Nothing) {
            return type(shape instanceof Shape.Flag ? "boolean" : "null");
        }
        Data.Fields text = mode == Reading.Mode.WIRE
                ? type("string")
                : Data.field("type", Data.texts(List.of("string", "number", "boolean")));
        return shape instanceof Shape.Spelled spelled ? text.with("description", spelled.example()) : text;
    }
}
