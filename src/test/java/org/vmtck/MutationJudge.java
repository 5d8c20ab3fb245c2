package org.vmtck;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vmtck.base.text.Resources;
import org.vmtck.play.Judge;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.suite.SuiteReader;
import org.vmtck.spec.suite.Suites;

/** The only test that PIT runs: one machine's built-in cases in all its editions, judged without inspect or fault-classes. */
class MutationJudge {
    private static final long ENOUGH_STEPS = 2_000_000;
    private static final List<Machine> EDITIONS =
            Kit.machine(System.getProperty("machine", "rholang")).editions();

    /** Neighbouring mutants are mostly killed by neighbouring cases, so play starts near the last kill. */
    private static final AtomicInteger LAST_KILLER = new AtomicInteger();

    @Test
    void everyVariant() {
        EDITIONS.forEach(machine -> machine.variants()
                .forEach(variant -> playAll(machine, Kit.builtIn(machine.slug()), machine.reference(on(variant)))));
    }

    // The built-in cases are assembled once, before PIT swaps a mutant in, so a mutant of the encoding needs this.
    @Test
    void assembledAfresh() {
        EDITIONS.forEach(machine -> playAll(
                machine,
                SuiteReader.read(Resources.read(Suites.builtInFiles(machine).get(0)), machine)
                        .cases(),
                machine.reference(on(machine.variants().get(0)))));
    }

    // An interpreter may take another path when it is watched.
    @Test
    void stepByStep() {
        EDITIONS.forEach(machine -> playAll(
                machine,
                Kit.builtIn(machine.slug()),
                machine.tracing()
                        .sabotage(
                                on(machine.variants().get(0)),
                                new Sighting(machine.cells().get(0), "nowhere", false))));
    }

    private static ReferenceOptions on(String variant) {
        return new ReferenceOptions(ENOUGH_STEPS, variant);
    }

    private static void playAll(Machine machine, List<Case> cases, Implementation reference) {
        List<String> features = machine.protocol().features().stream()
                .filter(feature -> !feature.equals("inspect") && !feature.equals(Protocol.FAULT_CLASSES))
                .toList();
        Judge judge = new Judge(machine, new Greeting("results alone", "", features));
        try (Connection connection = new LocalConnection(reference)) {
            int start = Math.max(0, LAST_KILLER.get() - 200);
            for (int i = start; i < start + cases.size(); i++) {
                Case each = cases.get(i % cases.size());
                connection.send(each);
                if (judge.rule(each, connection.receive()).verdict() != Verdict.PASSED) {
                    LAST_KILLER.set(i % cases.size());
                    throw new AssertionError(each.id());
                }
            }
        }
    }
}
