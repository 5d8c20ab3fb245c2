package org.vmtck.machines.robosharp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.Kit;
import org.vmtck.play.Plan;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;

/** A runtime that obeys only the specification passes a plain run and a plain fuzz. */
class LibertyTest {
    private static final Machine MACHINE = Kit.machine("robosharp");
    private static final int CASES = Integer.getInteger("cases", 200);

    @ParameterizedTest
    @EnumSource
    void aLawfulRuntimeConformsAndIsReportedUnderItsConvention(Liberty liberty) {
        Implementation runtime = liberty.runtime(ReferenceOptions.defaults(MACHINE));
        List<CaseResult> results = Kit.play(
                        Plan.of(MACHINE, Kit.builtIn(MACHINE.name()), true), () -> new LocalConnection(runtime))
                .cases();

        assertThat(results.stream().filter(each -> each.failsRun(false)).map(CaseResult::id))
                .isEmpty();
        assertThat(results.stream().filter(each -> each.failsRun(true)).flatMap(each -> each.rules().stream()))
                .contains(liberty.rule);
    }

    @ParameterizedTest
    @EnumSource
    void aLawfulRuntimeGivesNoPlainFinding(Liberty liberty) {
        Implementation runtime = liberty.runtime(ReferenceOptions.defaults(MACHINE));

        assertThat(Kit.fuzzUntilFound(MACHINE, runtime, CASES, false).findings())
                .isEmpty();
    }
}
