package org.vmtck.machines.robosharp.protocol;

import static org.vmtck.base.shape.Key.answered;
import static org.vmtck.base.shape.Key.optional;
import static org.vmtck.base.shape.Key.required;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.api.World.Actor;
import org.vmtck.machines.robosharp.api.World.Item;
import org.vmtck.machines.robosharp.syntax.Drawings;

/** A world in JSON. A suite may draw it instead. */
public final class Worlds {
    static final Codec<World.Direction> DIRECTION =
            Codec.word("direction", List.of(World.Direction.values()), Words::camel);

    private static final Key<Integer> X = required("x", Codec.COUNT);
    private static final Key<Integer> Y = required("y", Codec.COUNT);
    private static final Key<World.ItemKind> KIND =
            required("kind", Codec.word("item", List.of(World.ItemKind.values()), Words::camel));
    static final Codec<Item> ITEM = Codec.parts(
            List.of(
                    KIND.from(Item::kind),
                    X.from(item -> item.tile().x()),
                    Y.from(item -> item.tile().y())),
            item -> new Item(KIND.in(item), tile(item)));

    private static final Key<Integer> ID = required("id", Codec.COUNT);
    private static final Key<World.Direction> FACING = required("direction", DIRECTION);
    private static final Key<Integer> INVENTORY = optional("inventoryCount", Codec.COUNT, 0);
    private static final Codec<Actor> ACTOR = Codec.parts(
            List.of(
                    ID.from(Actor::id),
                    ignored("kind", Codec.TEXT),
                    X.from(actor -> actor.tile().x()),
                    Y.from(actor -> actor.tile().y()),
                    FACING.from(Actor::direction),
                    INVENTORY.from(Actor::inventory)),
            actor -> new Actor(ID.in(actor), tile(actor), FACING.in(actor), INVENTORY.in(actor)));

    private static final Key<String> WORLD_KIND =
            required("worldKind", Codec.TEXT).with(field -> field.orElse(new Data.Text(World.GRID)));
    private static final Key<List<String>> TERRAIN = required("terrain", Codec.TEXT.list());
    private static final Key<List<Item>> ITEMS = optional("items", ITEM.list(), List.of());
    private static final Key<List<Actor>> ACTORS = optional("actors", ACTOR.list(), List.of());
    private static final Key<Integer> PRIMARY = optional("primaryActorId", Codec.COUNT, 0);
    private static final Key<Integer> METADATA =
            optional("metadata", Codec.parts(List.of(ignored("lessonId", Codec.TEXT), PRIMARY), PRIMARY::in), 0);
    public static final Codec<World> JSON = Codec.parts(
            List.of(
                    ignored("format", Codec.TEXT),
                    ignored("version", Codec.COUNT),
                    ignored("name", Codec.TEXT),
                    WORLD_KIND.from(World::kind),
                    answered("width", Codec.COUNT).from(Worlds::width),
                    answered("height", Codec.COUNT)
                            .from(world -> world.terrain().size()),
                    TERRAIN.from(World::terrain),
                    ITEMS.from(World::items),
                    ACTORS.from(World::actors),
                    METADATA.from(World::primaryActorId)),
            json -> new World(
                    WORLD_KIND.in(json), TERRAIN.in(json), ITEMS.in(json), ACTORS.in(json), METADATA.in(json)));

    static final Codec<World> JSON_OR_DRAWING =
            JSON.shaped(new Shape.Converted(JSON.shape(), List.of("string"), Worlds::drawn));

    private Worlds() {}

    /** A drawing where that says all there is. */
    static Data spell(Data json) {
        String drawing = Drawings.draw(JSON.read(json));
        return Drawings.isDrawing(drawing) && JSON.write(Drawings.read(drawing)).equals(json)
                ? new Data.Text(drawing)
                : json;
    }

    private static Optional<Data> drawn(Data given, Reading reading) {
        if (!(given instanceof Data.Text drawing) || reading.mode() == Reading.Mode.WIRE) {
            return Optional.of(given);
        }
        if (!Drawings.isDrawing(drawing.value())) {
            reading.refuse(drawing, "a drawing made of # G . ^ > v < K P B and R (text with @ goes under 'layout')");
            return Optional.empty();
        }
        return Optional.of(JSON.write(Drawings.read(drawing.value())));
    }

    /** A property of the proposed format that no run depends on. */
    private static <W> Key<W> ignored(String name, Codec<?> codec) {
        return optional(name, codec).from(unused -> Optional.empty());
    }

    private static int width(World world) {
        return world.terrain().stream().mapToInt(String::length).max().orElse(0);
    }

    private static World.Tile tile(Data.Fields fields) {
        return new World.Tile(X.in(fields), Y.in(fields));
    }
}
