package org.vmtck.machines.telltale.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.ValType;
import org.vmtck.machines.telltale.api.Value;

/** One thread of a role, with its registers and all that it owns and knows. */
final class Coroutine {
    final int id;
    final List<AnyInstr> program;
    final Value.Endpoint home;
    final List<Value> registers;
    final List<Value.Endpoint> owned = new ArrayList<>();
    final List<State.Fact> facts = new ArrayList<>();

    final Operations operations;
    int pc;
    long budget;
    State.Status status = State.Status.READY;
    Optional<State.Reason> blockedOn = Optional.empty();
    Optional<Edge> awaited = Optional.empty();
    Optional<Checkpoint> speculation = Optional.empty();

    record Checkpoint(long ghost, List<Value> registers) {}

    Coroutine(int id, List<AnyInstr> program, Value.Endpoint home, Config config, boolean isLoaded) {
        this.id = id;
        this.program = program;
        this.home = home;
        this.operations = new Operations(this, isLoaded);
        this.budget = config.initialCostBudget();
        this.registers = Arrays.asList(
                Collections.nCopies(config.numRegisters(), Value.UNIT).toArray(Value[]::new));
    }

    State.Coroutine snapshot() {
        return new State.Coroutine(
                home.sid(),
                home.role(),
                pc,
                status,
                blockedOn,
                List.copyOf(registers),
                List.copyOf(owned),
                List.copyOf(facts),
                speculation.map(Checkpoint::ghost),
                budget);
    }

    String role() {
        return home.role();
    }

    Value.Endpoint primary() {
        return owned.isEmpty() ? home : owned.get(0);
    }

    Value read(Instr.Register register) {
        return registers.get(index(register));
    }

    void write(Instr.Register register, Value value) {
        registers.set(index(register), value);
    }

    Value.Endpoint endpointIn(Instr.Register register) {
        if (read(register) instanceof Value.Endpoint endpoint) {
            return endpoint;
        }
        throw Faults.typeViolation(
                new ValType.Chan(0, ""), Payloads.typeOf(read(register)), "the register holds no endpoint");
    }

    void pay(long cost) {
        Faults.require(Long.compareUnsigned(budget, cost) >= 0, FaultClass.OUT_OF_CREDITS, "the budget is used up");
        budget -= cost;
    }

    void become(State.Status next) {
        status = next;
        blockedOn = Optional.empty();
        awaited = Optional.empty();
    }

    void block(State.Reason reason) {
        status = State.Status.BLOCKED;
        blockedOn = Optional.of(reason);
    }

    private int index(Instr.Register register) {
        if (register.value() >= registers.size()) {
            throw new Fault(FaultClass.OUT_OF_REGISTERS, "there is no register " + register.value());
        }
        return register.value();
    }
}
