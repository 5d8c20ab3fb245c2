package org.vmtck.tools.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Cell;
import org.vmtck.spec.OpcodeInfo;

/** The cells of one opcode on the coverage page. Pairs of operand types are a grid, and all others stand alone. */
record CellList(String name, String effect, Mark mark, List<Spot> singles, List<String> columns, List<Row> grid) {
    record Spot(String label, String kind, Mark mark, String link) {}

    record Row(String type, List<Place> places) {}

    /** Empty where the machine has no such pair. */
    record Place(Optional<Spot> cell) {}

    static CellList of(OpcodeInfo opcode, Mark mark, List<Cell> cells, Function<Cell, Mark> marks) {
        Function<Cell, Spot> spot =
                cell -> new Spot(cell.label(), Words.of(cell.kind()), marks.apply(cell), Link.toCases(facet(cell)));
        List<Cell> pairs =
                cells.stream().filter(cell -> cell.labels().size() == 2).toList();
        Function<Integer, List<String>> types = side ->
                pairs.stream().map(cell -> cell.labels().get(side)).distinct().toList();
        List<String> columns = types.apply(1);
        List<Row> grid = types.apply(0).stream()
                .map(left -> new Row(
                        left,
                        columns.stream()
                                .map(right -> new Cell(opcode.name(), Cell.Kind.TYPES, left, right))
                                .map(cell -> new Place(Optional.of(cell)
                                        .filter(pairs::contains)
                                        .map(spot)))
                                .toList()))
                .toList();
        return new CellList(
                opcode.name(),
                opcode.effect(),
                mark,
                cells.stream()
                        .filter(cell -> cell.labels().size() != 2)
                        .map(spot)
                        .toList(),
                columns,
                grid);
    }

    /** The cases that cover the cell have it. */
    static Facet facet(Cell cell) {
        return new Facet("cell", cell.opcode() + ": " + cell.label());
    }

    boolean hasGrid() {
        return !grid.isEmpty();
    }
}
