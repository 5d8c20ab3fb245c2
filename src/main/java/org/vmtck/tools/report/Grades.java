package org.vmtck.tools.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.spec.Cell;
import org.vmtck.tools.coverage.Scorecard;

/** How the grades of a {@link Scorecard} are shown. */
final class Grades {
    private Grades() {}

    static Shell.Key key(Scorecard.Grade grade) {
        return switch (grade) {
            case FAILS ->
                new Shell.Key(
                        Mark.fail("failed"),
                        "A case of the cell fails, by a cause in this opcode. A list of known failures excuses nothing here.");
            case DEPARTS ->
                new Shell.Key(
                        Mark.warn("departing"), "The VM departs here from a convention that the run did not enforce.");
            case PASSES ->
                new Shell.Key(
                        Mark.pass("passed"), "A case of the cell passes, and none fails by a cause in this opcode.");
            case UNDECIDED ->
                new Shell.Key(
                        Mark.dragged("dragged down"),
                        "The cell's cases fail by a cause that lies elsewhere, so they say nothing of it.");
            case UNCLAIMED, UNSUPPORTED ->
                new Shell.Key(
                        new Mark("unclaimed", "○", "not claimed"),
                        "The cell's cases were skipped, as for a feature that is not declared, or the adapter does not support them.");
            case NOT_PLAYED -> new Shell.Key(Mark.none("not played"), "The run played no case that covers the cell.");
        };
    }

    static List<Shell.Key> legend() {
        return Stream.of(Scorecard.Grade.values()).map(Grades::key).distinct().toList();
    }

    /** Each mark that some of the cells have, the gravest first, with how many. */
    static Map<Mark, Long> counts(Scorecard card, List<Cell> cells) {
        return cells.stream()
                .map(cell -> key(card.gradeOf(cell)).mark())
                .sorted(Comparator.comparing(Mark::rank))
                .collect(Collectors.groupingBy(mark -> mark, LinkedHashMap::new, Collectors.counting()));
    }

    /** "3 failed, 40 passed". */
    static String summary(Scorecard card, List<Cell> cells) {
        return counts(card, cells).entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().words())
                .collect(Collectors.joining(", "));
    }

    /** The gravest among an opcode's cells. */
    static Mark of(Scorecard card, List<Cell> cells) {
        return counts(card, cells).entrySet().stream()
                .findFirst()
                .map(count -> {
                    Mark mark = count.getKey();
                    mark = mark.saying(count.getValue() + " of " + cells.size() + " " + mark.words());
                    return mark.status().equals("fail") ? mark.heated(count.getValue(), cells.size()) : mark;
                })
                .orElse(Mark.none("no cells"));
    }
}
