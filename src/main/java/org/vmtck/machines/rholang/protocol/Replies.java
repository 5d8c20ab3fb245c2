package org.vmtck.machines.rholang.protocol;

import static org.vmtck.base.shape.Codec.tagged;

import java.util.List;
import java.util.function.BiConsumer;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** The fields of replies. */
public final class Replies {
    public static final Replies PLAIN = new Replies((value, spelled) -> {});

    static final Key<Boolean> ANSWER = Key.answered("result", Codec.FLAG);
    static final Key<Boolean> EMPTY = Key.answered("empty", Codec.FLAG)
            .with(field -> field.orElse(new Data.Bool(false)))
            .about("`true` when there is nothing to answer. The reply then holds nothing else.");
    static final Key<List<String>> READY =
            Key.answered("ready", Codec.TEXT.list()).about("The refs of the processes that were taken out.");

    private static final Codec<ProcessEvent> EVENT = Codec.choice(
            "an event: {value: REF} or {error: REF}",
            List.of(
                    tagged(
                            "value",
                            ProcessEvent.Finished.class,
                            Codec.TEXT.as(ProcessEvent.Finished::new, ProcessEvent::ref)),
                    tagged(
                            "error",
                            ProcessEvent.Failed.class,
                            Codec.TEXT.as(ProcessEvent.Failed::new, ProcessEvent::ref))));

    static final Key<List<ProcessEvent>> EVENTS =
            Key.answered("events", EVENT.list()).about("Each is `{value: REF}` or `{error: REF}`.");
    static final Key<List<ProcessEvent>> EVENTS_IN_ANY_ORDER = Key.answered("events", EVENT.bag());

    final Key<Value> result;
    final Key<ProcessState> state;
    final Key<List<ProcessState>> states;
    final Key<List<Value>> stack;
    final Key<List<Value>> locals;
    final Key<Entry> entry;

    private final Codec<Value> value = Codec.named("value", this::spelling);
    private final Codec<Value> spelling;

    /** The listener hears each value that is answered, and each within it, with its spelling. */
    public Replies(BiConsumer<Value, Data> listener) {
        Codec<ProcessState> anyState = Values.state("state", value);
        Key<String> ref = Key.answered("ref", Codec.TEXT);
        state = Key.answered("state", anyState);
        Codec<Value> plain = Values.value(
                value,
                Codec.writing(
                        Key.struct(ref, state), process -> ref.of(process.ref()).withAll(state.of(process.state()))));
        spelling = Codec.writing(plain.shape(), each -> {
            Data spelled = plain.write(each);
            listener.accept(each, spelled);
            return spelled;
        });
        result = Key.answered("result", value);
        states = Key.answered("states", anyState.list()).about("The state of each process in `refs`.");
        stack = Key.answered("stack", value.list())
                .under(Features.INSPECT)
                .about("The values on the stack, bottom first.");
        locals = Key.answered("locals", value.list()).under(Features.INSPECT);
        entry = Key.answered("entry", entry(value, anyState))
                .about("`{channel: [...]}`, `{process: STATE}` or `{value: VALUE}`.");
    }

    public Data spell(Value answered) {
        return value.write(answered);
    }

    public Data spell(Entry answered) {
        return entry.of(answered).get(entry.name());
    }

    private Codec<Value> spelling() {
        return spelling;
    }

    private static Codec<Entry> entry(Codec<Value> value, Codec<ProcessState> state) {
        return Codec.choice(
                "an entry: {channel: [...]}, {process: STATE} or {value: V}",
                List.of(
                        tagged(
                                "channel",
                                Entry.Channel.class,
                                value.list().as(Entry.Channel::new, Entry.Channel::queue)),
                        tagged("process", Entry.Process.class, state.as(Entry.Process::new, Entry.Process::state)),
                        tagged("value", Entry.Stored.class, value.as(Entry.Stored::new, Entry.Stored::value))));
    }
}
