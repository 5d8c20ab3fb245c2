package org.vmtck.machines.rholang.vm;

import org.vmtck.machines.rholang.api.Instruction;

/** Stands around every instruction, those of EVAL's children too, to watch it or to do something else in its place. */
public interface Tracer {
    Tracer NONE = Execution::perform;

    void perform(Execution execution, Instruction instruction);
}
