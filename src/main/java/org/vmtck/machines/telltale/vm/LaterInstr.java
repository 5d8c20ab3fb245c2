package org.vmtck.machines.telltale.vm;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Instr.Register;

/** The three instructions that only edition 22 has. */
public sealed interface LaterInstr extends AnyInstr {
    record DeclareCommand(String interfaceName, String operationName, boolean mayBlock) implements LaterInstr {}

    record NominalCommand(
            DeclareCommand declaration,
            String enclosingOperation,
            String role,
            int budgetTicks,
            Register result,
            int onOk,
            int onErr)
            implements LaterInstr {}

    record OperationLifecycle(Transition value) implements LaterInstr {}

    /** What OperationLifecycle does to the operation of a name. */
    sealed interface Transition {
        String operation();
    }

    /** The children are the pcs of commands. */
    record Begin(String operation, String role, int budgetTicks, List<Integer> requiredChildren)
            implements Transition {}

    record Await(String operation) implements Transition {}

    record Resolve(String operation, Outcome outcome, Optional<Register> payload) implements Transition {}

    record Invalidate(String operation) implements Transition {}

    enum Outcome {
        SUCCESS,
        FAILURE,
        TIMEOUT,
        CANCELLED
    }
}
