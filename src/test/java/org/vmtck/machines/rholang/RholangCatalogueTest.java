package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.protocol.Features;
import org.vmtck.machines.rholang.trace.Signature;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;

class RholangCatalogueTest {
    private static final Catalogue CATALOGUE = Kit.RHOLANG.catalogue();

    @Test
    void theOpcodeTableAgreesWithTheInterpreter() {
        assertThat(CATALOGUE.opcodes()).hasSize(69);
        assertThat(Opcode.values()).hasSize(69).allSatisfy(opcode -> {
            OpcodeInfo row = CATALOGUE.opcodes().get(opcode.name());
            assertThat(Integer.decode(row.code())).isEqualTo(opcode.with(0).opcode());
            assertThat(row.feature()).isEqualTo(Features.of(opcode).orElse(""));
            assertThat(row.hasMeaning()).isEqualTo(Signature.of(opcode).isPresent());
        });
    }

    @Test
    void theStatusesAreThoseOfTheDocument() {
        assertThat(CATALOGUE.opcodes().values().stream()
                        .collect(Collectors.groupingBy(OpcodeInfo::status, Collectors.counting())))
                .isEqualTo(Map.of(
                        "implemented",
                        42L,
                        "placeholder",
                        3L,
                        "planned",
                        5L,
                        "roadmap",
                        6L,
                        "feature",
                        3L,
                        "reserved",
                        10L));
    }

    @Test
    void everyRuleOfBehaviourOverTimeHasAScenario() {
        Set<String> families = Set.of(
                "SOLVED", "FIFO", "KIND", "ENTRY", "PARAMETER", "STATE", "EVENT", "DRAIN", "PARALLEL", "ISOLATION");
        List<String> told = Kit.builtIn().stream()
                .filter(each -> each.source() == Case.Source.GHERKIN)
                .flatMap(each -> each.rules().stream())
                .toList();

        assertThat(CATALOGUE.rules().values().stream()
                        .filter(rule -> rule.isTestable() && families.contains(Rule.familyOf(rule.id())))
                        .map(Rule::id))
                .isSubsetOf(told);
    }
}
