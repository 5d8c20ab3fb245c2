package org.vmtck.machines.rvm.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RvmAdapter;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Faults;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.VendorClass;

/** Answers the commands of one case from a Java adapter, the reference being one. */
public final class AdapterSession implements Implementation.Session {
    private static final Data.Fields NOTHING = Data.Fields.NONE;

    private final Supplier<? extends RvmAdapter> adapters;
    private RvmAdapter vm;
    private boolean isUsed;
    private Settings settings = Settings.DEFAULT;
    private Program program = RegoVm.NO_PROGRAM;

    public AdapterSession(Supplier<? extends RvmAdapter> adapters) {
        this.adapters = adapters;
        this.vm = adapters.get();
    }

    @Override
    public Greeting greeting() {
        return Greeting.of(vm);
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        try {
            return switch (command) {
                case "run" -> load(arguments).withAll(execute(arguments));
                case "load" -> load(arguments);
                case "configure" -> configure(arguments);
                case "execute" -> execute(arguments);
                case "resume" ->
                    executed(() -> vm.resume(arguments.find("value").map(Decoder::value)));
                case "get_state" ->
                    Data.field("state", Encoder.state(vm.state()).get("state"));
                case "serialize" -> Data.field("bytes", HexFormat.of().formatHex(vm.serialize(program)));
                case "deserialize" -> deserialize(HexFormat.of().parseHex(arguments.text("bytes")));
                case "reload" -> reload(arguments);
                case "run_each" ->
                    Data.field(
                            "outcomes",
                            Data.items(arguments.items("runs"), run -> outcome(arguments.withAll((Data.Fields) run))));
                default -> throw new Unsupported("the command " + command);
            };
        } catch (Fault fault) {
            return Encoder.fault(fault);
        } finally {
            isUsed = true;
        }
    }

    @Override
    public void close() {
        VendorClass.close(vm);
    }

    private Data.Fields load(Data.Fields arguments) {
        if (isUsed) {
            close();
            vm = adapters.get();
        }
        isUsed = true;
        settings = Settings.DEFAULT;
        program = Decoder.program(arguments.fields("code"));
        configure(arguments);
        vm.load(program);
        return NOTHING;
    }

    private Data.Fields configure(Data.Fields arguments) {
        arguments.find("data").map(Decoder::value).ifPresent(vm::setData);
        arguments.find("input").map(Decoder::value).ifPresent(vm::setInput);
        if (arguments.has("responses")) {
            vm.setResponses(Decoder.pairs(arguments.items("responses")));
        }
        settings = Decoder.settings(arguments, settings);
        vm.configure(settings);
        return NOTHING;
    }

    private Data.Fields execute(Data.Fields arguments) {
        if (arguments.has("entry")) {
            return executed(() -> vm.executeEntry(arguments.text("entry")));
        }
        return executed(
                arguments.has("entry_index") ? () -> vm.executeEntry(arguments.number("entry_index")) : vm::execute);
    }

    private Data.Fields executed(Runnable execution) {
        try {
            execution.run();
        } catch (Fault fault) {
            return Encoder.fault(fault).withAll(Encoder.state(vm.state()).without("result"));
        }
        Data.Fields reply = Encoder.state(vm.state());
        Value registers = new Value.Array(vm.features().contains(Commands.INSPECT) ? vm.registers() : List.of());
        // Few cases look at them, so too many to send are left out rather than hiding the result.
        return vm.features().contains(Commands.INSPECT) && registers.size() <= Encoder.MAX_SIZE / 4
                ? reply.with("registers", Encoder.value(registers))
                : reply;
    }

    private Data.Fields deserialize(byte[] envelope) {
        Program.Loaded loaded = vm.deserialize(envelope);
        if (loaded.isComplete()) {
            program = loaded.program();
            vm.load(program);
        }
        return Data.field("outcome", loaded.isComplete() ? "complete" : "partial")
                .withAll(Encoder.artifact(loaded.program()));
    }

    private Data.Fields reload(Data.Fields arguments) {
        byte[] written = vm.serialize(program);
        byte[] damaged = Arrays.copyOf(
                written, arguments.has("length") ? place(arguments.number("length"), written.length) : written.length);
        byte[] patch = HexFormat.of().parseHex(arguments.fields("overwrite").text("bytes", ""));
        int at = place(arguments.fields("overwrite").number("at"), damaged.length);
        System.arraycopy(patch, 0, damaged, at, Math.min(patch.length, damaged.length - at));
        Data.Fields reply = deserialize(damaged);
        return reply.text("outcome").equals("complete")
                ? reply.with("stable", Arrays.equals(written, vm.serialize(program)))
                : reply;
    }

    private static int place(int offset, int length) {
        return offset < 0 ? Math.max(0, length + offset) : Math.min(offset, length);
    }

    /** One run of {@code run_each}, resumed until it ends. */
    private Data outcome(Data.Fields arguments) {
        List<Value.Pair> responses = new ArrayList<>(Decoder.pairs(arguments.items("responses")));
        try {
            load(arguments);
            vm.execute();
            while (vm.state() instanceof ExecutionState.Suspended suspended) {
                vm.resume(
                        suspended.reason() instanceof ExecutionState.HostAwait await
                                ? Optional.of(take(responses, await.identifier()))
                                : Optional.empty());
            }
            return Encoder.state(vm.state()).without("state");
        } catch (Fault fault) {
            return Data.field("error", String.valueOf(fault.getMessage()));
        }
    }

    private static Value take(List<Value.Pair> responses, Value identifier) {
        Value.Pair next = responses.stream()
                .filter(each -> Value.ORDER.compare(each.key(), identifier) == 0)
                .findFirst()
                .orElseThrow(() -> Faults.responseMissing(identifier));
        responses.remove(next);
        return next.value();
    }
}
