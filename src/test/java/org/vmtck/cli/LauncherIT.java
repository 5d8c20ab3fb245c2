package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.play.results.Verdict;

/** The packaged product, in a process of its own. */
class LauncherIT extends Workspace {
    private java.lang.Process start(Map<String, String> environment, Object... words) throws IOException {
        List<String> command = new ArrayList<>(FakeAdapter.java(Main.class).subList(0, 3));
        command.addAll(List.of(
                "-Xmx256m", "-jar", Path.of("target/vmtck.jar").toAbsolutePath().toString()));
        Stream.of(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .forEach(word -> command.add(word.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    @ParameterizedTest
    @CsvSource({"LC_ALL, C", "JAVA_TOOL_OPTIONS, -Duser.language=tr -Duser.country=TR", "CUCUMBER_FILTER_TAGS, @none"})
    void theJarAlonePlaysEverythingInASmallHeapWhateverTheEnvironment(String variable, String value) throws Exception {
        assertThat(start(Map.of(variable, value), "run", "--strict", "--out", out())
                        .waitFor())
                .isZero();

        assertThat(verdicts()).hasSameSizeAs(Kit.builtIn()).containsOnly(Verdict.PASSED);
        assertThat(folder.resolve("log")).content().doesNotContain("\033", "\r");
    }

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void theWholeSuitePassesThroughServe(String machine) throws Exception {
        assertThat(start(
                                Map.of(),
                                "run",
                                Kit.machine(machine).flag(),
                                "--strict",
                                "--out",
                                out(),
                                "--",
                                FakeAdapter.java(Main.class, "serve"))
                        .waitFor())
                .isZero();
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void anInterruptedRunWritesItsReportsAndLeavesNoChildBehind() throws Exception {
        Path pids = folder.resolve("pids");
        Path known = file("known.txt", "# untouched\n*::case 1\n");
        java.lang.Process kit = start(
                Map.of(),
                "run",
                pushing(1, FakeAdapter.TRIGGER, 2),
                "--out",
                out(),
                "--timeout",
                0,
                "--known-failures",
                known,
                "--update-known-failures",
                FakeAdapter.that("hangs", pids.toString()));
        Kit.await(() -> pids.toFile().length() > 0);

        kit.destroy();

        assertThat(kit.waitFor()).isNotZero();
        assertThat(verdicts()).endsWith(Verdict.NOT_RUN, Verdict.NOT_RUN);
        assertThat(out().toFile().list((parent, name) -> !name.equals(".vmtck-lock")))
                .hasSize(5);
        assertThat(known).hasContent("# untouched\n*::case 1\n");
        ChildAdapterTest.assertGone(pids);
    }
}
