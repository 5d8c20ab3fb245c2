package org.vmtck.base.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.text.BadInput;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;

class MatchersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1, 2, 2]               | {any_order: [2, 1, 2]}                 | true
            [1, 1, 2]               | {any_order: [2, 1, 2]}                 | false
            [1, 2]                  | {any_order: [{one_of: [1, 2]}, 1]}     | true
            {tuple: [1, 2]}         | {any_order: [1, 2]}                    | false
            {map: [[1, a], [2, b]]} | {map: {any_order: [[2, b], [1, a]]}}   | true
            {name: '@3:17'}         | {name: {matches: '@3:\\d+'}}           | true
            {name: '@31:7'}         | {name: {matches: '@3'}}                | false
            {name: '@3:7'}          | '@3:7'                                 | false
            1                       | true                                   | false
            null                    | {one_of: [false, Nil]}                 | true
            3                       | {none_of: [1, 2]}                      | true
            2                       | {none_of: [1, 2]}                      | false
            [{float: '0'}]          | [{float: {none_of: ['0.0', '-0.0']}}]  | false
            {float: '1e2'}          | {float: '100.0'}                       | true
            {float: '-0.0'}         | {float: '0.0'}                         | false
            {float: NaN}            | {float: NaN}                           | true
            {fixed: '3.30'}         | {fixed: '3.3'}                         | false
            """)
    void aValueMeetsAnExpectationOrNot(String value, String expected, boolean meets) {
        Case played = Kit.cases("cases: [{name: a, code: LOAD_LOCAL 0, locals: [" + value + "], expect: {result: "
                        + expected + "}}]")
                .get(0);

        assertThat(Kit.play(played, Kit.reference()).verdict()).isEqualTo(meets ? Verdict.PASSED : Verdict.FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {result: {none_of: []}}            | none_of with a list of one or more options
            {fault: {none_of: [TypeMismatch]}} | one_of with the words that are allowed
            """)
    void aMatcherThatAnythingWouldMeetIsRefused(String expect, String advice) {
        assertThatThrownBy(() -> Kit.cases("cases: [{name: a, code: NOP, expect: " + expect + "}]"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(advice);
    }
}
