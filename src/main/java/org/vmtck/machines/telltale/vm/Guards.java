package org.vmtck.machines.telltale.vm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;

/** The guard layers of a VM, with Acquire and Release. */
final class Guards {
    private final List<Config.GuardLayer> configured;
    private final Set<String> known = new HashSet<>();
    private final List<Grant> outstanding = new ArrayList<>();

    private record Grant(String layer, Value evidence) {}

    Guards(List<Config.GuardLayer> configured) {
        this.configured = configured;
        configured.forEach(layer -> known.add(layer.id()));
    }

    Effect acquire(Instr.Acquire it, Coroutine self, EffectHandler handler, long tick) {
        checkConfigured(it.layer());
        checkKnown(it.layer());
        return Faults.asking(
                        () -> handler.handleAcquire(self.home.sid(), self.role(), it.layer()),
                        FaultClass.ACQUIRE,
                        Fault.Details.of(it.layer()))
                .map(evidence -> {
                    outstanding.add(new Grant(it.layer(), evidence));
                    return Effect.of(new Event.Acquired(tick, self.primary().sid(), self.role(), it.layer()))
                            .then(() -> self.write(it.dst(), evidence));
                })
                .orElseGet(() -> Effect.blocking(self, State.Reason.ACQUIRE_DENIED));
    }

    Effect release(Instr.Release it, Coroutine self, EffectHandler handler, long tick) {
        checkConfigured(it.layer());
        Value evidence = self.read(it.evidence());
        Faults.telling(
                () -> handler.handleRelease(self.home.sid(), self.role(), it.layer(), evidence),
                FaultClass.ACQUIRE,
                Fault.Details.of(it.layer()));
        require(
                outstanding.remove(new Grant(it.layer(), evidence)),
                it.layer(),
                "no such evidence is out for the layer");
        return Effect.of(new Event.Released(tick, self.primary().sid(), self.role(), it.layer()));
    }

    private void checkConfigured(String layer) {
        require(
                configured.isEmpty() || configured.contains(new Config.GuardLayer(layer, true)),
                layer,
                "the layer is not listed as active");
        if (known.isEmpty()) {
            known.add(layer); // GUARD.2
        }
    }

    private void checkKnown(String layer) {
        require(known.contains(layer), layer, "the layer is unknown; list it in guard_layers");
    }

    private static void require(boolean holds, String layer, String message) {
        Faults.require(holds, FaultClass.ACQUIRE, Fault.Details.of(layer), message);
    }
}
