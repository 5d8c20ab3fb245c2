package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vmtck.Kit;
import org.vmtck.results.Verdict;
import org.vmtck.run.Judge;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.suite.SuiteReader;
import org.vmtck.text.Resources;
import org.vmtck.text.TextFile;
import org.vmtck.wire.Connection;
import org.vmtck.wire.LocalConnection;

/** The only test that PIT runs: the built-in cases on both stores, judged without inspect or fault-classes. */
class MutationJudge {
    private static final long ENOUGH_STEPS = 5_000_000;

    @Test
    void pathMap() {
        playAll(Kit.builtIn(), "path-map");
    }

    @Test
    void inMemory() {
        playAll(Kit.builtIn(), "in-memory");
    }

    // The built-in cases are assembled once, before PIT swaps a mutant in, so a mutant of the encoding needs this.
    @Test
    void assembledAfresh() {
        TextFile file = Resources.read("conformance-suites/rholang/stack/push-int.yaml");
        playAll(SuiteReader.read(file, Kit.RHOLANG).cases(), "path-map");
    }

    private static void playAll(List<Case> cases, String store) {
        Implementation reference = Kit.RHOLANG.reference(new ReferenceOptions(ENOUGH_STEPS, store));
        Judge judge = new Judge(Kit.RHOLANG, new Greeting("results alone", "", List.of("stack-ops", "numerics")));
        try (Connection connection = new LocalConnection(reference)) {
            for (Case each : cases) {
                connection.send(each);
                assertThat(judge.rule(each, connection.receive()).verdict())
                        .as(each.id())
                        .isEqualTo(Verdict.PASSED);
            }
        }
    }
}
