package org.vmtck.machines.robosharp.api;

import java.util.List;

/**
 * A grid, with (0, 0) at the top left.
 *
 * @param terrain a row of {@code #}, {@code G} and {@code .} for each y
 */
public record World(String kind, List<String> terrain, List<Item> items, List<Actor> actors, int primaryActorId) {
    public static final String GRID = "GridWorld";

    public World {
        terrain = List.copyOf(terrain);
        items = List.copyOf(items);
        actors = List.copyOf(actors);
    }

    public enum Direction {
        NORTH,
        EAST,
        SOUTH,
        WEST
    }

    public enum ItemKind {
        POWER_UP,
        KEY,
        MOVABLE_BLOCK
    }

    public record Tile(int x, int y) {}

    public record Item(ItemKind kind, Tile tile) {}

    public record Actor(int id, Tile tile, Direction direction, int inventory) {}
}
