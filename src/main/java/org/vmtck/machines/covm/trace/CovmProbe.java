package org.vmtck.machines.covm.trace;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.protocol.Reference;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Probe;
import org.vmtck.spec.ReferenceOptions;

/** Traces the reference of ICN-COVM, and sabotages it. A site is the count of operations that ran before. */
public final class CovmProbe implements Probe {
    private static final Set<Opcode> GIVING = EnumSet.of(
            Opcode.PUSH,
            Opcode.DUP,
            Opcode.OVER,
            Opcode.ADD,
            Opcode.SUB,
            Opcode.MUL,
            Opcode.DIV,
            Opcode.MOD,
            Opcode.NEGATE,
            Opcode.LOAD,
            Opcode.LOAD_P,
            Opcode.RANKED_VOTE);
    private static final Set<Opcode> ONLY_LOOKING =
            EnumSet.of(Opcode.NOP, Opcode.ASSERT_MEMORY, Opcode.ASSERT_EQUAL_STACK);

    @Override
    public List<Cell> cells() {
        return Observation.allCells();
    }

    @Override
    public Implementation watching(ReferenceOptions options, Consumer<List<Sighting>> seen) {
        return () -> {
            AtomicLong count = new AtomicLong();
            return Reference.traced(options.maxSteps(), (vm, op, effect) -> {
                String site = Long.toString(count.incrementAndGet());
                Observation.before(vm, op).perform(vm, effect, (cells, fault) -> seen.accept(Sighting.of(cells, site)));
            });
        };
    }

    @Override
    public Implementation sabotaging(ReferenceOptions options, Sighting target) {
        return () -> {
            AtomicLong count = new AtomicLong();
            return Reference.traced(options.maxSteps(), (vm, op, effect) -> {
                if (count.incrementAndGet() == Long.parseLong(target.site())) {
                    spoil(vm, op, effect, target.cell());
                } else {
                    effect.run();
                }
            });
        };
    }

    /** Any operation that is not named here is left out. */
    private static void spoil(Vm vm, Op op, Runnable effect, Cell cell) {
        try {
            if (cell.kind() == Cell.Kind.FAULT) {
                effect.run();
            } else if (op instanceof Op.If || op instanceof Op.While || op instanceof Op.Match) {
                spoilTop(vm);
                effect.run();
            } else if (GIVING.contains(op.opcode()) || Observation.answers(op.opcode())) {
                effect.run();
                spoilTop(vm);
            } else if (ONLY_LOOKING.contains(op.opcode())) {
                vm.stack().push(-41);
            }
        } catch (Fault swallowed) {
            if (op instanceof Op.While) { // it would only be tested again, and fault as before
                throw new Fault(FaultClass.ASSERTION_FAILED, "sabotage");
            }
            vm.stack().push(1);
        }
    }

    private static void spoilTop(Vm vm) {
        vm.stack().push(Numbers.isTrue(vm.stack().pop()) ? 1 : 0);
    }
}
