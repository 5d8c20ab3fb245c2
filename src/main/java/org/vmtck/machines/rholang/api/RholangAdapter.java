package org.vmtck.machines.rholang.api;

import java.util.List;
import java.util.function.Consumer;
import org.vmtck.api.Adapter;
import org.vmtck.api.Unsupported;

/**
 * A Rholang VM under test. One instance serves one case, and starts with an empty RSpace. A refusal is a thrown
 * {@link Fault}.
 *
 * @param <P> your own type for a live process
 */
public interface RholangAdapter<P> extends Adapter {
    /** The store that all processes of this case share. */
    RSpace rspace();

    /** Makes a process with a VM of its own, and does not run it. */
    P create(ProcessImage image);

    /** Executes the process once and answers its result, or throws its fault. */
    Value execute(P process, Consumer<ProcessEvent> events);

    /** Executes those that are ready. A fault of one shows in its state and event. Any thread may report events. */
    void executeReady(List<P> processes, Consumer<ProcessEvent> events);

    /** Takes the ready processes out of the Par at the head of a channel. */
    List<P> drain(int kind, String name);

    String ref(P process);

    boolean isReady(P process);

    ProcessState state(P process);

    void setState(P process, ProcessState state);

    /** The stack after an execution, bottom first. Called only under the feature {@code inspect}. */
    default List<Value> stack(P process) {
        throw new Unsupported("the feature inspect is declared, but stack() is not implemented");
    }

    /** Called only under the feature {@code inspect}. */
    default List<Value> locals(P process) {
        throw new Unsupported("the feature inspect is declared, but locals() is not implemented");
    }
}
