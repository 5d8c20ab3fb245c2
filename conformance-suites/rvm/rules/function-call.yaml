# FunctionCall: arguments, and the destructuring blocks that take them apart.
machine: rvm

cases:
  - name: a function gets an argument that is <what> (<mode>)
    rules: [FUNCTION_CALL.1]
    code: |
      .rule p, Complete, [[body]], {params: 1}
              LoadInput r5
              FunctionCall r2, p, [r5]
              Return r2
      body:   RuleInit r0, p
              ArrayCreate r0, [r1]
              RuleReturn
    mode: <mode>
    input: <value>
    expect: {result: [<value>]}
    table:
      - [mode, what, value]
      - [run-to-completion, 'null', null]
      - [run-to-completion, 'false', false]
      - [run-to-completion, a number, 7]
      - [run-to-completion, a string, tea]
      - [run-to-completion, an array, [1, [2]]]
      - [run-to-completion, a set, {set: [1, 2]}]
      - [run-to-completion, an object, {a: 1}]
      - [suspendable, 'null', null]
      - [suspendable, 'false', false]
      - [suspendable, a number, 7]
      - [suspendable, a string, tea]
      - [suspendable, an array, [1, [2]]]
      - [suspendable, a set, {set: [1, 2]}]
      - [suspendable, an object, {a: 1}]

  - name: the arguments <arguments> arrive in their order (<mode>)
    rules: [FUNCTION_CALL.1]
    code: |
      .rule p, Complete, [[body]], {params: 2}
              Load r0, a
              Load r1, b
              Load r2, c
              FunctionCall r1, p, <arguments>
              Return r1
      body:   RuleInit r0, p
              ArrayCreate r0, [r1, r2]
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, arguments, wanted]
      - [run-to-completion, [r1, r2], [b, c]]
      - [run-to-completion, [r2, r1], [c, b]]
      - [run-to-completion, [r0, r0], [a, a]]
      - [suspendable, [r1, r2], [b, c]]
      - [suspendable, [r2, r1], [c, b]]
      - [suspendable, [r0, r0], [a, a]]

  - name: a function takes eight arguments in a window that just holds them (<mode>)
    rules: [FUNCTION_CALL.1]
    code: |
      .rule p, Complete, [[body]], {params: 8, registers: 9}
              Load r1, 1
              Load r2, 2
              Load r3, 3
              Load r4, 4
              Load r5, 5
              Load r6, 6
              Load r7, 7
              Load r8, 8
              FunctionCall r0, p, [r8, r7, r6, r5, r4, r3, r2, r1]
              Return r0
      body:   RuleInit r0, p
              ArrayCreate r0, [r1, r2, r3, r4, r5, r6, r7, r8]
              RuleReturn
    mode: <mode>
    expect: {result: [8, 7, 6, 5, 4, 3, 2, 1]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the arguments are there in the last body of <definitions> (<mode>)
    rules: [FUNCTION_CALL.1]
    code: |
      .window 255
      .rule p, Complete, <definitions>, {params: 2}
              Load r253, 9
              Load r254, 4
              FunctionCall r254, p, [r253, r254]
              Return r254
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      body:   RuleInit r0, p
              Sub r0, r1, r2
              RuleReturn
    mode: <mode>
    expect: {result: 5}
    table:
      - [mode, definitions]
      - [run-to-completion, [[fails, body]]]
      - [run-to-completion, [[fails], [body]]]
      - [run-to-completion, [[body], [fails, fails, body]]]
      - [suspendable, [[fails, body]]]
      - [suspendable, [[fails], [body]]]
      - [suspendable, [[body], [fails, fails, body]]]

  - name: a function that changes its argument leaves the caller's as it was (<mode>)
    rules: [FUNCTION_CALL.1]
    code: |
      .rule p, Complete, [[body]], {params: 1}
              Load r1, [a]
              FunctionCall r2, p, [r1]
              ArrayCreate r0, [r1, r2]
              Return r0
      body:   RuleInit r0, p
              Load r2, b
              ArrayPush r1, r2
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: [[a], [a, b]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a function's arguments are still there after it has called another (<mode>)
    rules: [FUNCTION_CALL.1]
    code: |
      .rule p, Complete, [[outer]], {params: 1}
      .rule q, Complete, [[inner]], {params: 1}
              Load r1, 3
              FunctionCall r2, p, [r1]
              Return r2
      outer:  RuleInit r0, p
              FunctionCall r2, q, [r1]
              FunctionCall r3, q, [r2]
              ArrayCreate r0, [r1, r2, r3]
              RuleReturn
      inner:  RuleInit r0, q
              Mul r0, r1, r1
              RuleReturn
    mode: <mode>
    expect: {result: [3, 9, 81]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a function that calls itself sums the numbers up to 20 (<mode>)
    rules: [FUNCTION_CALL.2]
    code: |
      .rule p, Complete, [[more, zero]], {params: 1}
              Load r1, 20
              FunctionCall r2, p, [r1]
              Return r2
      more:   RuleInit r0, p
              Load r2, 1
              Ge r3, r1, r2
              AssertCondition r3
              Sub r4, r1, r2
              FunctionCall r5, p, [r4]
              Add r0, r1, r5
              RuleReturn
      zero:   RuleInit r0, p
              Load r0, 0
              RuleReturn
    mode: <mode>
    expect: {fault: {one_of: [any, none]}, result: 210}
    until: <until>
    table:
      - [mode, until]
      - [run-to-completion, 0.9]
      - [suspendable, null]

  - name: a function of two parameters runs with the arguments <arguments> (<mode>)
    rules: [FUNCTION_CALL.3]
    code: |
      .rule p, Complete, [[body]], {params: 2}
              LoadTrue r1
              FunctionCall r2, p, <arguments>
              Return r2
      body:   RuleInit r0, p
              Not r1, r1
              Not r2, r2
              Not r3, r3
              ArrayCreate r0, [r1, r2, r3]
              RuleReturn
    mode: <mode>
    expect: {result: <missing>}
    table:
      - [mode, arguments, missing]
      - [run-to-completion, [], [true, true, true]]
      - [run-to-completion, [r1], [false, true, true]]
      - [run-to-completion, [r1, r1, r1], [false, false, false]]
      - [run-to-completion, [r9, r1], [true, false, true]]
      - [suspendable, [], [true, true, true]]
      - [suspendable, [r1], [false, true, true]]
      - [suspendable, [r1, r1, r1], [false, false, false]]
      - [suspendable, [r9, r1], [true, false, true]]

  - name: arguments beyond a function's window are out of its reach (<mode>)
    rules: [FUNCTION_CALL.3, RULE.9]
    code: |
      .rule p, Complete, [[far, near]], {params: 1, registers: 2}
              Load r1, a
              Load r2, b
              FunctionCall r3, p, [r1, r2]
              Return r3
      far:    RuleInit r0, p
              Move r0, r2
              RuleReturn
      near:   RuleInit r0, p
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: a}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: FunctionCall cannot read the arguments <arguments> in a window of 4 (<mode>)
    rules: [REGISTER.3]
    code: |
      .window 4
      .rule p, Complete, [[body]], {params: 2}
              LoadNull r1
              FunctionCall r2, p, <arguments>
              Return r2
      body:   RuleInit r0, p
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, arguments]
      - [run-to-completion, [r4, r1]]
      - [run-to-completion, [r1, r255]]
      - [suspendable, [r4, r1]]
      - [suspendable, [r1, r255]]

  - name: FunctionCall finds no parameters at index <index> (<mode>)
    rules: [TABLE.2]
    code: |
      .rule p, Complete, [[body]], {params: 0}
              FunctionCall r1, p, []
              FunctionCall {index: <index>}
              Return r1
      body:   RuleInit r0, p
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {fault: InvalidFunctionCallParamsIndex}
    table:
      - [mode, index]
      - [run-to-completion, 1]
      - [run-to-completion, 256]
      - [run-to-completion, 65535]
      - [suspendable, 1]
      - [suspendable, 256]
      - [suspendable, 65535]
