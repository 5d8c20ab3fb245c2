package org.vmtck.machines.telltale.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.spec.Protocol;

/** The reply to every command but {@code compile}. */
public final class StateReply {
    private static final Codec<List<Event>> EVENTS =
            Codecs.PARTIAL.of(Event.class).list();
    private static final List<Form> KINDS = Form.variants(Event.class).toList();

    static final Key<Fault.Details> DETAILS = Key.answered("details", Codecs.PARTIAL.of(Fault.Details.class))
            .under(Protocol.FAULT_CLASSES)
            .about("Of a fault: `expected` and `actual`, or `endpoint`, or as `name` its label, layer or predicate");
    static final Key<State.Result> RESULT = Key.answered("result", Codecs.WHOLE.of(State.Result.class))
            .about("`Continue`, `AllDone`, `Stuck` or `MaxRoundsExceeded`; absent after a fault");

    private static final Key<Long> TICK = Key.answered("tick", Codec.<Long>writing(Shape.COUNT, Data.Int::new))
            .about("The count of rounds");
    private static final Key<List<Event>> TRACE = Key.answered("trace", EVENTS)
            .about("The events since the last reply. A Faulted event has only `tick` and `coro_id`");
    private static final Key<List<Data.Fields>> CALLS =
            Key.answered("calls", ScriptedHandler.LOGGED.list()).about("The handler's calls since the last reply");
    private static final Key<List<State.Coroutine>> COROUTINES = Key.answered(
                    "coroutines", Codecs.byIndex("", Codecs.PARTIAL.of(State.Coroutine.class)))
            .about(
                    "An object by id (`\"0\"`, `\"1\"`, ...): `session`, `role`, `pc`, `status` (`Ready`, `Blocked`, `Done`, `Faulted`), `blocked_on` (`Recv`, `Send`, `AcquireDenied`, `Spawn` or null), `registers` (by `r0`, `r1`, ...), `owned`, `facts` (each `{endpoint, fact}`), `ghost` (or null), `budget`");
    private static final Key<List<State.Session>> SESSIONS = Key.answered(
                    "sessions", Codecs.byIndex("", Codecs.PARTIAL.of(State.Session.class)))
            .about(
                    "An object by id: `status`, `epoch`, `roles`, `types` (the current one by role, or null), `buffers` (each `{sender, receiver, values}` that is not empty), `handlers`");

    static final Shape.Struct SHAPE = new Shape.Struct(
            List.of(
                    DETAILS.field(),
                    RESULT.field(),
                    view("statuses", Codecs.WHOLE.of(State.Status.class).list().shape(), "each coroutine's `status`"),
                    TICK.field(),
                    view("events", EVENTS.shape(), "`trace` without the gate's events"),
                    view("emitted", listsByKind(), "`trace` as a list for each kind of event"),
                    TRACE.field(),
                    CALLS.field(),
                    COROUTINES.field(),
                    SESSIONS.field()),
            (read, given, reading) -> reading.mode() == Reading.Mode.WIRE ? withViews(read) : read);

    private StateReply() {}

    static Data.Fields of(State state, int eventsTold, List<Data.Fields> calls) {
        return TICK.of(state.tick())
                .withAll(TRACE.of(state.trace().stream().skip(eventsTold).toList()))
                .withAll(CALLS.of(calls))
                .withAll(COROUTINES.of(state.coroutines()))
                .withAll(SESSIONS.of(state.sessions()));
    }

    /** Adds the fields that the kit works out from a reply, so that no adapter has to. */
    public static Data.Fields withViews(Data.Fields state) {
        Data.Fields viewed = state.without("events", "emitted", "statuses");
        if (state.has("trace")) {
            List<Data.Fields> trace = state.records("trace", event -> event);
            Map<String, Data> byKind = new LinkedHashMap<>();
            KINDS.forEach(kind -> byKind.put(
                    kind.tag(),
                    new Data.Items(trace.stream()
                            .flatMap(event -> event.find(kind.tag()).stream())
                            .toList())));
            List<Data.Fields> events = trace.stream()
                    .filter(event -> !event.has("OutputConditionChecked"))
                    .toList();
            viewed = viewed.with("events", Data.items(events, event -> event)).with("emitted", new Data.Fields(byKind));
        }
        Data.Fields coroutines = state.fields("coroutines");
        List<Data> statuses = IntStream.range(0, coroutines.map().size())
                .mapToObj(id ->
                        coroutines.fields(String.valueOf(id)).find("status").orElse(Data.NULL))
                .toList();
        return state.has("coroutines") ? viewed.with("statuses", new Data.Items(statuses)) : viewed;
    }

    private static Field view(String name, Shape shape, String meaning) {
        return Field.optional(name, shape).about("Not sent, but worked out by the kit: " + meaning);
    }

    private static Shape listsByKind() {
        return new Shape.Struct(KINDS.stream()
                .map(kind -> Field.optional(
                        kind.tag(), Codecs.PARTIAL.of(kind.type()).list().shape()))
                .toArray(Field[]::new));
    }
}
