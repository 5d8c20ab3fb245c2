package org.vmtck.machines.telltale.vm;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.ValType;
import org.vmtck.machines.telltale.api.Value;

/** One instruction of one coroutine: monitor, cost, effect, gate and commit. Nothing is rolled back. */
public final class Execution {
    private final Vm vm;
    private final Coroutine self;
    private final EffectHandler handler;

    Execution(Vm vm, Coroutine self, EffectHandler handler) {
        this.vm = vm;
        this.self = self;
        this.handler = handler;
    }

    public Vm vm() {
        return vm;
    }

    public int id() {
        return self.id;
    }

    public List<AnyInstr> program() {
        return self.program;
    }

    public State.Coroutine coroutine() {
        return self.snapshot();
    }

    /** Goes on without performing the instruction. */
    public void skip() {
        self.become(State.Status.READY);
        self.pc++;
    }

    public void perform(AnyInstr instr) {
        if (vm.config.monitorMode() != Config.MonitorMode.OFF) {
            new Monitor(vm, self).check(instr);
        }
        self.pay(vm.config.instructionCost());
        self.become(State.Status.READY);
        Effect effect = effect(instr);
        if (!effect.events().isEmpty()) {
            gate();
        }
        effect.commit().run();
        self.pc = effect.next().orElse(self.pc + 1);
        vm.trace.addAll(effect.events());
    }

    private Effect effect(AnyInstr instr) {
        Communication communication = new Communication(vm, self, handler);
        Lifecycle lifecycle = new Lifecycle(vm, self);
        Knowledge knowledge = new Knowledge(vm, self);
        return switch (Opcode.of(instr)) {
            case SEND -> communication.send((Instr.Send) instr);
            case RECEIVE -> communication.receive((Instr.Receive) instr);
            case OFFER -> communication.offer((Instr.Offer) instr);
            case CHOOSE -> communication.choose((Instr.Choose) instr);
            case OPEN -> lifecycle.open((Instr.Open) instr);
            case CLOSE -> lifecycle.close((Instr.Close) instr);
            case INVOKE -> invoke((Instr.Invoke) instr);
            case ACQUIRE -> vm.guards.acquire((Instr.Acquire) instr, self, handler, vm.tick);
            case RELEASE -> vm.guards.release((Instr.Release) instr, self, handler, vm.tick);
            case FORK -> fork((Instr.Fork) instr);
            case JOIN -> join();
            case ABORT -> abort();
            case TRANSFER -> knowledge.transfer((Instr.Transfer) instr);
            case TAG -> knowledge.tag((Instr.Tag) instr);
            case CHECK -> knowledge.check((Instr.Check) instr);
            case SET -> set(((Instr.Set) instr).dst(), ((Instr.Set) instr).val());
            case MOVE -> set(((Instr.Move) instr).dst(), self.read(((Instr.Move) instr).src()));
            case JUMP -> Effect.of().goingTo(((Instr.Jump) instr).target());
            case SPAWN -> lifecycle.spawn((Instr.Spawn) instr);
            case YIELD -> Effect.of().then(() -> self.block(State.Reason.SPAWN));
            case HALT -> lifecycle.halt();
            case DECLARE_COMMAND -> Effect.of();
            case NOMINAL_COMMAND -> self.operations.command((LaterInstr.NominalCommand) instr, vm, handler);
            case OPERATION_LIFECYCLE -> self.operations.transition(((LaterInstr.OperationLifecycle) instr).value(), vm);
        };
    }

    private Effect set(Instr.Register dst, Value value) {
        return Effect.of().then(() -> self.write(dst, value));
    }

    private Effect invoke(Instr.Invoke it) {
        if (it.action() instanceof Instr.Register register) {
            self.read(register);
        }
        it.dst().filter(unused -> vm.dialect.invokeHasDst()).ifPresent(self::read);
        Faults.telling(() -> handler.step(self.role(), self.registers), FaultClass.INVOKE, Fault.Details.NONE);
        return Effect.of(new Event.Invoked(vm.tick, self.id, self.role()));
    }

    private Effect fork(Instr.Fork it) {
        Faults.require(vm.config.speculationEnabled(), FaultClass.SPECULATION, "speculation is not enabled");
        if (!(self.read(it.ghost()) instanceof Value.Nat ghost)) {
            throw Faults.typeViolation(new ValType.Nat(), new ValType.Unit(), "the ghost is no Nat");
        }
        self.speculation = Optional.of(new Coroutine.Checkpoint(ghost.value(), List.copyOf(self.registers)));
        return Effect.of(new Event.Forked(vm.tick, self.home.sid(), ghost.value()));
    }

    private Effect join() {
        endSpeculation();
        return Effect.of(new Event.Joined(vm.tick, self.home.sid()));
    }

    private Effect abort() {
        Collections.copy(self.registers, endSpeculation().registers());
        return Effect.of(new Event.Aborted(vm.tick, self.home.sid()));
    }

    private Coroutine.Checkpoint endSpeculation() {
        Coroutine.Checkpoint checkpoint =
                self.speculation.orElseThrow(() -> new Fault(FaultClass.SPECULATION, "there is no speculation to end"));
        self.speculation = Optional.empty();
        return checkpoint;
    }

    private void gate() {
        EffectHandler.Hint hint = handler.outputConditionHint(self.home.sid(), self.role())
                .orElse(new EffectHandler.Hint(vm.dialect.predicate(), Optional.empty()));
        Config.OutputPolicy policy = vm.config.outputConditionPolicy();
        boolean passes = policy instanceof Config.OutputPolicy.PredicateAllowList list
                ? list.value().contains(hint.predicateRef())
                : !(policy instanceof Config.OutputPolicy.DenyAll);
        vm.trace.add(new Event.OutputConditionChecked(
                vm.tick, hint.predicateRef(), hint.witnessRef(), vm.dialect.digest(), passes));
        Faults.require(
                passes, FaultClass.OUTPUT_CONDITION, Fault.Details.of(hint.predicateRef()), "the output gate refuses");
    }
}
