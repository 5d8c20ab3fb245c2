package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.Printable;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Server;

class FuzzCommandTest extends Workspace {
    /** The reference behind the protocol, but it takes OR for AND, and unless it just errs it dies or hangs on another opcode. */
    public static final class Brittle {
        private Brittle() {}

        public static void main(String[] args) throws IOException {
            Tracer tracer = (execution, instruction) -> {
                if (!args[0].equals("errs") && Opcode.of(instruction).equals(Optional.of(Opcode.EXTRACT_BINDINGS))) {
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

    private Cli fuzz(Object... words) {
        return Cli.run(
                "fuzz",
                "--out",
                folder,
                Stream.of(words)
                        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                        .toList());
    }

    private static List<String> brittle(String misbehaves) {
        return Stream.concat(Stream.of("--"), FakeAdapter.java(Brittle.class, misbehaves).stream())
                .toList();
    }

    @Test
    void withTheListOfARunOnlyANewBugIsReported() {
        Path list = folder.resolve("known.txt");
        run("--known-failures", list, "--update-known-failures", brittle("errs"))
                .exits(0);

        assertThat(fuzz("--cases", 1_000, "--known-failures", list, brittle("errs"))
                        .exits(0)
                        .out())
                .contains("put down to the known ones", "PASS nothing new");
        assertThat(fuzz("--cases", 1_000, "--known-failures", list, brittle("dies"))
                        .exits(1)
                        .out())
                .contains("code: EXTRACT_BINDINGS", "FAIL 1 finding ");
    }

    @Test
    void aCaseThatLeansOnAListedHangIsNotPlayedAndNoneAtAllIsNoPass() {
        Path list = file("known.txt", "hangs: EXTRACT_BINDINGS.1\n");

        assertThat(fuzz("--cases", 50, "--opcode", "extract_bindings", "--known-failures", list, brittle("hangs"))
                        .exits(1)
                        .out())
                .contains("50 cases not played", "it checked nothing");
    }

    @Test
    void itKeepsToTheRuleThatItIsAimedAt() {
        assertThat(fuzz("--cases", 20, "--rule", "OR.1", brittle("errs"))
                        .exits(1)
                        .out())
                .contains("FAIL 1 finding ");
        assertThat(fuzz("--rule", "ORE.1").exits(2).err()).contains("unknown rule 'ORE.1'");
        assertThat(fuzz("--rule", "HALT.1", "--opcode", "NOP_NOT").exits(2).err())
                .contains("unknown opcode");
    }

    @Test
    void theFindingsOfTwoSeedsMergeWithoutRepeats() {
        for (int seed : List.of(1, 2)) {
            Cli.run(
                            "fuzz",
                            "--seed",
                            seed,
                            "--cases",
                            20,
                            "--rule",
                            "OR.1",
                            "--out",
                            folder.resolve("seed-" + seed),
                            brittle("errs"))
                    .exits(1);
        }

        assertThat(fuzz(folder.resolve("seed-1"), folder.resolve("seed-2"), "--cases", 0, brittle("errs"))
                        .exits(1)
                        .out())
                .contains("2 generated cases failed in this way", "FAIL 1 finding ");
    }

    @Test
    void twoAdaptersAreHeldAgainstEachOther() {
        String erring = FakeAdapter.java(Brittle.class, "errs").stream()
                .map(Printable::shellWord)
                .collect(Collectors.joining(" "));

        assertThat(fuzz("--cases", 50, "--rule", "OR.1", "--against", erring, FakeAdapter.that("behaves"))
                        .exits(1)
                        .out())
                .containsSubsequence(
                        "the adapter: {result: true", "--against:   {result: false", "sides with the adapter");
        fuzz("--cases", 50, "--rule", "OR.1", "--against", erring, brittle("errs"))
                .exits(0);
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
