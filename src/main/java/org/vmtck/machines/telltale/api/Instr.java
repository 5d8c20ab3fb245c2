package org.vmtck.machines.telltale.api;

import java.util.List;
import java.util.Optional;

/** The 21 instructions with the document's fields, and the three that only edition 22 has. */
public sealed interface Instr {
    record Send(Register chan, Register val) implements Instr {}

    record Receive(Register chan, Register dst) implements Instr {}

    record Offer(Register chan, String label) implements Instr {}

    record Choose(Register chan, List<Arm> table) implements Instr {}

    record Open(List<String> roles, List<Declaration> localTypes, List<Binding> handlers, List<Destination> dsts)
            implements Instr {}

    record Close(Register session) implements Instr {}

    /** Edition 22 has no dst. */
    record Invoke(Action action, Optional<Register> dst) implements Instr {}

    record Acquire(String layer, Register dst) implements Instr {}

    record Release(String layer, Register evidence) implements Instr {}

    record Fork(Register ghost) implements Instr {}

    record Join() implements Instr {}

    record Abort() implements Instr {}

    record Transfer(Register endpoint, Register target, Register bundle) implements Instr {}

    record Tag(Register fact, Register dst) implements Instr {}

    record Check(Register knowledge, Register target, Register dst) implements Instr {}

    record Set(Register dst, Value val) implements Instr {}

    record Move(Register dst, Register src) implements Instr {}

    record Jump(int target) implements Instr {}

    record Spawn(int target, List<Register> args) implements Instr {}

    record Yield() implements Instr {}

    record Halt() implements Instr {}

    record DeclareCommand(String interfaceName, String operationName, boolean mayBlock) implements Instr {}

    record NominalCommand(
            DeclareCommand declaration,
            String enclosingOperation,
            String role,
            int budgetTicks,
            Register result,
            int onOk,
            int onErr)
            implements Instr {}

    record OperationLifecycle(Transition value) implements Instr {}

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

    /** What Invoke names. */
    sealed interface Action {}

    record Named(String value) implements Action {}

    /** From 0 to 65,535. */
    record Register(int value) implements Action {}

    record Arm(String label, int target) {}

    record Declaration(String role, LocalType type) {}

    record Destination(String role, Register dst) {}

    record Route(String sender, String receiver) {}

    record Binding(Route route, String handler) {}
}
