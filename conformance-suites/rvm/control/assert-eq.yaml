# AssertEq: Eq and an assertion in one.
machine: rvm

cases:
  - name: AssertEq holds for <a> and <b>
    rules: [ASSERT_EQ.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      AssertEq r1, r2
      Return r1
    expect: {result: <a>}
    table:
      - [a, b]
      - [null, null]
      - [true, true]
      - [7, 7]
      - [tea, tea]
      - [[1, 2], [1, 2]]
      - [{set: [1, 2]}, {set: [1, 2]}]
      - [{a: 1}, {a: 1}]
      - [false, false]
      - [1, 1.0]
      - [[{a: [1]}], [{a: [1.0]}]]

  - name: AssertEq fails on <a> and <b>
    rules: [ASSERT_EQ.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      AssertEq r1, r2
      Return r1
    expect: {fault: AssertionFailed}
    table:
      - [a, b]
      - [null, true]
      - [null, 7]
      - [null, tea]
      - [null, [1, 2]]
      - [null, {set: [1, 2]}]
      - [null, {a: 1}]
      - [null, Undefined]
      - [true, null]
      - [true, 7]
      - [true, tea]
      - [true, [1, 2]]
      - [true, {set: [1, 2]}]
      - [true, {a: 1}]
      - [true, Undefined]
      - [7, null]
      - [7, true]
      - [7, tea]
      - [7, [1, 2]]
      - [7, {set: [1, 2]}]
      - [7, {a: 1}]
      - [7, Undefined]
      - [tea, null]
      - [tea, true]
      - [tea, 7]
      - [tea, [1, 2]]
      - [tea, {set: [1, 2]}]
      - [tea, {a: 1}]
      - [tea, Undefined]
      - [[1, 2], null]
      - [[1, 2], true]
      - [[1, 2], 7]
      - [[1, 2], tea]
      - [[1, 2], {set: [1, 2]}]
      - [[1, 2], {a: 1}]
      - [[1, 2], Undefined]
      - [{set: [1, 2]}, null]
      - [{set: [1, 2]}, true]
      - [{set: [1, 2]}, 7]
      - [{set: [1, 2]}, tea]
      - [{set: [1, 2]}, [1, 2]]
      - [{set: [1, 2]}, {a: 1}]
      - [{set: [1, 2]}, Undefined]
      - [{a: 1}, null]
      - [{a: 1}, true]
      - [{a: 1}, 7]
      - [{a: 1}, tea]
      - [{a: 1}, [1, 2]]
      - [{a: 1}, {set: [1, 2]}]
      - [{a: 1}, Undefined]
      - [Undefined, null]
      - [Undefined, true]
      - [Undefined, 7]
      - [Undefined, tea]
      - [Undefined, [1, 2]]
      - [Undefined, {set: [1, 2]}]
      - [Undefined, {a: 1}]
      - [Undefined, Undefined]
      - [true, false]
      - [7, 8]
      - [tea, TEA]
      - [[1, 2], [2, 1]]
      - [{set: [1]}, {set: [1, 2]}]
      - [{a: 1}, {a: 2}]
      - [7, '"7"']

  - name: AssertEq of two kinds is no other fault when strict
    rules: [ASSERT_EQ.1, STRICT.1]
    code: |
      Load r1, 1
      Load r2, a
      AssertEq r1, r2
      Return r1
    strict: true
    expect: {fault: AssertionFailed}

  - name: a failed AssertEq goes to its <kind> loop (<mode>)
    rules: [ASSERT_EQ.1]
    code: |2
              Load r1, <items>
              ArrayNew r0
              Load r5, 2
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertEq r3, r5
              ArrayPush r0, r2
              LoopNext body, done
      done:   ArrayPush r0, r4
              Return r0
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [kind, items, wanted, mode]
      - [Any, [1, 2, 2], [1, true], run-to-completion]
      - [Every, [2, 1, 2], [0, false], run-to-completion]
      - [Any, [1, 2, 2], [1, true], suspendable]
      - [Every, [2, 1, 2], [0, false], suspendable]

  - name: a failed AssertEq skips an element of a comprehension (<mode>)
    rules: [ASSERT_EQ.1, FAILURE.3]
    code: |2
              Load r1, [1, false, 1]
              Load r5, 1
              ComprehensionBegin Array, r1, r0, r2, r3, body, end
      body:   AssertEq r3, r5
              ComprehensionYield r2
      end:    ComprehensionEnd
              Return r0
    mode: <mode>
    expect: {result: [0, 2]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: AssertEq of <input> and 1 picks the <wanted> body (<mode>)
    rules: [ASSERT_EQ.1]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              LoadInput r1
              Load r2, 1
              AssertEq r1, r2
              Load r0, first
              RuleReturn
      two:    RuleInit r0, p
              Load r0, second
              RuleReturn
    mode: <mode>
    input: <input>
    expect: {result: <wanted>}
    table:
      - [input, wanted, mode]
      - [1, first, run-to-completion]
      - [2, second, run-to-completion]
      - [1, first, suspendable]
      - [2, second, suspendable]

  - name: <instruction> is outside the window
    rules: [REGISTER.3]
    from: 0.15
    code: |
      .window 4
      LoadTrue r1
      ArrayNew r2
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['AssertEq r4, r1']
      - ['AssertEq r1, r4']
