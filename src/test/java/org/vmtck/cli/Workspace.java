package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.play.results.Verdict;

/** A test with a folder of its own for files and reports. */
abstract class Workspace {
    @TempDir
    Path folder;

    Path file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    Path file(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path out() {
        return folder.resolve("out");
    }

    Cli run(Object... words) {
        return Cli.run(
                "run",
                "--out",
                out(),
                List.of(words).stream()
                        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                        .toList());
    }

    Results results() {
        return ResultsFile.read(out());
    }

    List<Verdict> verdicts() {
        return results().cases().stream().map(CaseResult::verdict).toList();
    }

    /** A suite with a case for each number, which pushes it and expects it back. */
    Path pushing(int... numbers) {
        return file(
                "suite.yaml",
                IntStream.range(0, numbers.length)
                        .mapToObj(i ->
                                "  - {name: case %d, rules: [PUSH_INT.1], code: PUSH_INT %d, expect: {result: %2$d}}\n"
                                        .formatted(i + 1, numbers[i]))
                        .collect(joining("", "cases:\n", "")));
    }
}
