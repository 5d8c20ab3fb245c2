package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.vmtck.Kit;

/** What a newcomer is told who leaves out {@code --machine} or {@code --}. */
class WrongMachineTest extends Workspace {
    @Test
    void aListOfAnotherMachineIsNotRewritten() {
        String line = Kit.builtIn("covm").get(0).id() + "\n";
        Path known = file("known.txt", line);
        assertThat(run(pushing(1), "--known-failures", known, "--update-known-failures")
                        .exits(2)
                        .err())
                .contains("give --machine covm");
        assertThat(run("--machine", "covm", "--known-failures", known, "--update-known-failures")
                        .exits(2)
                        .err())
                .contains("needs your adapter");
        assertThat(known).hasContent(line);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anAdapterOfAnotherMachineStopsTheRun() {
        String greeter = "read -r hello; echo '{\"id\": 1, \"protocol\": 1, \"machine\": \"covm\"}'";
        assertThat(run(pushing(1), "--", "sh", "-c", greeter).exits(3).err()).contains("give --machine covm");
    }

    @Test
    void aProgramsNameTellsItsMachine() {
        assertThat(Cli.run("exec", file("a.dsl", "push 2")).exits(0).out()).contains("stack: [2.0]");
    }

    @Test
    void aRuleOfAnotherMachinePointsToTheFlag() {
        assertThat(run(pushing(1), "--rule", "RANKED_VOTE.1").exits(2).err()).contains("give --machine NAME");
    }

    @Test
    void manyStrangeOpcodesPointToTheFlagAndOneDoesNot() {
        assertThat(Cli.run("exec", file("a.asm", "LoadData\nLoadInput\nRuleInit\n"))
                        .exits(2)
                        .err())
                .contains("give --machine NAME");
        assertThat(Cli.run("exec", file("b.asm", "PUSH_ITN 1\n")).exits(2).err())
                .doesNotContain("--machine");
    }

    @Test
    void aFileThatIsNoSuiteIsNamedForWhatItIs() {
        assertThat(run("python3", file("adapter.py", "")).exits(2).err()).contains("put -- before");
        assertThat(run(file("a.dsl", "push 2")).exits(2).err()).contains("'vmtck exec' runs it");
    }

    @Test
    void aTwinIsBlamedOnlyWhereItFailsAlone() {
        Path suite = file(
                "a.yaml", "{machine: covm, cases: [{name: a, rules: [PUSH.1], code: push 1, expect: {stack: [2]}}]}");
        assertThat(run(suite).exits(1).out())
                .contains("PUSH.1", "2 cases: 0 passed, 2 failed")
                .doesNotContain("BYTECODE.1");
    }

    @Test
    void anOpcodeIsExplainedByACaseThatHoldsIt() {
        assertThat(Cli.run("explain", "--machine", "telltale", "Choose")
                        .exits(0)
                        .out()
                        .split("Example, from", -1)[1])
                .contains("Choose r0");
    }
}
