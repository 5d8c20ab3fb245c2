package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/** Suites in the real VM's own format. */
class UpstreamSuiteTest {
    private static final Machine RVM = Kit.machine("rvm");

    private static Verdict verdict(String rest) {
        String text = "name: ignored\ncases:\n  - note: one\n    whatever: 1\n"
                + rest.replace(" / ", "\n").indent(4);
        Case read =
                RVM.readForeign(new TextFile("theirs.yaml", text)).orElseThrow().get(0);
        assertThat(read.unreadable()).isEmpty();
        return Bench.verdict(RVM, Kit.reference(RVM), read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {1: a, '1': b, null: c}          | want_result: {object!: [{key: '1', value: b}, {key: null, value: c}, {key: 1.0, value: a}]} | PASSED
            {1: a}                           | want_result: {'1': a}              | FAILED
            {set!: [2, 1, 2]}                | want_result: {set!: [1, 2]}        | PASSED
            {set: [1]}                       | want_result: {set!: [1]}           | FAILED
            Undefined                        | want_result: '#undefined'          | FAILED
            '#undefined'                     | want_result: '#undefined'          | PASSED
            false                            | want_result: '#undefined'          | PASSED
            false                            | want_result: null                  | FAILED
            false                            | want_error: Assertion failed (pc=1) | PASSED
            false                            | want_error_strict: assertion       | FAILED
            null                             | want_result: null                  | PASSED
            """)
    void valuesAndJudging(String literal, String wanted, Verdict verdict) {
        String code =
                "instructions: ['Load { literal_idx: 0, dest: 1, spare: 9 }', 'AssertCondition { condition: 1 }', 'Return { value: 1 }']";

        assertThat(verdict("literals: [" + literal + "] / " + code + " / " + wanted))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"true, PASSED", "false, FAILED"})
    void aRunToCompletionMayLackItsResponseOnlyIfTheCaseSaysSo(boolean ignore, Verdict verdict) {
        assertThat(verdict(
                        "literals: [] / instructions: ['LoadTrue { dest: 1 }', 'HostAwait { dest: 0, arg: 1, id: 1 }', Halt] / want_result: 5"
                                + " / host_await_responses_suspendable: [{id: true, values: [5]}] / ignore_run_to_completion_hostawait_failure: "
                                + ignore))
                .isEqualTo(verdict);
    }

    @Test
    void olderSpellingsOfTables() {
        assertThat(verdict("""
                literals: [[7, 8], 1]
                instruction_params:
                  comprehension_start_params: [{mode: Array, collection_reg: 0, key_reg: 2, value_reg: 3, body_start: 2, comprehension_end: 6}]
                  loop_params: [{mode: Collect, collection: 1, key_reg: 2, value_reg: 3, result_reg: 4, body_start: 3, loop_end: 5}]
                  chained_index_params: [{dest: 0, root: 0, path_components: [{literal: 1}]}]
                instructions:
                  - 'Load { dest: 1, literal_idx: 0 }'
                  - 'ComprehensionStart { params_index: 0 }'
                  - 'LoopStart { params_index: 0 }'
                  - 'ComprehensionAdd { value_reg: 3 }'
                  - 'LoopNext { body_start: 3, loop_end: 5 }'
                  - ComprehensionEnd
                  - 'ChainedIndex { params_index: 0 }'
                want_result: 8""")).isEqualTo(Verdict.PASSED);
    }

    @Test
    void anUnreadableCaseCostsOnlyItselfAndSaysWhy(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("theirs.yaml"), """
                cases:
                  - note: misspelt
                    instructions:
                      - 'Lod { dest: 0 }'
                      - 'Move { dest: 0 }'
                    want_result: 1
                  - {note: wants nothing, instructions: [Halt]}
                  - {note: tagged, instructions: [Halt], want_result: !odd 1}
                  - just text
                  - {note: later, instructions: ['LoadContext { dest: 0 }', Halt], context: 4, want_result: 4}
                  - {note: sound, instructions: ['LoadTrue { dest: 0 }', Halt], want_result: true}
                """);

        assertThat(Cli.run("run", file, "--out", folder.resolve("out")).exits(0).out())
                .contains("6 cases: 1 passed, 0 failed, 5 skipped")
                .contains("skipped: cannot read 'misspelt': " + file + ":4: unknown tag 'Lod'; did you mean 'Load'?")
                .contains(file + ":5: the key 'src' is missing")
                .contains(file + ":7: a case needs")
                .contains("cannot read 'tagged': " + file + ":8: ")
                .contains("cannot read 'the case on line 9'")
                .contains(file + ":10: it is of the edition 0.15; give --edition 0.15");
        Cli.run("export", folder.resolve("exported"), file).exits(0);
        Cli.run("coverage", file, "--out", folder.resolve("out")).exits(0);
    }

    @Test
    void aMistakeInNoCaseCostsTheFile() {
        TextFile file = new TextFile("theirs.yaml", "cases: 7\nmore:\n  instructions: []");

        assertThatThrownBy(() -> RVM.readForeign(file)).hasMessageContaining("theirs.yaml:1: expected a list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            context: {set!: [1]}                   | 'LoadContext { dest: 0 }'                                                           | {set!: [1]}
            metadata_language: cedar               | 'LoadMetadata { dest: 0 }', 'IndexLiteral { dest: 0, container: 0, literal_idx: 0 }' | cedar
            metadata_annotations: {a: {set!: []}}  | 'LoadMetadata { dest: 0 }', 'IndexLiteral { dest: 0, container: 0, literal_idx: 1 }' | {a: {set!: []}}
            input: 1                               | 'LoadFalse { dest: 0 }', 'AssertNot { operand: 0 }'                                 | false
            input: 1                               | 'LoadFalse { dest: 1 }', 'PolicyNot { dest: 0, operand: 1 }'                        | true
            input: 1                               | 'LoadInput { dest: 1 }', 'PolicyNotEquals { dest: 0, left: 1, right: 1 }'           | false
            input: 1                               | 'AllOfStart { result: 0, end_pc: 1 }', 'AllOfEnd { result: 0 }'                     | true
            input: 1                               | 'AnyOfStart { result: 0, end_pc: 1 }', 'AnyOfEnd { result: 0 }'                     | false
            """)
    void theLaterEditionsKeysAndNames(String key, String instructions, String wanted) {
        Machine later = Kit.machine("rvm-0.15");
        String text = "cases:\n  - note: one\n    literals: [language, annotations]\n    " + key
                + "\n    instructions: [" + instructions + ", 'Return { value: 0 }']\n    want_result: " + wanted;
        Case read = later.readForeign(new TextFile("theirs.yaml", text))
                .orElseThrow()
                .get(0);

        assertThat(read.unreadable()).isEmpty();
        assertThat(Bench.verdict(later, Kit.reference(later), read)).isEqualTo(Verdict.PASSED);
    }
}
