package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.OpcodeInfo;

/** One row of the opcode matrix as the pages draw it: a category with a tile for each opcode. */
record Matrix(String category, List<Tile> tiles) {
    /**
     * One opcode.
     *
     * @param status shown unless it is the ordinary one
     * @param link empty for an opcode with nothing behind it
     */
    record Tile(String name, String status, Mark mark, String link) {}

    static List<Matrix> of(Catalogue catalogue, Function<String, Mark> marks, UnaryOperator<String> links) {
        Map<String, List<Tile>> rows = new LinkedHashMap<>();
        for (OpcodeInfo opcode : catalogue.opcodes().values()) {
            Tile tile = opcode.hasMeaning()
                    ? new Tile(
                            opcode.name(),
                            opcode.status().equals("implemented") ? "" : opcode.status(),
                            marks.apply(opcode.name()),
                            links.apply(opcode.name()))
                    : new Tile(opcode.name(), "", new Mark("idle", "", opcode.status()), "");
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
}
