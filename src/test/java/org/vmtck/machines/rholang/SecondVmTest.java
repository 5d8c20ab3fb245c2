package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.Departure;
import org.vmtck.machines.rholang.second.Liberty;
import org.vmtck.machines.rholang.second.Reach;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Diagnosis;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Level;
import org.vmtck.spec.Rule;

/** The suite is right in both directions: it fails each bug of a second VM, and none of its lawful choices. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecondVmTest {
    private final List<SoundPlay> sound =
            Kit.builtIn().parallelStream().map(SoundPlay::of).toList();

    @Test
    void theSoundVmPassesEveryCase() {
        assertThat(sound)
                .map(SoundPlay::result)
                .filteredOn(each -> each.verdict() != Verdict.PASSED)
                .isEmpty();
    }

    @Test
    void everyRuleFamilyHasABug() {
        List<String> broken =
                Arrays.stream(Bug.values()).flatMap(bug -> bug.rules().stream()).toList();
        Set<String> rules = Kit.RHOLANG.catalogue().rules().keySet();

        assertThat(rules).containsAll(broken);
        assertThat(broken.stream().map(Rule::familyOf))
                .containsAll(rules.stream().map(Rule::familyOf).toList());
    }

    @Test
    void everyBugIsCaughtAndMostAreNamedAmongTheFirstThreeRules() {
        List<Finding> findings = Arrays.stream(Bug.values())
                .parallel()
                .map(bug -> Finding.of(bug, play(() -> SecondVm.with(bug), reach -> reach.includes(bug))))
                .toList();
        List<Finding> misplaced =
                findings.stream().filter(finding -> !finding.isNamed()).toList();
        System.out.printf(
                "%d bugs, %d caught, %d named among the first three rules%n",
                findings.size(),
                findings.stream().filter(Finding::failsStrictly).count(),
                findings.size() - misplaced.size());

        assertThat(findings)
                .filteredOn(finding -> !finding.failsStrictly())
                .as("bugs that pass")
                .isEmpty();
        assertThat(findings)
                .filteredOn(finding -> !finding.failsLeniently()
                        && Kit.RHOLANG.catalogue().levelOf(finding.bug().rules()) == Level.REQUIRED)
                .as("bugs against a required rule that only --strict finds")
                .isEmpty();
        assertThat(findings)
                .filteredOn(finding -> finding.failsLeniently()
                        && Kit.RHOLANG.catalogue().levelOf(finding.bug().rules()) == Level.CONVENTION)
                .as("bugs against a convention alone that fail a plain run")
                .isEmpty();
        assertThat(misplaced)
                .as("bugs whose rule is not among the first three")
                .hasSizeLessThanOrEqualTo(findings.size() / 10);
    }

    @Test
    void everyLibertyConformsAndIsReportedOnlyUnderItsConvention() {
        List<String> unfair = Arrays.stream(Liberty.values())
                .parallel()
                .flatMap(this::unfairTo)
                .toList();

        assertThat(unfair).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aDepartureOfTheRealVmAloneFailsARequiredCaseOfEachOfItsRules(Departure departure) {
        Results results = play(() -> SecondVm.with(departure), reach -> reach.includes(departure));

        assertThat(results.cases().stream()
                        .filter(each -> each.level() == Level.REQUIRED && each.failsRun(false))
                        .flatMap(each -> each.rules().stream()))
                .containsAll(departure.rules());
    }

    @Test
    void theStandInFailsJustTheCasesThatSomeDepartureAloneFails() {
        Set<String> failedAlone = Arrays.stream(Departure.values())
                .flatMap(departure -> failed(play(() -> SecondVm.with(departure), reach -> reach.includes(departure))))
                .collect(Collectors.toSet());

        assertThat(failed(play(SecondVm::standIn, reach -> true)).collect(Collectors.toSet()))
                .isEqualTo(failedAlone);
    }

    private static Stream<String> failed(Results results) {
        return results.cases().stream().filter(each -> each.failsRun(true)).map(CaseResult::id);
    }

    private Stream<String> unfairTo(Liberty liberty) {
        Results results = play(() -> SecondVm.with(liberty), reach -> reach.includes(liberty));
        boolean isUnspecified = liberty.rules().isEmpty();
        if (!isUnspecified && results.count(Verdict.PASSED) == results.cases().size()) {
            return Stream.of(liberty + " departs from a convention, and no case reports it");
        }
        return results.cases().stream()
                .filter(each -> each.failsRun(isUnspecified))
                .map(each -> liberty + " fails " + each.id());
    }

    /** The results of a whole strict run. A case that never reaches the VM's switch keeps its sound result. */
    private Results play(Supplier<SecondVm> vm, Predicate<Reach> reachesSwitch) {
        int[] reaching = IntStream.range(0, sound.size())
                .filter(index -> reachesSwitch.test(sound.get(index).reach()))
                .toArray();
        Results part =
                Kit.play(Arrays.stream(reaching).mapToObj(Kit.builtIn()::get).toList(), Kit.of(vm), true);
        List<CaseResult> all =
                new ArrayList<>(sound.stream().map(SoundPlay::result).toList());
        for (int i = 0; i < reaching.length; i++) {
            all.set(reaching[i], part.cases().get(i));
        }
        return new Results(
                part.machine(),
                part.adapter(),
                part.strict(),
                part.shard(),
                part.catalogue(),
                part.knownFailures(),
                all,
                part.stderr());
    }

    private record SoundPlay(CaseResult result, Reach reach) {
        static SoundPlay of(Case single) {
            Reach reach = new Reach();
            return new SoundPlay(Kit.play(single, Kit.of(reach::newVm)), reach);
        }
    }

    private record Finding(Bug bug, boolean failsStrictly, boolean failsLeniently, List<String> firstRules) {
        static Finding of(Bug bug, Results results) {
            List<String> firstRules = Diagnosis.suspects(results, each -> true).stream()
                    .limit(3)
                    .map(Diagnosis.Suspect::rule)
                    .toList();
            return new Finding(
                    bug,
                    !results.conforms(),
                    results.cases().stream().anyMatch(each -> each.failsRun(false)),
                    firstRules);
        }

        boolean isNamed() {
            return !Collections.disjoint(firstRules, bug.rules());
        }
    }
}
