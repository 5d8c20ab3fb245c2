package org.vmtck.machines.rvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.cli.Cli;

/** {@code adapters/regorus/compile}, with its suites played. It needs Cargo, so {@code mvn verify} leaves it out. */
class RealCompiler {
    private static final Path EXAMPLES = Path.of("docs", "examples", "rvm");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0.9.1, 0.9", "0.15.0, 0.15"})
    void theManualsExample(String version, String edition) throws Exception {
        compile(
                version,
                0,
                EXAMPLES.resolve("images.rego"),
                EXAMPLES.resolve("data.json"),
                EXAMPLES.resolve("pod.json"));

        assertThat(suites().resolve("images.yaml"))
                .content()
                .contains("edition: '" + edition, "tree-walking interpreter");
        assertThat(play(0)).contains("2 cases: 2 passed");
        assertThat(Cli.run(
                                "exec",
                                suites().resolve("images.rvmb"),
                                "--param",
                                "entry=data.images.deny",
                                "--param",
                                "data=" + EXAMPLES.resolve("data.json"),
                                "--param",
                                "input=" + EXAMPLES.resolve("pod.json"))
                        .exits(0)
                        .out())
                .contains("container 2 runs elsewhere.example/miner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.9.1", "0.15.0"})
    void whatDoesNotCompileCostsOnlyItself(String version) throws Exception {
        String said = compile(
                version,
                0,
                write("broken.rego", "package broken\nx := := 1"),
                write("lib.rego", "package lib\nlimit = 3 { true }"),
                write("twin.rego", "package app\nsize := 1"),
                write("app.rego", """
                        package app
                        size := data.lib.limit + 1
                        odd := [1.0, 1e30, 18446744073709551616, {"set": 1}, {1: "Undefined"}, "\\u0085 # <a>"]
                        digest := crypto.sha256("a")
                        signed := sprintf("%d", [-1])
                        typo := absent(1)
                        """));

        assertThat(said).contains("broken.rego:2:", "data.app.typo: left out", "data.app.signed: left out");
        assertThat(play(0)).contains("4 passed", "1 case skipped: needs the feature builtin:crypto.sha256");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.9.1", "0.15.0"})
    void theResultsThatAFileGivesAreTheExpectations(String version) throws Exception {
        String said = compile(version, 0, write("theirs.yaml", """
                cases:
                  - {note: wrong, modules: ["package t\\nx := 1"], query: data.t.x, want_result: 2}
                  - {note: no error, modules: ["package t\\nx := abs(1)"], query: data.t, error: expects}
                  - {note: null, modules: ["package t\\nx := input"], query: data.t.x, want_result: null}
                  - {note: package, modules: ["package t\\nx = {1}\\ny { false }"], query: data.t, want_result: {x: {set!: [1]}}}
                  - {note: bindings, modules: [], query: 'x := abs(-1)', want_result: {x: 1}}
                  - {note: refusal, modules: ["package t\\nx := abs(null)"], query: data.t, error: expects}
                  - {note: conflict, modules: ["package t\\nx := 1"], data: {t: {x: 2}}, query: data.t.x, want_error: Conflict}
                  - {note: inputs, modules: ["package t\\nx := input"], input: {many!: [1, 2]}, query: data.t.x, want_result: {many!: [1, 2]}}
                  - {note: entries, modules: ["package t\\nx := 1\\ny if false"], query: data.t.x, entry_points: [data.t.x, data.t.y], want_results: [1, '#undefined']}
                  - note: awaits
                    modules: ["package t\\nx := [__builtin_host_await(1, \\"a\\"), __builtin_host_await(2, \\"b\\")]"]
                    query: data.t.x
                    execution_mode: suspendable
                    host_await_responses: [{id: b, value: 4}, {id: a, value: 3}]
                    want_result: [3, 4]
                  - note: broken
                    modules: [package]
                    query: data.t.x
                    want_result: 1
                """));

        assertThat(said).contains("wrong: disputed", "broken: left out", "11 cases written");
        assertThat(play(1)).contains("11 cases: 9 passed, 2 failed", ": wrong", ": no error");
    }

    @ParameterizedTest
    @ValueSource(strings = "0.15.0")
    void aRuleThatIsOnlyADefaultHasIt(String version) throws Exception {
        compile(version, 0, write("lonely.rego", "package app\ndefault allow := false"));

        assertThat(play(0)).contains("1 case: 1 passed");
    }

    @ParameterizedTest
    @ValueSource(strings = "0.9.1")
    void noFileOfAUsersIsOverwritten(String version) throws Exception {
        Path own = Files.writeString(Files.createDirectory(suites()).resolve("app.yaml"), "mine");
        Path policy = write("app.rego", "package app\nx := 1");
        compile(version, 0, policy);
        compile(version, 0, policy);

        assertThat(own).hasContent("mine");
        try (Stream<Path> files = Files.list(suites())) {
            assertThat(files).hasSize(3);
        }
        assertThat(compile(version, 1, write("broken.rego", "package"))).contains("0 cases written");
        assertThat(compile(version, 2, folder.resolve("absent.rego"))).contains("absent.rego");
    }

    private Path suites() {
        return folder.resolve("suites");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String play(int status) {
        return Cli.run("run", suites(), "--out", folder.resolve("out"))
                .exits(status)
                .out();
    }

    private String compile(String version, int status, Path... files) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("adapters/regorus/compile", version, suites().toString()));
        Stream.of(files).map(Path::toString).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }
}
