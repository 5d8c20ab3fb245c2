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
import org.vmtck.wire.Connection;
import org.vmtck.wire.LocalConnection;

/** The only test that PIT runs: the built-in cases on both stores, judged without inspect or fault-classes. */
class MutationJudge {
    private static final long ENOUGH_STEPS = 5_000_000;

    @Test
    void pathMap() {
        playAll("path-map");
    }

    @Test
    void inMemory() {
        playAll("in-memory");
    }

    private static void playAll(String store) {
        Implementation reference = Kit.RHOLANG.reference(new ReferenceOptions(ENOUGH_STEPS, store));
        Judge judge = new Judge(Kit.RHOLANG, new Greeting("results alone", "", List.of("stack-ops", "numerics")));
        try (Connection connection = new LocalConnection(reference)) {
            for (Case each : Kit.builtIn()) {
                connection.send(each);
                assertThat(judge.rule(each, connection.receive()).verdict())
                        .as(each.id())
                        .isEqualTo(Verdict.PASSED);
            }
        }
    }
}
