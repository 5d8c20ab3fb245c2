package org.vmtck.spec;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Suggestion;

/**
 * One version of a machine.
 *
 * @param all the names of that machine's editions, the oldest first, which is the default
 */
public record Edition(String name, List<String> all) {
    public static final String KEY = "edition";
    public static final String FROM = "from";
    public static final String UNTIL = "until";

    /** Of a machine that has never changed. */
    static final Edition NONE = new Edition("", List.of());

    public static Edition firstOf(String... all) {
        return new Edition(all[0], List.of(all));
    }

    /** An edition's name in results: null for a machine that has none. */
    public static Data toData(String name) {
        return name.isEmpty() ? Data.NULL : new Data.Text(name);
    }

    public boolean isDefault() {
        return all.indexOf(name) <= 0;
    }

    /** Whether this is that edition or a later one. */
    public boolean isFrom(String other) {
        return isWithin(other, "", Location.NONE);
    }

    /** Both bounds are inclusive, and an empty one is no bound. */
    public boolean isWithin(String from, String until, Location at) {
        int first = from.isEmpty() ? -1 : all.indexOf(named(from, at).name());
        int last = until.isEmpty() ? all.size() : all.indexOf(named(until, at).name());
        if (first > last) {
            throw new BadInput(at, "no edition lies from " + from + " until " + until + "; swap the two");
        }
        return first <= all.indexOf(name) && all.indexOf(name) <= last;
    }

    Edition named(String other, Location at) {
        if (!all.contains(other)) {
            throw new BadInput(
                    at,
                    all.isEmpty() ? "this machine has no editions, so name none" : Suggestion.unknown(KEY, other, all));
        }
        return new Edition(other, all);
    }
}
