package org.vmtck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vmtck.base.text.Digits;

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
    void anInterpreterNeedsOnlyTheJdk() {
        String[] interpreter = {"org.vmtck.machines.*.vm", "org.vmtck.machines.*.rspace", "org.vmtck.machines.*.asm"};
        String[] allowed = Stream.concat(
                        Stream.of(interpreter), Stream.of("org.vmtck.machines.*.api", "java..", "org.jspecify..", ""))
                .toArray(String[]::new);

        classes()
                .that()
                .resideInAnyPackage(interpreter)
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(allowed)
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
