package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.machines.rvm.vm.Dialect;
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

    private static final Set<Liberty> RULED_OUT_BY_THE_LATER_DOCUMENTS = EnumSet.of(
            Liberty.CALLS_NEST_SIXTEEN_DEEP,
            Liberty.ALWAYS_STRICT,
            Liberty.HAS_NO_STRICT_MODE,
            Liberty.MALFORMED_BUILDING_IS_PASSED_OVER,
            Liberty.DATA_IS_NOT_CHECKED_WHEN_IT_IS_SET);

    static Stream<Arguments> liberties() {
        return RVM.editions().stream()
                .flatMap(machine -> Stream.of(Liberty.values())
                        .filter(liberty ->
                                machine.edition().isDefault() || !RULED_OUT_BY_THE_LATER_DOCUMENTS.contains(liberty))
                        .map(liberty -> Arguments.of(machine.slug(), liberty)));
    }

    @ParameterizedTest
    @MethodSource("liberties")
    void noRequiredCaseFails(String slug, Liberty liberty) {
        Machine machine = Kit.machine(slug);
        Implementation vm = liberty.vm(Dialect.of(machine.edition().name()));

        assertThat(Kit.builtIn(slug).stream()
                        .filter(each -> each.level() == Level.REQUIRED)
                        .filter(each -> Bench.verdict(machine, vm, each) != Verdict.PASSED)
                        .map(Case::id))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            value = Liberty.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CALLS_NEST_SIXTEEN_DEEP"})
    void someConventionFails(Liberty liberty) {
        Implementation vm = liberty.vm(Dialect.V0_9);
        assertThat(Kit.builtIn(RVM.name())).anyMatch(each -> Bench.verdict(RVM, vm, each) != Verdict.PASSED);
    }

    @ParameterizedTest
    @MethodSource("liberties")
    void aPlainFuzzFindsNothing(String slug, Liberty liberty) {
        Machine machine = Kit.machine(slug);
        Implementation vm = liberty.vm(Dialect.of(machine.edition().name()));

        assertThat(Kit.fuzz(machine, vm, Integer.getInteger("cases", 500), false).findings().stream()
                        .map(finding -> Summary.failure(finding.result())))
                .isEmpty();
    }
}
