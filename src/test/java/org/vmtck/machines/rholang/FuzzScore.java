package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.Liberty;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.spec.Level;
import org.vmtck.tools.fuzz.Finding;

/** A slow job, run by name: the fuzzer against every bug and every liberty of the second VM. */
class FuzzScore {
    private static final int CASES = Integer.getInteger("cases", 20_000);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsMostBugs(boolean strict) {
        List<Bug> bugs = Arrays.stream(Bug.values())
                .filter(bug -> strict || Kit.RHOLANG.catalogue().levelOf(bug.rules()) == Level.REQUIRED)
                .toList();
        Map<Bug, Integer> sizes = new ConcurrentHashMap<>();
        bugs.parallelStream()
                .forEach(bug ->
                        Kit.fuzzUntilFound(Kit.RHOLANG, Kit.of(() -> SecondVm.with(bug)), CASES, strict)
                                .findings()
                                .stream()
                                .mapToInt(Finding::size)
                                .min()
                                .ifPresent(size -> sizes.put(bug, size)));
        int median = sizes.values().stream().sorted().toList().get(sizes.size() / 2);
        System.out.printf(
                "strict %s: found %d of %d bugs, median size %d; missed %s%n",
                strict,
                sizes.size(),
                bugs.size(),
                median,
                bugs.stream().filter(bug -> !sizes.containsKey(bug)).toList());

        assertThat(sizes).hasSizeGreaterThanOrEqualTo((int) Math.ceil(0.9 * bugs.size()));
        assertThat(median).isLessThanOrEqualTo(6);
    }

    @Test
    void findsNothingInALawfulVm() {
        assertThat(Kit.fuzz(Kit.RHOLANG, Kit.of(SecondVm::new), CASES, true).findings())
                .isEmpty();
        assertThat(Arrays.stream(Liberty.values()).parallel().filter(liberty -> FuzzerTest.isReported(liberty, CASES)))
                .isEmpty();
        assertThat(Arrays.stream(Bug.values())
                        .parallel()
                        .filter(bug -> Kit.RHOLANG.catalogue().levelOf(bug.rules()) == Level.CONVENTION)
                        .filter(bug -> FuzzerTest.isReportedPlainly(bug, CASES)))
                .isEmpty();
    }
}
