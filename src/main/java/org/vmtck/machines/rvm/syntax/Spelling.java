package org.vmtck.machines.rvm.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;

/** The shorter ways in which a suite may spell a value. */
public final class Spelling {
    public static final Data UNDEFINED = Data.field("undefined", new Data.Bool(true));

    /** The keys that do not make a mapping of one key an object. */
    private static final Set<String> TAGS = Set.of("int", "bigint", "float", "set", "object", "undefined", "index");

    private static final String BARE_UNDEFINED = "Undefined";

    private Spelling() {}

    /** The shortest spelling that a suite reads back as this value. */
    public static Data spell(Data value) {
        if (value instanceof Data.Items list) {
            return Data.items(list.items(), Spelling::spell);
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

    /** From any spelling to the wire's. */
    public static Optional<Data> read(Data given, Reading reading) {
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

    /** The key of a pair. */
    public static Data first(Data pair) {
        return pair instanceof Data.Items both ? both.items().get(0) : pair;
    }
}
