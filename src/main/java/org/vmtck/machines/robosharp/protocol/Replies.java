package org.vmtck.machines.robosharp.protocol;

import static org.vmtck.base.shape.Key.answered;
import static org.vmtck.base.shape.Key.optional;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.State.Line;
import org.vmtck.machines.robosharp.api.State.Place;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.spec.Protocol;

/** The fields in which a state and a snapshot are answered. */
public final class Replies {
    static final Codec<Integer> INT = Codec.whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    static final String REJECTED = "rejected";

    private static final int MOST_VALUES = 1_000_000;
    private static final Codec<Place> PLACE = INT.pair(Place::new, Place::function, Place::instruction);
    private static final Codec<List<Line>> TEXTS =
            Codec.<Line>writing(Shape.TEXT, line -> new Data.Text(line.text())).list();
    private static final Codec<List<Line>> PLACES =
            Codec.<Line>writing(PLACE.shape(), line -> PLACE.write(line.at())).list();
    private static final Codec<String> STATUS =
            Codec.text(new Shape.Word("status", List.of("running", "completed", "faulted", REJECTED)));
    private static final Codec<World.Actor> ROBOT = Codec.parts(List.of(
            answered("x", INT).from(robot -> robot.tile().x()),
            answered("y", INT).from(robot -> robot.tile().y()),
            answered("direction", Worlds.DIRECTION).from(World.Actor::direction),
            answered("inventory", INT).from(World.Actor::inventory)));

    static final List<Key<State>> STATE = List.of(
            answered("status", STATUS)
                    .about("`running`, `completed` or `faulted`; or `rejected` for a load that is refused")
                    .from(state -> Words.of(state.status())),
            optional("fault_at", PLACE)
                    .about("the place of the fault, once there is one; also that of a step limit")
                    .from(state -> state.fault().map(State.RuntimeFault::at)),
            optional("next", PLACE)
                    .about("the place of the next instruction, while running")
                    .from(State::next),
            answered("steps", Codec.<Long>writing(Shape.COUNT, Data.Int::new))
                    .about("the count of instructions run")
                    .from(State::steps),
            answered("stdout", TEXTS)
                    .about("all lines so far, one for each write and without its line end")
                    .from(State::stdout),
            answered("stdout_at", PLACES).about("the place of each line").from(State::stdout),
            answered("stderr", TEXTS).about("like `stdout`, for stderr").from(State::stderr),
            answered("stderr_at", PLACES).about("like `stdout_at`, for stderr").from(State::stderr),
            optional("robot", ROBOT)
                    .about(
                            "the primary actor: `{x, y, direction, inventory}`, facing `North`, `East`, `South` or `West`")
                    .from(state -> robot(state.world())),
            answered("items", Worlds.ITEM.bag())
                    .about("`{kind, x, y}` for each, in any order; kind is `Key`, `PowerUp` or `MovableBlock`")
                    .from(state -> state.world().items()),
            answered("terrain", Codec.TEXT.list())
                    .about("rows of `#`, `G` and `.`")
                    .from(state -> state.world().terrain()),
            optional("goal", INT.pair(World.Tile::new, World.Tile::x, World.Tile::y))
                    .about("the primary goal as `[x, y]`, if there is one")
                    .from(state -> goal(state.world().terrain())));

    public static final Codec<List<Value>> VALUES = Codec.<Value>choice(
                    "a value: an Int, a Bool, text, {number: '2.5'} or {array: ID}",
                    List.of(
                            Codec.bare(Value.Bool.class, Codec.FLAG.as(Value.Bool::new, Value.Bool::value)),
                            Codec.bare(Value.Int.class, INT.as(Value.Int::new, Value.Int::value)),
                            Codec.bare(Value.Str.class, Codec.TEXT.as(Value.Str::new, Value.Str::value)),
                            Codec.tagged("number", Value.Number.class, Codec.writing(Numerals.FLOAT, Replies::number)),
                            Codec.tagged(
                                    "array", Value.Array.class, Codec.COUNT.as(Value.Array::new, Value.Array::id))))
            .list();
    private static final Codec<Snapshot.Frame> FRAME = Codec.mapping(
            Snapshot.Frame.class,
            answered("function", Codec.COUNT),
            answered("locals", VALUES),
            answered("stack", VALUES));
    private static final Codec<Snapshot.HeapArray> ARRAY =
            Codec.mapping(Snapshot.HeapArray.class, answered("id", Codec.COUNT), answered("items", INT.list()));
    private static final List<Key<Snapshot>> BESIDES_THE_STATE = List.of(
            optional("faulted_with", Codec.word("fault class", List.of(FaultClass.values()), Words::camel))
                    .under(Protocol.FAULT_CLASSES)
                    .about("the class of the fault, which a snapshot has in the place of `fault`")
                    .from(snapshot -> snapshot.state().fault().flatMap(State.RuntimeFault::faultClass)),
            answered("instruction", Codec.TEXT)
                    .about("the text of the current instruction")
                    .from(Snapshot::instruction),
            answered("frames", FRAME.list())
                    .about("each `{function, locals, stack}`, with the entry's first and the bottom of a stack first")
                    .from(Snapshot::frames),
            answered("heap", ARRAY.bag()).about("`{id, items}` for each array").from(Snapshot::heap));
    static final List<Key<Snapshot>> SNAPSHOT = Stream.concat(
                    STATE.stream().map(key -> key.from(Snapshot::state)), BESIDES_THE_STATE.stream())
            .toList();

    private Replies() {}

    public static Optional<World.Actor> robot(World world) {
        return world.actors().stream()
                .filter(actor -> actor.id() == world.primaryActorId())
                .reduce((earlier, last) -> last);
    }

    /** What a reply tells of a world. */
    public static Data.Fields of(World world) {
        return Key.write(
                STATE,
                new State(State.Status.RUNNING, Optional.empty(), Optional.empty(), 0, List.of(), List.of(), world));
    }

    /** With the run's own fault, or else the given one of its step limit. */
    static Data.Fields of(State state, Optional<State.RuntimeFault> limit) {
        return state.fault()
                .or(() -> limit)
                .map(fault -> Protocol.fault(fault.faultClass(), new Fault(fault.message()))
                        .with("fault_at", PLACE.write(fault.at())))
                .orElse(Data.Fields.NONE)
                .withAll(Key.write(STATE, state));
    }

    static Data.Fields of(Snapshot snapshot) {
        long values = Stream.concat(
                        snapshot.heap().stream().map(array -> array.items().size()),
                        snapshot.frames().stream()
                                .map(frame ->
                                        frame.locals().size() + frame.stack().size()))
                .mapToLong(size -> 4L + size)
                .sum();
        return values <= MOST_VALUES
                ? Key.write(SNAPSHOT, snapshot)
                : Protocol.fault(
                        Optional.of(FaultClass.LIMIT_EXCEEDED),
                        new Fault("passed the snapshot limit of " + MOST_VALUES + " values"));
    }

    private static Data number(Value.Number number) {
        return new Data.Text(Numerals.spell(number.value()));
    }

    private static Optional<World.Tile> goal(List<String> terrain) {
        return IntStream.range(0, terrain.size())
                .mapToObj(y -> new World.Tile(terrain.get(y).indexOf('G'), y))
                .filter(tile -> tile.x() >= 0)
                .findFirst();
    }
}
