package org.vmtck.machines.telltale.trace;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Probe;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;

/** Traces Telltale's reference, and sabotages it. A site is the count of instructions that ran before. */
public final class TelltaleProbe implements Probe {
    @Override
    public List<Cell> cells() {
        return Observation.allCells();
    }

    @Override
    public Implementation watching(ReferenceOptions options, Consumer<List<Sighting>> seen) {
        return () -> {
            AtomicLong count = new AtomicLong();
            return Reference.session(options.maxSteps(), (coroutine, instr, effect) -> {
                String site = Long.toString(count.incrementAndGet());
                Observation.before(coroutine, instr)
                        .perform(coroutine, effect, (cells, fault) -> seen.accept(Sighting.of(cells, site)));
            });
        };
    }

    @Override
    public Implementation sabotaging(ReferenceOptions options, Sighting target) {
        return () -> {
            AtomicLong count = new AtomicLong();
            return Reference.session(options.maxSteps(), (coroutine, instr, effect) -> {
                if (count.incrementAndGet() != Long.parseLong(target.site())) {
                    effect.run();
                } else if (instr instanceof Instr.Send send
                        && target.cell().label().startsWith("val")) {
                    sendAnother(coroutine.registers(), send.val().value(), effect);
                } else {
                    coroutine.skip();
                }
            });
        };
    }

    /** Only a case that looks at what arrives notices this. */
    private static void sendAnother(List<Value> registers, int val, Runnable send) {
        Value kept = registers.set(val, new Value.Str("sabotage"));
        send.run();
        registers.set(val, kept);
    }
}
