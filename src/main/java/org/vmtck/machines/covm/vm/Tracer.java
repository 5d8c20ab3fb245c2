package org.vmtck.machines.covm.vm;

/** Stands around each operation, to watch it or to do something else. For a block that is its decision, not its contents. */
public interface Tracer {
    Tracer NONE = Execution::perform;

    void perform(Execution execution, Op op);
}
