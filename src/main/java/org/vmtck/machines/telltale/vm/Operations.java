package org.vmtck.machines.telltale.vm;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Value;

/** NominalCommand and OperationLifecycle of one coroutine, which has at most one operation and one command under way. */
final class Operations {
    private final Coroutine self;
    private final boolean isLoaded;
    private final Set<Integer> answered = new HashSet<>();
    private Optional<LaterInstr.Begin> live = Optional.empty();
    private boolean isInvalidated;
    private long begunAt;
    private Optional<Long> askedAt = Optional.empty();

    /** A spawned coroutine was not loaded, and has no authority from the host. */
    Operations(Coroutine self, boolean isLoaded) {
        this.self = self;
        this.isLoaded = isLoaded;
    }

    Effect command(LaterInstr.NominalCommand it, Vm vm, EffectHandler handler) {
        self.read(it.result());
        checkAuthority();
        checkEnclosing(it, vm);
        askedAt = askedAt.or(() -> Optional.of(vm.tick));
        checkWindow(askedAt.get(), it.budgetTicks(), vm);
        return Faults.asking(
                        () -> ((CommandHandler) handler).handleCommand(self.home.sid(), self.role(), it.declaration()),
                        FaultClass.INVOKE,
                        Fault.Details.NONE)
                .map(answer -> answer(it, answer, vm))
                .orElseGet(() -> pending(it));
    }

    Effect transition(LaterInstr.Transition it, Vm vm) {
        require(isActive(vm), "the session is closed");
        if (it instanceof LaterInstr.Begin begin) {
            begin(begin, vm);
        } else if (it instanceof LaterInstr.Resolve resolve) {
            resolve.payload().ifPresent(self::read);
            await(named(it), vm);
            live = Optional.empty();
        } else if (it instanceof LaterInstr.Invalidate) {
            named(it);
            live = Optional.empty();
            isInvalidated = true;
        } else {
            await(named(it), vm);
        }
        return Effect.of();
    }

    void checkEnded() {
        require(live.isEmpty(), "an operation is neither resolved nor invalidated");
    }

    private Effect answer(LaterInstr.NominalCommand it, Value answer, Vm vm) {
        answered.add(self.pc);
        return Effect.of(new Event.Invoked(vm.tick, self.id, self.role()))
                .then(() -> self.write(it.result(), answer))
                .goingTo(answer instanceof Value.Str ? it.onErr() : it.onOk());
    }

    private Effect pending(LaterInstr.NominalCommand it) {
        require(it.declaration().mayBlock(), "the command is not declared as one that may block");
        return Effect.of().goingTo(self.pc);
    }

    private void begin(LaterInstr.Begin it, Vm vm) {
        checkAuthority();
        checkEnded();
        live = Optional.of(it);
        isInvalidated = false;
        begunAt = vm.tick;
    }

    /** It never waits, since a coroutine gets past a command only with its answer. */
    private void await(LaterInstr.Begin operation, Vm vm) {
        checkWindow(begunAt, operation.budgetTicks(), vm);
        require(answered.containsAll(operation.requiredChildren()), "a required child was not called");
    }

    private LaterInstr.Begin named(LaterInstr.Transition it) {
        return live.filter(begun -> begun.operation().equals(it.operation()))
                .orElseThrow(() -> new Fault(FaultClass.INVOKE, "no such operation is under way"));
    }

    /** OPERATION_LIFECYCLE.8 */
    private void checkEnclosing(LaterInstr.NominalCommand it, Vm vm) {
        if (live.isPresent()) {
            require(isActive(vm), "the session is closed");
            require(live.get().requiredChildren().contains(self.pc), "the command is no child of the operation");
            checkWindow(begunAt, live.get().budgetTicks(), vm);
        } else {
            require(
                    !isInvalidated
                            && Manifest.begins(self.program, self.pc, it.enclosingOperation())
                                    .isEmpty(),
                    "the command's operation is not under way");
        }
    }

    private void checkAuthority() {
        require(
                isLoaded && self.owned.contains(self.home),
                "the coroutine was not loaded, or has given its endpoint away");
    }

    private boolean isActive(Vm vm) {
        return vm.session(self.home.sid()).orElseThrow().isActive();
    }

    private static void checkWindow(long since, int budget, Vm vm) {
        require(vm.tick - since <= budget, "the budget of ticks is used up");
    }

    private static void require(boolean holds, String message) {
        Faults.require(holds, FaultClass.INVOKE, message);
    }
}
