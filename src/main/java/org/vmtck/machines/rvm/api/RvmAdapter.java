package org.vmtck.machines.rvm.api;

import java.util.List;
import java.util.Optional;
import org.vmtck.api.Adapter;
import org.vmtck.api.Unsupported;

/**
 * One Regorus VM under test. The kit makes a new instance whenever a case needs a new VM. A refusal is a thrown
 * {@link Fault}, and what an execution comes to is read from {@link #state()}.
 */
public interface RvmAdapter extends Adapter {
    /** Resolves the program's builtins, and makes it the one to execute. */
    void load(Program program);

    void configure(Settings settings);

    void setData(Value data);

    void setInput(Value input);

    /** Queues each value under its key, in this order and in place of all earlier responses. */
    void setResponses(List<Value.Pair> responses);

    void execute();

    void executeEntry(String name);

    void executeEntry(int index);

    void resume(Optional<Value> value);

    ExecutionState state();

    byte[] serialize(Program program);

    Program.Loaded deserialize(byte[] envelope);

    /** The current window. Called only under the feature {@code inspect}. */
    default List<Value> registers() {
        throw new Unsupported("the feature inspect is declared, but registers() is not implemented");
    }
}
