package org.vmtck.machines.rvm.protocol;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RvmAdapter;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Builtins;
import org.vmtck.machines.rvm.vm.Envelope;
import org.vmtck.machines.rvm.vm.Host;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.text.Resources;

/** The reference interpreter as an adapter. */
public final class Reference implements RvmAdapter {
    private static final Set<String> FEATURES = Set.copyOf(Commands.PROTOCOL.features());

    private final RegoVm vm;

    public Reference(ReferenceOptions options, Tracer tracer) {
        this.vm = new RegoVm(new Host(Builtins.STANDARD, options.maxSteps(), tracer));
    }

    public static Implementation of(ReferenceOptions options, Tracer tracer) {
        return () -> new AdapterSession(() -> new Reference(options, tracer));
    }

    @Override
    public String name() {
        return "vmtck reference";
    }

    @Override
    public String version() {
        return Resources.version();
    }

    @Override
    public Set<String> features() {
        return FEATURES;
    }

    @Override
    public void load(Program program) {
        vm.load(program);
    }

    @Override
    public void configure(Settings settings) {
        vm.configure(settings);
    }

    @Override
    public void setData(Value data) {
        vm.setData(data);
    }

    @Override
    public void setInput(Value input) {
        vm.setInput(input);
    }

    @Override
    public void setResponses(List<Value.Pair> responses) {
        vm.setResponses(responses);
    }

    @Override
    public void execute() {
        vm.execute();
    }

    @Override
    public void executeEntry(String name) {
        vm.executeEntry(name);
    }

    @Override
    public void executeEntry(int index) {
        vm.executeEntry(index);
    }

    @Override
    public void resume(Optional<Value> value) {
        vm.resume(value);
    }

    @Override
    public ExecutionState state() {
        return vm.state();
    }

    @Override
    public byte[] serialize(Program program) {
        return Envelope.write(program);
    }

    @Override
    public Program.Loaded deserialize(byte[] envelope) {
        return Envelope.read(envelope, Builtins.STANDARD);
    }

    @Override
    public List<Value> registers() {
        return vm.registers();
    }
}
