package org.vmtck.machines.robosharp.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.World;

/** Worlds from the real runtime's text format. */
public final class Layouts {
    private static final int DEFAULT_SIZE = 16;
    private static final int MOST_TILES = 1_000_000;

    private Layouts() {}

    /** WORLD.4. */
    public static World standard() {
        String wall = "#".repeat(DEFAULT_SIZE) + "\n";
        String floor = "#" + ".".repeat(DEFAULT_SIZE - 2) + "#\n";
        return read(wall + floor.replaceFirst("\\.", "@") + floor.repeat(DEFAULT_SIZE - 3) + wall);
    }

    public static World read(String layout) {
        List<String> rows = layout.lines()
                .map(String::stripTrailing)
                .filter(row -> !row.isEmpty())
                .toList();
        int width = rows.stream().mapToInt(String::length).max().orElse(0);
        if ((long) width * rows.size() > MOST_TILES) {
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the world limit of " + MOST_TILES + " tiles");
        }
        int y = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).contains("@"))
                .max()
                .orElseThrow(() -> new Fault(FaultClass.INVALID_WORLD, "the layout has no robot; mark it with @"));
        List<String> terrain = rows.stream()
                .map(row -> terrainOf(row) + ".".repeat(width - row.length()))
                .toList();
        World.Actor robot =
                new World.Actor(1, new World.Tile(rows.get(y).lastIndexOf('@'), y), World.Direction.EAST, 0);
        return new World(World.GRID, terrain, List.of(), List.of(robot), robot.id());
    }

    private static String terrainOf(String row) {
        return row.chars()
                .mapToObj(sign -> sign == '#' ? "#" : sign == 'G' || sign == 'g' ? "G" : ".")
                .collect(joining());
    }
}
