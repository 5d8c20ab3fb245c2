package org.vmtck.machines.rholang.protocol;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.VendorClass;

/** Answers the commands of one case from a Java adapter, the reference being one. It keeps the refs. */
public final class AdapterSession<P> implements Implementation.Session {
    private static final Data.Fields NOTHING = Data.Fields.NONE;
    private static final Data.Fields EMPTY = Data.field("empty", new Data.Bool(true));

    private final RholangAdapter<P> adapter;
    private final Supplier<Encoder> encoders;
    private final Map<String, P> processes = new HashMap<>();

    public AdapterSession(RholangAdapter<P> adapter) {
        this(adapter, Encoder::ofReply);
    }

    public AdapterSession(RholangAdapter<P> adapter, Supplier<Encoder> encoders) {
        this.adapter = adapter;
        this.encoders = encoders;
    }

    @Override
    public Greeting greeting() {
        return Greeting.of(adapter);
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        Encoder out = encoders.get();
        try {
            return switch (command) {
                case "run" -> execute(create(arguments), out);
                case "create" -> done(() -> create(arguments));
                case "execute" -> execute(process(arguments.text("ref")), out);
                case "is_ready" -> NOTHING.with("result", adapter.isReady(process(arguments.text("ref"))));
                case "set_state" -> done(() -> adapter.setState(process(arguments.text("ref")), state(arguments)));
                case "execute_ready" ->
                    executeReady(
                            arguments.texts("refs").stream().map(this::process).toList(), out);
                case "drain" -> drain(arguments.number("kind"), arguments.text("name"));
                case "reset" -> done(() -> adapter.rspace().reset());
                default -> entryCommand(command, arguments.text("name"), arguments, out);
            };
        } catch (Fault fault) {
            return Encoder.fault(fault);
        }
    }

    @Override
    public void close() {
        VendorClass.close(adapter);
    }

    private Data.Fields entryCommand(String command, String name, Data.Fields arguments, Encoder out) {
        RSpace rspace = adapter.rspace();
        OptionalInt kind = arguments.has("kind") ? OptionalInt.of(arguments.number("kind")) : OptionalInt.empty();
        return switch (command) {
            case "tell" -> done(() -> rspace.tell(kind, name, Decoder.value(arguments.get("value"))));
            case "ask" -> found("result", rspace.ask(kind, name).map(out::value));
            case "peek" -> found("result", rspace.peek(kind, name).map(out::value));
            case "register_process" -> done(() -> rspace.registerProcess(name, state(arguments)));
            case "update_process" -> done(() -> rspace.updateProcess(name, state(arguments)));
            case "get_process_state" ->
                found("state", rspace.getProcessState(name).map(out::state));
            case "set_value" -> done(() -> rspace.setValue(name, Decoder.value(arguments.get("value"))));
            case "get_value" -> found("result", rspace.getValue(name).map(out::value));
            case "get_entry" -> found("entry", rspace.getEntry(name).map(out::entry));
            case "is_solved" -> NOTHING.with("result", rspace.isSolved(name));
            default -> throw new Unsupported("the command " + command);
        };
    }

    private P create(Data.Fields arguments) {
        ProcessImage image = Decoder.process(arguments);
        P process = adapter.create(image);
        processes.put(image.ref(), process);
        return process;
    }

    private Data.Fields execute(P process, Encoder out) {
        Queue<ProcessEvent> events = new ConcurrentLinkedQueue<>();
        Map<String, Data> reply = new LinkedHashMap<>();
        try {
            reply.put("result", out.value(adapter.execute(process, events::add)));
        } catch (Fault fault) {
            reply.putAll(Encoder.fault(fault).map());
        }
        reply.put("state", out.state(adapter.state(process)));
        reply.put("events", Data.items(events, Encoder::event));
        if (adapter.features().contains(Features.INSPECT)) {
            inspect("stack", adapter.stack(process), out, reply);
            inspect("locals", adapter.locals(process), out, reply);
        }
        return new Data.Fields(reply);
    }

    // Few cases look at these, so one that is too large to send is left out rather than hiding the result.
    private static void inspect(String field, List<Value> values, Encoder out, Map<String, Data> reply) {
        long size = 0;
        for (Value value : values) {
            size += value.estimatedBytes();
        }
        if (size <= Encoder.MAX_SIZE / 4) {
            reply.put(field, out.values(values));
        }
    }

    private Data.Fields executeReady(List<P> batch, Encoder out) {
        Queue<ProcessEvent> events = new ConcurrentLinkedQueue<>();
        adapter.executeReady(batch, events::add);
        // Their order means nothing, and sorting them keeps a report the same from run to run.
        List<ProcessEvent> sorted =
                events.stream().sorted(Comparator.comparing(ProcessEvent::ref)).toList();
        return Data.field("states", Data.items(batch, process -> out.state(adapter.state(process))))
                .with("events", Data.items(sorted, Encoder::event));
    }

    private Data.Fields drain(int kind, String name) {
        List<P> ready = adapter.drain(kind, name);
        ready.forEach(process -> processes.put(adapter.ref(process), process));
        return Data.field("ready", Data.texts(ready.stream().map(adapter::ref).toList()));
    }

    private P process(String ref) {
        P process = processes.get(ref);
        if (process == null) {
            throw new Fault(FaultClass.NO_SUCH_ENTRY, "no process has the ref " + ref);
        }
        return process;
    }

    private static ProcessState state(Data.Fields arguments) {
        return Decoder.state(arguments.get("state"));
    }

    private static Data.Fields done(Runnable action) {
        action.run();
        return NOTHING;
    }

    private static Data.Fields found(String field, Optional<Data> value) {
        return value.map(present -> Data.field(field, present)).orElse(EMPTY);
    }
}
