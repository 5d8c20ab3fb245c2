package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.play.results.Verdict;

/** What a run does to the files that it finds, and when it cannot write its own. */
class OutputFolderTest {
    @TempDir
    Path folder;

    private Path suite(int expected) throws IOException {
        return Files.writeString(
                folder.resolve(expected + ".yaml"),
                "cases: [{name: a, code: PUSH_INT 1, expect: {result: " + expected + "}}]");
    }

    private Path out() throws IOException {
        return Files.createDirectories(folder.resolve("out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "summary.md", "results.json", "junit.xml", "badge.svg"})
    void keepsAFileThatItDidNotWrite(String name) throws IOException {
        Path own = Files.writeString(out().resolve(name), "<!doctype html>\n## PASS: our results with vmtck");

        assertThat(Cli.run("run", suite(1), "--out", out()).exits(2).err())
                .contains(own + ": vmtck did not write this file");
        assertThat(own).content().contains("our results");
    }

    @Test
    void replacesItsOwn() throws IOException {
        Files.copy(Path.of("src/test/resources/release-1/results.json"), out().resolve("results.json"));
        Cli.run("run", suite(2), "--out", out()).exits(1);
        Cli.run("run", suite(1), "--out", out()).exits(0);
        for (int again = 0; again < 2; again++) {
            Cli.run("compare", out(), out(), "--out", folder.resolve("more")).exits(0);
            Cli.run("coverage", suite(1), "--out", folder.resolve("more")).exits(0);
            Cli.run("export", folder.resolve("more"), suite(1)).exits(0);
        }

        assertThat(ResultsFile.read(out()).conforms()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rule=NOPE", "--no-such-flag", "missing.yaml", "--"})
    void aRefusedRunLeavesNoVerdict(String mistake) throws IOException {
        Cli.run("run", suite(1), "--out", out()).exits(0);
        Cli.run("run", "--help", "--out", out()).exits(0);
        assertThat(out().resolve("results.json")).exists();

        Cli.run("run", suite(1), "--out", out(), mistake).exits(2);

        assertThat(out()).isDirectoryNotContaining("glob:**.{json,xml,md,svg,html}");
    }

    @Test
    void runsIntoOneFolderLeaveTheFilesOfOne() throws IOException {
        List<Path> suites = List.of(suite(1), suite(2));
        Path out = out();
        for (int round = 0; round < 10; round++) {
            suites.stream()
                    .map(suite -> CompletableFuture.runAsync(
                            () -> Cli.run("run", suite, "--out", out), work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join);

            boolean passed = ResultsFile.read(out).conforms();
            assertThat(out.resolve("summary.md")).content().startsWith(passed ? "## PASS" : "## FAIL");
            assertThat(Files.readString(out.resolve("junit.xml")).contains("<failure"))
                    .isNotEqualTo(passed);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskStillGivesTheVerdict() throws IOException {
        for (String name : List.of("junit.xml", "index.html", "results.json")) {
            Files.createSymbolicLink(out().resolve(name), Path.of("/dev/full"));
        }

        Cli run = Cli.run("run", suite(2), "--out", out()).exits(1);

        assertThat(run.out()).contains("does not conform");
        assertThat(run.err().lines())
                .hasSize(3)
                .allMatch(line -> line.endsWith("cannot be written: No space left on device"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anUpdatedListKeepsItsForm() throws IOException {
        Path list = Files.writeString(folder.resolve("known.txt"), "\uFEFF# ours\r\n", UTF_16LE);
        Files.setPosixFilePermissions(list, PosixFilePermissions.fromString("rw-r-----"));

        Cli.run("run", suite(2), "--known-failures", list, "--update-known-failures", "--out", out())
                .exits(0);

        assertThat(Files.readString(list, UTF_16LE))
                .startsWith("\uFEFF# ours\r\n")
                .contains("wrong: ")
                .doesNotContainPattern("[^\r]\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(list)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void theTimeOutHoldsOnTheReference() throws IOException {
        Path loop = Files.writeString(folder.resolve("loop.yaml"), """
                machine: covm
                cases:
                  - {name: endless, code: "while:\\n  condition:\\n    push 0\\n  push 1\\n  pop", expect: {fault: any}}
                """);

        Cli.run("run", loop, "--timeout", "0.001", "--out", out()).exits(1);

        assertThat(ResultsFile.read(out()).cases())
                .extracting(CaseResult::verdict)
                .containsOnly(Verdict.TIMED_OUT);
    }
}
