package org.vmtck.spec.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.Packed;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.CatalogueFiles;
import org.vmtck.spec.Leanings;
import org.vmtck.spec.Machine;

/** What the jar plays is what the files say. */
class PackedIT {
    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void thePackedCasesAndCatalogueAreThoseOfTheFiles(String name) {
        Machine machine = Kit.machine(name);
        List<Case> written = Suites.readBuiltIn(machine);
        List<Case> packed =
                PackedCases.from(Packed.resource(PackedCases.resource(machine)).orElseThrow(), machine.protocol());

        assertThat(packed).hasSameSizeAs(written);
        for (int i = 0; i < written.size(); i++) {
            assertThat(packed.get(i)).isEqualTo(written.get(i));
            assertThat(Json.line(packed.get(i).toData()))
                    .as("the order of keys")
                    .isEqualTo(Json.line(written.get(i).toData()));
        }
        assertThat(Packed.resource(Catalogue.packedResource(machine)).map(Catalogue::from))
                .contains(CatalogueFiles.read(machine));
    }

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void thePackedNotesAreWhatARunWouldWorkOut(String name) {
        Suite suite = Suites.builtIn(Kit.machine(name));
        Map<String, String> texts = suite.packedTexts();
        Map<String, Leanings> leanings = suite.packedLeanings();

        assertThat(List.of(texts.size(), leanings.size()))
                .containsOnly(suite.cases().size());
        for (int i = 0; i < suite.cases().size(); i += 13) {
            Case each = suite.cases().get(i);
            assertThat(texts.get(each.id())).isEqualTo(SuiteWriter.shortened(suite.machine(), each));
            assertThat(leanings.get(each.id())).as(each.id()).isEqualTo(Leanings.brief(suite.machine(), each));
        }
        assertThat(new Suite(suite.machine(), suite.cases()).packedLeanings()).isEmpty();
    }
}
