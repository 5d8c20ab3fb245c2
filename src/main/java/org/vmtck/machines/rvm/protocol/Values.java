package org.vmtck.machines.rvm.protocol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rvm.api.Value;

/** How values are spelled: the wire's one way, and the shorter ways of a suite. */
public final class Values {
    public static final Data UNDEFINED = Data.field("undefined", new Data.Bool(true));

    /** A value in a command, where a whole float stays a float. */
    public static final Shape SENT = new Shape.Named("sentValue", () -> Values.SENT_VALUE);

    /** A value in a reply or an expectation, brought to one form for all that the VM takes as equal. */
    static final Shape ANSWERED = new Shape.Named("value", () -> Values.ANSWERED_VALUE);

    /** The keys that do not make a mapping of one key an object. */
    private static final Set<String> TAGS = Set.of("int", "bigint", "float", "set", "object", "undefined", "index");

    private static final String BARE_UNDEFINED = "Undefined";

    private static final Shape SENT_VALUE = value(SENT, Values::fromAnySpelling);
    private static final Shape ANSWERED_VALUE = value(ANSWERED, new Shape.Converter() {
        @Override
        public Optional<Data> before(Data given, Reading reading) {
            return fromAnySpelling(given, reading);
        }

        @Override
        public Data after(Data read, Reading reading) {
            return read instanceof Data.Fields tagged ? canonical(tagged) : read;
        }
    });

    private Values() {}

    /** The shortest spelling that a suite reads back as this value. */
    public static Data spell(Data value) {
        if (value instanceof Data.Items list) {
            return Data.items(list.items(), Values::spell);
        }
        if (!(value instanceof Data.Fields tagged)) {
            return value;
        }
        String tag = tagged.map().keySet().iterator().next();
        Data inner = spell(tagged.get(tag));
        if (tag.equals("object") && tagged.items(tag).stream().allMatch(pair -> first(pair) instanceof Data.Text)) {
            Map<String, Data> fields = new LinkedHashMap<>();
            ((Data.Items) inner)
                    .items()
                    .forEach(pair -> fields.put(
                            ((Data.Text) first(pair)).value(),
                            ((Data.Items) pair).items().get(1)));
            return isTagged(new Data.Fields(fields))
                            || fields.size() < tagged.items(tag).size()
                    ? Data.field(tag, inner)
                    : new Data.Fields(fields);
        }
        return value.equals(UNDEFINED) ? YamlText.bare(BARE_UNDEFINED) : Data.field(tag, inner);
    }

    private static Shape value(Shape value, Shape.Converter converter) {
        Shape wire = new Shape.Choice(
                "a value: null, a boolean, a number, text, a list, or a tagged value such as {set: [1]}",
                List.of(new Shape.Nothing("null"), Shape.FLAG, Shape.INT64, Shape.TEXT, new Shape.ListOf(value)),
                List.of(
                        Field.required("bigint", Numerals.BIGINT),
                        Field.required("float", Numerals.FLOAT),
                        Field.required("set", new Shape.ListOf(value)),
                        Field.required("object", new Shape.ListOf(new Shape.PairOf(value))),
                        Field.required("undefined", Shape.FLAG)));
        return new Shape.Converted(wire, List.of("number", "object"), converter);
    }

    private static Optional<Data> fromAnySpelling(Data given, Reading reading) {
        if (YamlText.isBare(given, BARE_UNDEFINED)) {
            return Optional.of(UNDEFINED);
        }
        if (given instanceof Data.Decimal number) {
            boolean isWhole = number.text().matches("[-+]?\\d++");
            return Optional.of(
                    Data.field(isWhole ? "bigint" : "float", reading.inPlaceOf(given, new Data.Text(number.text()))));
        }
        if (reading.mode() == Reading.Mode.WIRE) {
            return Optional.of(given);
        }
        if (given.equals(new Data.Text(BARE_UNDEFINED)) && reading.origin(given).style() == Origins.Style.PLAIN) {
            return Optional.of(UNDEFINED);
        }
        return Optional.of(
                given instanceof Data.Fields fields && !isTagged(fields)
                        ? Data.field(
                                "object",
                                Data.items(
                                        fields.map().entrySet(),
                                        field -> Data.items(new Data.Text(field.getKey()), field.getValue())))
                        : given);
    }

    private static boolean isTagged(Data.Fields fields) {
        return fields.map().size() == 1
                && (!Collections.disjoint(TAGS, fields.map().keySet()) || Matchers.isMatcher(fields));
    }

    private static Data canonical(Data.Fields tagged) {
        if (tagged.map().get("float") instanceof Data.Text text && Double.parseDouble(text.value()) % 1 == 0) {
            return Encoder.value(new Value.Int(new BigDecimal(Double.parseDouble(text.value())).toBigInteger()));
        }
        if (tagged.map().get("bigint") instanceof Data.Text text) {
            return Encoder.value(new Value.Int(new BigInteger(text.value())));
        }
        if (tagged.map().get("set") instanceof Data.Items members) {
            return Data.field("set", unordered(members, member -> member));
        }
        return tagged.map().get("object") instanceof Data.Items pairs
                ? Data.field("object", unordered(pairs, Values::first))
                : tagged;
    }

    /** Any order will do that is the same for both sides. A matcher has no place in one. */
    private static Data unordered(Data.Items members, UnaryOperator<Data> key) {
        if (members.items().stream().anyMatch(member -> holdsAMatcher(key.apply(member)))) {
            return Data.field(Matchers.ANY_ORDER, members);
        }
        Map<Value, List<Data>> sorted = members.items().stream()
                .collect(Collectors.groupingBy(
                        member -> Decoder.value(key.apply(member)),
                        () -> new TreeMap<>(Value.ORDER),
                        Collectors.toList()));
        return new Data.Items(sorted.values().stream().flatMap(List::stream).toList());
    }

    private static boolean holdsAMatcher(Data data) {
        if (data instanceof Data.Fields fields) {
            return Matchers.isMatcher(fields) || fields.map().values().stream().anyMatch(Values::holdsAMatcher);
        }
        return data instanceof Data.Items list && list.items().stream().anyMatch(Values::holdsAMatcher);
    }

    private static Data first(Data pair) {
        return pair instanceof Data.Items both ? both.items().get(0) : pair;
    }
}
