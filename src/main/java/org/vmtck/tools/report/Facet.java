package org.vmtck.tools.report;

import org.vmtck.base.text.Words;
import org.vmtck.play.results.Topic;

/** Something that a page can filter by, such as {@code rule=DIV.2}. */
record Facet(String name, String value) {
    static Facet of(String name, Enum<?> value) {
        return new Facet(name, Words.of(value));
    }

    static Facet of(Topic topic) {
        return new Facet(Words.of(topic.kind()), topic.name());
    }
}
