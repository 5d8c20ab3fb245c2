package org.vmtck.tools.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code head.html} and {@code foot.html} put around every page. The view of a page has it as its {@code shell}.
 *
 * @param kind such as "Run"
 * @param navigation a link to {@code #ID} shows the element of the class {@code view} that holds that id
 */
record Shell(String title, String kind, String subject, List<Link> navigation, List<Key> legend) {
    static final Link CAUSES = new Link("Causes", "#causes");
    static final Link MATRIX = new Link("Matrix", "#matrix");
    static final Link RULES = new Link("Rules", "#rules");
    static final Link CASES = new Link("Cases", "#cases");

    static final Key IDLE = new Key(new Mark("idle", "", "dashed"), "An opcode that has no meaning yet.");

    /** For the marks of a run's cases, rules and tiles. */
    static final List<Key> VERDICTS = List.of(
            new Key(Mark.pass("passed"), "The VM answered as expected."),
            new Key(
                    Mark.fail("failed"),
                    "It fails the run, and the cause lies here. The deeper the red of a tile, the more of its cases fail."),
            new Key(Mark.warn("excused"), "A known failure, or a departure from a convention that is not enforced."),
            new Key(Mark.dragged("dragged down"), "Its cases fail by a cause that lies elsewhere."),
            new Key(
                    Mark.none("not played"),
                    "Skipped, as for a feature that the adapter does not declare, or not run."));

    /** One line of the legend. */
    record Key(Mark mark, String meaning) {}

    /** The legend of a page with a matrix. */
    static List<Key> withIdle(List<Key> keys) {
        return Stream.concat(keys.stream(), Stream.of(IDLE)).toList();
    }
}
