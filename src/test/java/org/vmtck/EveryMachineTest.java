package org.vmtck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.text.Resources;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteReader;
import org.vmtck.spec.suite.SuiteWriter;

/** What every machine has, held the same way for each. */
class EveryMachineTest {
    private static final String MACHINES = "org.vmtck.CatalogueTest#machines";

    @ParameterizedTest
    @MethodSource(MACHINES)
    void aCaseThatIsWrittenOutAndReadBackStillPasses(String name) {
        Machine machine = Kit.machine(name);
        List<Case> all = Kit.builtIn(name);
        Stream<Case> sample = IntStream.range(0, all.size())
                .filter(i -> i % 7 == 0)
                .mapToObj(all::get)
                .filter(each ->
                        each.steps().stream().noneMatch(step -> step.expect().has("bytes")));

        assertThat(sample.filter(each -> Bench.verdict(
                                        machine,
                                        Kit.reference(machine),
                                        Kit.cases(SuiteWriter.file(machine, each))
                                                .get(0))
                                != Verdict.PASSED)
                        .map(Case::id))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(MACHINES)
    void theReferencePassesItsSmokeCases(String name) {
        Machine machine = Kit.machine(name);

        assertThat(SuiteReader.read(Resources.read("machines/" + machine.name() + "/smoke.yaml"), machine)
                        .cases())
                .allMatch(each -> Bench.verdict(machine, Kit.reference(machine), each) == Verdict.PASSED);
    }

    @ParameterizedTest
    @MethodSource(MACHINES)
    void theFuzzerFindsNothingInTheReference(String name) {
        Machine machine = Kit.machine(name);

        assertThat(Kit.fuzz(machine, Kit.reference(machine), 1_000, true).findings())
                .isEmpty();
    }
}
