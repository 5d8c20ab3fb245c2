package org.vmtck.machines.telltale.trace;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.protocol.AdapterSession;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.vm.CodeImage;
import org.vmtck.machines.telltale.vm.Execution;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.machines.telltale.vm.TypeCompiler;
import org.vmtck.machines.telltale.vm.Vm;
import org.vmtck.spec.Trace;

/**
 * Another VM that the document allows, against which the reference's reply is held. Its scheduler favours the lowest
 * ids or the highest, and it has rubbish in each register whose value only a convention gives.
 */
final class Rival implements Tracer {
    /** The turns of a command for which it favours anybody. It is fair, since these end. */
    private static final int HEAD_START = 400;

    private static final long SPARE_ROUNDS = 600;

    private final Commands commands;
    private final Observer observer;
    private final boolean favoursLow;
    private final boolean reorders;
    private final boolean scrambles;

    /** Those whom nobody more favoured has passed since they gave up a turn. They run at their next one. */
    private final NavigableSet<Integer> due;

    private int turns;

    Rival(Commands commands, Trace trace, boolean favoursLow, boolean reorders, boolean scrambles) {
        this.commands = commands;
        this.observer = new Observer(commands.dialect(), trace);
        this.favoursLow = favoursLow;
        this.reorders = reorders;
        this.scrambles = scrambles;
        this.due = favoursLow ? new TreeSet<>() : new TreeSet<Integer>().descendingSet();
    }

    /** Plays the requests of a case, and answers the last reply. */
    Data.Fields play(List<Data.Fields> requests, long mostSteps) {
        Reference reference = new Reference(commands, mostSteps, this) {
            @Override
            public void load(CodeImage image) {
                int before = vm().coroutineCount();
                super.load(image);
                IntStream.range(before, vm().coroutineCount()).forEach(id -> scramble(vm(), id, i -> i > 0));
            }

            @Override
            public State.Result run(EffectHandler handler, int rounds) {
                turns = 0;
                due.clear();
                return super.run(handler, reorders ? (int) Math.min(Integer.MAX_VALUE, rounds + SPARE_ROUNDS) : rounds);
            }
        };
        Data.Fields reply = Data.Fields.NONE;
        try (AdapterSession session = new AdapterSession(commands, reference)) {
            for (Data.Fields request : requests) {
                observer.beforeCommand(request);
                reply = session.answer(request.text("do"), request);
                observer.afterCommand(reply);
            }
        }
        return reply;
    }

    @Override
    public void perform(Execution execution, AnyInstr instr) {
        due.tailSet(execution.id(), false).clear();
        if (reorders && turns++ < HEAD_START && due.add(execution.id())) {
            return;
        }
        due.remove(execution.id());
        observer.perform(execution, instr);
        Vm vm = execution.vm();
        if (instr instanceof Instr.Spawn it) {
            scramble(
                    vm,
                    vm.coroutineCount() - 1,
                    i -> i >= it.args().size() || it.args().get(i).value() != i);
        } else if (instr instanceof Instr.Tag it) {
            scramble(vm, execution.id(), i -> i == it.dst().value());
        } else if (instr.equals(TypeCompiler.STEP)) {
            scramble(vm, execution.id(), i -> i > 0);
        } else if (instr instanceof Instr.Invoke it) {
            scramble(vm, execution.id(), i -> it.dst().equals(Optional.of(new Instr.Register(i))));
        }
    }

    private void scramble(Vm vm, int id, IntPredicate which) {
        IntStream.range(0, scrambles ? vm.config().numRegisters() : 0)
                .filter(which)
                .forEach(register -> vm.write(id, register, favoursLow ? new Value.Str("rubbish") : new Value.Nat(1)));
    }
}
