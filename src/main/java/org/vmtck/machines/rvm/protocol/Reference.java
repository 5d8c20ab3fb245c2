package org.vmtck.machines.rvm.protocol;

import java.util.List;
import java.util.Optional;
import org.vmtck.api.Unsupported;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.RvmAdapter;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Envelope;
import org.vmtck.machines.rvm.syntax.Image;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.vm.Builtins;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Host;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceAdapter;
import org.vmtck.spec.ReferenceOptions;

/** The reference interpreter as an adapter. */
public final class Reference extends ReferenceAdapter implements RvmAdapter {

    private final Dialect dialect;
    private final RegoVm vm;
    private Image lastRead = Image.of(RegoVm.NO_PROGRAM);

    public Reference(Dialect dialect, ReferenceOptions options, Tracer tracer) {
        super(Commands.protocol(dialect), new Edition(dialect.edition(), Dialect.editions()));
        this.dialect = dialect;
        this.vm = new RegoVm(new Host(dialect, Builtins.of(dialect), options.maxSteps(), tracer));
    }

    public static Implementation of(Dialect dialect, ReferenceOptions options, Tracer tracer) {
        return () -> new AdapterSession(() -> new Reference(dialect, options, tracer));
    }

    @Override
    public void load(org.vmtck.machines.rvm.api.Program program) {
        load(Released.from(program));
    }

    void load(Program program) {
        for (Instruction it : program.instructions()) {
            if (Instructions.in(dialect, it).isEmpty()) {
                throw new Unsupported(Words.camel(it.opcode()) + ", which the edition " + dialect.edition() + " lacks");
            }
        }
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

    void setContext(Value context) {
        if (!dialect.has(Change.CONTEXT_AND_METADATA)) {
            throw new Unsupported("a context, which the edition " + dialect.edition() + " lacks");
        }
        vm.setContext(context);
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
    public byte[] serialize(org.vmtck.machines.rvm.api.Program program) {
        return write(Released.from(program));
    }

    byte[] write(Program program) {
        return Envelope.of(dialect).write(program.equals(lastRead.program()) ? lastRead : Image.of(program));
    }

    @Override
    public org.vmtck.machines.rvm.api.Program.Loaded deserialize(byte[] envelope) {
        Program.Loaded read = read(envelope);
        return new org.vmtck.machines.rvm.api.Program.Loaded(Released.of(read.program()), read.isComplete());
    }

    Program.Loaded read(byte[] envelope) {
        Image read = Envelope.of(dialect).read(envelope, Builtins.STANDARD);
        lastRead = read.isComplete() ? read : lastRead;
        return new Program.Loaded(read.program(), read.isComplete());
    }

    @Override
    public List<Value> registers() {
        return vm.registers();
    }
}
