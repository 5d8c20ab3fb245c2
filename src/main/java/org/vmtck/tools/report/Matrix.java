package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.vmtck.play.results.Topic;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;

/** One row of the matrix as the pages draw it: a category with a tile for each opcode, or the families of other rules. */
record Matrix(String category, List<Tile> tiles) {
    private static final String FAMILIES = "Host and other rules";

    /**
     * An opcode or a family.
     *
     * @param status shown unless it is the ordinary one
     * @param link empty if there is nothing behind it
     */
    record Tile(String name, String status, Mark mark, String link) {}

    /** {@code counted} has the topics that have cases. */
    static List<Matrix> of(Catalogue catalogue, Set<Topic> counted, Function<Topic, Chip> chips) {
        Map<String, List<Tile>> rows = new LinkedHashMap<>();
        List<String> order =
                catalogue.rules().keySet().stream().map(Rule::familyOf).toList();
        counted.stream()
                .filter(topic -> topic.kind() == Topic.Kind.FAMILY)
                .sorted(Comparator.comparing((Topic family) -> order.indexOf(family.name()))
                        .thenComparing(Topic::name))
                .forEach(family -> rows.computeIfAbsent(FAMILIES, unused -> new ArrayList<>())
                        .add(tile(family, "", chips)));
        for (OpcodeInfo opcode : catalogue.opcodes().values()) {
            Topic topic = Topic.opcode(opcode.name());
            Tile tile = opcode.hasMeaning() || counted.contains(topic)
                    ? tile(topic, opcode.status().equals("implemented") ? "" : opcode.status(), chips)
                    : new Tile(opcode.name(), "", Mark.none(opcode.status()), "");
            rows.computeIfAbsent(opcode.category(), unused -> new ArrayList<>()).add(tile);
        }
        return rows.entrySet().stream()
                .map(row -> new Matrix(
                        row.getKey(),
                        row.getValue().stream()
                                .sorted(Comparator.comparing(tile -> tile.link().isEmpty()))
                                .toList()))
                .toList();
    }

    private static Tile tile(Topic topic, String status, Function<Topic, Chip> chips) {
        Chip chip = chips.apply(topic);
        return new Tile(topic.name(), status, chip.mark(), chip.link());
    }
}
