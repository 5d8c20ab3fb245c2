package org.vmtck.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.spec.Case;

/** Holds the kit to files that were stored with its first release. Mend the kit when this fails, and never the files. */
class FirstReleaseTest {
    private static final Path STORED = Path.of("src", "test", "resources", "release-1");

    @TempDir
    Path folder;

    static Stream<String> machines() {
        return Stream.of("rholang", "rvm", "robosharp", "covm", "telltale");
    }

    private static List<Data.Fields> lines(String jsonLines) {
        return jsonLines
                .lines()
                .map(line -> (Data.Fields) Json.read(line.getBytes(UTF_8)))
                .toList();
    }

    /** Texts that may change are left out. */
    private static Data.Fields lasting(Data.Fields reply) {
        return reply.has("fault")
                ? reply.with("fault", reply.fields("fault").without("message"))
                : reply.without("version", "features");
    }

    @Test
    void nothingThatWasOfferedIsGone() throws IOException {
        Set<String> offered = Surface.lines().collect(Collectors.toSet());
        assertThat(Files.readAllLines(STORED.resolve("surface.txt")))
                .isNotEmpty()
                .allMatch(offered::contains);
    }

    @Test
    void noEnumSealedTypeOrRecordHasGrown() throws IOException {
        List<String> stored = Files.readAllLines(STORED.resolve("surface.txt"));
        assertThat(Surface.closedTypes()
                        .filter(type -> stored.contains(type.getName().replace("org.vmtck.", "") + ": exists"))
                        .flatMap(Surface::parts))
                .isNotEmpty()
                .isSubsetOf(stored);
    }

    @Test
    void noCaseIdIsGone() throws IOException {
        Set<String> ids = machines()
                .flatMap(name -> Kit.builtIn(name).stream())
                .map(Case::id)
                .collect(Collectors.toSet());
        try (InputStream in = new GZIPInputStream(Files.newInputStream(STORED.resolve("case-ids.txt.gz")))) {
            assertThat(new String(in.readAllBytes(), UTF_8).lines())
                    .isNotEmpty()
                    .allMatch(ids::contains);
        }
    }

    @ParameterizedTest
    @MethodSource("machines")
    void aSuiteStillPassesAndSendsWhatItSent(String machine) throws IOException {
        Cli.run("run", STORED.resolve(machine + ".yaml"), "--out", folder).exits(0);
        Cli.run("export", folder, STORED.resolve(machine + ".yaml")).exits(0);
        List<Data.Fields> stored = lines(Files.readString(STORED.resolve(machine + ".requests.jsonl")));
        assertThat(lines(Files.readString(folder.resolve("requests.jsonl"))))
                .zipSatisfy(
                        stored,
                        (now, then) -> assertThat(Matchers.meets(now, then))
                                .as("%s", now)
                                .isTrue());
    }

    @ParameterizedTest
    @MethodSource("machines")
    void serveStillAnswersWhatItAnswered(String machine) throws IOException {
        String replies = Cli.withInput(
                        Files.readString(STORED.resolve(machine + ".requests.jsonl")), "serve", "--machine", machine)
                .exits(0)
                .out();
        List<Data.Fields> stored = lines(Files.readString(STORED.resolve(machine + ".replies.jsonl")));
        assertThat(lines(replies))
                .zipSatisfy(
                        stored,
                        (now, then) -> assertThat(Matchers.meets(now, lasting(then)))
                                .as("%s", now)
                                .isTrue());
    }

    @ParameterizedTest
    @MethodSource("machines")
    @DisabledOnOs(OS.WINDOWS)
    void theRepliesOfAnAdapterStillPass(String machine) {
        String replay = "while read -r request && read -r reply <&3; do printf '%s\\n' \"$reply\"; done 3<\"$0\"";
        Cli.run(
                        "run",
                        STORED.resolve(machine + ".yaml"),
                        "--out",
                        folder,
                        "--",
                        "sh",
                        "-c",
                        replay,
                        STORED.resolve(machine + ".replies.jsonl"))
                .exits(0);
    }

    @Test
    void aScenarioStillPasses() {
        Cli.run("run", STORED.resolve("scenario.feature"), "--out", folder).exits(0);
    }

    @Test
    void resultsStillOpenWhole() {
        Cli.run("report", STORED, "--out", folder).exits(0);
        assertThat(Matchers.meets(
                        Json.read(TextFile.read(folder.resolve("results.json"))),
                        Json.read(TextFile.read(STORED.resolve("results.json")))))
                .isTrue();
    }

    @Test
    void aJavaAdapterStillCompilesAndItsKnownFailuresStillHold() throws IOException {
        Path source = Files.copy(STORED.resolve("EchoAdapter.java.txt"), folder.resolve("EchoAdapter.java"));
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
                        STORED.resolve("rholang.yaml"),
                        STORED.resolve("scenario.feature"),
                        "--known-failures",
                        STORED.resolve("known-failures.txt"),
                        "--adapter",
                        "EchoAdapter",
                        "--classpath",
                        folder,
                        "--out",
                        folder)
                .exits(0);
        assertThat(ResultsFile.read(folder).cases())
                .extracting(CaseResult::id, CaseResult::verdict)
                .isEqualTo(ResultsFile.read(STORED).cases().stream()
                        .map(each -> org.assertj.core.api.Assertions.tuple(each.id(), each.verdict()))
                        .toList());
    }
}
