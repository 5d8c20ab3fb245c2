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
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;

/**
 * Holds the kit to files that were stored with a release. Mend the kit when this fails, and never the files. A subclass
 * names its stored suites in a method {@code suites}.
 */
abstract class StoredRelease {
    final Path stored;

    @TempDir
    Path folder;

    StoredRelease(String name) {
        this.stored = Path.of("src", "test", "resources", name);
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
        assertThat(Files.readAllLines(stored.resolve("surface.txt")))
                .isNotEmpty()
                .allMatch(offered::contains);
    }

    @ParameterizedTest
    @MethodSource("suites")
    void aSuiteStillPassesAndSendsWhatItSent(String suite) throws IOException {
        Cli.run("run", stored.resolve(suite + ".yaml"), "--out", folder).exits(0);
        Cli.run("export", folder, stored.resolve(suite + ".yaml")).exits(0);
        List<Data.Fields> before = lines(Files.readString(stored.resolve(suite + ".requests.jsonl")));
        assertThat(lines(Files.readString(folder.resolve("requests.jsonl"))))
                .zipSatisfy(
                        before,
                        (now, then) -> assertThat(Matchers.meets(now, then))
                                .as("%s", now)
                                .isTrue());
    }

    @ParameterizedTest
    @MethodSource("suites")
    void serveStillAnswersWhatItAnswered(String suite) throws IOException {
        String replies = Cli.withInput(
                        Files.readString(stored.resolve(suite + ".requests.jsonl")),
                        "serve",
                        "--machine",
                        suite.replaceFirst("-.*", ""))
                .exits(0)
                .out();
        List<Data.Fields> before = lines(Files.readString(stored.resolve(suite + ".replies.jsonl")));
        assertThat(lines(replies))
                .zipSatisfy(
                        before,
                        (now, then) -> assertThat(Matchers.meets(now, lasting(then)))
                                .as("%s", now)
                                .isTrue());
    }

    @ParameterizedTest
    @MethodSource("suites")
    @DisabledOnOs(OS.WINDOWS)
    void theRepliesOfAnAdapterStillPass(String suite) {
        Cli.run("run", stored.resolve(suite + ".yaml"), "--out", folder, replaying(suite))
                .exits(0);
    }

    /** The words that name an adapter which gives stored replies. */
    List<Object> replaying(String name) {
        String replay = "while read -r request && read -r reply <&3; do printf '%s\\n' \"$reply\"; done 3<\"$0\"";
        return List.of("--", "sh", "-c", replay, stored.resolve(name + ".replies.jsonl"));
    }

    List<String> caseIds() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(stored.resolve("case-ids.txt.gz")))) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    @Test
    void resultsStillOpenWhole() {
        Cli.run("report", stored, "--out", folder).exits(0);
        assertThat(Matchers.meets(
                        Json.read(TextFile.read(folder.resolve("results.json"))),
                        Json.read(TextFile.read(stored.resolve("results.json")))))
                .isTrue();
    }
}
