package org.vmtck.machines.telltale.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.machines.telltale.syntax.Vocabulary;
import org.vmtck.spec.Protocol;

/** The reply to every command but {@code compile}. */
public final class StateReply {
    static final Key<Fault.Details> DETAILS = Key.answered("details", Codecs.PARTIAL.of(Fault.Details.class))
            .under(Protocol.FAULT_CLASSES)
            .about("Of a fault: `expected` and `actual`, or `endpoint`, or as `name` its label, layer or predicate");
    static final Key<State.Result> RESULT = Key.answered("result", Codecs.WHOLE.of(State.Result.class))
            .about("`Continue`, `AllDone`, `Stuck` or `MaxRoundsExceeded`; absent after a fault");

    private static final Key<Long> TICK = Key.answered("tick", Codec.<Long>writing(Shape.COUNT, Data.Int::new))
            .about("The count of rounds");
    private static final Key<List<State.Coroutine>> COROUTINES = Key.answered(
                    "coroutines", Codecs.byIndex("", Codecs.PARTIAL.of(State.Coroutine.class)))
            .about(
                    "An object by id (`\"0\"`, `\"1\"`, ...): `session`, `role`, `pc`, `status` (`Ready`, `Blocked`, `Done`, `Faulted`), `blocked_on` (`Recv`, `Send`, `AcquireDenied`, `Spawn` or null), `registers` (by `r0`, `r1`, ...), `owned`, `facts` (each `{endpoint, fact}`), `ghost` (or null), `budget`");
    private static final Key<List<State.Session>> SESSIONS = Key.answered(
                    "sessions", Codecs.byIndex("", Codecs.PARTIAL.of(State.Session.class)))
            .about(
                    "An object by id: `status`, `epoch`, `roles`, `types` (the current one by role, or null), `buffers` (each `{sender, receiver, values}` that is not empty), `handlers`");

    private final Codecs partial;
    private final List<Form> kinds;
    private final Key<List<AnyEvent>> trace;
    private final Key<List<Data.Fields>> calls;

    StateReply(Vocabulary vocabulary) {
        partial = Codecs.PARTIAL.in(vocabulary);
        kinds = vocabulary.variants(AnyEvent.class);
        Codec<List<AnyEvent>> events = partial.of(AnyEvent.class).list();
        trace = Key.answered("trace", events.shaped(knownKindsOnly(events.shape())))
                .about(
                        "The events since the last reply. A Faulted event has only `tick` and `coro_id`. Events of unknown kinds are dropped");
        calls = Key.answered("calls", ScriptedHandler.logged(vocabulary).list())
                .about("The handler's calls since the last reply");
    }

    Shape.Struct shape() {
        return new Shape.Struct(
                List.of(
                        DETAILS.field(),
                        RESULT.field(),
                        view(
                                "statuses",
                                Codecs.WHOLE.of(State.Status.class).list().shape(),
                                "each coroutine's `status`"),
                        TICK.field(),
                        view(
                                "events",
                                partial.of(AnyEvent.class).list().shape(),
                                "`trace` without the events of the output gate"),
                        view("emitted", listsByKind(), "`trace` as a list for each kind of event"),
                        trace.field(),
                        calls.field(),
                        COROUTINES.field(),
                        SESSIONS.field()),
                (read, given, reading) -> reading.mode() == Reading.Mode.WIRE ? withViews(read) : read);
    }

    Data.Fields of(State state, List<AnyEvent> news, List<Data.Fields> logged) {
        return TICK.of(state.tick())
                .withAll(trace.of(news))
                .withAll(calls.of(logged))
                .withAll(COROUTINES.of(state.coroutines()))
                .withAll(SESSIONS.of(state.sessions()));
    }

    /**
     * Adds the fields that the kit works out from a reply, so that no adapter has to. The endings stand in {@code emitted}
     * alone, so that one expected trace serves for every edition.
     */
    public Data.Fields withViews(Data.Fields state) {
        Data.Fields viewed = state.without("events", "emitted", "statuses");
        if (state.has("trace")) {
            List<Data.Fields> all = state.records("trace", event -> event);
            Map<String, Data> byKind = new LinkedHashMap<>();
            kinds.forEach(kind -> byKind.put(
                    kind.tag(),
                    new Data.Items(all.stream()
                            .flatMap(event -> event.find(kind.tag()).stream())
                            .toList())));
            Data.Items common = without(state.items("trace"), event -> isOf(Vocabulary.ENDINGS, event));
            viewed = viewed.with("trace", common)
                    .with(
                            "events",
                            without(common.items(), event -> Form.tagOf(event).equals("OutputConditionChecked")))
                    .with("emitted", new Data.Fields(byKind));
        }
        Data.Fields coroutines = state.fields("coroutines");
        List<Data> statuses = IntStream.range(0, coroutines.map().size())
                .mapToObj(id ->
                        coroutines.fields(String.valueOf(id)).find("status").orElse(Data.NULL))
                .toList();
        return state.has("coroutines") ? viewed.with("statuses", new Data.Items(statuses)) : viewed;
    }

    /** A VM may record more than its edition names. */
    private Shape knownKindsOnly(Shape list) {
        return new Shape.Converted(
                list,
                List.of(),
                (given, reading) -> Optional.of(
                        reading.mode() == Reading.Mode.WIRE && given instanceof Data.Items events
                                ? without(events.items(), event -> !tags(event).isEmpty() && !isOf(kinds, event))
                                : given));
    }

    private static boolean isOf(List<Form> forms, Data event) {
        return forms.stream().map(Form::tag).anyMatch(tags(event)::contains);
    }

    /** None for what is no event at all. */
    private static Set<String> tags(Data event) {
        return event instanceof Data.Fields tagged
                ? tagged.map().keySet()
                : event instanceof Data.Text word ? Set.of(word.value()) : Set.of();
    }

    private static Data.Items without(List<Data> events, Predicate<Data> isDropped) {
        return new Data.Items(events.stream().filter(isDropped.negate()).toList());
    }

    private static Field view(String name, Shape shape, String meaning) {
        return Field.optional(name, shape).about("Not sent, but worked out by the kit: " + meaning);
    }

    private Shape listsByKind() {
        return new Shape.Struct(kinds.stream()
                .map(kind -> Field.optional(
                        kind.tag(), partial.of(kind.type()).list().shape()))
                .toArray(Field[]::new));
    }
}
