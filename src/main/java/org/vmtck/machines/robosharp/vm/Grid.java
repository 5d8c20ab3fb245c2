package org.vmtck.machines.robosharp.vm;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.api.World.Actor;
import org.vmtck.machines.robosharp.api.World.Direction;
import org.vmtck.machines.robosharp.api.World.ItemKind;
import org.vmtck.machines.robosharp.api.World.Tile;

/** The world as it changes during a run. Only its primary actor ever moves. */
public final class Grid {
    public static final int FRONT = 0;
    public static final int RIGHT = 1;
    public static final int LEFT = 3;

    private static final List<Direction> CLOCKWISE = List.of(Direction.values());

    private final World initial;
    private final Map<Tile, ItemKind> items = new LinkedHashMap<>();
    private final Map<Integer, Actor> actors = new TreeMap<>();

    Grid(World world) {
        this.initial = world;
        world.items().forEach(item -> items.put(item.tile(), item.kind()));
        world.actors().forEach(actor -> actors.put(actor.id(), actor));
    }

    public boolean hasARobot() {
        return actors.containsKey(initial.primaryActorId());
    }

    /** The side is a count of quarter turns to the right. */
    boolean isClear(int side) {
        Tile tile = neighbour(side);
        return terrainAt(tile) != '#'
                && items.get(tile) != ItemKind.MOVABLE_BLOCK
                && actors.values().stream().noneMatch(actor -> actor.tile().equals(tile));
    }

    /** Beyond the edge it is a wall. */
    public char terrainAt(Tile tile) {
        List<String> rows = initial.terrain();
        return Validation.isBelow(tile.y(), rows.size())
                        && Validation.isBelow(tile.x(), rows.get(tile.y()).length())
                ? rows.get(tile.y()).charAt(tile.x())
                : '#';
    }

    void move() {
        change(neighbour(FRONT), robot().direction(), robot().inventory());
    }

    void turn(int side) {
        change(robot().tile(), facing(side), robot().inventory());
    }

    void pick() {
        if (items.remove(robot().tile(), ItemKind.KEY) || items.remove(robot().tile(), ItemKind.POWER_UP)) {
            change(robot().tile(), robot().direction(), robot().inventory() + 1);
        }
    }

    void drop() {
        if (robot().inventory() > 0 && items.putIfAbsent(robot().tile(), ItemKind.KEY) == null) {
            change(robot().tile(), robot().direction(), robot().inventory() - 1);
        }
    }

    public World snapshot() {
        List<World.Item> placed = items.entrySet().stream()
                .map(item -> new World.Item(item.getValue(), item.getKey()))
                .toList();
        return new World(
                initial.kind(), initial.terrain(), placed, List.copyOf(actors.values()), initial.primaryActorId());
    }

    public Actor robot() {
        return requireNonNull(actors.get(initial.primaryActorId()));
    }

    private void change(Tile tile, Direction direction, int inventory) {
        actors.put(initial.primaryActorId(), new Actor(initial.primaryActorId(), tile, direction, inventory));
    }

    private Direction facing(int side) {
        return CLOCKWISE.get((CLOCKWISE.indexOf(robot().direction()) + side) % CLOCKWISE.size());
    }

    public Tile neighbour(int side) {
        Tile here = robot().tile();
        return switch (facing(side)) {
            case NORTH -> new Tile(here.x(), here.y() - 1);
            case EAST -> new Tile(here.x() + 1, here.y());
            case SOUTH -> new Tile(here.x(), here.y() + 1);
            case WEST -> new Tile(here.x() - 1, here.y());
        };
    }
}
