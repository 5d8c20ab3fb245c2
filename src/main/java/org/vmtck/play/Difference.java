package org.vmtck.play;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Printable;

/** Says where two values part, for those too long to compare by eye. */
final class Difference {
    private static final int SHOWN = 60;

    private Difference() {}

    static String describe(String field, Data expected, Data actual) {
        boolean isShort = YamlText.flow(expected, SHOWN).length() <= SHOWN;
        return field + " differs" + (isShort ? "" : where("", expected, actual));
    }

    /** Leaves out the fields that nothing is expected of, wherever some of their neighbours are. */
    static Data.Fields partAsked(Data.Fields actual, Data.Fields expected) {
        Map<String, Data> asked = new LinkedHashMap<>();
        actual.map()
                .forEach((key, given) -> expected.find(key)
                        .ifPresent(wanted -> asked.put(
                                key,
                                given instanceof Data.Fields inner && wanted instanceof Data.Fields wish
                                        ? partAsked(inner, wish)
                                        : given)));
        return asked.isEmpty() ? actual : new Data.Fields(asked);
    }

    private static String where(String path, Data expected, Data actual) {
        if (expected instanceof Data.Items wanted && actual instanceof Data.Items given) {
            if (wanted.items().size() != given.items().size()) {
                return at(path) + ": " + Printable.count(given.items().size(), "item") + " instead of "
                        + wanted.items().size();
            }
            for (int i = 0; i < wanted.items().size(); i++) {
                if (!Matchers.meets(given.items().get(i), wanted.items().get(i))) {
                    return where(
                            path + "[" + i + "]",
                            wanted.items().get(i),
                            given.items().get(i));
                }
            }
        }
        if (expected instanceof Data.Fields wanted && actual instanceof Data.Fields given) {
            for (String key : wanted.map().keySet()) {
                if (given.has(key) && !Matchers.meets(given.get(key), wanted.get(key))) {
                    return where(path + "." + key, wanted.get(key), given.get(key));
                }
            }
        }
        return path.isEmpty()
                ? ""
                : at(path) + ": " + YamlText.flow(actual, SHOWN) + " instead of " + YamlText.flow(expected, SHOWN);
    }

    private static String at(String path) {
        return path.isEmpty() ? "" : " at " + Printable.shorten(path, 200);
    }
}
