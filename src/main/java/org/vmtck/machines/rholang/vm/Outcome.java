package org.vmtck.machines.rholang.vm;

import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** How executing a process ended. */
public sealed interface Outcome {
    record Result(Value value) implements Outcome {}

    /** The instruction at {@code index} of the process {@code ref} faulted. Under EVAL that may be a child. */
    record Faulted(FaultClass faultClass, String ref, int index, int opcode, String message) implements Outcome {}

    /** STATE.9: no code ran. */
    record NotExecutable() implements Outcome {}
}
