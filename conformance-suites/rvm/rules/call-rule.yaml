# CallRule: the result, and the window that a rule runs in.
machine: rvm

cases:
  - name: CallRule writes a result that is <what> (<mode>)
    rules: [CALL_RULE.1]
    code: |
      .rule p, Complete, [[body]]
              Load r1, stale
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              LoadInput r0
              RuleReturn
    mode: <mode>
    input: <value>
    expect: {result: <value>}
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

  - name: CallRule runs the rule that it names (<mode>)
    rules: [CALL_RULE.1]
    code: |
      .rule a, Complete, [[one]]
      .rule b, Complete, [[two]]
      .rule c, Complete, [[three]]
              CallRule r0, c
              CallRule r1, a
              CallRule r2, b
              ArrayCreate r3, [r0, r1, r2]
              Return r3
      one:    RuleInit r0, a
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, b
              Load r0, 2
              RuleReturn
      three:  RuleInit r0, c
              Load r0, 3
              RuleReturn
    mode: <mode>
    expect: {result: [3, 1, 2]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule's result is in its result register <register> (<mode>)
    rules: [CALL_RULE.1]
    code: |
      .rule p, Complete, [[body]], {result: <register>, registers: 255}
              CallRule r1, p
              Return r1
      body:   RuleInit <register>, p
              Load r0, other
              Load <register>, 7
              RuleReturn
    mode: <mode>
    expect: {result: 7}
    table:
      - [mode, register]
      - [run-to-completion, r1]
      - [run-to-completion, r254]
      - [suspendable, r1]
      - [suspendable, r254]

  - name: rules call rules, each in its own window (<mode>)
    rules: [CALL_RULE.2]
    code: |
      .rule a, Complete, [[one]]
      .rule b, Complete, [[two]]
      .rule c, Complete, [[three]]
              Load r1, top
              CallRule r2, a
              ArrayCreate r0, [r1, r2]
              Return r0
      one:    RuleInit r0, a
              Load r1, a
              CallRule r2, b
              ArrayCreate r0, [r1, r2]
              RuleReturn
      two:    RuleInit r0, b
              Load r1, b
              CallRule r2, c
              ArrayCreate r0, [r1, r2]
              RuleReturn
      three:  RuleInit r0, c
              Load r0, c
              RuleReturn
    mode: <mode>
    expect: {result: [top, [a, [b, c]]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule does not see its caller's <register> (<mode>)
    rules: [CALL_RULE.2, REGISTER.1]
    code: |
      .rule p, Complete, [[body]]
              LoadTrue <register>
              CallRule r2, p
              Return r2
      body:   RuleInit r0, p
              Not r0, <register>
              RuleReturn
    mode: <mode>
    expect: {result: true}
    table:
      - [mode, register]
      - [run-to-completion, r1]
      - [run-to-completion, r15]
      - [suspendable, r1]
      - [suspendable, r15]

  - name: a rule does not see what an earlier rule left (<mode>)
    rules: [CALL_RULE.2, REGISTER.1]
    code: |
      .rule q, Complete, [[first]]
      .rule p, Complete, [[second]]
              CallRule r2, q
              CallRule r1, p
              Return r1
      first:  RuleInit r0, q
              LoadTrue r5
              LoadTrue r0
              RuleReturn
      second: RuleInit r0, p
              Not r0, r5
              RuleReturn
    mode: <mode>
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the caller's registers are as they were after a rule that <how> (<mode>)
    rules: [CALL_RULE.2]
    code: |
      .rule p, Complete, [[body]], {default: 7}
              Load r0, a
              Load r1, b
              Load r15, c
              CallRule r2, p
              ArrayCreate r3, [r0, r1, r15, r2]
              Return r3
      body:   RuleInit r0, p
              Load r1, <holds>
              LoadNull r15
              AssertCondition r1
              Load r0, 8
              RuleReturn
    mode: <mode>
    expect: {result: [a, b, c, <wanted>]}
    table:
      - [mode, how, holds, wanted]
      - [run-to-completion, succeeds, true, 8]
      - [run-to-completion, fails, false, 7]
      - [suspendable, succeeds, true, 8]
      - [suspendable, fails, false, 7]

  - name: a rule's window can be wider than its caller's (<mode>)
    rules: [CALL_RULE.2]
    code: |
      .window 2
      .rule p, Complete, [[body]], {registers: 255}
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Load r254, 7
              Move r0, r254
              RuleReturn
    mode: <mode>
    expect: {result: 7}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the caller's window is whole again after a rule with one register (<mode>)
    rules: [CALL_RULE.2]
    code: |
      .window 255
      .rule p, Complete, [[body]], {registers: 1}
              Load r253, kept
              CallRule r254, p
              ArrayCreate r0, [r253, r254]
              Return r0
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: <mode>
    expect: {result: [kept, 7]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: in a rule of four registers, <instruction> gives <wanted> (<mode>)
    rules: [CALL_RULE.2, RULE.9]
    code: |
      .rule p, Complete, [[body]], {registers: 4, default: failed}
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              <instruction>
              Load r0, passed
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, instruction, wanted]
      - [run-to-completion, LoadTrue r4, failed]
      - [run-to-completion, 'Move r1, r4', failed]
      - [run-to-completion, 'RuleInit r4, p', failed]
      - [suspendable, LoadTrue r4, failed]
      - [suspendable, 'Move r1, r4', failed]
      - [suspendable, 'RuleInit r4, p', failed]

  - name: in a rule of four registers, <instruction> gives <wanted> (<mode>)
    rules: [CALL_RULE.2]
    code: |
      .rule p, Complete, [[body]], {registers: 4, default: failed}
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              <instruction>
              Load r0, passed
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, instruction, wanted]
      - [run-to-completion, LoadTrue r3, passed]
      - [suspendable, LoadTrue r3, passed]

  - name: a wide rule does not widen its caller's window (<mode>)
    rules: [CALL_RULE.2, REGISTER.3]
    code: |
      .window 4
      .rule p, Complete, [[body]], {registers: 16}
              CallRule r1, p
              LoadTrue r4
              Return r1
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <call> finds no rule (<mode>)
    rules: [CALL_RULE.4]
    code: |
      .rule p, Complete, [[body]]
              Load r2, 1
              <call>
              Return r1
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: <mode>
    expect: {fault: RuleIndexOutOfBounds}
    table:
      - [mode, call]
      - [run-to-completion, 'CallRule r1, 1']
      - [run-to-completion, 'CallRule r1, 256']
      - [run-to-completion, 'CallRule r1, 65535']
      - [run-to-completion, 'FunctionCall r1, 1, []']
      - [run-to-completion, 'FunctionCall r1, 256, [r2]']
      - [suspendable, 'CallRule r1, 1']
      - [suspendable, 'CallRule r1, 256']
      - [suspendable, 'CallRule r1, 65535']
      - [suspendable, 'FunctionCall r1, 1, []']
      - [suspendable, 'FunctionCall r1, 256, [r2]']

  - name: CallRule finds no rule in a program that has none (<mode>)
    rules: [CALL_RULE.4]
    code: |
      CallRule r1, 0
      Return r1
    mode: <mode>
    expect: {fault: RuleIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <call> cannot write beyond the window when running to completion
    rules: [REGISTER.3]
    code: |
      .window 4
      .rule p, Complete, [[body]], {<options>}
              <call>
              Return r0
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [call, options]
      - ['CallRule r4, p', 'registers: 16']
      - ['FunctionCall r4, p, []', 'params: 0']

  - name: <call> makes the window grow when suspendable
    rules: [CALL_RULE.5]
    code: |
      .window 4
      .rule p, Complete, [[body]]
              Load r3, kept
              <call>
              ArrayCreate r0, [r3, <dest>]
              Return r0
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: suspendable
    expect: {fault: {one_of: [RegisterIndexOutOfBounds, none]}, result: [kept, 7]}
    table:
      - [call, dest]
      - ['CallRule r4, p', r4]
      - ['CallRule r255, p', r255]
      - ['FunctionCall r4, p, []', r4]

  - name: the registers that a call adds to the window are Undefined
    rules: [CALL_RULE.5]
    code: |
      .window 4
      .rule p, Complete, [[body]]
              CallRule r6, p
              Return r5
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: suspendable
    expect: {fault: {one_of: [RegisterIndexOutOfBounds, none]}, result: Undefined}

  - name: a call makes the window grow no further than its destination
    rules: [CALL_RULE.5]
    code: |
      .window 4
      .rule p, Complete, [[body]]
              CallRule r6, p
              Return r7
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: suspendable
    expect: {fault: RegisterIndexOutOfBounds}

  - name: <call> cannot write a cached result beyond the window (<mode>)
    rules: [CALL_RULE.5]
    code: |
      .window 4
      .rule p, Complete, [[body]]
              CallRule r1, p
              <call>
              Return r1
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, call]
      - [suspendable, 'CallRule r4, p']
      - [suspendable, 'FunctionCall r4, p, []']

  - name: <call> cannot write a cached result beyond the window (<mode>)
    rules: [REGISTER.3]
    code: |
      .window 4
      .rule p, Complete, [[body]]
              CallRule r1, p
              <call>
              Return r1
      body:   RuleInit r0, p
              Load r0, 7
              RuleReturn
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, call]
      - [run-to-completion, 'CallRule r4, p']
      - [run-to-completion, 'FunctionCall r4, p, []']
