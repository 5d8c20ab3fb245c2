package org.vmtck.machines.robosharp.protocol;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.spec.Protocol;

/** From the machine's own types to canonical data. */
public final class Encoder {
    private static final int MOST_VALUES = 1_000_000;

    private Encoder() {}

    /** With the run's own fault, or else the given one of its step limit. */
    static Data.Fields state(State state, Optional<State.RuntimeFault> limit) {
        return state.fault()
                .or(() -> limit)
                .map(fault -> Protocol.fault(fault.faultClass(), new Fault(fault.message()))
                        .with("fault_at", place(fault.at())))
                .orElse(Data.Fields.NONE)
                .withAll(progress(state));
    }

    static Data.Fields snapshot(Snapshot snapshot) {
        long values = snapshot.heap().stream()
                        .mapToLong(array -> 4L + array.items().size())
                        .sum()
                + snapshot.frames().stream()
                        .mapToLong(frame ->
                                4L + frame.locals().size() + frame.stack().size())
                        .sum();
        if (values > MOST_VALUES) {
            return Protocol.fault(
                    Optional.of(FaultClass.LIMIT_EXCEEDED),
                    new Fault("passed the snapshot limit of " + MOST_VALUES + " values"));
        }
        Data.Fields state = state(snapshot.state(), Optional.empty());
        return state.fields(Protocol.FAULT)
                .find("class")
                .map(name -> state.with("faulted_with", name))
                .orElse(state)
                .without(Protocol.FAULT)
                .with("instruction", snapshot.instruction())
                .with(
                        "frames",
                        Data.items(
                                snapshot.frames(),
                                frame -> Data.field("function", new Data.Int(frame.function()))
                                        .with("locals", values(frame.locals()))
                                        .with("stack", values(frame.stack()))))
                .with(
                        "heap",
                        Data.items(
                                snapshot.heap(),
                                array -> Data.field("id", new Data.Int(array.id()))
                                        .with("items", Data.items(array.items(), item -> new Data.Int(item)))));
    }

    public static Data values(List<Value> values) {
        return Data.items(values, Encoder::value);
    }

    private static Data.Fields progress(State state) {
        Data.Fields status = Data.field("status", Words.of(state.status()));
        return state.next()
                .map(next -> status.with("next", place(next)))
                .orElse(status)
                .with("steps", state.steps())
                .withAll(stream("stdout", state.stdout()))
                .withAll(stream("stderr", state.stderr()))
                .withAll(Worlds.observed(state.world()));
    }

    private static Data.Fields stream(String name, List<State.Line> lines) {
        return Data.field(name, Data.items(lines, line -> new Data.Text(line.text())))
                .with(name + "_at", Data.items(lines, line -> place(line.at())));
    }

    private static Data place(State.Place place) {
        return Data.items(new Data.Int(place.function()), new Data.Int(place.instruction()));
    }

    private static Data value(Value value) {
        if (value instanceof Value.Int number) {
            return new Data.Int(number.value());
        }
        if (value instanceof Value.Bool bool) {
            return new Data.Bool(bool.value());
        }
        if (value instanceof Value.Number number) {
            return Data.field("number", Numerals.spell(number.value()));
        }
        return value instanceof Value.Str str
                ? new Data.Text(str.value())
                : Data.field("array", new Data.Int(((Value.Array) value).id()));
    }
}
