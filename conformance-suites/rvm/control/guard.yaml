# Guard in the mode Not. Its other two modes are AssertCondition and AssertNotUndefined, whose cases hold for it.
machine: rvm

cases:
  - name: Guard Not holds for <value> and leaves it
    rules: [GUARD.1]
    code: |
      Load r1, <value>
      Guard r1, Not
      Return r1
    expect: {result: <value>}
    table:
      - [value]
      - [false]
      - [Undefined]

  - name: Guard Not fails on <value>
    rules: [GUARD.1]
    code: |
      Load r1, <value>
      Guard r1, Not
      Return r1
    expect: {fault: AssertionFailed}
    table:
      - [value]
      - [null]
      - [true]
      - [7]
      - [tea]
      - [[1, 2]]
      - [{set: [1, 2]}]
      - [{a: 1}]
      - [0]
      - ['""']
      - [[]]

  - name: a failed Guard Not goes to its <kind> loop (<mode>)
    rules: [GUARD.1]
    code: |2
              Load r1, <items>
              ArrayNew r0
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   Guard r3, Not
              ArrayPush r0, r2
              LoopNext body, done
      done:   ArrayPush r0, r4
              Return r0
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [kind, items, wanted, mode]
      - [Any, [true, false, false], [1, true], run-to-completion]
      - [Every, [false, 0, false], [0, false], run-to-completion]
      - [Any, [true, false, false], [1, true], suspendable]
      - [Every, [false, 0, false], [0, false], suspendable]

  - name: a failed Guard Not skips an element of a comprehension (<mode>)
    rules: [GUARD.1, FAILURE.3]
    code: |2
              Load r1, [1, false, 1]
              ComprehensionBegin Array, r1, r0, r2, r3, body, end
      body:   Guard r3, Not
              ComprehensionYield r2
      end:    ComprehensionEnd
              Return r0
    mode: <mode>
    expect: {result: [1]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Guard Not of <input> picks the <wanted> body (<mode>)
    rules: [GUARD.1]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              LoadInput r1
              Guard r1, Not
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
      - [false, first, run-to-completion]
      - [true, second, run-to-completion]
      - [false, first, suspendable]
      - [true, second, suspendable]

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
      - ['Guard r4, Not']
