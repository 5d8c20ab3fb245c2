package org.vmtck.machines.telltale.trace;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.vm.Execution;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Trace;
import org.vmtck.spec.Tracing;

/** Observes Telltale's reference, and sabotages it. A site is the count of instructions up to there. */
public record TelltaleTracing(Commands commands) implements Tracing {
    @Override
    public List<Cell> cells() {
        return Operands.opcodes(commands.vocabulary()).stream()
                .flatMap(opcode -> Cells.of(opcode, commands.dialect()))
                .toList();
    }

    @Override
    public Implementation.Session observe(ReferenceOptions options, Trace trace) {
        return new ObservedSession(commands, options.maxSteps(), trace);
    }

    @Override
    public Implementation sabotage(ReferenceOptions options, Sighting target) {
        return () -> {
            AtomicLong count = new AtomicLong();
            return Reference.session(commands, options.maxSteps(), (execution, instr) -> {
                if (!Long.toString(count.incrementAndGet()).equals(target.site())) {
                    execution.perform(instr);
                } else if (instr instanceof Instr.Send send
                        && target.cell().label().startsWith("val")) {
                    sendAnother(execution, send);
                } else {
                    execution.skip();
                }
            });
        };
    }

    /** Only a case that looks at what arrives notices this. */
    private static void sendAnother(Execution execution, Instr.Send send) {
        int val = send.val().value();
        Value kept = execution.coroutine().registers().get(val);
        execution.vm().write(execution.id(), val, new Value.Str("sabotage"));
        execution.perform(send);
        execution.vm().write(execution.id(), val, kept);
    }
}
