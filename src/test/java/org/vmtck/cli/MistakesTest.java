package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake gives status 2 before any case runs, with its file, its line, the text and the likely fix. */
class MistakesTest extends Workspace {
    private static final String GOOD = """
            machine: rholang
            cases:
              - name: first
                rules: [JUMP.1]
                code: |
                  JUMP end
                  end: PUSH_INT 7
                expect: {result: 7}
              - name: second
                steps:
                  - {do: tell, name: '@3:x', value: 1}
                  - {do: ask, name: q, expect: {empty: true}}
            """;

    private String refusal(Path file) {
        Cli cli = run(file).exits(2);
        assertThat(out()).doesNotExist();
        return cli.err().replace(folder + File.separator, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rholang             | rholan              | 1  | 'rholan'; did you mean 'rholang'?
            expect: {result     | expcet: {result     | 8  | 'expcet'; did you mean 'expect'?
            {result: 7}         | {reslt: 7}          | 8  | 'reslt'; did you mean 'result'?
            {result: 7}         | {fault: TypeError}  | 8  | unknown fault class 'TypeError'
            {result: 7}         | {result: 1.5}       | 8  | {float: '1.5'}
            {result: 7}         | {}                  | 3  | 'first' expects nothing
            {result: 7}         | {result: {matches: '('}} | 8 | the pattern '(' is not valid
            {result: 7}         | !!java.io.File {result: 7}     | 8  | the tag '!!java.io.File' has no meaning
            PUSH_INT 7          | PUSH_ITN 7          | 7  | 'PUSH_ITN'; did you mean 'PUSH_INT'?
            PUSH_INT 7          | PUSH_INT 70000      | 7  | 70000 does not fit
            JUMP end            | JUMP edn            | 6  | 'edn'; did you mean 'end'?
            JUMP.1              | JMUP.1              | 4  | 'JMUP.1'; did you mean 'JUMP.1'?
            do: ask             | do: aks             | 12 | 'aks'; did you mean 'ask'?
            name: second        | name: first         | 9  | 'first' is repeated from line 3
            name: q,            | name: q, name: r,   | 12 | the key 'name' is repeated
            '@3:x'              | @3:x                | 11 | needs quotes; write '@3:x'
            `    rules`         | `\trules`           | 4  | YAML indents with spaces only
            """)
    void inASuite(String right, String wrong, int line, String told) {
        assertThat(refusal(file("suite.yaml", GOOD.replace(right, wrong))))
                .startsWith("suite.yaml:" + line + ": ")
                .contains(told)
                .hasLineCount(1);
    }

    @Test
    void allOfAFilesMistakesComeAtOnce() {
        assertThat(refusal(file(
                        "suite.yaml",
                        GOOD.replace("JUMP.1", "JUMP.99")
                                .replace("PUSH_INT", "PUSH")
                                .replace("value", "valeu"))))
                .containsSubsequence("yaml:4:", "yaml:7:", "yaml:11:");
    }

    @Test
    void aCaseThatTakesAnyAnswerStillNeedsAStep() {
        assertThat(refusal(file("suite.yaml", "cases: [{name: idle, tags: [any-answer], steps: []}]\n")))
                .contains("'idle' expects nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            is told on   | is tolled on   | 13 | did you mean '... is told on "..."'?
            @SOLVED.2    | @SOLVED.22     | 4  | did you mean 'SOLVED.2'?
            ASK 3        | AKS 3          | 8  | did you mean 'ASK'?
            When 42      | Wehn 42        | 13 | cannot stand here
            Given the    | Givn the       | 5  | did you mean 'Given'?
            """)
    void inAFeature(String right, String wrong, int line, String told) throws IOException {
        String good = Files.readString(Path.of("docs/examples/my.feature"));

        assertThat(refusal(file("my.feature", good.replace(right, wrong))))
                .contains("my.feature:" + line + ": ")
                .contains(told);
    }

    @ParameterizedTest
    @CsvSource({
        "suite.yaml, ''",
        "suite.yaml, '# nothing'",
        "suite.yaml, 'cases: []'",
        "my.feature, ''",
        "my.feature, 'Feature: none'"
    })
    void anEmptyFile(String name, String text) {
        assertThat(refusal(file(name, text))).startsWith(name + ":1: the file is empty");
    }

    @Test
    void aLegacyCodePage() {
        assertThat(refusal(
                        file("suite.yaml", GOOD.replace("second", "caf\u00e9").getBytes(StandardCharsets.ISO_8859_1))))
                .contains("suite.yaml:9:", "legacy code page", "save the file as UTF-8");
    }

    @Test
    void anOutputFolderThatCannotBeWritten() {
        Path suite = file("suite.yaml", GOOD);

        assertThat(Cli.run("run", suite, "--out", suite.resolve("below"))
                        .exits(2)
                        .err())
                .contains("cannot write into this folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --strcit        | --strict
            rnu                 | did you mean 'run'?
            run --shard 0/2     | I from 1 to N
            run --rule FIFI.1   | did you mean 'FIFO.1'?
            run --              | nothing follows --
            run missing.yaml    | missing.yaml: cannot be read
            explain DVI         | did you mean 'DIV'?
            init pyhton dir     | did you mean 'python'?
            fuzz --cases 0      | more than 0
            report pom.xml      | not JSON
            """)
    void onTheCommandLine(String words, String told) {
        assertThat(Cli.run(List.of(words.split(" "))).exits(2).err()).contains(told);
    }
}
