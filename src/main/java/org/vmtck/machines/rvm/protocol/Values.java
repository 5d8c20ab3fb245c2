package org.vmtck.machines.rvm.protocol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.FaultClass;

/** Values on the wire. */
public final class Values {
    static final long MAX_SIZE = 64L << 20;

    /** A value in a command, where a whole float stays a float. */
    static final Codec<Value> SENT =
            new Codec<>(new Shape.Named("sentValue", () -> Values.SENT_VALUE), Values::write, Values::read);

    /** A value in a reply or an expectation, brought to one form for all that the VM takes as equal. */
    static final Codec<Value> ANSWERED = SENT.shaped(new Shape.Named("value", () -> Values.ANSWERED_VALUE));

    public static final Codec<List<Value.Pair>> PAIRS =
            SENT.pair(Value.Pair::new, Value.Pair::key, Value.Pair::value).list();

    private static final Shape SENT_VALUE = value(SENT.shape(), Spelling::read);
    private static final Shape ANSWERED_VALUE = value(ANSWERED.shape(), new Shape.Converter() {
        @Override
        public Optional<Data> before(Data given, Reading reading) {
            return Spelling.read(given, reading);
        }

        @Override
        public Data after(Data read, Reading reading) {
            return read instanceof Data.Fields tagged ? canonical(tagged) : read;
        }
    });

    private Values() {}

    public static Data write(Value value) {
        if (value.estimatedBytes() > MAX_SIZE) { // values share structure, so a small heap can stand for a huge reply
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the reply size limit of " + (MAX_SIZE >> 20) + " MiB");
        }
        if (value instanceof Value.Int number) {
            return number.value().bitLength() < Long.SIZE
                    ? new Data.Int64(number.value().longValue())
                    : Data.field("bigint", number.value().toString());
        }
        if (value instanceof Value.Real number) {
            return Data.field("float", Numerals.spell(number.value()));
        }
        if (value instanceof Value.Bool bool) {
            return new Data.Bool(bool.value());
        }
        if (value instanceof Value.Str str) {
            return new Data.Text(str.value());
        }
        if (value instanceof Value.Array array) {
            return Data.items(array.items(), Values::write);
        }
        if (value instanceof Value.Set set) {
            return Data.field("set", Data.items(set.members(), Values::write));
        }
        if (value instanceof Value.Obj object) {
            return Data.field("object", PAIRS.write(object.pairs()));
        }
        return value instanceof Value.Undefined ? Spelling.UNDEFINED : Data.NULL;
    }

    public static Value read(Data data) {
        if (data instanceof Data.Int64 number) {
            return new Value.Int(number.value());
        }
        if (data instanceof Data.Bool bool) {
            return new Value.Bool(bool.value());
        }
        if (data instanceof Data.Text text) {
            return new Value.Str(text.value());
        }
        if (data instanceof Data.Items list) {
            return new Value.Array(SENT.list().read(list));
        }
        if (!(data instanceof Data.Fields tagged)) {
            return Value.NULL;
        }
        String tag = tagged.map().keySet().iterator().next();
        return switch (tag) {
            case "bigint" -> new Value.Int(new BigInteger(tagged.text(tag)));
            case "float" -> new Value.Real(Double.parseDouble(tagged.text(tag)));
            case "set" -> new Value.Set(SENT.list().read(tagged.get(tag)));
            case "object" -> new Value.Obj(PAIRS.read(tagged.get(tag)));
            default -> Value.UNDEFINED;
        };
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

    private static Data canonical(Data.Fields tagged) {
        if (tagged.map().get("float") instanceof Data.Text text && Double.parseDouble(text.value()) % 1 == 0) {
            return write(new Value.Int(new BigDecimal(Double.parseDouble(text.value())).toBigInteger()));
        }
        if (tagged.map().get("bigint") instanceof Data.Text text) {
            return write(new Value.Int(new BigInteger(text.value())));
        }
        if (tagged.map().get("set") instanceof Data.Items members) {
            return Data.field("set", unordered(members, member -> member));
        }
        return tagged.map().get("object") instanceof Data.Items pairs
                ? Data.field("object", unordered(pairs, Spelling::first))
                : tagged;
    }

    /** Any order will do that is the same for both sides. A matcher has no place in one. */
    private static Data unordered(Data.Items members, UnaryOperator<Data> key) {
        if (members.items().stream().anyMatch(member -> holdsAMatcher(key.apply(member)))) {
            return Data.field(Matchers.ANY_ORDER, members);
        }
        Map<Value, List<Data>> sorted = members.items().stream()
                .collect(Collectors.groupingBy(
                        member -> read(key.apply(member)), () -> new TreeMap<>(Value.ORDER), Collectors.toList()));
        return new Data.Items(sorted.values().stream().flatMap(List::stream).toList());
    }

    private static boolean holdsAMatcher(Data data) {
        if (data instanceof Data.Fields fields) {
            return Matchers.isMatcher(fields) || fields.map().values().stream().anyMatch(Values::holdsAMatcher);
        }
        return data instanceof Data.Items list && list.items().stream().anyMatch(Values::holdsAMatcher);
    }
}
