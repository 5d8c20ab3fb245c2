package org.vmtck.machines.rholang.protocol;

import static org.vmtck.base.shape.Key.struct;
import static org.vmtck.machines.rholang.protocol.Replies.PLAIN;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Service;

/** The Rholang commands, and their arguments. */
public final class Commands {
    public static final Key<String> REF = Key.optional("ref", Codec.TEXT, Values.DEFAULT_REF)
            .with(field -> field.orElse(new Data.Text(Values.DEFAULT_REF)));
    public static final Key<List<String>> REFS = Key.required("refs", Codec.TEXT.list());
    public static final Key<String> NAME =
            Key.required("name", Codec.TEXT).about("The name of an entry in the RSpace.");
    public static final Key<ProcessState> STATE = Key.required("state", Values.SENT_STATE);
    public static final Key<Value> VALUE = Key.required("value", Values.SENT);
    public static final Key<Integer> KIND = Key.required("kind", Codec.whole(0, 0xFFFF))
            .about("The kind that the name must have, as a plain JSON number. `@3:inbox` has the kind 3.");

    private static final Key<OptionalInt> ANY_KIND = Key.optional(
            "kind", Codec.whole(0, 0xFFFF).as(OptionalInt::of, OptionalInt::getAsInt), OptionalInt.empty());
    private static final Shape.Struct EXECUTED =
            struct(PLAIN.result, PLAIN.state, Replies.EVENTS, PLAIN.stack, PLAIN.locals);

    static final Service<AdapterSession<?>> SERVICE = new Service<AdapterSession<?>>()
            .answers(
                    "run",
                    "Does `create` and then `execute`.",
                    Values.PROCESS,
                    EXECUTED,
                    (session, given) -> session.execute(session.create(Values.process(given))))
            .does(
                    "create",
                    "Makes a process, and runs nothing.",
                    Values.PROCESS,
                    (session, given) -> session.create(Values.process(given)))
            .answers(
                    "execute",
                    "Executes a process once. It answers `state` and `events` even if it faults.",
                    struct(REF),
                    EXECUTED,
                    (session, given) -> session.execute(REF.in(given)))
            .answers(
                    "is_ready",
                    "Tells whether a process is in Ready with every parameter solved.",
                    struct(REF),
                    struct(Replies.ANSWER),
                    (session, given) -> Replies.ANSWER.of(session.isReady(REF.in(given))))
            .does(
                    "set_state",
                    "Puts a process in a state.",
                    struct(REF, STATE),
                    (session, given) -> session.setState(REF.in(given), STATE.in(given)))
            .answers(
                    "execute_ready",
                    "Executes those of the processes that are ready. Their events may come in any order.",
                    struct(REFS),
                    struct(PLAIN.states, Replies.EVENTS_IN_ANY_ORDER),
                    (session, given) -> session.executeReady(REFS.in(given)))
            .answers(
                    "drain",
                    "Takes the ready processes out of the Par in a channel.",
                    struct(NAME, KIND),
                    struct(Replies.READY),
                    (session, given) -> Replies.READY.of(session.drain(KIND.in(given), NAME.in(given))))
            .does(
                    "tell",
                    "Adds a value to a channel.",
                    struct(NAME, VALUE, ANY_KIND),
                    (session, given) -> session.rspace().tell(ANY_KIND.in(given), NAME.in(given), VALUE.in(given)))
            .answers(
                    "ask",
                    "Takes the oldest value out of a channel.",
                    struct(NAME, ANY_KIND),
                    orEmpty(PLAIN.result),
                    (session, given) -> session.value(session.rspace().ask(ANY_KIND.in(given), NAME.in(given))))
            .answers(
                    "peek",
                    "Shows the oldest value of a channel.",
                    struct(NAME, ANY_KIND),
                    orEmpty(PLAIN.result),
                    (session, given) -> session.value(session.rspace().peek(ANY_KIND.in(given), NAME.in(given))))
            .does(
                    "register_process",
                    "Makes a process entry.",
                    struct(NAME, STATE),
                    (session, given) -> session.rspace().registerProcess(NAME.in(given), STATE.in(given)))
            .does(
                    "update_process",
                    "Changes the state of a process entry.",
                    struct(NAME, STATE),
                    (session, given) -> session.rspace().updateProcess(NAME.in(given), STATE.in(given)))
            .answers(
                    "get_process_state",
                    "Shows the state of a process entry.",
                    struct(NAME),
                    orEmpty(PLAIN.state),
                    (session, given) -> session.state(session.rspace().getProcessState(NAME.in(given))))
            .does(
                    "set_value",
                    "Makes a value entry.",
                    struct(NAME, VALUE),
                    (session, given) -> session.rspace().setValue(NAME.in(given), VALUE.in(given)))
            .answers(
                    "get_value",
                    "Shows the value of a value entry.",
                    struct(NAME),
                    orEmpty(PLAIN.result),
                    (session, given) -> session.value(session.rspace().getValue(NAME.in(given))))
            .answers(
                    "get_entry",
                    "Shows an entry of any type.",
                    struct(NAME),
                    orEmpty(PLAIN.entry),
                    (session, given) -> session.entry(session.rspace().getEntry(NAME.in(given))))
            .answers(
                    "is_solved",
                    "Tells whether an entry is solved.",
                    struct(NAME),
                    struct(Replies.ANSWER),
                    (session, given) -> Replies.ANSWER.of(session.rspace().isSolved(NAME.in(given))))
            .does(
                    "reset",
                    "Empties the RSpace, and leaves the processes.",
                    struct(),
                    (session, given) -> session.rspace().reset());

    public static final Protocol PROTOCOL = SERVICE.protocol(
            Features.ALL, Stream.of(FaultClass.values()).map(Words::camel).toList());

    private Commands() {}

    /** A reply that says it is empty holds nothing else, so a null beside that is never taken for Nil. */
    private static Shape.Struct orEmpty(Key<?> found) {
        return new Shape.Struct(
                struct(found, Replies.EMPTY).fields(),
                (read, given, reading) -> read.flag(Replies.EMPTY.name()) ? read.without(found.name()) : read);
    }
}
