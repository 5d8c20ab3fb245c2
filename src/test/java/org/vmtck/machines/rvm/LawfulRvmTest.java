package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.Kit;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.tools.report.Summary;

/** An RVM that takes a liberty departs from a convention, and from nothing that is required. */
class LawfulRvmTest {
    private static final Machine RVM = Kit.machine("rvm");

    @ParameterizedTest
    @EnumSource(Liberty.class)
    void noRequiredCaseFails(Liberty liberty) {
        Implementation vm = liberty.vm();
        assertThat(Kit.builtIn(RVM.name()).stream()
                        .filter(each -> each.level() == Level.REQUIRED)
                        .filter(each -> Bench.verdict(RVM, vm, each) != Verdict.PASSED)
                        .map(Case::id))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            value = Liberty.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CALLS_NEST_SIXTEEN_DEEP"})
    void someConventionFails(Liberty liberty) {
        Implementation vm = liberty.vm();
        assertThat(Kit.builtIn(RVM.name())).anyMatch(each -> Bench.verdict(RVM, vm, each) != Verdict.PASSED);
    }

    @ParameterizedTest
    @EnumSource(Liberty.class)
    void aPlainFuzzFindsNothing(Liberty liberty) {
        assertThat(Kit.fuzz(RVM, liberty.vm(), Integer.getInteger("cases", 500), false).findings().stream()
                        .map(finding -> Summary.failure(finding.result())))
                .isEmpty();
    }
}
