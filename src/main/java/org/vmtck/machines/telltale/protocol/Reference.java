package org.vmtck.machines.telltale.protocol;

import java.util.List;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Image;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.TelltaleAdapter;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.vm.CodeImage;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.machines.telltale.vm.TypeCompiler;
import org.vmtck.machines.telltale.vm.Vm;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceAdapter;

/** The reference interpreter as an adapter. */
public class Reference extends ReferenceAdapter implements TelltaleAdapter {

    private final Commands commands;
    private final long mostSteps;
    private final Tracer tracer;
    private Vm vm;

    public Reference(Commands commands, long mostSteps, Tracer tracer) {
        super(commands.protocol(), commands.edition());
        this.commands = commands;
        this.mostSteps = mostSteps;
        this.tracer = tracer;
        this.vm = new Vm(commands.dialect(), Config.DEFAULT, mostSteps, tracer);
    }

    public static Implementation.Session session(Commands commands, long mostSteps, Tracer tracer) {
        return new AdapterSession(commands, new Reference(commands, mostSteps, tracer));
    }

    /** The one that the last {@code config} has made. */
    public Vm vm() {
        return vm;
    }

    @Override
    public void configure(Config config) {
        vm = new Vm(commands.dialect(), config, mostSteps, tracer);
    }

    @Override
    public void load(Image image) {
        load(CodeImage.of(image));
    }

    public void load(CodeImage image) {
        vm.load(image);
    }

    @Override
    public void write(int coroutine, int register, Value value) {
        vm.write(coroutine, register, value);
    }

    @Override
    public void inject(Edge edge, Value value) {
        vm.inject(edge, value);
    }

    @Override
    public void setPaused(String role, boolean paused) {
        vm.setPaused(role, paused);
    }

    @Override
    public State.Result step(EffectHandler handler) {
        return vm.step(handler);
    }

    @Override
    public State.Result run(EffectHandler handler, int rounds) {
        return vm.run(handler, rounds);
    }

    @Override
    public State state() {
        return vm.snapshot();
    }

    @Override
    public List<Instr> compile(LocalType type) {
        return TypeCompiler.compile(type).stream().map(Instr.class::cast).toList();
    }
}
