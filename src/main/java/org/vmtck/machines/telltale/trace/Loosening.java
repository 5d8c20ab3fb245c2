package org.vmtck.machines.telltale.trace;

import static org.vmtck.machines.telltale.trace.Agreement.each;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.protocol.Codecs;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.machines.telltale.syntax.Vocabulary;
import org.vmtck.spec.Command;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Trace;

/** Takes from a reply what no trusted rule fixes, and what the {@link Rival}s answer otherwise. */
record Loosening(Commands commands, Trace trace, Past past) {
    private static final List<String> STATE =
            List.of("statuses", "tick", "events", "emitted", "trace", "calls", "coroutines", "sessions");
    private static final List<String> NAMED_EVENTS = List.of("Sent", "Offered", "Closed", "EpochAdvanced");
    private static final Data ALIVE = Data.field(Matchers.ONE_OF, Data.texts(List.of("Ready", "Blocked")));
    private static final Data WAITING = Data.field(Matchers.ONE_OF, Data.texts(List.of("Stuck", "MaxRoundsExceeded")));

    static Data.Fields ofProgram(Data.Fields reply, Trace trace) {
        boolean hasOperands =
                reply.items("program").stream().map(Form::tagOf).anyMatch(name -> !name.matches("Jump|Halt"));
        return !hasOperands || trace.trusts("COMPILE.8")
                ? reply
                : reply.with("program", Data.items(reply.items("program"), Loosening::withoutOperands));
    }

    Data.Fields of(Data.Fields reply, List<Data.Fields> rivals, Command command) {
        Data.Fields fixed = outcome(reply)
                .withAll(
                        rivals.stream().reduce(state(reply), (mine, rival) -> Agreement.common(mine, state(rival), 3)));
        if (reply.has(Protocol.FAULT)) {
            fixed = Agreement.withoutBystanders(fixed, reply, rivals);
        }
        return withoutEmptied(
                Reading.of(Reading.Mode.EXPECTATION).read(commands.protocol().expectation(command), fixed));
    }

    /** A mapping of which nothing is fixed would read as one that must be empty. */
    private static Data.Fields withoutEmptied(Data.Fields expected) {
        return each(
                expected,
                (key, value) -> Optional.of(value instanceof Data.Fields parts ? withoutEmptied(parts) : value)
                        .filter(kept -> !kept.equals(Matchers.EMPTY)));
    }

    private Data.Fields outcome(Data.Fields reply) {
        Data.Fields details =
                each(reply.fields("details"), (key, value) -> Optional.of(value).filter(it -> !it.equals(Data.NULL)));
        Data.Fields outcome = reply.without(STATE.toArray(String[]::new)).without("details");
        if (reply.text("result", "").equals("Stuck") && !isFixed("result", "RUN.2")) {
            return outcome.with("result", WAITING);
        }
        boolean isOneClass = reply.find(Protocol.FAULT).orElse(Data.NULL) instanceof Data.Text;
        return !details.map().isEmpty() && isOneClass && isAsked("details", reply) && isFixed("details", "FAULT.3")
                ? outcome.with("details", details)
                : outcome;
    }

    private Data.Fields state(Data.Fields reply) {
        Data.Fields viewed = commands.reply().withViews(reply);
        return each(
                viewed,
                (field, value) -> !STATE.contains(field) || !isAsked(field, reply)
                        ? Optional.empty()
                        : switch (field) {
                            case "tick" ->
                                Optional.of(value).filter(unused -> isFixed(field, "SCHEDULE.1", "SCHEDULE.2"));
                            case "trace" -> Optional.of(value).filter(unused -> areFixed(viewed.items("trace")));
                            case "events" ->
                                Optional.of(value)
                                        .filter(unused -> trace.expects(field) && areFixed(viewed.items("events")));
                            case "emitted" -> emitted(viewed, reply.items("trace"));
                            case "calls" -> calls(reply);
                            case "statuses" ->
                                Optional.<Data>of(Data.items(viewed.items(field), this::status))
                                        .filter(unused -> trace.expects(field));
                            case "coroutines" ->
                                Optional.of(each(
                                                (Data.Fields) value,
                                                (id, it) -> Optional.of(coroutine(id, (Data.Fields) it))))
                                        .filter(unused -> isFixed(field));
                            default ->
                                Optional.of(each(
                                                (Data.Fields) value,
                                                (id, it) -> Optional.of(session(id, (Data.Fields) it, reply))))
                                        .filter(unused -> isFixed(field));
                        });
    }

    /** A run that expects nothing of the state, or its tick and trace, is taken for a generated one, which wants all. */
    private boolean isAsked(String field, Data.Fields reply) {
        boolean expectsNothing = !trace.expects("result") && STATE.stream().noneMatch(trace::expects);
        return trace.expects(field)
                || (expectsNothing && (reply.has("result") || reply.has(Protocol.FAULT)))
                || (trace.expects("tick") && trace.expects("trace"));
    }

    private boolean areFixed(List<Data> events) {
        return isFixed(
                "trace",
                Stream.concat(
                                Stream.of("SCHEDULE.1", "SCHEDULE.2"),
                                events.stream().map(Form::tagOf).distinct().flatMap(kind -> switch (kind) {
                                    case "OutputConditionChecked" ->
                                        Stream.of("GATE.1", commands.edition().isFrom("22") ? "GATE.4" : "GATE.2");
                                    case "Opened" -> Stream.of("LOAD.2");
                                    case "Offered" -> Stream.of("OFFER.3");
                                    case "Chose" -> Stream.of("EVENT.1", "CHOOSE.3");
                                    case "Acquired", "Released" -> Stream.of("EVENT.1", "GUARD.3");
                                    case "EpochAdvanced" -> Stream.of("CLOSE.4");
                                    case "Halted" -> Stream.of("HALT.2");
                                    case "Faulted" -> Stream.of("FAULT.1");
                                    case "SessionTerminal" -> Stream.of("EVENT.2");
                                    case "FailureBranchEntered" -> Stream.of("EVENT.3");
                                    case "Sent", "Closed" -> Stream.<String>empty();
                                    default -> Stream.of("EVENT.1");
                                }))
                        .toArray(String[]::new));
    }

    /** The document names four kinds of event. Of some others it follows that none comes without its deed. */
    private Optional<Data> emitted(Data.Fields viewed, List<Data> all) {
        Data.Fields emitted = viewed.fields("emitted");
        if (areFixed(all)) {
            return Optional.<Data>of(each(
                            emitted, (kind, list) -> Optional.of(list).filter(unused -> isWanted(kind, emitted))))
                    .filter(wanted -> !wanted.equals(Data.Fields.NONE));
        }
        boolean mayBeEarly = viewed.has(Protocol.FAULT);
        return Optional.of(each(emitted, (kind, list) -> {
            List<Data.Fields> events = emitted.records(kind, event -> event.without("tick", "epoch"));
            boolean isFixed = NAMED_EVENTS.contains(kind)
                    ? !kind.equals("Sent") || emitted.items("Offered").isEmpty()
                    : events.isEmpty()
                            && (kind.matches("Chose|Released|Transferred")
                                    || (!mayBeEarly && kind.matches("Received|Acquired")));
            return Optional.<Data>of(Data.items(events, event -> event)).filter(unused -> isFixed);
        }));
    }

    /** The trace tells of all but the endings. EVENT.2 leaves open whether Abort records a SessionTerminal. */
    private boolean isWanted(String kind, Data.Fields emitted) {
        return (trace.expects("emitted")
                        || Vocabulary.ENDINGS.stream().map(Form::tag).anyMatch(kind::equals))
                && !(kind.equals("SessionTerminal") && !emitted.items("Aborted").isEmpty());
    }

    private Optional<Data> calls(Data.Fields reply) {
        List<String> calls = reply.records("calls", call -> call.text("call"));
        if (isFixed("calls", "HANDLER.1")) {
            return reply.find("calls");
        }
        boolean onlyInvokes =
                reply.text("result", "").equals("AllDone") && calls.stream().allMatch("step"::equals);
        return Optional.<Data>of(Data.items(calls, call -> Data.field("call", call)))
                .filter(unused -> onlyInvokes);
    }

    private Data status(Data status) {
        if (Form.tagOf(status).equals("Done")) {
            return status;
        }
        if (!isFixed("status")) {
            return Data.field(Matchers.ONE_OF, Data.texts(Words.camels(State.Status.class)));
        }
        return Form.tagOf(status).equals("Faulted") || isFixed("status", "SCHEDULE.3", "YIELD.2") ? status : ALIVE;
    }

    private Data coroutine(String id, Data.Fields coroutine) {
        boolean isOwn = !past.children.contains(Integer.valueOf(id)) || trace.trusts("SPAWN.2");
        boolean isDone = coroutine.text("status").equals("Done");
        return each(coroutine, (field, value) -> switch (field) {
            case "status" -> Optional.of(status(value));
            case "registers" -> Optional.of(value);
            case "budget" -> Optional.of(value).filter(unused -> !past.budgetsAreOpen && isFixed(field, "COST.1"));
            case "blocked_on" ->
                Optional.of(value).filter(unused -> coroutine.get("status").equals(status(coroutine.get("status"))));
            case "pc" ->
                Optional.of(value)
                        .filter(unused -> past.latest.isEmpty() || trace.trusts(isDone ? "HALT.2" : "SCHEDULE.1"));
            case "owned" ->
                bag(value, "OPEN.2", "TRANSFER.3")
                        .filter(unused -> isOwn
                                && isFixed(field)
                                && (!isDone || coroutine.items(field).isEmpty() || trace.trusts("HALT.2")));
            case "facts" -> bag(value, "TAG.2").filter(unused -> isOwn);
            default -> Optional.of(value).filter(unused -> isOwn);
        });
    }

    private Data session(String id, Data.Fields session, Data.Fields reply) {
        boolean isClosed = session.number("epoch") > 0;
        return each(session, (field, value) -> switch (field) {
            case "epoch" -> Optional.of(value).filter(unused -> trace.trusts("CLOSE.4"));
            case "roles" -> bag(value, "LOAD.2");
            case "handlers" ->
                Optional.of(value)
                        .filter(unused -> trace.trusts(
                                session.items(field).isEmpty()
                                        ? "LOAD.2"
                                        : commands.dialect().hasTypedEdgesOnly() ? "OPEN.5" : "OPEN.3"));
            case "buffers" ->
                Optional.of(value)
                        .filter(unused -> (!isClosed || trace.trusts("CLOSE.3"))
                                && (session.items(field).isEmpty() || isFixed("values")));
            case "types" ->
                Optional.<Data>of(each(
                                (Data.Fields) value,
                                (role, type) -> Optional.of(type)
                                        .filter(unused ->
                                                isTypeFixed(new Value.Endpoint(Integer.parseInt(id), role), reply))))
                        .filter(unused -> (!isClosed || trace.trusts("CLOSE.3")) && isFixed(field));
            default -> Optional.of(value).filter(unused -> isFixed(field));
        });
    }

    /** HALT.3 keeps the type of a coroutine that goes on, and HALT.2 leaves open that of an abandoned home. */
    private boolean isTypeFixed(Value.Endpoint endpoint, Data.Fields reply) {
        Data owned = Codecs.WHOLE.of(Value.Endpoint.class).write(endpoint);
        return reply.fields("coroutines").map().values().stream()
                        .map(Data.Fields.class::cast)
                        .anyMatch(each -> each.text("status").matches("Ready|Blocked")
                                && each.items("owned").contains(owned))
                || (!past.abandoned.contains(endpoint) && trace.trusts("HALT.2"));
    }

    private boolean isFixed(String field, String... rules) {
        return past.isFixed(trace, field, rules);
    }

    private Optional<Data> bag(Data list, String... rulesOfOrder) {
        boolean keepsOrder = ((Data.Items) list).items().size() < 2 || isFixed("order", rulesOfOrder);
        return Optional.of(keepsOrder ? list : Data.field(Matchers.ANY_ORDER, list));
    }

    private static Data withoutOperands(Data instr) {
        if (!(instr instanceof Data.Fields tagged)) {
            return instr;
        }
        Data.Fields kept = tagged.fields(Form.tagOf(instr)).without("chan", "val", "dst", "action");
        return Data.field(
                Form.tagOf(instr),
                kept.has("table") ? kept.with("table", Data.field(Matchers.ANY_ORDER, kept.get("table"))) : kept);
    }
}
