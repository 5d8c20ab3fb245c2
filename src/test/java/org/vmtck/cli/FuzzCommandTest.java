package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Server;

class FuzzCommandTest extends Workspace {
    /** The reference behind the protocol, but for one opcode, on which it dies or hangs. */
    public static final class Brittle {
        private Brittle() {}

        public static void main(String[] args) throws IOException {
            Tracer tracer = (execution, instruction) -> {
                if (Opcode.of(instruction).equals(Optional.of(Opcode.EXTRACT_BINDINGS))) {
                    if (args[0].equals("dies")) {
                        Runtime.getRuntime().halt(101);
                    }
                    new CompletableFuture<>().join();
                }
                execution.perform(instruction.opcode() == 0x52 ? Opcode.AND.with(0) : instruction);
            };
            new Server(name -> Kit.RHOLANG, machine -> Kit.of(() -> Reference.of(Kit.DEFAULTS, tracer)))
                    .serve(System.in, System.out);
        }
    }

    @ParameterizedTest
    @CsvSource({"dies, CRASHED", "hangs, TIMED_OUT"})
    void itGoesOnPastABreakdownAndWritesSuitesThatFailThereAlone(String misbehaves, Verdict verdict) {
        List<String> adapter = FakeAdapter.java(Brittle.class, misbehaves);
        Path findings = folder.resolve("findings");
        file("findings/finding-009.yaml", "from an earlier run");

        Cli cli = Cli.run("fuzz", "--cases", 1_500, "--timeout", 1.5, "--out", folder, "--", adapter)
                .exits(1);

        assertThat(cli.out()).contains("code: EXTRACT_BINDINGS", "first differ after 0002: OR", "FAIL 2 findings");
        run(findings, "--strict").exits(0);
        run(findings, "--timeout", 1.5, "--", adapter).exits(1);
        assertThat(verdicts()).containsExactly(verdict, Verdict.FAILED);
    }

    @Test
    void aSoundAdapterGivesNoFinding() {
        assertThat(Cli.run("fuzz", "--seconds", 0.2, "--strict", "--out", folder)
                        .exits(0)
                        .out())
                .contains("PASS no difference");
        assertThat(folder.resolve("findings")).isEmptyDirectory();
    }
}
