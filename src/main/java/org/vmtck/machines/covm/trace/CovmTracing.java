package org.vmtck.machines.covm.trace;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.protocol.Reference;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Execution;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.OperandStack;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Law;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;
import org.vmtck.spec.Tracing;

/** Traces the reference of ICN-COVM, and sabotages it. A site is the count of operations that have begun. */
public final class CovmTracing implements Tracing {
    private static final Set<Opcode> TALKATIVE = EnumSet.of(
            Opcode.DUMP_STACK,
            Opcode.DUMP_MEMORY,
            Opcode.DUMP_STATE,
            Opcode.RANKED_VOTE,
            Opcode.LIQUID_DELEGATE,
            Opcode.VERIFY_IDENTITY,
            Opcode.CHECK_MEMBERSHIP,
            Opcode.CHECK_DELEGATION);

    @Override
    public List<Cell> cells() {
        return Cells.all();
    }

    @Override
    public Implementation.Session observe(ReferenceOptions options, Trace trace) {
        return new Observer(options.maxSteps(), trace);
    }

    /** The second half of a case may repeat the first in bytecode. The events that a VM adds of its own may differ each time. */
    @Override
    public void laws(List<Step> steps, Trace trace) {
        int begin = steps.stream().map(step -> step.command().name()).toList().indexOf(Protocol.BEGIN.name());
        int again = steps.size() - 1 - begin;
        if (again > 0
                && begin >= again
                && steps.get(steps.size() - 1).arguments().flag(Commands.BYTECODE)
                && IntStream.range(0, again)
                        .allMatch(i -> steps.get(i)
                                .request()
                                .equals(steps.get(begin + 1 + i).request().without(Commands.BYTECODE)))) {
            boolean hasOnlyEmits = steps.stream()
                    .flatMap(step -> Commands.program(step.arguments()).flatMap(Programs::attempt).stream())
                    .flatMap(Trees::all)
                    .map(Op::opcode)
                    .noneMatch(TALKATIVE::contains);
            trace.law("BYTECODE.1", Law.sameAs(again, Protocol.FAULT, "stack", "memory", Commands.STORAGE));
            trace.law("BYTECODE.1", hasOnlyEmits ? Law.sameAs(again, "events") : Law.NONE);
        }
    }

    @Override
    public Implementation sabotage(ReferenceOptions options, Sighting target) {
        return () -> {
            AtomicLong count = new AtomicLong();
            return Reference.traced(new Vm(), options.maxSteps(), (execution, op) -> {
                if (target.site().equals(Long.toString(count.incrementAndGet()))) {
                    spoil(execution, op, target.cell());
                } else {
                    execution.perform(op);
                }
            });
        };
    }

    private static void spoil(Execution execution, Op op, Cell cell) {
        try {
            if (cell.kind() == Cell.Kind.FAULT) {
                execution.perform(op);
            } else {
                spoilEffect(execution, op);
            }
        } catch (Fault swallowed) {
            if (op instanceof Op.While) { // it would only be tested again, and fault as before
                throw new Fault(FaultClass.ASSERTION_FAILED, "sabotage");
            }
            execution.vm().stack().push(1);
        }
    }

    /** An operation that neither decides, gives a value nor only looks is left out. */
    private static void spoilEffect(Execution execution, Op op) {
        OperandStack stack = execution.vm().stack();
        switch (op.opcode()) {
            case IF, WHILE, MATCH -> {
                spoilTop(stack);
                execution.perform(op);
            }
            case NOP, ASSERT_MEMORY, ASSERT_EQUAL_STACK -> stack.push(-41);
            default -> {
                if (gives(op.opcode())) {
                    execution.perform(op);
                    spoilTop(stack);
                }
            }
        }
    }

    private static boolean gives(Opcode opcode) {
        return switch (opcode) {
            case PUSH, DUP, OVER, ADD, SUB, MUL, DIV, MOD, NEGATE, LOAD, LOAD_P, RANKED_VOTE -> true;
            default -> Cells.answers(opcode);
        };
    }

    private static void spoilTop(OperandStack stack) {
        stack.push(Numbers.isTrue(stack.pop()) ? 1 : 0);
    }
}
