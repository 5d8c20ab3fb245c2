# LoopNext: how each kind of loop ends. The cases give the result and the indexes that were visited.
machine: rvm

cases:
  - name: Any over <items> is <wanted> after visiting <visited> (<mode>)
    rules: [LOOP_NEXT.1]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r2
              AssertCondition r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: [<wanted>, <visited>]}
    table:
      - [mode, items, wanted, visited]
      - [run-to-completion, [true], true, [0]]
      - [run-to-completion, [false], false, [0]]
      - [run-to-completion, [true, true], true, [0]]
      - [run-to-completion, [true, false], true, [0]]
      - [run-to-completion, [false, true, false], true, [0, 1]]
      - [run-to-completion, [false, false, true], true, [0, 1, 2]]
      - [run-to-completion, [false, false, false], false, [0, 1, 2]]
      - [suspendable, [true], true, [0]]
      - [suspendable, [false], false, [0]]
      - [suspendable, [true, true], true, [0]]
      - [suspendable, [true, false], true, [0]]
      - [suspendable, [false, true, false], true, [0, 1]]
      - [suspendable, [false, false, true], true, [0, 1, 2]]
      - [suspendable, [false, false, false], false, [0, 1, 2]]

  - name: Every over <items> is true after visiting <visited> (<mode>)
    rules: [LOOP_NEXT.2]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r2
              AssertCondition r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: [true, <visited>]}
    table:
      - [mode, items, visited]
      - [run-to-completion, [true], [0]]
      - [run-to-completion, [true, 0, null], [0, 1, 2]]
      - [suspendable, [true], [0]]
      - [suspendable, [true, 0, null], [0, 1, 2]]

  - name: ForEach over <items> is <wanted> after visiting <visited> (<mode>)
    rules: [LOOP_NEXT.3, LOOP_NEXT.12]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r2
              AssertCondition r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: [<wanted>, <visited>]}
    table:
      - [mode, items, wanted, visited]
      - [run-to-completion, [true], true, [0]]
      - [run-to-completion, [false], false, [0]]
      - [run-to-completion, [true, true], true, [0, 1]]
      - [run-to-completion, [true, false, false], true, [0, 1, 2]]
      - [run-to-completion, [false, true, false], true, [0, 1, 2]]
      - [run-to-completion, [false, false, true], true, [0, 1, 2]]
      - [run-to-completion, [false, false, false], false, [0, 1, 2]]
      - [suspendable, [true], true, [0]]
      - [suspendable, [false], false, [0]]
      - [suspendable, [true, true], true, [0, 1]]
      - [suspendable, [true, false, false], true, [0, 1, 2]]
      - [suspendable, [false, true, false], true, [0, 1, 2]]
      - [suspendable, [false, false, true], true, [0, 1, 2]]
      - [suspendable, [false, false, false], false, [0, 1, 2]]

  - name: Any of being above 5 over <items> is <wanted> (<mode>)
    rules: [LOOP_NEXT.1]
    tags: ['regardless:LOOP_START.5']
    code: |2
              LoadInput r1
              Load r5, 5
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   Gt r6, r3, r5
              AssertCondition r6
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, {set: [1, 2, 9]}, true]
      - [run-to-completion, {set: [1, 2, 3]}, false]
      - [run-to-completion, {a: 1, b: 9, c: 2}, true]
      - [run-to-completion, {a: 1, b: 2}, false]
      - [suspendable, {set: [1, 2, 9]}, true]
      - [suspendable, {set: [1, 2, 3]}, false]
      - [suspendable, {a: 1, b: 9, c: 2}, true]
      - [suspendable, {a: 1, b: 2}, false]

  - name: Every of being above 5 over <items> is <wanted> (<mode>)
    rules: [LOOP_NEXT.2]
    code: |2
              LoadInput r1
              Load r5, 5
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   Gt r6, r3, r5
              AssertCondition r6
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, {set: [7, 8, 9]}, true]
      - [run-to-completion, {a: 9, b: 8}, true]
      - [suspendable, {set: [7, 8, 9]}, true]
      - [suspendable, {a: 9, b: 8}, true]

  - name: ForEach of being above 5 over <items> is <wanted> (<mode>)
    rules: [LOOP_NEXT.3, LOOP_NEXT.12]
    code: |2
              LoadInput r1
              Load r5, 5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   Gt r6, r3, r5
              AssertCondition r6
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, {set: [1, 9]}, true]
      - [run-to-completion, {set: [1, 2]}, false]
      - [run-to-completion, {a: 9, b: 1}, true]
      - [run-to-completion, {a: 1, b: 2}, false]
      - [suspendable, {set: [1, 9]}, true]
      - [suspendable, {set: [1, 2]}, false]
      - [suspendable, {a: 9, b: 1}, true]
      - [suspendable, {a: 1, b: 2}, false]

  - name: an iteration without an assertion succeeds, whatever it computes (<mode>)
    rules: [LOOP_NEXT.1]
    code: |2
              Load r1, [false]
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   LoadFalse r0
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop makes more than 256 iterations (<mode>)
    rules: [LOOP_NEXT.3]
    code: |2
              Load r1, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, outer, sum
      outer:  LoopStart ForEach, r1, r6, r7, r8, inner, next
      inner:  ArrayPush r5, r7
              LoopNext inner, next
      next:   LoopNext outer, sum
      sum:    Load r9, 0
              LoopStart Every, r5, r2, r3, r4, body, done
      body:   Add r9, r9, r2
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r9]
              Return r0
    mode: <mode>
    expect: {result: [true, 41616]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: nested loops visit every pair, the inner one afresh each time (<mode>)
    rules: [LOOP_NEXT.4]
    code: |2
              Load r1, [a, b]
              Load r6, [1, 2]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, outer, done
      outer:  LoopStart ForEach, r6, r7, r8, r9, inner, next
      inner:  ArrayCreate r10, [r3, r8]
              ArrayPush r5, r10
              LoopNext inner, next
      next:   LoopNext outer, done
      done:   Return r5
    mode: <mode>
    expect: {result: [[a, 1], [a, 2], [b, 1], [b, 2]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <outer> of <inner> over <rows> is <wanted> (<mode>)
    rules: [LOOP_NEXT.4]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart <outer>, r1, r2, r3, r4, row, done
      row:    LoopStart <inner>, r3, r6, r7, r8, cell, check
      cell:   AssertCondition r7
              LoopNext cell, check
      check:  ArrayPush r5, r8
              AssertCondition r8
              LoopNext row, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <rows>
    expect: {result: [<wanted>, <each>]}
    table:
      - [mode, outer, inner, rows, wanted, each]
      - [run-to-completion, Every, Any, [[false, true], [true, false]], true, [true, true]]
      - [run-to-completion, Every, Any, [[true], [false, false], [true]], false, [true, false]]
      - [run-to-completion, Any, Every, [[true, false], [true, true], [false]], true, [false, true]]
      - [run-to-completion, Any, Every, [[false, true], [true, false]], false, [false, false]]
      - [run-to-completion, Any, Any, [[], [false], [true], [true]], true, [false, false, true]]
      - [run-to-completion, Every, Every, [[true], [], [false], [true]], false, [true, true, false]]
      - [suspendable, Every, Any, [[false, true], [true, false]], true, [true, true]]
      - [suspendable, Every, Any, [[true], [false, false], [true]], false, [true, false]]
      - [suspendable, Any, Every, [[true, false], [true, true], [false]], true, [false, true]]
      - [suspendable, Any, Every, [[false, true], [true, false]], false, [false, false]]
      - [suspendable, Any, Any, [[], [false], [true], [true]], true, [false, false, true]]
      - [suspendable, Every, Every, [[true], [], [false], [true]], false, [true, true, false]]

  - name: <outer> of <inner> over <rows> is <wanted> (<mode>)
    rules: [LOOP_NEXT.4, LOOP_NEXT.12]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart <outer>, r1, r2, r3, r4, row, done
      row:    LoopStart <inner>, r3, r6, r7, r8, cell, check
      cell:   AssertCondition r7
              LoopNext cell, check
      check:  ArrayPush r5, r8
              AssertCondition r8
              LoopNext row, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <rows>
    expect: {result: [<wanted>, <each>]}
    table:
      - [mode, outer, inner, rows, wanted, each]
      - [run-to-completion, ForEach, ForEach, [[true, false], [false], []], true, [true, false, false]]
      - [suspendable, ForEach, ForEach, [[true, false], [false], []], true, [true, false, false]]

  - name: loops nest three deep (<mode>)
    rules: [LOOP_NEXT.4]
    code: |2
              Load r1, [[[1, 2], []], [[3], [4, 5]]]
              ArrayNew r0
              LoopStart ForEach, r1, r2, r3, r4, one, done
      one:    LoopStart Every, r3, r5, r6, r7, two, last
      two:    LoopStart ForEach, r6, r8, r9, r10, three, next
      three:  ArrayPush r0, r9
              LoopNext three, next
      next:   LoopNext two, last
      last:   LoopNext one, done
      done:   Return r0
    mode: <mode>
    expect: {result: [1, 2, 3, 4, 5]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an inner <inner> that is false does not fail the outer iteration (<mode>)
    rules: [LOOP_NEXT.5]
    code: |2
              Load r1, [[false], [false]]
              ArrayNew r5
              LoopStart Every, r1, r2, r3, r4, row, done
      row:    LoopStart <inner>, r3, r6, r7, r8, cell, check
      cell:   AssertCondition r7
              LoopNext cell, check
      check:  ArrayPush r5, r8
              LoopNext row, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [true, [false, false]]}
    table:
      - [mode, inner]
      - [run-to-completion, Any]
      - [run-to-completion, Every]
      - [suspendable, Any]
      - [suspendable, Every]

  - name: an inner <inner> that is false does not fail the outer iteration (<mode>)
    rules: [LOOP_NEXT.5, LOOP_NEXT.12]
    code: |2
              Load r1, [[false], [false]]
              ArrayNew r5
              LoopStart Every, r1, r2, r3, r4, row, done
      row:    LoopStart <inner>, r3, r6, r7, r8, cell, check
      cell:   AssertCondition r7
              LoopNext cell, check
      check:  ArrayPush r5, r8
              LoopNext row, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [true, [false, false]]}
    table:
      - [mode, inner]
      - [run-to-completion, ForEach]
      - [suspendable, ForEach]

  - name: a loop of the kind <kind> that is false does not fail the body of its rule (<mode>)
    rules: [LOOP_NEXT.5]
    code: |
      .rule check, Complete, [[start]], {default: failed}
              CallRule r1, check
              Return r1
      start:  RuleInit r0, check
              Load r1, [false]
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4]
              RuleReturn
    mode: <mode>
    expect: {result: [false]}
    table:
      - [mode, kind]
      - [run-to-completion, Any]
      - [run-to-completion, Every]
      - [suspendable, Any]
      - [suspendable, Every]

  - name: a loop of the kind <kind> that is false does not fail the body of its rule (<mode>)
    rules: [LOOP_NEXT.5, LOOP_NEXT.12]
    code: |
      .rule check, Complete, [[start]], {default: failed}
              CallRule r1, check
              Return r1
      start:  RuleInit r0, check
              Load r1, [false]
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4]
              RuleReturn
    mode: <mode>
    expect: {result: [false]}
    table:
      - [mode, kind]
      - [run-to-completion, ForEach]
      - [suspendable, ForEach]

  - name: ForEach visits every element of <items> (<mode>)
    rules: [LOOP_NEXT.3]
    code: |2
              Load r1, <items>
              Load r5, 0
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              Add r5, r5, r3
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: <sum>}
    table:
      - [mode, items, sum]
      - [run-to-completion, [1, 2, 4], 7]
      - [run-to-completion, [false, 2, false, 8], 10]
      - [run-to-completion, {set: [1, 2, 4]}, 7]
      - [run-to-completion, {a: 1, b: false, c: 4}, 5]
      - [suspendable, [1, 2, 4], 7]
      - [suspendable, [false, 2, false, 8], 10]
      - [suspendable, {set: [1, 2, 4]}, 7]
      - [suspendable, {a: 1, b: false, c: 4}, 5]

  - name: ForEach visits every element of <items> (<mode>)
    rules: [LOOP_START.2]
    code: |2
              Load r1, <items>
              Load r5, 0
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              Add r5, r5, r3
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: <sum>}
    table:
      - [mode, items, sum]
      - [run-to-completion, [], 0]
      - [suspendable, [], 0]
