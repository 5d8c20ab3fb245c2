package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;

/** {@code exec} of an envelope, with documents from files. */
class ExecTest {
    private static final String PROGRAM = """
            .entry both, both
                  LoadNull r0
                  Return r0
            both: LoadInput r1
                  LoadData r2
                  ArrayCreate r0, [r1, r2]
                  Return r0
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rvm", "rvm-0.15"})
    void documentsArePlainJsonAndTheEnvelopeTellsItsEdition(String machine) throws IOException {
        String input = "input=" + Files.writeString(folder.resolve("in.json"), "\uFEFF{\"set\": [\"Undefined\", 1.5]}");
        String data = "data=" + Files.writeString(folder.resolve("data.json"), "{\"n\": 18446744073709551616}");

        assertThat(Cli.run("exec", envelope(machine), "--param", input, "--param", data, "--param", "entry=both")
                        .exits(0)
                        .out())
                .contains("{object: [[set, ['Undefined', ", "18446744073709551616");
    }

    @Test
    void mistakesSayWhatToDo() throws IOException {
        Path envelope = envelope("rvm");
        Path broken = Files.writeString(folder.resolve("in.json"), "{\n\"a\": }");

        assertThat(Cli.run("exec", envelope, "--param", "input=" + broken)
                        .exits(2)
                        .err())
                .contains(broken + ":2: not JSON");
        assertThat(Cli.run("exec", envelope, "--param", "data=absent.json")
                        .exits(2)
                        .err())
                .contains("absent.json");
        assertThat(Cli.run("exec", envelope, "--param", "max_instructions=many")
                        .exits(2)
                        .err())
                .contains("a count");
        assertThat(Cli.run("exec", envelope, "--edition", "0.15").exits(2).err())
                .contains("give --edition 0.9");
        assertThat(Cli.run("exec", envelope, "--param", "max_instructions=1")
                        .exits(1)
                        .out())
                .contains("InstructionLimitExceeded");
    }

    private Path envelope(String machine) throws IOException {
        return Files.write(
                folder.resolve("policy.rvmb"),
                Kit.machine(machine).tools().assemble(new TextFile("policy.rvm", PROGRAM), note -> {}));
    }
}
