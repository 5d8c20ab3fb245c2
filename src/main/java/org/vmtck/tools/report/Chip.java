package org.vmtck.tools.report;

import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Topic;

/** A mark that leads to what it counts, unless {@code link} is empty. */
record Chip(Mark mark, String link) {
    static Chip of(Topic topic, Tally tally) {
        return new Chip(Mark.of(tally), tally.cases() == 0 ? "" : Link.toCases(Facet.of(topic)));
    }
}
