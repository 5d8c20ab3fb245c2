package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.Kit;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/** How the two editions of the RVM stand to each other. */
class RvmEditionsTest {
    private static final Machine EARLIER = Kit.machine("rvm");
    private static final Machine LATER = Kit.machine("rvm-0.15");

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void theCatalogueHasEachInstructionUnderItsTag(Dialect dialect) {
        Machine machine = dialect == Dialect.V0_9 ? EARLIER : LATER;

        assertThat(machine.catalogue().opcodes().values())
                .hasSameSizeAs(dialect.opcodes())
                .allMatch(row -> Words.camel(dialect.opcodes().get(Integer.parseInt(row.code())))
                        .equals(row.name()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LoadContext r0                                | 'LoadContext' is not in the edition 0.9; give --edition 0.15
            Guard r0, Not                                 | 'Guard' is not in the edition 0.9
            .metadata {language: rego}                    | '.metadata' is not in the edition 0.9
            .rule a, Complete, [[0]], {early_exit: true}  | 'early_exit' is not in the edition 0.9
            """, quoteCharacter = '`')
    void theEarlierAssemblerSaysWhatNeedsTheLaterEdition(String line, String told) {
        assertThatThrownBy(() -> assembled(EARLIER, "Halt\n" + line))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.rvm:2: ")
                .hasMessageContaining(told);
    }

    @Test
    void eachEditionSpellsAnAssertionItsOwnWay() {
        String code = "AssertCondition r1\nGuard r2, NotUndefined";

        assertThat(listed(EARLIER, code)).isEqualTo("AssertCondition r1\nAssertNotUndefined r2\n");
        assertThat(listed(LATER, code)).isEqualTo("Guard r1, Condition\nGuard r2, NotUndefined\n");
    }

    @Test
    void aListingKeepsMetadataAndTheFlagsOfRules() {
        String code = """
                .metadata {language: rego, annotations: {owners: {set: [a]}}}
                .rule p, PartialSet, [[0, 0]], {else: [[false, true]], early_exit: true}
                0000: AnyOfNext r1, r2, 0
                """;

        assertThat(listed(LATER, code)).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.15 | Guard r0, Condition | PASSED
            0.9  | AssertCondition r0  | PASSED
            0.15 | Guard r0, Not       | UNSUPPORTED
            0.15 | LoadContext r1      | UNSUPPORTED
            """)
    void aReferenceTakesWhatItCanOfTheOtherEdition(String edition, String instruction, Verdict wanted) {
        boolean isLater = edition.equals("0.15");
        Case written = Kit.cases("""
                machine: rvm
                edition: '%s'
                cases: [{name: a, code: "LoadTrue r0\\n%s\\nHalt", expect: {result: true}}]
                """.formatted(edition, instruction)).get(0);

        assertThat(Bench.verdict(isLater ? LATER : EARLIER, Kit.reference(isLater ? EARLIER : LATER), written))
                .isEqualTo(wanted);
    }

    @Test
    void aLoopInAzurePolicyNeedsThatFeature() {
        assertThat(Kit.builtIn(LATER.slug()).stream()
                        .filter(each -> each.rules().contains("LOOP_START.8")))
                .isNotEmpty()
                .allMatch(each -> each.features().contains(Instructions.AZURE_POLICY));
    }

    private static byte[] assembled(Machine machine, String code) {
        return machine.tools().assemble(new TextFile("a.rvm", code), note -> {});
    }

    private static String listed(Machine machine, String code) {
        return machine.tools().disassemble(assembled(machine, code), new Location("a.bin", 0));
    }
}
