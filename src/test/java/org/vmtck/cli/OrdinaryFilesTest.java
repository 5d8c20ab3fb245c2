package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.play.results.Verdict;

/** Files as people save them give the same result as clean ones. */
class OrdinaryFilesTest extends Workspace {
    static Stream<Arguments> savings() {
        Map<String, Function<String, byte[]>> ways = Map.of(
                "byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
                "UTF-16 LE", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                "UTF-16 BE without a mark", text -> text.getBytes(StandardCharsets.UTF_16BE),
                "CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8),
                "no final newline", text -> text.strip().getBytes(UTF_8),
                "blank lines", text -> ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8),
                "trailing white space", text -> text.replace("\n", " \t \n").getBytes(UTF_8));
        return ways.entrySet().stream()
                .map(way -> Arguments.of(org.junit.jupiter.api.Named.of(way.getKey(), way.getValue())));
    }

    private Path saved(String name, String example, Function<String, byte[]> saving) {
        return file(
                "my files/" + name,
                saving.apply(TextFile.read(Path.of("docs", "examples", example)).text()));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void everyKindOfFile(Function<String, byte[]> saving) throws IOException {
        Path wrong = file(
                "my files/wrong.yml",
                saving.apply("cases:\n  - {name: \"caf\u00e9\", code: NOP, expect: {result: 1}}\n"));
        saved("a.YAML", "my-suite.yaml", saving);
        saved("b.feature", "my.feature", saving);

        run(wrong.getParent(), "--known-failures", file("known.txt", saving.apply("# why\n" + wrong + "::caf\u00e9\n")))
                .exits(0);

        assertThat(verdicts()).hasSize(6).containsOnlyOnce(Verdict.FAILED);
        assertThat(ResultsFile.read(file("saved.json", saving.apply(Files.readString(out().resolve("results.json"))))))
                .isEqualTo(results());
        assertThat(Cli.run("exec", saved("c.rasm", "greeter.rasm", saving))
                        .exits(0)
                        .out())
                .contains("Hello, Ada!");
    }

    @Test
    void severalDocumentsAnchorsAndMergeKeys() {
        run(file("suite.yaml", """
                define: [&base {code: load_local 0, locals: [1], expect: {result: 1}}]
                cases: [{<<: *base, name: as it is}]
                ---
                cases: [{<<: *base, name: changed, locals: [2], expect: {result: 2}}]
                ...
                """)).exits(0);

        assertThat(verdicts()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            no                   | 'no'
            on                   | 'on'
            2024-01-02           | '2024-01-02'
            1:30                 | '1:30'
            010                  | 10
            Nil                  | null
            9223372036854775807  | {int: '9223372036854775807'}
            -9223372036854775808 | {int: '-9223372036854775808'}
            """)
    void scalarsAreTypedAsInYaml12(String plain, String explicit) {
        run(file(
                        "suite.yaml",
                        "cases:\n- name: a\n  code: LOAD_LOCAL 0\n  locals:\n  - " + plain + "\n  expect: {result: "
                                + explicit + "}"))
                .exits(0);
    }
}
