package org.vmtck.machines.rholang.fuzz;

import java.util.Locale;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.machines.rholang.fuzz.Contender.Verb;

/**
 * One RSpace operation as it happened.
 *
 * @param id its place in a {@link History}
 * @param batch all of an earlier batch comes before it
 * @param value what was told or answered
 */
record Access(int id, int batch, String process, Verb verb, int channel, Data value) {
    boolean foundNothing() {
        return value instanceof Data.Null;
    }

    /** To the length of the queue. */
    int change() {
        if (verb == Verb.PEEK || foundNothing()) {
            return 0;
        }
        return verb == Verb.TELL ? 1 : -1;
    }

    String what() {
        return value instanceof Data.Int64 number
                ? String.format(Locale.ROOT, "%,d", number.value())
                : YamlText.flow(value, 60);
    }

    String where() {
        return Contender.nameOf(channel);
    }

    /** "p2 received 1,207 on @3:c0". */
    String inWords() {
        String did = switch (verb) {
            case TELL -> " told ";
            case ASK -> " received ";
            case PEEK -> " peeked ";
        };
        return process + did + (foundNothing() ? "nothing" : what()) + " on " + where();
    }
}
