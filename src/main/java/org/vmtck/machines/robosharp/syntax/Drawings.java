package org.vmtck.machines.robosharp.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.machines.robosharp.api.World;

/** Worlds as a suite draws them, with one sign for each tile. */
public final class Drawings {
    private static final String ROBOTS = "^>v<";
    private static final List<World.Direction> DIRECTIONS = List.of(World.Direction.values());
    private static final String ITEMS = "PKB";
    private static final List<World.ItemKind> KINDS = List.of(World.ItemKind.values());

    private Drawings() {}

    public static boolean isDrawing(String text) {
        return text.matches("[#G.^>v<PKBR\\s]++");
    }

    /** Signs that it does not know are empty floor. */
    public static World read(String drawing) {
        List<String> rows =
                drawing.lines().map(String::strip).filter(row -> !row.isEmpty()).toList();
        List<World.Item> items = new ArrayList<>();
        List<World.Actor> actors = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                char sign = rows.get(y).charAt(x);
                if (ITEMS.indexOf(sign) >= 0) {
                    items.add(new World.Item(KINDS.get(ITEMS.indexOf(sign)), new World.Tile(x, y)));
                } else if (ROBOTS.indexOf(sign) >= 0 || sign == 'R') {
                    actors.add(new World.Actor(
                            sign == 'R' ? actors.size() + 2 : 1,
                            new World.Tile(x, y),
                            DIRECTIONS.get(Math.max(0, ROBOTS.indexOf(sign))),
                            0));
                }
            }
        }
        return new World(
                World.GRID,
                rows.stream().map(row -> row.replaceAll("[^#G]", ".")).toList(),
                items,
                actors,
                1);
    }

    public static String draw(World world) {
        Map<World.Tile, Character> signs = new HashMap<>();
        world.items().forEach(item -> signs.put(item.tile(), ITEMS.charAt(KINDS.indexOf(item.kind()))));
        for (World.Actor actor : world.actors()) {
            boolean isPrimary = actor.id() == world.primaryActorId();
            signs.put(actor.tile(), isPrimary ? ROBOTS.charAt(DIRECTIONS.indexOf(actor.direction())) : 'R');
        }
        StringBuilder drawing = new StringBuilder();
        for (int y = 0; y < world.terrain().size(); y++) {
            String row = world.terrain().get(y);
            for (int x = 0; x < row.length(); x++) {
                drawing.append(signs.getOrDefault(new World.Tile(x, y), row.charAt(x)));
            }
            drawing.append('\n');
        }
        return drawing.toString();
    }
}
