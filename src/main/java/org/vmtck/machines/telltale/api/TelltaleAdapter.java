package org.vmtck.machines.telltale.api;

import java.util.List;
import org.vmtck.api.Adapter;

/** A Telltale VM under test. It starts with the default configuration. Any method may throw a {@link Fault}. */
public interface TelltaleAdapter extends Adapter {
    /** Replaces the VM with a new one. */
    void configure(Config config);

    void load(Image image);

    void write(int coroutine, int register, Value value);

    void inject(Edge edge, Value value);

    void setPaused(String role, boolean paused);

    /** One round. */
    State.Result step(EffectHandler handler);

    State.Result run(EffectHandler handler, int rounds);

    State state();

    List<Instr> compile(LocalType type);
}
