package org.vmtck.machines.telltale;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;

/**
 * The reference, less what the document leaves out. It has the least helpful defaults and rubbish in fresh registers, it
 * records only the events that the document names, and it never notices that it is stuck.
 */
final class SparseVm implements Implementation.Session {
    private static final List<String> NAMED_EVENTS = List.of("Sent", "Offered", "Closed", "EpochAdvanced");
    private static final Data.Fields DEFAULTS = Data.field("buffer_mode", "LatestValue")
            .with("num_registers", 2)
            .with("buffer_capacity", 1)
            .with("payload_validation_mode", "StrictSchema")
            .with("flow_policy", "DenyAll")
            .with("guard_layers", Data.items(Data.field("id", "unused").with("active", true)));

    private final Implementation.Session reference;

    SparseVm(Commands commands) {
        reference = Reference.session(commands, 1_000_000, Tracer.NONE);
        setUp("config", DEFAULTS);
    }

    @Override
    public Greeting greeting() {
        return reference.greeting();
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        if (command.equals("compile")) {
            return reference.answer(command, arguments);
        }
        if (arguments.has("config")) {
            setUp("config", DEFAULTS.withAll(arguments.fields("config")));
        }
        Optional<Data.Fields> refusal = arguments.find("image").map(this::load).filter(loaded -> loaded.has("fault"));
        if (refusal.isPresent()) {
            return refusal.get();
        }
        Data.Fields reply = reference.answer(command, arguments.without("config", "image"));
        Data.Fields sparse = reply.with(
                "trace",
                new Data.Items(reply.items("trace").stream()
                        .filter(event -> NAMED_EVENTS.stream().anyMatch(((Data.Fields) event)::has))
                        .toList()));
        return reply.text("result", "").equals("Stuck") ? sparse.with("result", "MaxRoundsExceeded") : sparse;
    }

    @Override
    public void close() {
        reference.close();
    }

    private Data.Fields load(Data image) {
        int before = reference
                .answer("set_up", Data.Fields.NONE)
                .fields("coroutines")
                .map()
                .size();
        Data.Fields loaded = setUp("image", image);
        Data.Fields coroutines = loaded.fields("coroutines");
        int registers = coroutines.fields("0").fields("registers").map().size();
        setUp(
                "write",
                new Data.Items(IntStream.range(before, coroutines.map().size())
                        .boxed()
                        .flatMap(id -> rubbish(id, registers))
                        .toList()));
        return loaded;
    }

    private static Stream<Data> rubbish(int coroutine, int registers) {
        return IntStream.range(1, registers)
                .mapToObj(register -> Data.field("value", Data.field("Str", "rubbish"))
                        .with("coroutine", coroutine)
                        .with("register", register));
    }

    private Data.Fields setUp(String key, Data value) {
        return reference.answer("set_up", Data.field(key, value));
    }
}
