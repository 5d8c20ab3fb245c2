package org.vmtck;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.SuiteReader;
import org.vmtck.spec.suite.Suites;

/** The only test that PIT runs: one machine's built-in cases, judged without inspect or fault-classes. */
class MutationJudge {
    private static final long ENOUGH_STEPS = 2_000_000;
    private static final Machine MACHINE = new Choice(
                    Optional.of(Kit.machine(System.getProperty("machine", "rholang"))),
                    Optional.of(System.getProperty("edition", "")).filter(name -> !name.isEmpty()),
                    UnaryOperator.identity())
            .orDefault();

    @Test
    void everyVariant() {
        MACHINE.variants().forEach(variant -> playAll(Kit.builtIn(MACHINE.slug()), MACHINE.reference(on(variant))));
    }

    // The built-in cases are assembled once, before PIT swaps a mutant in, so a mutant of the encoding needs this.
    @Test
    void assembledAfresh() {
        playAll(
                SuiteReader.read(Resources.read(Suites.builtInFiles(MACHINE).get(0)), MACHINE)
                        .cases(),
                MACHINE.reference(on(MACHINE.variants().get(0))));
    }

    // An interpreter may take another path when it is watched.
    @Test
    void stepByStep() {
        playAll(
                Kit.builtIn(MACHINE.slug()),
                MACHINE.tracing()
                        .sabotage(
                                on(MACHINE.variants().get(0)),
                                new Sighting(MACHINE.cells().get(0), "nowhere", false)));
    }

    private static ReferenceOptions on(String variant) {
        return new ReferenceOptions(ENOUGH_STEPS, variant);
    }

    private static void playAll(List<Case> cases, Implementation reference) {
        List<String> features = MACHINE.protocol().features().stream()
                .filter(feature -> !feature.equals("inspect") && !feature.equals(Protocol.FAULT_CLASSES))
                .toList();
        Judge judge = new Judge(MACHINE, new Greeting("results alone", "", features));
        try (Connection connection = new LocalConnection(reference)) {
            for (Case each : cases) {
                connection.send(each);
                if (judge.rule(each, connection.receive()).verdict() != Verdict.PASSED) {
                    throw new AssertionError(each.id());
                }
            }
        }
    }
}
