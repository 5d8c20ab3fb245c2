package org.vmtck.machines.rvm.vm;

/** Stands around every instruction, to watch it or to do something else in its place. */
public interface Tracer {
    Tracer NONE = Execution::perform;

    void perform(Execution execution, Instruction instruction);
}
