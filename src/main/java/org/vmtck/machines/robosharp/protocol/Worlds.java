package org.vmtck.machines.robosharp.protocol;

import static java.util.stream.Collectors.joining;
import static org.vmtck.base.shape.Field.optional;
import static org.vmtck.base.shape.Field.required;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.World;

/** Worlds as JSON, and as drawings. */
public final class Worlds {
    static final Shape DIRECTION = new Shape.Word("direction", Words.camels(World.Direction.class));
    static final Shape.Struct ITEM = new Shape.Struct(
            required("kind", new Shape.Word("item", Words.camels(World.ItemKind.class))),
            required("x", Shape.COUNT),
            required("y", Shape.COUNT));

    public static final Shape.Struct JSON = new Shape.Struct(
            optional("format", Shape.TEXT),
            optional("version", Shape.COUNT),
            optional("name", Shape.TEXT),
            optional("worldKind", Shape.TEXT).orElse(new Data.Text(World.GRID)),
            optional("width", Shape.COUNT),
            optional("height", Shape.COUNT),
            required("terrain", Shape.TEXTS),
            optional("items", new Shape.ListOf(ITEM)),
            optional(
                    "actors",
                    new Shape.ListOf(new Shape.Struct(
                            required("id", Shape.COUNT),
                            optional("kind", Shape.TEXT),
                            required("x", Shape.COUNT),
                            required("y", Shape.COUNT),
                            required("direction", DIRECTION),
                            optional("inventoryCount", Shape.COUNT)))),
            optional(
                    "metadata",
                    new Shape.Struct(optional("lessonId", Shape.TEXT), optional("primaryActorId", Shape.COUNT))));

    static final Shape SHAPE = new Shape.Converted(
            JSON,
            List.of("string"),
            (given, reading) -> given instanceof Data.Text text && reading.mode() != Reading.Mode.WIRE
                    ? drawn(text, reading)
                    : Optional.of(given));

    private static final String ROBOTS = "^>v<";
    private static final String ITEMS = "PKB";

    private Worlds() {}

    public static World decode(Data.Fields json) {
        return new World(
                json.text("worldKind"),
                json.texts("terrain"),
                json.records(
                        "items",
                        item -> new World.Item(Words.parseCamel(World.ItemKind.class, item.text("kind")), tile(item))),
                json.records(
                        "actors",
                        actor -> new World.Actor(
                                actor.number("id"),
                                tile(actor),
                                Words.parseCamel(World.Direction.class, actor.text("direction")),
                                actor.number("inventoryCount"))),
                json.fields("metadata").number("primaryActorId"));
    }

    public static Data.Fields encode(World world) {
        return Data.field("worldKind", world.kind())
                .with(
                        "width",
                        world.terrain().stream().mapToInt(String::length).max().orElse(0))
                .with("height", world.terrain().size())
                .with("terrain", Data.texts(world.terrain()))
                .with("items", items(world))
                .with(
                        "actors",
                        Data.items(
                                world.actors(),
                                actor -> Data.field("id", new Data.Int(actor.id()))
                                        .withAll(pose(actor))
                                        .with("inventoryCount", actor.inventory())))
                .with("metadata", Data.field("primaryActorId", new Data.Int(world.primaryActorId())));
    }

    /** The fields of a state that tell of the world. */
    public static Data.Fields observed(World world) {
        Map<String, Data> fields = new LinkedHashMap<>();
        world.actors().stream()
                .filter(actor -> actor.id() == world.primaryActorId())
                .forEach(robot -> fields.put("robot", pose(robot).with("inventory", robot.inventory())));
        fields.put("items", items(world));
        fields.put("terrain", Data.texts(world.terrain()));
        IntStream.range(0, world.terrain().size())
                .filter(y -> world.terrain().get(y).contains("G"))
                .findFirst()
                .ifPresent(y -> fields.put(
                        "goal", Data.items(new Data.Int(world.terrain().get(y).indexOf('G')), new Data.Int(y))));
        return new Data.Fields(fields);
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
                    items.add(new World.Item(
                            List.of(World.ItemKind.values()).get(ITEMS.indexOf(sign)), new World.Tile(x, y)));
                } else if (ROBOTS.indexOf(sign) >= 0 || sign == 'R') {
                    actors.add(new World.Actor(
                            sign == 'R' ? actors.size() + 2 : 1,
                            new World.Tile(x, y),
                            List.of(World.Direction.values()).get(Math.max(0, ROBOTS.indexOf(sign))),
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
        List<StringBuilder> rows =
                world.terrain().stream().map(StringBuilder::new).toList();
        BiConsumer<World.Tile, Character> put = (tile, sign) -> {
            if (tile.y() < rows.size() && tile.x() < rows.get(tile.y()).length()) {
                rows.get(tile.y()).setCharAt(tile.x(), sign);
            }
        };
        world.items()
                .forEach(item -> put.accept(
                        item.tile(),
                        ITEMS.charAt(List.of(World.ItemKind.values()).indexOf(item.kind()))));
        world.actors()
                .forEach(actor -> put.accept(
                        actor.tile(),
                        actor.id() == world.primaryActorId()
                                ? ROBOTS.charAt(
                                        List.of(World.Direction.values()).indexOf(actor.direction()))
                                : 'R'));
        return rows.stream().map(row -> row + "\n").collect(joining());
    }

    /** A drawing where that says all there is. */
    static Data spell(Data.Fields json) {
        String drawing = draw(decode(json));
        return drawing.matches("[#G.^>v<PKBR\n]++") && encode(read(drawing)).equals(json)
                ? new Data.Text(drawing)
                : json;
    }

    private static Optional<Data> drawn(Data.Text drawing, Reading reading) {
        if (!drawing.value().matches("[#G.^>v<PKBR\\s]++")) {
            reading.refuse(drawing, "a drawing made of # G . ^ > v < K P B and R (text with @ goes under 'layout')");
            return Optional.empty();
        }
        return Optional.of(encode(read(drawing.value())));
    }

    private static Data.Fields pose(World.Actor actor) {
        return at(actor.tile()).with("direction", Words.camel(actor.direction()));
    }

    private static Data items(World world) {
        return Data.items(
                world.items(),
                item -> Data.field("kind", Words.camel(item.kind())).withAll(at(item.tile())));
    }

    private static Data.Fields at(World.Tile tile) {
        return Data.field("x", new Data.Int(tile.x())).with("y", tile.y());
    }

    private static World.Tile tile(Data.Fields fields) {
        return new World.Tile(fields.number("x"), fields.number("y"));
    }
}
