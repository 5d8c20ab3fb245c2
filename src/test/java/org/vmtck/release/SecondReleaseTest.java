package org.vmtck.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.vmtck.Kit;
import org.vmtck.cli.Cli;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.spec.Machine;

/** What 0.2.0 offers beyond the first release. */
class SecondReleaseTest extends StoredRelease {
    SecondReleaseTest() {
        super("release-2");
    }

    static Stream<String> suites() {
        return Stream.of("rholang", "rvm-0.15", "telltale-22");
    }

    @Test
    void noCaseIdIsGoneFromItsEdition() throws IOException {
        Set<String> ids = Machine.inEveryEdition()
                .flatMap(machine -> Kit.builtIn(machine.slug()).stream().map(each -> machine.slug() + " " + each.id()))
                .collect(Collectors.toSet());

        assertThat(caseIds()).isNotEmpty().allMatch(ids::contains);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aListOfCausesStillHolds() {
        Cli.run(
                        "run",
                        stored.resolve("rholang.yaml"),
                        "--known-failures",
                        stored.resolve("known-failures.txt"),
                        "--out",
                        folder,
                        replaying("wrong"))
                .exits(0);

        assertThat(ResultsFile.read(folder).cases())
                .extracting(each -> List.of(each.id(), each.verdict(), each.known()))
                .isEqualTo(ResultsFile.read(stored).cases().stream()
                        .map(each -> List.of(each.id(), each.verdict(), each.known()))
                        .toList());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aMachineInAFolderStillPlays() {
        Path machine = stored.resolve("machine");

        assertThat(Cli.run("run", "--machine", machine, "--out", folder, replaying("machine"))
                        .exits(0)
                        .out())
                .contains("9 cases: 9 passed");
        Cli.run(
                        "coverage",
                        "--machine",
                        machine,
                        "--document",
                        machine.resolve("document.md"),
                        "--fail-under",
                        "100",
                        "--out",
                        folder)
                .exits(0);
    }
}
