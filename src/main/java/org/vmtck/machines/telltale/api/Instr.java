package org.vmtck.machines.telltale.api;

import java.util.List;
import java.util.Optional;

/** The 21 instructions, with the document's fields. */
public sealed interface Instr extends AnyInstr {
    record Send(Register chan, Register val) implements Instr {}

    record Receive(Register chan, Register dst) implements Instr {}

    record Offer(Register chan, String label) implements Instr {}

    record Choose(Register chan, List<Arm> table) implements Instr {}

    record Open(List<String> roles, List<Declaration> localTypes, List<Binding> handlers, List<Destination> dsts)
            implements Instr {}

    record Close(Register session) implements Instr {}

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
