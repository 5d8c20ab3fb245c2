package org.vmtck.machines.robosharp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.syntax.Layouts;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.RuntimeHost;
import org.vmtck.machines.robosharp.vm.Tracer;
import org.vmtck.spec.Machine;

class RoboSharpTest {
    private static final Machine MACHINE = Kit.machine("robosharp");

    @TempDir
    Path folder;

    private static Execution start(String code, Tracer tracer) {
        String file = new String(
                MACHINE.tools().assemble(new TextFile("a.roboasm", code.replace('/', '\n')), note -> {}), UTF_8);
        return new Execution(RoboExe.read(file), Layouts.standard(), "full", tracer);
    }

    /** The program has its count in the place of N. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            call depth | PushInt N/Call down/Return/.function down, 1, 1, void/LoadLocal 0/PushInt 0/Gt/JumpIfFalse out/LoadLocal 0/PushInt 1/Sub/Call down/out: Return | 99998 | 99999
            stack      | .slots N/Return | 4000000 | 4000001
            heap       | PushInt N/NewIntArray/Return | 7999996 | 7999997
            output     | PushInt N/again: PushString ''/CallBuiltin print/PushInt 1/Sub/Dup/PushInt 0/Gt/JumpIfTrue again/Return | 131072 | 131073
            """)
    void aLimitHoldsFromBothSides(String limit, String code, String within, String past) {
        assertThat(refusal(code.replaceAll("\\bN\\b", within))).isEmpty();
        assertThat(refusal(code.replaceAll("\\bN\\b", past))).contains("the " + limit + " limit");
    }

    private static String refusal(String code) {
        try {
            Execution execution = start(code, Tracer.NONE);
            execution.runToEnd(10_000_000);
            return execution.state().fault().map(State.RuntimeFault::message).orElse("");
        } catch (Fault refused) {
            return refused.getMessage();
        }
    }

    @Test
    void aWorldHasALimit() {
        String row = ".".repeat(1_000) + "\n";
        assertThat(Layouts.read(row.repeat(999) + "@").terrain()).hasSize(1_000);
        assertThatThrownBy(() -> Layouts.read(row.repeat(1_000) + "@")).hasMessageContaining("the world limit");
    }

    @Test
    void aHostRunsOnAnotherThread() throws Exception {
        State state = RuntimeHost.runAsync(
                        start("PushInt 4/CallBuiltin print/Return", Tracer.NONE), 100, work -> new Thread(work).start())
                .get();
        assertThat(state.status()).isEqualTo(State.Status.COMPLETED);
        assertThat(state.stdout()).extracting(State.Line::text).containsExactly("4");
    }

    @Test
    void aHostCancelsAnEndlessRun() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        Execution endless = start("Jump 0", (execution, instruction) -> {
            started.countDown();
            execution.perform(instruction);
        });
        ExecutorService thread = Executors.newSingleThreadExecutor();
        CompletableFuture<State> run = RuntimeHost.runAsync(endless, Long.MAX_VALUE, thread);
        started.await();
        run.cancel(false);
        thread.shutdown();
        Kit.await(thread::isTerminated);
        assertThat(endless.state().status()).isEqualTo(State.Status.RUNNING);
    }

    @Test
    void execPrintsTheOutputAndDrawsTheWorld() throws IOException {
        Path source = Files.writeString(
                folder.resolve("a.roboasm"),
                "CallBuiltin move\nCallBuiltin turnLeft\nPushInt 3\nCallBuiltin print\nReturn\n");
        Path world = Files.writeString(folder.resolve("w.txt"), "#@.G\n");
        Path file = folder.resolve("a.roboexe");
        Cli.run("asm", "--machine", "robosharp", source, "--out", file).exits(0);
        assertThat(Cli.run("exec", "--machine", "robosharp", file, "--param", "world=" + world)
                        .exits(0)
                        .out()
                        .lines())
                .containsExactly("3", "#.^G");
        assertThat(Cli.run("disasm", "--machine", "robosharp", file).exits(0).out())
                .isEqualToNormalizingNewlines(Files.readString(source));
    }

    @Test
    void execNamesAFaultAndItsPlace() throws IOException {
        Path source = Files.writeString(folder.resolve("a.roboasm"), "Nop\nPop\n");
        assertThat(Cli.run("exec", "--machine", "robosharp", "--trace", source)
                        .exits(1)
                        .out())
                .contains("0 #0: Nop", "StackUnderflow at 0 #1");
    }
}
