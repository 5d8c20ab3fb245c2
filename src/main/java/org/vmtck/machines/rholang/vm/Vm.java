package org.vmtck.machines.rholang.vm;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;

/** The state that a process keeps between its instructions, and between its executions. */
final class Vm {
    final OperandStack stack = new OperandStack();
    final Locals locals;
    final RSpace rspace;
    Optional<Continuation> continuation = Optional.empty();
    long nextContinuationId = 1;
    long nextNameId = 1;

    /** For the {@link Meter}: the size of the results that the latest EVAL has gathered. */
    long gathered;

    Vm(RSpace rspace, List<Value> locals) {
        this.rspace = rspace;
        this.locals = new Locals(locals);
    }
}
