package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.Departure;
import org.vmtck.machines.rholang.second.Liberty;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Level;
import org.vmtck.spec.Rule;

/** The suite is right in both directions: it fails each bug of a second VM, and none of its lawful choices. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecondVmTest {
    private final SecondVmRuns runs = new SecondVmRuns();

    @Test
    void theSoundVmPassesEveryCase() {
        assertThat(runs.sound())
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
    void everyBugIsCaughtAndMostAreNamedAmongTheFirstThreeCauses() {
        List<Finding> findings = Arrays.stream(Bug.values())
                .parallel()
                .map(bug -> Finding.of(bug, runs))
                .toList();
        List<Finding> misplaced =
                findings.stream().filter(finding -> !finding.isNamed()).toList();
        System.out.printf(
                "%d bugs, %d caught, %d named among the first three causes%n",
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
        Results results = runs.play(() -> SecondVm.with(departure), reach -> reach.includes(departure));

        assertThat(results.cases().stream()
                        .filter(each -> each.level() == Level.REQUIRED && each.failsRun(false))
                        .flatMap(each -> each.rules().stream()))
                .containsAll(departure.rules());
    }

    @Test
    void theStandInFailsJustTheCasesThatSomeDepartureAloneFails() {
        Set<String> failedAlone = Arrays.stream(Departure.values())
                .flatMap(departure ->
                        failed(runs.play(() -> SecondVm.with(departure), reach -> reach.includes(departure))))
                .collect(Collectors.toSet());

        assertThat(failed(runs.play(SecondVm::standIn, reach -> true)).collect(Collectors.toSet()))
                .isEqualTo(failedAlone);
    }

    @Test
    void theStandInShowsAllTenDeparturesWithinTwelveCausesAndIsGreenOnAShortList() {
        Results results = runs.play(SecondVm::standIn, reach -> true);
        List<String> rules = runs.causes(results).stream()
                .limit(12)
                .flatMap(cause -> cause.rules().stream())
                .toList();
        List<String> examples = runs.causes(results).stream()
                .limit(12)
                .map(cause -> cause.cases().get(0))
                .toList();
        String list = runs.updated("", results);

        assertThat(Departure.values())
                .allMatch(departure -> !Collections.disjoint(departure.rules(), rules), "is among " + rules)
                .allMatch(
                        departure -> failed(
                                        runs.play(() -> SecondVm.with(departure), reach -> reach.includes(departure)))
                                .anyMatch(examples::contains),
                        "has an example among " + examples);
        assertThat(list.lines()).hasSizeLessThanOrEqualTo(30);
        assertThat(runs.under(list, results).conforms()).isTrue();
    }

    private static Stream<String> failed(Results results) {
        return results.cases().stream().filter(each -> each.failsRun(true)).map(CaseResult::id);
    }

    private Stream<String> unfairTo(Liberty liberty) {
        Results results = runs.play(() -> SecondVm.with(liberty), reach -> reach.includes(liberty));
        boolean isUnspecified = liberty.rules().isEmpty();
        if (!isUnspecified && results.count(Verdict.PASSED) == results.cases().size()) {
            return Stream.of(liberty + " departs from a convention, and no case reports it");
        }
        return results.cases().stream()
                .filter(each -> each.failsRun(isUnspecified))
                .map(each -> liberty + " fails " + each.id());
    }

    private record Finding(Bug bug, boolean failsStrictly, boolean failsLeniently, List<String> firstRules) {
        static Finding of(Bug bug, SecondVmRuns runs) {
            Results results = runs.with(Set.of(bug));
            List<String> firstRules = runs.causes(results).stream()
                    .limit(3)
                    .flatMap(cause -> cause.rules().stream())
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
