package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The commands that judge nothing. */
class ToolsTest extends Workspace {
    @Test
    void theDocumentsExamplesRun() {
        assertThat(Cli.run("exec", "docs/examples/arithmetic.rasm").exits(0).out())
                .isEqualTo("2\n");
        assertThat(Cli.run("exec", "docs/examples/greeter.rasm").exits(0).out()).isEqualTo("'Hello, Ada!'\n");
    }

    @Test
    void aTraceShowsEachInstructionUpToAFault() {
        assertThat(Cli.run("exec", "--trace", file("a.rasm", "PUSH_INT 1\nPUSH_INT 0\nDIV\nNOP"))
                        .exits(1)
                        .out()
                        .lines()
                        .map(line -> line.replaceAll(" +", " ")))
                .containsExactly(
                        "0000: PUSH_INT 1 [1]",
                        "0001: PUSH_INT 0 [1, 0]",
                        "0002: DIV faults",
                        "DivisionByZero: DIV at index 2 of main: the divisor is zero");
    }

    @Test
    void textGoesToBytesAndBack() {
        Cli.withInput("PUSH_INT -7\nTELL 3", "asm", "-", "--out", folder.resolve("a.bin"))
                .exits(0);

        assertThat(folder.resolve("a.bin")).hasBinaryContent(HexFormat.of().parseHex("1000f9ff80000300"));
        assertThat(Cli.run("disasm", folder.resolve("a.bin")).out())
                .isEqualTo("0000: PUSH_INT -7\n0001: TELL 3\n")
                .isEqualTo(Cli.withInput("1000f9ff80000300\n", "disasm", "-").out());
    }

    @Test
    void explainShowsARuleAnOpcodeOrACaseWithAnExample() {
        assertThat(Cli.run("explain", "fifo.3", "docs/examples").exits(0).out())
                .contains("FIFO.3", "required", "a peeked value can still be asked");
        assertThat(Cli.run("explain", "SUB", "docs/examples").exits(0).out())
                .contains("0x31", "a b -- a-b", "SUB.2", "expect: {result: 7}");
        assertThat(Cli.run("explain", "docs/examples/my-suite.yaml::NEG turns 5 into -5")
                        .exits(0)
                        .out())
                .contains("NEG.1", "locals: [5]");
    }

    @Test
    void listShowsIdsRulesAndOpcodes() {
        assertThat(Cli.run("list", "docs/examples", "--opcode", "SUB").out())
                .isEqualTo("docs/examples/my-suite.yaml::SUB takes the upper value from the deeper one\n");
        assertThat(Cli.run("list", "opcodes").out()).hasLineCount(69);
        assertThat(Cli.run("list", "rules").out()).contains("Untestable:");
    }

    @Test
    void exportedRequestsReplayThroughServe() throws IOException {
        Cli.run("export", out(), "docs/examples", "--rule", "SUB").exits(0);

        assertThat(out().resolve("cases.json"))
                .content()
                .contains("\"code\":\"10000a001000030031000000\",\"expect\":{\"result\":{\"int\":\"7\"}}");
        assertThat(Cli.withInput(Files.readString(out().resolve("requests.jsonl")), "serve")
                        .exits(0)
                        .out())
                .hasLineCount(3)
                .contains("{\"id\":3,\"result\":{\"int\":\"7\"}");
    }

    @Test
    void serveAnswersABadRequestAndGoesOn() {
        assertThat(Cli.withInput(
                                "nonsense\n{\"id\":2,\"do\":\"fly\"}\n{\"id\":3,\"do\":\"ask\",\"name\":\"q\",\"later\":1}",
                                "serve")
                        .exits(0)
                        .out())
                .containsSubsequence(
                        "\"unsupported\":\"not JSON",
                        "\"id\":2,\"unsupported\":\"unknown command 'fly'",
                        "{\"id\":3,\"empty\":true}");
    }

    @Test
    void initOverwritesNothing() {
        Cli.run("init", "python", out()).exits(0);

        assertThat(out().resolve("README.md")).content().doesNotContain("@VMTCK@");
        assertThat(Cli.run("init", "rust", out()).exits(2).err()).contains("README.md: exists already");
        assertThat(out().resolve("Cargo.toml")).doesNotExist();
    }

    @Test
    void aResultThatIsThrownAwayCoversNothing() throws IOException {
        Path suite = file("suite.yaml", """
                cases:
                  - {name: thrown away, code: "PUSH_INT 6\\nPUSH_INT 3\\nMUL\\nPOP\\nPUSH_INT 1", expect: {result: 1}}
                  - {name: checked, rules: [ADD.1], code: "PUSH_INT 6\\nPUSH_INT 3\\nSUB", expect: {result: 3}}
                  - {name: never reached, code: "HALT\\nDIV", expect: {result: null}}
                """);

        Cli.run("coverage", suite, "--out", out(), "--fail-under", 50).exits(1);

        assertThat(Files.readAllLines(out().resolve("coverage.md")))
                .filteredOn(line -> line.startsWith("| Arithmetic") && !line.contains("everything"))
                .singleElement()
                .asString()
                .startsWith("| Arithmetic | SUB | implemented | 1/1 | 1/85 |");
        assertThat(out().toFile().list()).containsExactlyInAnyOrder("index.html", "coverage.md", "coverage.json");
    }

    @Test
    void everyCommandHasExamplesInItsHelpAndACompletion() {
        String completion = Cli.run("completion").exits(0).out();

        assertThat(Cli.commands()).hasSize(17).allSatisfy(command -> {
            assertThat(Cli.run(command, "--help").exits(0).out()).containsSubsequence("Examples:", "vmtck " + command);
            assertThat(completion).contains("_picocli_vmtck_" + command);
        });
    }
}
