package org.vmtck.machines.rholang.trace;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Replies;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.spec.Law;
import org.vmtck.spec.Trace;

/** The laws of a parallel execution: it equals some order of its operations, and loses no process. */
final class Batches {
    private static final Data ENDED = Data.field(Matchers.NONE_OF, Data.texts(List.of("ready", "wait")));

    private final Trace trace;
    private boolean hasRaced;
    private List<Process> contenders = List.of();
    private List<Process> latest = List.of();

    /** Empty if they are not known. */
    private List<Orders.End> ends = List.of();

    Batches(Trace trace) {
        this.trace = trace;
    }

    /** Call it before the ready ones run. */
    void start(List<Process> batch, List<Process> ready, RSpace store) {
        latest = batch;
        if (!trace.isLost()
                && ready.equals(batch)
                && batch.stream().allMatch(it -> it.image().parameters().isEmpty())) {
            trace.law("PARALLEL.9", new Law(Data.field("states", Data.items(batch, unused -> ENDED))));
        }
        if (hasRaced) {
            ends = List.of();
        } else {
            contenders = ready.stream().filter(it -> Orders.isPlain(it.image())).toList();
            boolean othersKeepApart = ready.stream()
                    .filter(it -> !contenders.contains(it))
                    .allMatch(it -> it.image().parameters().isEmpty() && !Orders.mayOperate(it.image()));
            ends = contenders.size() > 1 && othersKeepApart && Set.copyOf(batch).size() == batch.size()
                    ? Orders.of(contenders.stream().map(Process::image).toList(), store)
                    : List.of();
        }
    }

    /** The processes of the batch have shared a channel, so that their order could matter. */
    void raced() {

        hasRaced = true;
        trace.decides("PARALLEL.6");
    }

    /** Call it once a command is answered. After a race, only the batch itself and its queues can be foretold. */
    void loosen(String command, Data.Fields arguments) {
        if (!hasRaced) {
            return;
        }
        List<Entry> entries = command.equals("get_entry")
                ? ends.stream()
                        .flatMap(end -> end
                                .rspace()
                                .getEntry(Commands.NAME.in(arguments))
                                .filter(entry -> !entry.equals(new Entry.Channel(List.of())))
                                .stream())
                        .toList()
                : List.of();
        if (!ends.isEmpty() && !latest.isEmpty()) {
            List<Process> batch = latest;
            trace.loosen(fixed -> fixed.has("states")
                    ? fixed.with("states", oneOf(ends.stream().map(end -> states(batch, fixed.items("states"), end))))
                    : fixed);
        } else if (!ends.isEmpty() && entries.size() == ends.size()) {
            trace.loosen(fixed -> fixed.with("entry", oneOf(entries.stream().map(Replies.PLAIN::spell))));
        } else {
            trace.unfit();
            trace.loosen(Batches::inAnyOrder);
        }
        latest = List.of();
    }

    private Data states(List<Process> batch, List<Data> inOrder, Orders.End end) {
        return new Data.Items(IntStream.range(0, batch.size())
                .mapToObj(i -> contenders.contains(batch.get(i))
                        ? Data.field(
                                "value",
                                Replies.PLAIN.spell(
                                        ((Outcome.Result) end.outcomes().get(contenders.indexOf(batch.get(i))))
                                                .value()))
                        : inOrder.get(i))
                .toList());
    }

    private static Data oneOf(Stream<Data> options) {
        List<Data> distinct = options.distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : Data.field(Matchers.ONE_OF, new Data.Items(distinct));
    }

    /** Leaves out who got which value, and the order in a queue. */
    private static Data.Fields inAnyOrder(Data.Fields fixed) {
        Data.Fields entry = fixed.fields("entry");
        return entry.items("channel").size() > 1
                ? fixed.with("entry", OpenValues.inAnyOrder("channel", entry))
                : fixed.without("states", "stack", "locals");
    }
}
