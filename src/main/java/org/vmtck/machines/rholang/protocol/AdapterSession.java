package org.vmtck.machines.rholang.protocol;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.vmtck.api.Adapter;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Key;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;

/** Answers the commands of one case from a Java adapter, the reference being one. It keeps the refs. */
public final class AdapterSession<P> implements Implementation.Adapted {
    /** What one reply may hold, in {@link Value#estimatedBytes()}; more would not fit a line of the protocol. */
    private static final long MAX_SIZE = 64L << 20;

    private static final int MAX_DEPTH = 220;
    private static final Data.Fields EMPTY = Replies.EMPTY.of(true);

    private final RholangAdapter<P> vm;
    private final Adapter identity;
    private final Replies replies;
    private final Map<String, P> processes = new HashMap<>();
    private long size;

    public AdapterSession(RholangAdapter<P> vm) {
        this(vm, vm, Replies.PLAIN);
    }

    /** The identity gives the greeting, and is closed. */
    public AdapterSession(RholangAdapter<P> vm, Adapter identity, Replies replies) {
        this.vm = vm;
        this.identity = identity;
        this.replies = replies;
    }

    @Override
    public Adapter adapter() {
        return identity;
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        size = 0;
        try {
            return Commands.SERVICE.answer(this, command, arguments);
        } catch (Fault fault) {
            return Protocol.fault(fault.faultClass(), fault);
        }
    }

    RSpace rspace() {
        return vm.rspace();
    }

    /** Answers the ref. */
    String create(ProcessImage image) {
        processes.put(image.ref(), vm.create(image));
        return image.ref();
    }

    Data.Fields execute(String ref) {
        P process = process(ref);
        Queue<ProcessEvent> events = new ConcurrentLinkedQueue<>();
        Data.Fields reply;
        try {
            reply = replies.result.of(fitting(vm.execute(process, events::add)));
        } catch (Fault fault) {
            reply = Protocol.fault(fault.faultClass(), fault);
        }
        reply = reply.withAll(replies.state.of(fitting(vm.state(process))))
                .withAll(Replies.EVENTS.of(List.copyOf(events)));
        return vm.features().contains(Features.INSPECT)
                ? reply.withAll(inspect(replies.stack, vm.stack(process)))
                        .withAll(inspect(replies.locals, vm.locals(process)))
                : reply;
    }

    boolean isReady(String ref) {
        return vm.isReady(process(ref));
    }

    void setState(String ref, ProcessState state) {
        vm.setState(process(ref), state);
    }

    Data.Fields executeReady(List<String> refs) {
        List<P> batch = refs.stream().map(this::process).toList();
        Queue<ProcessEvent> events = new ConcurrentLinkedQueue<>();
        vm.executeReady(batch, events::add);
        // Their order means nothing, and sorting them keeps a report the same from run to run.
        List<ProcessEvent> sorted =
                events.stream().sorted(Comparator.comparing(ProcessEvent::ref)).toList();
        return replies.states
                .of(batch.stream().map(process -> fitting(vm.state(process))).toList())
                .withAll(Replies.EVENTS_IN_ANY_ORDER.of(sorted));
    }

    List<String> drain(int kind, String name) {
        List<P> ready = vm.drain(kind, name);
        ready.forEach(process -> processes.put(vm.ref(process), process));
        return ready.stream().map(vm::ref).toList();
    }

    Data.Fields value(Optional<Value> found) {
        return found.map(value -> replies.result.of(fitting(value))).orElse(EMPTY);
    }

    Data.Fields state(Optional<ProcessState> found) {
        return found.map(state -> replies.state.of(fitting(state))).orElse(EMPTY);
    }

    Data.Fields entry(Optional<Entry> found) {
        return found.map(entry -> replies.entry.of(fitting(entry))).orElse(EMPTY);
    }

    private P process(String ref) {
        P process = processes.get(ref);
        if (process == null) {
            throw new Fault(FaultClass.NO_SUCH_ENTRY, "no process has the ref " + ref);
        }
        return process;
    }

    // Few cases look at these, so one that is too large to send is left out rather than hiding the result.
    private Data.Fields inspect(Key<List<Value>> key, List<Value> values) {
        if (values.stream().mapToLong(Value::estimatedBytes).sum() > MAX_SIZE / 4) {
            return Data.Fields.NONE;
        }
        values.forEach(this::fitting);
        return key.of(values);
    }

    private Entry fitting(Entry entry) {
        if (entry instanceof Entry.Channel channel) {
            channel.queue().forEach(this::fitting);
        } else if (entry instanceof Entry.Process process) {
            fitting(process.state());
        } else {
            fitting(((Entry.Stored) entry).value());
        }
        return entry;
    }

    private ProcessState fitting(ProcessState state) {
        if (state instanceof ProcessState.Finished finished) {
            fitting(finished.value());
        }
        return state;
    }

    // Values share structure, so a small heap can stand for a reply that would fill a large one.
    private Value fitting(Value value) {
        size += value.estimatedBytes();
        if (size > MAX_SIZE || value.depth() > MAX_DEPTH) {
            throw new Fault(
                    FaultClass.LIMIT_EXCEEDED,
                    "passed the reply size limit of " + (MAX_SIZE >> 20) + " MiB or " + MAX_DEPTH + " levels");
        }
        return value;
    }
}
