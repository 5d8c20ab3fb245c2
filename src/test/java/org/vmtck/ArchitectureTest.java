package org.vmtck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vmtck.base.text.Digits;
import org.vmtck.spec.Machine;

class ArchitectureTest {
    private static final JavaClasses KIT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.vmtck");

    @Test
    void theKitKnowsNoMachine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.vmtck.machines..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.vmtck.machines..")
                .check(KIT);
    }

    @Test
    void machinesDoNotKnowEachOther() {
        slices().matching("org.vmtck.machines.(*)..")
                .should()
                .notDependOnEachOther()
                .check(KIT);
    }

    @Test
    void everyMachineHasTheSameRooms() {
        assertThat(KIT.getPackage("org.vmtck.machines").getSubpackages())
                .hasSameSizeAs(Machine.all())
                .allSatisfy(machine -> assertThat(machine.getSubpackages())
                        .extracting(JavaPackage::getRelativeName)
                        .containsExactlyInAnyOrder("api", "vm", "syntax", "protocol", "steps", "trace", "fuzz"));
    }

    @Test
    void anInterpreterNeedsOnlyTheJdk() {

        classes()
                .that()
                .resideInAPackage("org.vmtck.machines.*.vm")
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "org.vmtck.machines.*.vm", "org.vmtck.machines.*.api", "java..", "org.jspecify..", "")
                        .or(JavaClass.Predicates.equivalentTo(Digits.class)))
                .check(KIT);
    }

    @Test
    void anAdapterCompilesAgainstApiPackagesAlone() {
        classes()
                .that()
                .resideInAnyPackage("org.vmtck.api", "org.vmtck.machines.*.api")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.vmtck..api", "java..", "org.jspecify..", "")
                .check(KIT);
    }

    @Test
    void cucumbersInternalsAreLeftAlone() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.cucumber.core..", "io.cucumber.plugin..")
                .check(KIT);
    }

    @Test
    void dataFlowsOneWayThroughTheRooms() {
        List<String> rooms = List.of("base", "spec", "play", "tools", "cli");
        for (int i = 1; i < rooms.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(rooms.subList(0, i).stream()
                            .map(room -> "org.vmtck." + room + "..")
                            .toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("org.vmtck." + rooms.get(i) + "..")
                    .check(KIT);
        }
    }

    @Test
    void packagesDependOneWay() {
        slices().matching("org.vmtck.(**)").should().beFreeOfCycles().check(KIT);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(KIT);
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\.(http\\..*|.*Socket.*|HttpURLConnection|InetAddress)|java\\.nio\\.channels\\..*Socket.*")
                .check(KIT);
    }
}
