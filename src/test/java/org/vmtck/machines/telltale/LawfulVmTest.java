package org.vmtck.machines.telltale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.vm.TypeCompiler;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;

/** A VM that keeps to the document, and to no convention, passes the required cases and a plain fuzz. */
@ParameterizedClass
@ValueSource(strings = {"telltale", "telltale-22"})
class LawfulVmTest {
    private static final int NOBODY = -1;

    private final Machine machine;
    private final Commands commands;

    LawfulVmTest(String edition) {
        machine = Kit.machine(edition);
        commands = new Commands(machine.edition());
    }

    /** Holding a coroutine back for some rounds gives any order that a fair scheduler could choose. */
    private Implementation scheduledBy(int seed) {
        return () -> {
            Random random = new Random(seed);
            return Reference.session(commands, 1_000_000, (execution, instr) -> {
                if ((execution.id() + seed) % 2 == 0 || random.nextInt(5) == 0) {
                    execution.perform(instr);
                }
            });
        };
    }

    /** Picks a coroutine by chance, and lets it run until it yields, waits or ends. */
    private Implementation cooperative() {
        return () -> {
            AtomicInteger running = new AtomicInteger(NOBODY);
            Random random = new Random(1);
            return Reference.session(commands, 1_000_000, (execution, instr) -> {
                if (running.get() == NOBODY ? random.nextBoolean() : running.get() == execution.id()) {
                    running.set(NOBODY);
                    execution.perform(instr);
                    running.set(execution.coroutine().status() == State.Status.READY ? execution.id() : NOBODY);
                }
            });
        };
    }

    private void assertLawful(Implementation vm) {
        assertThat(Kit.builtIn(machine.slug()).stream()
                        .filter(each ->
                                each.level() == Level.REQUIRED && Bench.verdict(machine, vm, each) != Verdict.PASSED)
                        .map(Case::id))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anyFairSchedulerWillDo(int seed) {
        assertLawful(scheduledBy(seed));
        assertThat(Kit.fuzz(machine, scheduledBy(seed), 300, false).findings()).isEmpty();
    }

    @Test
    void aSchedulerMayWaitForAYield() {
        assertLawful(cooperative());
        assertThat(Kit.fuzz(machine, cooperative(), 300, false).findings()).isEmpty();
    }

    @Test
    void nothingIsOwedThatTheDocumentLeavesOut() {
        assertLawful(() -> new SparseVm(commands));
        assertThat(Kit.fuzz(machine, () -> new SparseVm(commands), 1_000, false).findings())
                .isEmpty();
    }

    @Test
    void theFuzzerTellsAnotherSchedulerWhenConventionsCount() {
        assertThat(Kit.fuzzUntilFound(machine, scheduledBy(1), 100, true).findings())
                .isNotEmpty();
    }

    /** A scheduler that waits for a Yield would never get such a loop back. */
    @Test
    void aCaseWithALoopThatNeverYieldsOrWaitsIsTagged() {
        assertThat(Kit.builtIn(machine.slug()).stream()
                        .filter(each -> programs(each).anyMatch(LawfulVmTest::spins) && !each.allowsBreakdown(true))
                        .map(Case::id))
                .isEmpty();
    }

    private static Stream<List<AnyInstr>> programs(Case played) {
        return played.steps().stream()
                .flatMap(step -> Commands.IMAGE.in(step.arguments()).stream())
                .flatMap(image -> image.localTypes().entrySet().stream()
                        .flatMap(role -> Stream.ofNullable(image.programs().get(role.getKey()))
                                .map(written -> written.orElseGet(() -> TypeCompiler.compile(role.getValue())))));
    }

    private static boolean spins(List<AnyInstr> code) {
        return IntStream.range(0, code.size()).anyMatch(start -> {
            Set<Integer> seen = new HashSet<>();
            int pc = start;
            while (pc < code.size() && !givesWay(code.get(pc)) && seen.add(pc)) {
                pc = code.get(pc) instanceof Instr.Jump jump ? jump.target() : pc + 1;
            }
            return seen.contains(pc);
        });
    }

    private static boolean givesWay(AnyInstr instr) {
        return instr instanceof Instr.Yield
                || instr instanceof Instr.Halt
                || instr instanceof Instr.Receive
                || instr instanceof Instr.Choose;
    }
}
