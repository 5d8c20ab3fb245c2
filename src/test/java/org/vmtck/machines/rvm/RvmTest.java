package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.cli.Cli;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.Code;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.vm.Builtins;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Host;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.suite.SuiteWriter;
import org.vmtck.tools.fuzz.Finding;

/** The RVM's assembly, fuzzer and tools, and what its reference offers a host. */
class RvmTest {
    private static final Machine RVM = Kit.machine("rvm");

    static Program program(String code) {
        return Code.read(Kit.cases("machine: rvm\ncases: [{name: a, expect: {fault: none}, code: \""
                        + code.replace("/", "\\n") + "\"}]")
                .get(0)
                .steps()
                .get(0)
                .arguments()
                .fields("code"));
    }

    @Test
    void aHostCanAddABuiltin() {
        RegoVm vm =
                new RegoVm(new Host(Dialect.V0_9, Builtins.STANDARD.with("pair", Value.Array::new), 100, Tracer.NONE));
        vm.load(program("LoadTrue r1/BuiltinCall r0, pair, [r1, r1]/Return r0"));

        vm.execute();

        assertThat(vm.state())
                .isEqualTo(new ExecutionState.Completed(new Value.Array(Collections.nCopies(2, new Value.Bool(true)))));
    }

    @Test
    void aSnapshotOfTheRegistersStaysAsItWas() {
        RegoVm vm = new RegoVm(new Host(Dialect.V0_9, Builtins.STANDARD, 100, Tracer.NONE));
        vm.configure(new Settings(true, true, false, 100, Set.of()));
        vm.load(program(".window 2/LoadNull r0/LoadNull r1"));
        vm.execute();
        List<Value> early = vm.registers();

        vm.resume(Optional.empty());

        assertThat(early).containsExactly(Value.NULL, Value.UNDEFINED);
        assertThat(vm.registers()).containsExactly(Value.NULL, Value.NULL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Laod r0, 1                    | did you mean 'Load'?
            Add r0 r1 r2                  | put commas between operands
            Move r0, 7                    | expected a register
            LoadTrue r256                 | from 0 to 255, but found 256
            end: LoopNext edn, end        | did you mean 'end'?
            CallRule r0, nothing          | unknown rule 'nothing'
            .windwo 3                     | did you mean '.window'?
            .rule a, Compleet, [[0]]      | did you mean 'Complete'?
            .rule a, Complete, [[0]], {defualt: 1} | did you mean 'default'?
            LoopStart All, r0, r1, r2, r3, 0, 0    | unknown mode 'All'
            """)
    void aMistakeInAssemblyGetsHelp(String line, String told) {
        assertThatThrownBy(() -> RVM.tools().assemble(new TextFile("a.rvm", "Halt\n" + line), note -> {}))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.rvm:2: ")
                .hasMessageContaining(told);
    }

    @Test
    void anEnvelopeIsWrittenListedAndRun(@TempDir Path folder) {
        Path binary = folder.resolve("allow.bin");
        Cli.run("asm", "--machine", "rvm", "docs/examples/rvm/allow.rvm", "--out", binary)
                .exits(0);

        assertThat(Cli.run("disasm", "--machine", "rvm", binary).exits(0).out())
                .contains("0004: LoopStart Any, r1, r2, r3, r4, 5, 9");
        assertThat(Cli.run("exec", "--machine", "rvm", binary).exits(0).out()).isEqualTo("true\n");
    }

    @ParameterizedTest
    @CsvSource({"SUB, ADD", "LT, LE"})
    void theFuzzerFindsAndShrinksAMixUp(Opcode right, Opcode wrong) {
        Implementation buggy = Reference.of(
                Dialect.V0_9,
                ReferenceOptions.defaults(RVM),
                (execution, it) ->
                        execution.perform(it.opcode() == right ? new Instruction(wrong, it.operands()) : it));

        Finding smallest =
                Kit.fuzzUntilFound(RVM, buggy, 20_000, false).findings().get(0);

        assertThat(smallest.size()).isLessThanOrEqualTo(6);
        assertThat(smallest.smallest().name()).contains(Words.camel(right));
        Case written = Kit.cases(SuiteWriter.file(RVM, smallest.smallest())).get(0);
        assertThat(Stream.of(buggy, Kit.reference(RVM)).map(each -> Bench.verdict(RVM, each, written)))
                .containsExactly(Verdict.FAILED, Verdict.PASSED);
    }
}
