package org.vmtck.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.vmtck.Kit;
import org.vmtck.cli.Cli;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.spec.Case;

class FirstReleaseTest extends StoredRelease {
    FirstReleaseTest() {
        super("release-1");
    }

    static Stream<String> suites() {
        return Stream.of("rholang", "rvm", "robosharp", "covm", "telltale");
    }

    @Test
    void noEnumSealedTypeOrRecordHasGrown() throws IOException {
        List<String> offered = Files.readAllLines(stored.resolve("surface.txt"));
        assertThat(Surface.closedTypes()
                        .filter(type -> offered.contains(type.getName().replace("org.vmtck.", "") + ": exists"))
                        .flatMap(Surface::parts))
                .isNotEmpty()
                .isSubsetOf(offered);
    }

    @Test
    void noCaseIdIsGone() throws IOException {
        Set<String> ids = suites().flatMap(name -> Kit.builtIn(name).stream())
                .map(Case::id)
                .collect(Collectors.toSet());
        assertThat(caseIds()).isNotEmpty().allMatch(ids::contains);
    }

    @Test
    void aScenarioStillPasses() {
        Cli.run("run", stored.resolve("scenario.feature"), "--out", folder).exits(0);
    }

    @Test
    void aJavaAdapterStillCompilesAndItsKnownFailuresStillHold() throws IOException {
        Path source = Files.copy(stored.resolve("EchoAdapter.java.txt"), folder.resolve("EchoAdapter.java"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        Cli.run(
                        "run",
                        stored.resolve("rholang.yaml"),
                        stored.resolve("scenario.feature"),
                        "--known-failures",
                        stored.resolve("known-failures.txt"),
                        "--adapter",
                        "EchoAdapter",
                        "--classpath",
                        folder,
                        "--out",
                        folder)
                .exits(0);
        assertThat(ResultsFile.read(folder).cases())
                .extracting(CaseResult::id, CaseResult::verdict)
                .isEqualTo(ResultsFile.read(stored).cases().stream()
                        .map(each -> org.assertj.core.api.Assertions.tuple(each.id(), each.verdict()))
                        .toList());
    }
}
