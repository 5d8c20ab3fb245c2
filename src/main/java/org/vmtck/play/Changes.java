package org.vmtck.play;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;

/** Says what is new in a reply, in as few words as will do. */
final class Changes {
    private static final int SHORT = 70;
    private static final int MOST_LINES = 8;

    private Changes() {}

    /** A line such as {@code registers[2]: 5} for each part of {@code after} that is not so in {@code before}. */
    static String between(Data.Fields before, Data.Fields after) {
        List<String> lines = new ArrayList<>();
        after.map().forEach((key, value) -> add(lines, key, before.find(key), value));
        return String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES)))
                + (lines.size() > MOST_LINES ? "\nand " + (lines.size() - MOST_LINES) + " more" : "");
    }

    private static void add(List<String> lines, String path, Optional<Data> before, Data after) {
        if (before.equals(Optional.of(after))) {
            return;
        }
        boolean isLong = YamlText.flow(after, SHORT).length() > SHORT;
        int known = lines.size();
        if (isLong && before.orElse(Data.NULL) instanceof Data.Fields was && after instanceof Data.Fields now) {
            now.map().forEach((key, value) -> add(lines, path + "." + key, was.find(key), value));
        } else if (isLong && after instanceof Data.Items now) {
            List<Data> was =
                    before.orElseGet(() -> blank(now.items())) instanceof Data.Items list ? list.items() : now.items();
            for (int i = 0; i < now.items().size() && was.size() <= now.items().size(); i++) {
                add(
                        lines,
                        path + "[" + i + "]",
                        Optional.ofNullable(i < was.size() ? was.get(i) : null),
                        now.items().get(i));
            }
        }
        if (lines.size() == known) {
            lines.add(path + ": " + YamlText.flow(after, 2 * SHORT));
        }
    }

    /** What a list that ends in a run of one value, as registers do, is taken to have held at first. */
    private static Data blank(List<Data> items) {
        int size = items.size();
        return size > 1 && items.get(size - 1).equals(items.get(size - 2))
                ? new Data.Items(Collections.nCopies(size, items.get(size - 1)))
                : Data.NULL;
    }
}
