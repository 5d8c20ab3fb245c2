package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Machine;

/** Suites in the real VM's own format. */
class UpstreamSuiteTest {
    private static final Machine RVM = Kit.machine("rvm");

    private static Verdict verdict(String rest) {
        String text = "name: ignored\ncases:\n  - note: one\n    whatever: 1\n"
                + rest.replace(" / ", "\n").indent(4);
        return Bench.verdict(
                RVM,
                Kit.reference(RVM),
                RVM.readForeign(new TextFile("theirs.yaml", text)).orElseThrow().get(0));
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
    void mistakesHaveTheirLines() {
        assertThatThrownBy(
                        () -> verdict(
                                "literals: [] / instructions: /   - 'Lod { dest: 0 }' /   - 'Move { dest: 0 }' / want_result: 1"))
                .hasMessageContaining("theirs.yaml:7: unknown tag 'Lod'; did you mean 'Load'?")
                .hasMessageContaining("theirs.yaml:8: the key 'src' is missing");
        assertThatThrownBy(() -> verdict("literals: [] / instructions: [Halt]"))
                .hasMessageContaining("theirs.yaml:3: a case needs");
    }
}
