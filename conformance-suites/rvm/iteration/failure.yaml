# Where a failed assertion goes, inside loops and comprehensions.
machine: rvm

cases:
  - name: <assertion> on <value> skips the rest of an iteration of ForEach (<mode>)
    rules: [FAILURE.1, LOOP_NEXT.12]
    code: |2
              Load r1, [a, b, c]
              LoadInput r7
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              Index r6, r7, r3
              <assertion> r6
              ArrayPush r5, r6
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <values>
    expect: {result: [true, [a, 1, b, c, 3]]}
    table:
      - [mode, assertion, value, values]
      - [run-to-completion, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [run-to-completion, AssertCondition, Undefined, {a: 1, c: 3}]
      - [run-to-completion, AssertNotUndefined, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [suspendable, AssertCondition, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertNotUndefined, Undefined, {a: 1, c: 3}]

  - name: <assertion> on <value> skips the rest of an iteration of Any (<mode>)
    rules: [FAILURE.1]
    code: |2
              Load r1, [b, a, c]
              LoadInput r7
              ArrayNew r5
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              Index r6, r7, r3
              <assertion> r6
              ArrayPush r5, r6
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <values>
    expect: {result: [true, [b, a, 1]]}
    table:
      - [mode, assertion, value, values]
      - [run-to-completion, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [run-to-completion, AssertCondition, Undefined, {a: 1, c: 3}]
      - [run-to-completion, AssertNotUndefined, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [suspendable, AssertCondition, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertNotUndefined, Undefined, {a: 1, c: 3}]

  - name: an iteration of <kind> fails if its second assertion does (<mode>)
    rules: [FAILURE.1]
    code: |2
              Load r1, [a, b]
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              Load r9, Undefined
              AssertNotUndefined r9
              ArrayPush r5, r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [false, []]}
    table:
      - [mode, kind]
      - [run-to-completion, Any]
      - [suspendable, Any]

  - name: an iteration of <kind> fails if its second assertion does (<mode>)
    rules: [FAILURE.1, LOOP_NEXT.12]
    code: |2
              Load r1, [a, b]
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              Load r9, Undefined
              AssertNotUndefined r9
              ArrayPush r5, r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [false, []]}
    table:
      - [mode, kind]
      - [run-to-completion, ForEach]
      - [suspendable, ForEach]

  - name: <assertion> on <value> ends Every at once (<mode>)
    rules: [FAILURE.2]
    code: |2
              Load r1, [a, b, c]
              LoadInput r7
              ArrayNew r5
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              Index r6, r7, r3
              <assertion> r6
              ArrayPush r5, r6
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <values>
    expect: {result: [false, [a, 1, b]]}
    table:
      - [mode, assertion, value, values]
      - [run-to-completion, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [run-to-completion, AssertCondition, Undefined, {a: 1, c: 3}]
      - [run-to-completion, AssertNotUndefined, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [suspendable, AssertCondition, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertNotUndefined, Undefined, {a: 1, c: 3}]

  - name: Every is false over <items> (<mode>)
    rules: [FAILURE.2]
    code: |2
              LoadInput r1
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    input: <items>
    expect: {result: false}
    table:
      - [mode, items]
      - [run-to-completion, [false]]
      - [run-to-completion, [false, true]]
      - [run-to-completion, [true, true, false]]
      - [run-to-completion, {set: [false, true]}]
      - [run-to-completion, {a: true, b: false}]
      - [suspendable, [false]]
      - [suspendable, [false, true]]
      - [suspendable, [true, true, false]]
      - [suspendable, {set: [false, true]}]
      - [suspendable, {a: true, b: false}]

  - name: Every is false after a failure, whatever its body wrote to the result register (<mode>)
    rules: [FAILURE.2, LOOP_START.6]
    code: |2
              Load r1, [false]
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   LoadTrue r4
              AssertCondition r3
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: false}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <assertion> on <value> leaves an element out of a comprehension (<mode>)
    rules: [FAILURE.3]
    code: |2
              Load r1, [b, a, b, c, b]
              LoadInput r7
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   Index r6, r7, r3
              <assertion> r6
              ComprehensionYield r6
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <values>
    expect: {result: [1, 3]}
    table:
      - [mode, assertion, value, values]
      - [run-to-completion, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [run-to-completion, AssertCondition, Undefined, {a: 1, c: 3}]
      - [run-to-completion, AssertNotUndefined, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [suspendable, AssertCondition, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertNotUndefined, Undefined, {a: 1, c: 3}]

  - name: a comprehension keeps just the numbers above 5 of <items> (<mode>)
    rules: [FAILURE.3]
    code: |2
              LoadInput r1
              Load r5, 5
              ComprehensionBegin Object, r1, r4, r2, r3, body, end
      body:   Gt r6, r3, r5
              AssertCondition r6
              ComprehensionYield r3, r2
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, [1, 2], {}]
      - [run-to-completion, {set: [1, 2, 8, 9]}, {object: [[8, 8], [9, 9]]}]
      - [run-to-completion, {a: 1, b: 9, c: 2, d: 8}, {b: 9, d: 8}]
      - [suspendable, [1, 2], {}]
      - [suspendable, {set: [1, 2, 8, 9]}, {object: [[8, 8], [9, 9]]}]
      - [suspendable, {a: 1, b: 9, c: 2, d: 8}, {b: 9, d: 8}]

  - name: <assertion> on <value> in the loop of a comprehension leaves that element out (<mode>)
    rules: [FAILURE.3]
    code: |2
              Load r1, [a, b, c]
              LoadInput r7
              ComprehensionBegin Array, r5, r5, r2, r3, loop, done
      loop:   LoopStart ForEach, r1, r2, r3, r4, body, end
      body:   Index r6, r7, r3
              <assertion> r6
              ComprehensionYield r6
              LoopNext body, end
      end:    ComprehensionEnd
      done:   Return r5
    mode: <mode>
    input: <values>
    expect: {result: [1, 3]}
    table:
      - [mode, assertion, value, values]
      - [run-to-completion, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [run-to-completion, AssertCondition, Undefined, {a: 1, c: 3}]
      - [run-to-completion, AssertNotUndefined, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertCondition, false, {a: 1, b: false, c: 3}]
      - [suspendable, AssertCondition, Undefined, {a: 1, c: 3}]
      - [suspendable, AssertNotUndefined, Undefined, {a: 1, c: 3}]

  - name: a failed assertion goes to the inner of two comprehensions (<mode>)
    rules: [FAILURE.3]
    code: |2
              Load r1, [[a, false, b], [false]]
              ComprehensionBegin Array, r1, r4, r2, r3, row, end
      row:    ComprehensionBegin Array, r3, r7, r5, r6, cell, close
      cell:   AssertCondition r6
              ComprehensionYield r6
      close:  ComprehensionEnd
              ComprehensionYield r7
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {result: [[a, b], []]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a failed assertion after an inner loop goes to the comprehension around it (<mode>)
    rules: [FAILURE.3]
    code: |2
              Load r1, [[false], [false, true], []]
              ComprehensionBegin Array, r1, r4, r2, r3, row, end
      row:    LoopStart Any, r3, r5, r6, r7, cell, check
      cell:   AssertCondition r6
              LoopNext cell, check
      check:  AssertCondition r7
              ComprehensionYield r2
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {result: [1]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
