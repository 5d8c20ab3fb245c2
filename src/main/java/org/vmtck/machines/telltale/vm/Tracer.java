package org.vmtck.machines.telltale.vm;

import org.vmtck.machines.telltale.api.AnyInstr;

/** Stands around every instruction that has been fetched, to watch it or to do something else in its place. */
public interface Tracer {
    Tracer NONE = Execution::perform;

    void perform(Execution execution, AnyInstr instr);
}
