# AssertCondition outside any rule, loop or comprehension.
machine: rvm

cases:
  - name: AssertCondition holds for <what> and leaves it (<mode>)
    rules: [ASSERT_CONDITION.1]
    code: |
      LoadInput r1
      AssertCondition r1
      Load r2, passed
      ArrayCreate r3, [r1, r2]
      Return r3
    mode: <mode>
    input: <value>
    expect: {result: [<value>, passed]}
    table:
      - [mode, what, value]
      - [run-to-completion, 'true', true]
      - [run-to-completion, 'null', null]
      - [run-to-completion, zero, 0]
      - [run-to-completion, a number, -2.5]
      - [run-to-completion, the empty string, '']
      - [run-to-completion, the string false, 'false']
      - [run-to-completion, an empty array, []]
      - [run-to-completion, an array of false, [false]]
      - [run-to-completion, an empty set, {set: []}]
      - [run-to-completion, a set, {set: [1]}]
      - [run-to-completion, an empty object, {}]
      - [run-to-completion, an object, {a: false}]
      - [suspendable, 'true', true]
      - [suspendable, 'null', null]
      - [suspendable, zero, 0]
      - [suspendable, a number, -2.5]
      - [suspendable, the empty string, '']
      - [suspendable, the string false, 'false']
      - [suspendable, an empty array, []]
      - [suspendable, an array of false, [false]]
      - [suspendable, an empty set, {set: []}]
      - [suspendable, a set, {set: [1]}]
      - [suspendable, an empty object, {}]
      - [suspendable, an object, {a: false}]

  - name: AssertCondition holds for <what> when strict
    rules: [ASSERT_CONDITION.1, STRICT.1]
    code: |
      LoadInput r1
      AssertCondition r1
      Return r1
    input: <value>
    strict: true
    expect: {result: <value>}
    table:
      - [what, value]
      - ['null', null]
      - [zero, 0]
      - [the empty string, '']

  - name: AssertCondition fails on <what> (<mode>)
    rules: [ASSERT_CONDITION.2]
    code: |
      LoadTrue r0
      Load r1, <value>
      AssertCondition r1
      Return r0
    mode: <mode>
    expect: {fault: AssertionFailed}
    table:
      - [mode, what, value]
      - [run-to-completion, 'false', false]
      - [run-to-completion, Undefined, Undefined]
      - [suspendable, 'false', false]
      - [suspendable, Undefined, Undefined]

  - name: AssertCondition fails on a register that was never written, when strict too (<mode>)
    rules: [ASSERT_CONDITION.2, STRICT.1]
    code: |
      LoadTrue r0
      Load r1, Undefined
      AssertCondition r1
      Return r0
    mode: <mode>
    strict: true
    expect: {fault: AssertionFailed}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: AssertCondition fails after others have held (<mode>)
    rules: [ASSERT_CONDITION.2]
    code: |
      LoadTrue r0
      AssertCondition r0
      AssertCondition r0
      Load r1, Undefined
      AssertCondition r1
      Return r0
    mode: <mode>
    expect: {fault: AssertionFailed}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: AssertCondition faults once a loop has ended by <how> (<mode>)
    rules: [ASSERT_CONDITION.2]
    code: |2
              Load r1, <items>
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   Load r5, Undefined
              AssertCondition r5
              Return r1
    mode: <mode>
    expect: {fault: AssertionFailed}
    table:
      - [mode, how, kind, items]
      - [run-to-completion, being empty, ForEach, []]
      - [run-to-completion, running out, ForEach, [true, false]]
      - [run-to-completion, a success, Any, [true, true]]
      - [run-to-completion, a failure, Every, [false, true]]
      - [suspendable, being empty, ForEach, []]
      - [suspendable, running out, ForEach, [true, false]]
      - [suspendable, a success, Any, [true, true]]
      - [suspendable, a failure, Every, [false, true]]

  - name: AssertCondition faults once a rule has returned (<mode>)
    rules: [ASSERT_CONDITION.2]
    code: |
      .rule yes, Complete, [[body]]
              CallRule r1, yes
              Load r2, Undefined
              AssertCondition r2
              Return r1
      body:   RuleInit r0, yes
              LoadTrue r0
              RuleReturn
    mode: <mode>
    expect: {fault: AssertionFailed}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: AssertCondition reads the last register of the widest window
    rules: [ASSERT_CONDITION.1]
    code: |
      .window 255
      Load r254, 9
      AssertCondition r254
      Return r254
    expect: {result: 9}

  - name: AssertCondition cannot read <register> in a window of <size> (<mode>)
    rules: [REGISTER.3]
    code: |
      .window <size>
      LoadTrue r0
      AssertCondition <register>
      Return r0
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, size, register]
      - [run-to-completion, 4, r4]
      - [run-to-completion, 255, r255]
      - [suspendable, 4, r4]
      - [suspendable, 255, r255]

  - name: AssertCondition beyond the window is a fault in a loop too (<mode>)
    rules: [REGISTER.3]
    code: |
      .window 5
              Load r1, [1]
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   AssertCondition r5
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
