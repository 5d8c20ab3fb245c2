package org.vmtck.tools.report;

import java.util.List;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Level;

/** The form above a list: a search box, and a menu for each facet that is worth one. */
record Filters(String prompt, List<Menu> menus) {
    static final Menu LEVELS = Menu.of("level", Words.all(Level.class));

    /** Chooses the value of the facet with this name. */
    record Menu(String name, List<Option> options) {
        static Menu of(String name, List<String> values) {
            return new Menu(
                    name, values.stream().map(value -> new Option(value, value)).toList());
        }

        static Menu ofMarks(List<Shell.Key> legend) {
            return new Menu(
                    "mark",
                    legend.stream()
                            .map(key ->
                                    new Option(key.mark().status(), key.mark().words()))
                            .toList());
        }
    }

    record Option(String value, String words) {}
}
