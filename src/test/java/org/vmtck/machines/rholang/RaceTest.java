package org.vmtck.machines.rholang;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vmtck.Kit;
import org.vmtck.cli.Cli;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.Liberty;
import org.vmtck.machines.rholang.second.Reach;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Implementation;
import org.vmtck.tools.race.Racer;

/** One round of each workload, on VMs whose verdict does not depend on a scheduler. */
class RaceTest {
    @TempDir
    Path out;

    @Test
    void theReferencePassesOnASmallBudgetAndNoProofIsClaimed() {
        assertThat(Cli.run("race", "--seconds", "0.001", "--max-steps", "100000", "--out", out)
                        .exits(0)
                        .out())
                .contains("7 rounds", "does not prove that it has none");
        assertThat(out.resolve("summary.md")).content().contains("which is no proof");
        Cli.run("report", out, "--out", out.resolve("again")).exits(0);
    }

    @Test
    void noLibertyFailsAndNorDoesTheRealVm() {
        Reach reach = new Reach();
        Racer.Outcome sequential = race(Kit.of(reach::newVm));

        assertThat(sequential.setback()).isEmpty();
        assertThat(sequential.overlapped()).isZero();
        assertThat(race(Kit.of(SecondVm::standIn)).setback()).isEmpty();
        assertThat(Arrays.stream(Liberty.values()).filter(reach::includes))
                .contains(Liberty.BRANCHES_KEEP_THEIR_CONDITION, Liberty.FAULT_ROLLS_EVERYTHING_BACK)
                .allSatisfy(liberty -> assertThat(
                                race(Kit.of(() -> SecondVm.with(liberty))).setback())
                        .isEmpty());
    }

    @Test
    void aLostProcessIsNamed() {
        CaseResult found = found(Kit.of(() -> running(batch -> batch.subList(0, Math.min(3, batch.size())))));

        assertThat(found.rules()).containsExactly("PARALLEL.9");
        assertThat(found.detail().message()).isEqualTo("the process p4 was lost: it ended in neither Value nor Error");
    }

    @Test
    void aBugThatNeedsNoSecondProcessIsCalledNoRace() {
        CaseResult found = found(Kit.of(() -> SecondVm.with(Bug.BATCH_FIRES_NO_ERROR_EVENT)));

        assertThat(found.rules()).containsExactly("PARALLEL.5");
        assertThat(found.detail().message()).contains("fired 0 events", "this is no race");
    }

    @Test
    void aJavaStoreIsCalledWithoutTheKitsLockAndItsCrashIsAFinding() {
        String printed = Cli.run("race", "--adapter", Stores.NamesItsCaller.class.getName(), "--out", out)
                .exits(1)
                .out();

        assertThat(printed).contains("called by", "breaks PARALLEL.6").doesNotContain("SynchronizedRSpace");
        assertThat(out.resolve("junit.xml")).content().contains("called by");
    }

    @Test
    void whatCannotBeRacedIsRefused() {
        assertThat(Cli.run("race", "--machine", "covm", "--out", out).exits(2).err())
                .contains("race has nothing to test on covm");
        Cli.run("race", "--seconds", "0", "--out", out).exits(2);
        Cli.run("race", "--out", out, "--", out.resolve("missing")).exits(3);
        assertThat(out.resolve("results.json")).content().contains("could not start");
    }

    private static Reference running(UnaryOperator<List<Process>> chosen) {
        return new Reference(new Host(Store.IN_MEMORY.create(), Kit.DEFAULTS.maxSteps(), Tracer.NONE)) {
            @Override
            public void executeReady(List<Process> processes, Consumer<ProcessEvent> events) {
                chosen.apply(processes).forEach(process -> process.execute(events));
            }
        };
    }

    private static CaseResult found(Implementation implementation) {
        return race(implementation).setback().orElseThrow();
    }

    private static Racer.Outcome race(Implementation implementation) {
        try (Connection connection = new LocalConnection(implementation)) {
            return new Racer(Kit.RHOLANG, connection).run(Duration.ZERO);
        }
    }
}
