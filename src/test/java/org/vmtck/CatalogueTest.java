package org.vmtck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.play.wire.ProtocolSchema;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Machine;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Rule;
import org.vmtck.spec.suite.SuiteSchema;
import org.vmtck.tools.coverage.Coverage;
import org.vmtck.tools.coverage.Measurement;
import org.vmtck.tools.report.CoverageFiles;

/** Holds each machine's catalogue and its built-in cases to each other. An unknown rule id fails their loading. */
class CatalogueTest {
    static Stream<String> machines() {
        return Machine.inEveryEdition().map(Machine::slug);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void everyTestableRuleHasACaseOfItsOwnLevel(String machine) {
        Catalogue catalogue = Kit.machine(machine).catalogue();
        Set<String> decided = Kit.builtIn(machine).stream()
                .flatMap(each -> catalogue.known(each.rules()).filter(rule -> rule.level() == each.level()))
                .map(Rule::id)
                .collect(Collectors.toSet());

        assertThat(catalogue.rules().values().stream().filter(Rule::isTestable).map(Rule::id))
                .containsExactlyInAnyOrderElementsOf(decided);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void everyRuleThatIsInferredOrNeededByTheProtocolGivesItsArgument(String machine) {
        assertThat(Kit.machine(machine).catalogue().rules().values())
                .filteredOn(rule -> rule.basis().orElseThrow().isArgued())
                .allSatisfy(rule -> assertThat(rule.argument()).as(rule.id()).endsWith("."));
    }

    @ParameterizedTest
    @MethodSource("machines")
    void everyCaseNamesARule(String machine) {
        assertThat(Kit.builtIn(machine).stream()
                        .filter(each -> each.rules().isEmpty())
                        .map(Case::id))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("machines")
    void noRequiredCaseIsTaggedAsIfItMightBreakDown(String machine) {
        assertThat(Kit.builtIn(machine).stream()
                        .filter(each -> each.tags().contains(Case.MAY_CRASH)
                                || each.tags().contains(Case.MAY_NOT_END))
                        .filter(each -> !each.allowsBreakdown(false))
                        .map(Case::id))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("machines")
    void noTwoCasesAreTheSame(String machine) {
        Map<List<Data.Fields>, List<String>> alike = Kit.builtIn(machine).stream()
                .collect(Collectors.groupingBy(
                        each -> each.steps().stream()
                                .map(step -> step.request().with("expect", step.expect()))
                                .toList(),
                        Collectors.mapping(Case::id, Collectors.toList())));

        assertThat(alike.values().stream().filter(ids -> ids.size() > 1)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("machines")
    void everyOpcodeWithAMeaningHasARuleAndIsInAScenario(String machine) {
        Catalogue catalogue = Kit.machine(machine).catalogue();
        List<String> meaningful = catalogue.opcodes().values().stream()
                .filter(OpcodeInfo::hasMeaning)
                .map(OpcodeInfo::name)
                .toList();

        assertThat(catalogue.rules().values().stream()
                        .flatMap(rule -> rule.opcodes().stream())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(meaningful);
        assertThat(Kit.builtIn(machine).stream()
                        .filter(each -> each.source() == Case.Source.GHERKIN)
                        .flatMap(each -> each.opcodes().stream())
                        .distinct())
                .containsAll(meaningful);
        assertThat(Kit.builtIn(machine).stream()
                        .flatMap(each -> each.opcodes().stream())
                        .distinct())
                .isSubsetOf(meaningful);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void theCommittedCoverageMatrixIsWholeAndCurrent(String name) {
        Machine machine = Kit.machine(name);
        Coverage coverage = Measurement.of(machine, Kit.builtIn(name), ReferenceOptions.defaults(machine));

        assertThat(coverage.cells()).allMatch(coverage::covers);
        Kit.assertCurrent(Path.of("reports", name + "-coverage.md"), CoverageFiles.markdown(coverage));
    }

    @ParameterizedTest
    @MethodSource("machines")
    void thePublishedSchemasAreCurrent(String name) throws IOException {
        Map<String, Data> schemas =
                Map.of("suite", SuiteSchema.of(Kit.machine(name)), "protocol", ProtocolSchema.of(Kit.machine(name)));
        for (Map.Entry<String, Data> schema : schemas.entrySet()) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Json.writeIndented(schema.getValue(), text);
            Kit.assertCurrent(
                    Path.of("docs", "schemas", name + "-" + schema.getKey() + ".schema.json"), text.toString(UTF_8));
        }
    }
}
