# Failed assertions across rule calls, and in unusual layouts.
machine: rvm

cases:
  - name: <assertion> in a rule does not fail the caller's <kind> (<mode>)
    rules: [FAILURE.4]
    code: |
      .rule fails, Complete, [[start]], {default: none}
              Load r1, [a]
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   CallRule r6, fails
              ArrayPush r5, r6
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
      start:  RuleInit r0, fails
              Load r1, Undefined
              <assertion> r1
              Load r0, held
              RuleReturn
    mode: <mode>
    expect: {result: [true, [none]]}
    table:
      - [mode, assertion, kind]
      - [run-to-completion, AssertCondition, Any]
      - [run-to-completion, AssertCondition, Every]
      - [suspendable, AssertCondition, Any]
      - [suspendable, AssertCondition, Every]

  - name: <assertion> in a rule does not fail the caller's <kind> (<mode>)
    rules: [FAILURE.4, LOOP_NEXT.12]
    code: |
      .rule fails, Complete, [[start]], {default: none}
              Load r1, [a]
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   CallRule r6, fails
              ArrayPush r5, r6
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
      start:  RuleInit r0, fails
              <assertion> r1
              Load r0, held
              RuleReturn
    mode: <mode>
    expect: {result: [true, [none]]}
    table:
      - [mode, assertion, kind]
      - [run-to-completion, AssertNotUndefined, ForEach]
      - [suspendable, AssertNotUndefined, ForEach]

  - name: <assertion> in a rule does not move the caller's comprehension (<mode>)
    rules: [FAILURE.4]
    code: |
      .rule fails, Complete, [[start]], {default: none}
              Load r1, [a, b]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   CallRule r6, fails
              ComprehensionYield r6
      end:    ComprehensionEnd
              Return r4
      start:  RuleInit r0, fails
              Load r1, Undefined
              <assertion> r1
              Load r0, held
              RuleReturn
    mode: <mode>
    expect: {result: [none, none]}
    table:
      - [mode, assertion]
      - [run-to-completion, AssertCondition]
      - [run-to-completion, AssertNotUndefined]
      - [suspendable, AssertCondition]
      - [suspendable, AssertNotUndefined]

  - name: a failed assertion after a call goes to the caller's loop again (<mode>)
    rules: [FAILURE.4]
    code: |
      .rule big, Complete, [[start]], {params: 1}
              Load r1, [9, 1, 8]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   FunctionCall r6, big, [r3]
              AssertNotUndefined r6
              ArrayPush r5, r6
              LoopNext body, done
      done:   Return r5
      start:  RuleInit r0, big
              Load r2, 5
              Gt r3, r1, r2
              AssertCondition r3
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: [9, 8]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a failed assertion in <kind> jumps to whatever stands before loop_end (<mode>)
    rules: [FAILURE.5]
    code: |2
              Load r1, [false, true]
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
              ArrayPush r5, r1
              ArrayPush r5, r2
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [false, [0]]}
    table:
      - [mode, kind]
      - [run-to-completion, Any]
      - [run-to-completion, ForEach]
      - [suspendable, Any]
      - [suspendable, ForEach]

  - name: an iteration stays failed while the instruction before loop_end runs (<mode>)
    rules: [FAILURE.5]
    code: |2
              Load r1, [false, false]
              ArrayNew r5
              LoopStart Any, r1, r2, r3, r4, body, next
      body:   AssertCondition r3
              ArrayPush r5, r1
              ArrayPush r5, r2
      next:   LoopNext body, next
              ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [false, [0, 1]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a failed assertion in a comprehension inside Every ends the loop only when running to completion (<mode>)
    rules: [FAILURE.6]
    code: |2
              Load r1, [[a, false, b]]
              LoopStart Every, r1, r2, r3, r4, row, done
      row:    ComprehensionBegin Array, r3, r5, r6, r7, cell, end
      cell:   AssertCondition r7
              ComprehensionYield r7
      end:    ComprehensionEnd
              LoopNext row, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: {one_of: [[false, [a]], [true, [a, b]]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a failed assertion in a comprehension inside Any fails the iteration only when running to completion (<mode>)
    rules: [FAILURE.6]
    code: |2
              Load r1, [[a, false, b]]
              LoopStart Any, r1, r2, r3, r4, row, done
      row:    ComprehensionBegin Array, r3, r5, r6, r7, cell, end
      cell:   AssertCondition r7
              ComprehensionYield r7
      end:    ComprehensionEnd
              LoopNext row, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: {one_of: [[false, [a]], [true, [a, b]]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <assertion> in a comprehension without an iterator jumps to comprehension_end (<mode>)
    rules: [FAILURE.7]
    code: |2
              Load r1, a
              ComprehensionBegin Array, r5, r5, r2, r3, body, done
      body:   ComprehensionYield r1
              <assertion> r9
              ComprehensionYield r1
              ComprehensionEnd
              Return r1
      done:   Return r5
    mode: <mode>
    expect: {result: [a]}
    table:
      - [mode, assertion]
      - [run-to-completion, AssertCondition]
      - [run-to-completion, AssertNotUndefined]
      - [suspendable, AssertCondition]
      - [suspendable, AssertNotUndefined]

  - name: a failed assertion in a comprehension inside <kind> stays in the comprehension (<mode>)
    rules: [FAILURE.8]
    code: |2
              Load r1, [[true, false, true]]
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ComprehensionBegin Array, r3, r5, r6, r7, each, end
      each:   Guard r7, Condition
              ComprehensionYield r6
      end:    ComprehensionEnd
              Move r8, r5
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r8]
              Return r0
    mode: <mode>
    expect: {result: [true, [0, 2]]}
    table:
      - [kind, mode]
      - [Any, run-to-completion]
      - [Every, run-to-completion]
      - [ForEach, run-to-completion]
      - [Any, suspendable]
      - [Every, suspendable]
      - [ForEach, suspendable]
