package org.vmtck.machines.rholang.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vmtck.machines.rholang.vm.Programs.number;
import static org.vmtck.machines.rholang.vm.Programs.repeated;
import static org.vmtck.machines.rholang.vm.Programs.run;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.play.results.Verdict;

/** Each limit from both sides. The tests run in a heap of 512 MB, so a limit that came too late would show. */
class LimitsTest {
    private static final Value CHANNEL = new Value.Name("@1:q");

    private static void assertLimit(String name, Outcome outcome) {
        assertThat(outcome).isInstanceOfSatisfying(Outcome.Faulted.class, fault -> {
            assertThat(fault.faultClass()).isEqualTo(FaultClass.LIMIT_EXCEEDED);
            assertThat(fault.message()).contains("the " + name + " limit");
        });
    }

    private static void assertEnds(Outcome outcome) {
        assertThat(outcome instanceof Outcome.Faulted fault ? fault.message() : "")
                .isEmpty();
    }

    @Test
    void steps() {
        Host host = new Host(Store.PATH_MAP.create(), 3, Tracer.NONE);

        assertEnds(new Process(host, Programs.image("main", "NOP/NOP/NOP")).execute(event -> {}));
        assertLimit("step", new Process(host, Programs.image("main", "NOP/NOP/NOP/NOP")).execute(event -> {}));
        assertLimit("step", run("JUMP 0"));
    }

    @Test
    void stepsEndAtTheSameInstructionWatchedOrNot() {
        Value child = new Value.Par(List.of(Programs.image("child", "NOP/JUMP 3/NOP/PUSH_NIL")));
        ProcessImage image = Programs.image("main", repeated("LOAD_LOCAL 1/EVAL/POP") + "NOP/NOP", number(2), child);
        int needed = 2 * (3 + 3 + 8) + 2;

        for (int limit = 1; limit <= needed; limit++) {
            Outcome unwatched = runWithin(limit, Tracer.NONE, image);
            assertThat(unwatched).isEqualTo(runWithin(limit, Execution::perform, image));
            assertThat(unwatched).isInstanceOf(limit < needed ? Outcome.Faulted.class : Outcome.Result.class);
        }
    }

    private static Outcome runWithin(int steps, Tracer tracer, ProcessImage image) {
        return new Process(new Host(Store.PATH_MAP.create(), steps, tracer), image).execute(event -> {});
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedNameOfTheEstimateStillAnswersBytes() {
        Value list = new Value.List(List.of(number(1), number(2)));

        assertThat(list.size()).isEqualTo(list.estimatedBytes()).isEqualTo(160);
    }

    @Test
    void stackDepth() {
        assertEnds(run(repeated("PUSH_NIL"), number(Meter.STACK_DEPTH - 2)));
        assertLimit("stack depth", run(repeated("PUSH_NIL"), number(Meter.STACK_DEPTH - 1)));
    }

    @Test
    void locals() {
        assertEnds(run(repeated("ALLOC_LOCAL"), number(Meter.LOCALS - 1)));
        assertLimit("locals", run(repeated("ALLOC_LOCAL"), number(Meter.LOCALS)));
    }

    @Test
    void queuedValues() {
        String code = repeated("LOAD_LOCAL 1/LOAD_LOCAL 0/TELL 1/POP");

        assertEnds(run(code, number(2_000_000), CHANNEL));
        assertLimit("RSpace", run(code, number(2_000_001), CHANNEL));
    }

    @Test
    void channels() {
        String code = repeated("NAME_CREATE 1/PUSH_NIL/TELL 1/POP");

        assertEnds(run(code, number(1_000_000)));
        assertLimit("RSpace", run(code, number(2_000_000)));
    }

    @Test
    void evalNesting() {
        assertEnds(run("LOAD_LOCAL 0/EVAL", nested(Meter.EVAL_NESTING)));
        assertLimit("EVAL nesting", run("LOAD_LOCAL 0/EVAL", nested(Meter.EVAL_NESTING + 1)));
    }

    @Test
    void valueDepth() {
        assertEnds(run("PUSH_NIL/" + repeated("CREATE_LIST 1"), number(Meter.VALUE_DEPTH)));
        assertLimit("value depth", run("PUSH_NIL/" + repeated("CREATE_LIST 1"), number(Meter.VALUE_DEPTH + 1)));
    }

    @Test
    void doublingText() {
        assertEnds(run("PUSH_STR \"a\"/" + repeated("DUP/CONCAT"), number(22)));
        assertLimit("value size", run("PUSH_STR \"a\"/" + repeated("DUP/CONCAT"), number(23)));
    }

    @Test
    void valuesThatShareStructure() {
        String doubling = "PUSH_NIL/" + repeated("DUP/CREATE_LIST 2");

        assertThat(run(doubling + "DUP/CMP_EQ", number(17))).isEqualTo(new Outcome.Result(new Value.Bool(true)));
        assertLimit("value size", run(doubling, number(18)));
    }

    @Test
    void squaringABigNumber() {
        String squaring = "LOAD_LOCAL 1/" + repeated("DUP/MUL");

        assertEnds(run(squaring, number(16), new Value.BigInt(BigInteger.TWO)));
        assertLimit("number size", run(squaring, number(17), new Value.BigInt(BigInteger.TWO)));
    }

    @Test
    void manyLargeValuesAtOnce() {
        String hoarding = repeated("LOAD_LOCAL 1/PUSH_STR \"x\"/CONCAT");
        Value large = new Value.Str("\u6f22".repeat(1 << 20));

        assertEnds(run(hoarding, number(40), large));
        assertLimit("memory", run(hoarding, number(60), large));
    }

    @Test
    void endlessCopying() {
        String copying = repeated("LOAD_LOCAL 1/DUP/CMP_EQ/POP");
        Value large = new Value.Str("a".repeat(1 << 22));

        assertEnds(run(copying, number(1_000), large));
        assertLimit("work", run(copying, number(1_024), large));
    }

    @Test
    void aReplyTooLargeToSend() {
        String suite = """
                cases:
                  - name: a queue of values that share structure
                    steps:
                      - do: run
                        code: "PUSH_NIL\\n%s%s"
                        locals: [{name: '@1:q'}, null]
                      - {do: get_entry, name: '@1:q', expect: {fault: LimitExceeded}}
                """.formatted(
                        "DUP\\nCREATE_LIST 2\\n".repeat(17) + "STORE_LOCAL 1\\n",
                        "LOAD_LOCAL 0\\nLOAD_LOCAL 1\\nTELL 1\\n".repeat(5));

        assertThat(Kit.play(Kit.cases(suite).get(0), Kit.reference()).verdict()).isEqualTo(Verdict.PASSED);
    }

    private static Value nested(int depth) {
        Value par = new Value.Par(List.of(Programs.image("leaf", "PUSH_INT 1")));
        for (int i = 1; i < depth; i++) {
            par = new Value.Par(List.of(Programs.image("level", "LOAD_LOCAL 0/EVAL", par)));
        }
        return par;
    }
}
