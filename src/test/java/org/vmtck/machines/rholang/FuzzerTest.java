package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Location;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.Liberty;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Level;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.suite.SuiteWriter;
import org.vmtck.tools.fuzz.Finding;
import org.vmtck.tools.fuzz.Fuzzer;
import org.vmtck.tools.fuzz.Oracle;

/** A quick sample of what {@link FuzzScore} measures in full. */
class FuzzerTest {
    static boolean isReported(Liberty liberty, int cases) {
        boolean isUnspecified = liberty.rules().isEmpty();
        return !Kit.fuzzUntilFound(Kit.RHOLANG, Kit.of(() -> SecondVm.with(liberty)), cases, isUnspecified)
                .findings()
                .isEmpty();
    }

    static boolean isReportedPlainly(Bug bug, int cases) {
        return !Kit.fuzzUntilFound(Kit.RHOLANG, Kit.of(() -> SecondVm.with(bug)), cases, false)
                .findings()
                .isEmpty();
    }

    @Test
    void theSoundVmGivesNoFinding() {
        Fuzzer.Outcome outcome = Kit.fuzz(Kit.RHOLANG, Kit.of(SecondVm::new), 8_000, true);

        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.cellsHit()).isGreaterThan(Kit.RHOLANG.cells().size() * 95L / 100);
    }

    @Test
    void noLawfulVmGivesAFinding() {
        assertThat(Arrays.stream(Liberty.values()).parallel().filter(liberty -> isReported(liberty, 300)))
                .isEmpty();
    }

    @Test
    void aBugAgainstAConventionAloneGivesNoPlainFinding() {
        assertThat(Arrays.stream(Bug.values())
                        .parallel()
                        .filter(bug -> Kit.RHOLANG.catalogue().levelOf(bug.rules()) == Level.CONVENTION)
                        .filter(bug -> isReportedPlainly(bug, 300)))
                .isEmpty();
    }

    @Test
    void aConventionIsAFindingOnlyUnderStrict() {
        Implementation floors = Kit.of(() -> SecondVm.with(Liberty.DIVISION_FLOORS));

        assertThat(Kit.fuzz(Kit.RHOLANG, floors, 4_000, false).findings()).isEmpty();
        assertThat(Kit.fuzz(Kit.RHOLANG, floors, 4_000, true).findings())
                .isNotEmpty()
                .allSatisfy(finding -> assertThat(finding.smallest().rules()).containsAnyOf("DIV.3", "MOD.3"));
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "OR_IS_EXCLUSIVE",
                "PEEK_ANSWERS_THE_NEWEST_VALUE",
                "UPSTREAM_IGNORES_KINDS",
                "EXECUTE_IGNORES_PARAMETERS",
                "CREATE_LIST_REVERSES"
            })
    void aFindingIsASmallSuiteThatFailsThereAndPassesOnTheReference(Bug bug) {
        Implementation buggy = Kit.of(() -> SecondVm.with(bug));
        List<Finding> findings = Kit.fuzz(Kit.RHOLANG, buggy, 2_000, false).findings();

        assertThat(findings).anyMatch(finding -> finding.size() <= 6);
        assertThat(findings).allSatisfy(finding -> {
            List<Case> written = Kit.cases(SuiteWriter.file(Kit.RHOLANG, finding.smallest()));
            assertThat(Kit.play(written, buggy, false).conforms()).isFalse();
            assertThat(Kit.play(written, Kit.reference(), true).conforms()).isTrue();
        });
    }

    @Test
    void failuresOfOneCauseAreFoldedTogether() {
        List<Finding> findings = Kit.fuzz(Kit.RHOLANG, Kit.of(() -> SecondVm.with(Bug.OR_IS_EXCLUSIVE)), 2_000, false)
                .findings();

        assertThat(findings)
                .singleElement()
                .satisfies(finding -> assertThat(finding.failures()).isGreaterThan(3));
    }

    @Test
    void itGoesOnPastOneCauseAndNamesTheInstruction() {
        Map<Opcode, Opcode> mixUps = Map.of(Opcode.SUB, Opcode.ADD, Opcode.AND, Opcode.OR);
        Tracer wrong = (execution, instruction) -> execution.perform(Opcode.of(instruction)
                .map(mixUps::get)
                .map(other -> other.with(0))
                .orElse(instruction));

        List<Finding> findings = Kit.fuzz(Kit.RHOLANG, Kit.of(() -> Reference.of(Kit.DEFAULTS, wrong)), 3_000, false)
                .findings();

        assertThat(findings)
                .extracting(finding -> finding.instruction().orElseThrow())
                .containsOnly("0002: SUB", "0002: AND");
    }

    @Test
    void theSameSeedGivesTheSameCasesAndUsesOnlyDeclaredFeatures() {
        List<Case> cases = generated(7);

        assertThat(cases).isEqualTo(generated(7)).isNotEqualTo(generated(8));
        assertThat(cases).allSatisfy(each -> assertThat(each.features()).isEmpty());
    }

    /** Each is read back from its text, so the features are derived as for any suite. */
    private static List<Case> generated(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Fuzzing fuzzing = Kit.RHOLANG.fuzzing();
        List<Cell> cells = Kit.RHOLANG.cells();
        return IntStream.range(0, cells.size())
                .mapToObj(i -> fuzzing.generate(
                        random,
                        new Fuzzing.Scope(List.of(), true),
                        Optional.of(cells.get(i)).filter(unused -> i % 2 == 0)))
                .flatMap(steps -> Oracle.expect(Kit.RHOLANG, steps, true).stream())
                .map(expected -> Case.generated(
                        "generated",
                        Location.NONE,
                        Level.REQUIRED,
                        List.of(),
                        List.of(Case.ANY_ANSWER),
                        expected.steps()))
                .flatMap(each -> Kit.cases(SuiteWriter.file(Kit.RHOLANG, each)).stream())
                .toList();
    }

    @Test
    void aCrashOnSomeOperandsIsOneFindingAndDoesNotUseUpTheRestarts() {
        Tracer brittle = (execution, instruction) -> {
            if (instruction.opcode() == Opcode.CONCAT.with(0).opcode()
                    && execution.stack().size() >= 2
                    && execution.stack().top(2).get(0).equals(new Value.Str(""))) {
                throw new IllegalStateException();
            }
            execution.perform(instruction);
        };
        Fuzzer.Outcome outcome = Kit.fuzzer(Kit.RHOLANG, 20_000, false)
                .run(
                        new Fuzzer.Adapters(
                                unused -> new Mortal(
                                        new LocalConnection(Kit.of(() -> Reference.of(Kit.DEFAULTS, brittle)))),
                                Optional.empty()),
                        Timeouts.of(0),
                        (played, found) -> {});

        assertThat(outcome.cutShort()).isEmpty();
        assertThat(outcome.findings())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.result().detail().program()).contains("CONCAT"));
    }

    @Test
    void aWrongTestOfALoopDoesNotUseUpTheRestarts() {
        AtomicInteger starts = new AtomicInteger();
        Map<Execution, Integer> tests = new WeakHashMap<>();
        Tracer offByOne = (execution, instruction) -> {
            boolean isWrong = Opcode.of(instruction).equals(Optional.of(Opcode.CMP_LTE));
            if (isWrong && tests.merge(execution, 1, Integer::sum) > 10_000) {
                throw new IllegalStateException("as good as hung");
            }
            execution.perform(isWrong ? Opcode.CMP_LT.with(0) : instruction);
        };
        Fuzzer.Outcome outcome = Kit.fuzzer(Kit.RHOLANG, 3_000, false)
                .run(
                        new Fuzzer.Adapters(
                                unused -> {
                                    starts.incrementAndGet();
                                    return new Mortal(
                                            new LocalConnection(Kit.of(() -> Reference.of(Kit.DEFAULTS, offByOne))));
                                },
                                Optional.empty()),
                        Timeouts.of(0),
                        (played, found) -> {});

        assertThat(outcome.findings()).hasSize(1);
        assertThat(starts).hasValueBetween(3, 30);
    }

    /** Dies of a throw, as a process would. */
    private record Mortal(Connection inner) implements Connection {
        @Override
        public Greeting greeting() {
            return inner.greeting();
        }

        @Override
        public int window() {
            return 1;
        }

        @Override
        public void send(Case played) {
            inner.send(played);
        }

        @Override
        public Transcript receive() {
            Transcript whole = inner.receive();
            List<Data.Fields> answered = whole.replies().stream()
                    .takeWhile(reply -> !reply.has(Protocol.CRASHED))
                    .toList();
            return answered.size() == whole.replies().size()
                    ? whole
                    : new Transcript(
                            answered, Optional.of(new Transcript.Breakdown(Transcript.Cause.CRASHED, "died", "")));
        }

        @Override
        public String stderr() {
            return "";
        }

        @Override
        public void close() {
            inner.close();
        }
    }
}
