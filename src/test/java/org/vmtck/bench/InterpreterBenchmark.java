package org.vmtck.bench;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Assembler;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.SynchronizedRSpace;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.ReferenceOptions;

/** Scores are in millions a second: of instructions, or of values told and then asked. */
@State(Scope.Thread)
@Fork(value = 2, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class InterpreterBenchmark {
    private static final int TURNS = 1_000_000;
    private static final String COUNTDOWN = """
            top: LOAD_LOCAL 0
            PUSH_INT 0
            CMP_GT
            BRANCH_FALSE end
            LOAD_LOCAL 1
            LOAD_LOCAL 0
            ADD
            STORE_LOCAL 1
            LOAD_LOCAL 0
            PUSH_INT 1
            SUB
            STORE_LOCAL 0
            JUMP top
            end: LOAD_LOCAL 1
            """;

    private final ProcessImage countdown = new ProcessImage(
            "main",
            Assembler.assemble(COUNTDOWN, 0).code(),
            List.of(),
            List.of(),
            List.of(new Value.Int(TURNS), new Value.Int(0)),
            List.of(),
            ProcessState.READY);

    /** Under the flags that the launcher gives {@code serve} and {@code fuzz}. */
    @Benchmark
    @OperationsPerInvocation(13 * TURNS)
    @Fork(
            value = 2,
            jvmArgs = {
                "-XX:+UseSerialGC",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:TypeProfileLevel=0",
                "-XX:-C1ProfileCalls",
                "-XX:-C1ProfileVirtualCalls",
                "-XX:-C1ProfileInlinedCalls",
                "-XX:-C1ProfileBranches",
                "-XX:-C1ProfileCheckcasts",
                "-XX:Tier4InvocationThreshold=3000000",
                "-XX:Tier4MinInvocationThreshold=3000000",
                "-XX:Tier4CompileThreshold=3000000",
                "-XX:Tier4BackEdgeThreshold=3000000",
                "-XX:Tier3InvokeNotifyFreqLog=16",
                "-XX:Tier3BackedgeNotifyFreqLog=16"
            })
    public Outcome countdownAsServed() {
        return countdown();
    }

    @Benchmark
    @OperationsPerInvocation(13 * TURNS)
    public Outcome countdown() {
        return new Process(
                        new Host(Store.PATH_MAP.create(), ReferenceOptions.DEFAULT_MAX_STEPS, Tracer.NONE), countdown)
                .execute(event -> {});
    }

    @Benchmark
    @OperationsPerInvocation(13 * TURNS)
    public Value countdownInABareSwitch() {
        return BareSwitch.run(countdown.code(), countdown.locals());
    }

    @Benchmark
    @OperationsPerInvocation(10_000)
    public long queueOfTenThousand() {
        return tellThenAsk(10_000);
    }

    @Benchmark
    @OperationsPerInvocation(1_000_000)
    public long queueOfAMillion() {
        return tellThenAsk(1_000_000);
    }

    private static long tellThenAsk(int count) {
        RSpace rspace = new SynchronizedRSpace(Store.PATH_MAP.create());
        for (int i = 0; i < count; i++) {
            rspace.tell(OptionalInt.empty(), "queue", new Value.Int(i));
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += ((Value.Int) rspace.ask(OptionalInt.empty(), "queue").orElseThrow()).value();
        }
        return sum;
    }
}
