# How often a rule runs. Each HostAwait takes one response, so what is left tells how many ran.
machine: rvm

cases:
  - name: a second call gets the first result, and the rule does not run again
    rules: [CALL_RULE.3]
    code: |
      .rule p, Complete, [[body]]
              CallRule r1, p
              CallRule r2, p
              Load r7, n
              HostAwait r3, r7, r7
              ArrayCreate r0, [r1, r2, r3]
              Return r0
      body:   RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: [1, 1, 2]}

  - name: a rule that awaits the host suspends at its first call only
    rules: [CALL_RULE.3]
    steps:
      - do: run
        code: |
          .rule p, Complete, [[body]]
                  CallRule r1, p
                  CallRule r2, p
                  ArrayCreate r0, [r1, r2]
                  Return r0
          body:   RuleInit r0, p
                  Load r7, n
                  HostAwait r0, r7, r7
                  RuleReturn
        mode: suspendable
        expect: {suspension: {identifier: n}}
      - {do: resume, value: 1, expect: {result: [1, 1]}}

  - name: a result that is <what> is cached
    rules: [CALL_RULE.3]
    code: |
      .rule p, <type>, [[body]], {<options>}
              Load r2, stale
              CallRule r1, p
              CallRule r2, p
              Return r2
      body:   RuleInit r0, p
              Load r7, n
              HostAwait r1, r7, r7
              AssertCondition r1
              Load r0, ran
              RuleReturn
    responses: [[n, false], [n, true]]
    expect: {result: <wanted>}
    table:
      - [what, type, options, wanted]
      - [Undefined, Complete, 'registers: 16', Undefined]
      - [a default, Complete, 'default: 7', 7]
      - [an empty set, PartialSet, 'registers: 16', {set: []}]
      - [an empty object, PartialObject, 'registers: 16', {}]

  - name: a result that is <what> is cached when suspendable
    rules: [CALL_RULE.3]
    steps:
      - do: run
        code: |
          .rule p, <type>, [[body]], {<options>}
                  Load r2, stale
                  CallRule r1, p
                  CallRule r2, p
                  Return r2
          body:   RuleInit r0, p
                  Load r7, n
                  HostAwait r1, r7, r7
                  AssertCondition r1
                  Load r0, ran
                  RuleReturn
        mode: suspendable
        expect: {suspension: {identifier: n}}
      - {do: resume, value: false, expect: {result: <wanted>}}
    table:
      - [what, type, options, wanted]
      - [Undefined, Complete, 'registers: 16', Undefined]
      - [a default, Complete, 'default: 7', 7]
      - [an empty set, PartialSet, 'registers: 16', {set: []}]
      - [an empty object, PartialObject, 'registers: 16', {}]

  - name: a result that one rule asked for is cached for other callers
    rules: [CALL_RULE.3]
    code: |
      .rule p, Complete, [[outer]]
      .rule q, Complete, [[inner]]
              CallRule r1, p
              CallRule r2, q
              ArrayCreate r0, [r1, r2]
              Return r0
      outer:  RuleInit r0, p
              CallRule r1, q
              ArrayCreate r0, [r1]
              RuleReturn
      inner:  RuleInit r0, q
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: [[1], 1]}

  - name: a result that one rule asked for is cached for other callers when suspendable
    rules: [CALL_RULE.3]
    steps:
      - do: run
        code: |
          .rule p, Complete, [[outer]]
          .rule q, Complete, [[inner]]
                  CallRule r1, p
                  CallRule r2, q
                  ArrayCreate r0, [r1, r2]
                  Return r0
          outer:  RuleInit r0, p
                  CallRule r1, q
                  ArrayCreate r0, [r1]
                  RuleReturn
          inner:  RuleInit r0, q
                  Load r7, n
                  HostAwait r0, r7, r7
                  RuleReturn
        mode: suspendable
        expect: {suspension: {identifier: n}}
      - {do: resume, value: 1, expect: {result: [[1], 1]}}

  - name: a result stays cached when the body that asked for it fails
    rules: [CALL_RULE.3]
    code: |
      .rule p, Complete, [[outer]]
      .rule q, Complete, [[inner]]
              CallRule r1, p
              CallRule r2, q
              Return r2
      outer:  RuleInit r0, p
              CallRule r1, q
              Load r9, Undefined
              AssertCondition r9
              RuleReturn
      inner:  RuleInit r0, q
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: 1}

  - name: two rules with one body are cached apart
    rules: [CALL_RULE.3]
    code: |
      .rule p, Complete, [[body]]
      .rule q, Complete, [[body]]
              CallRule r1, p
              CallRule r2, q
              CallRule r3, p
              CallRule r4, q
              ArrayCreate r0, [r1, r2, r3, r4]
              Return r0
      body:   RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: [1, 2, 1, 2]}

  - name: changing a result does not change the cached one (<mode>)
    rules: [CALL_RULE.3]
    code: |
      .rule p, Complete, [[body]]
              CallRule r1, p
              ArrayPush r1, r1
              CallRule r2, p
              ArrayCreate r0, [r1, r2]
              Return r0
      body:   RuleInit r0, p
              Load r0, [a]
              RuleReturn
    mode: <mode>
    expect: {result: [[a, [a]], [a]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the Undefined of a conflict is cached
    rules: [CALL_RULE.3, RULE.5]
    code: |
      .rule p, Complete, [[one], [two]]
              CallRule r1, p
              CallRule r2, p
              Return r2
      one:    RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: Undefined}

  - name: the Undefined of a conflict is cached when suspendable
    rules: [CALL_RULE.3, RULE.5]
    steps:
      - do: run
        code: |
          .rule p, Complete, [[one], [two]]
                  CallRule r1, p
                  CallRule r2, p
                  Return r2
          one:    RuleInit r0, p
                  Load r7, n
                  HostAwait r0, r7, r7
                  RuleReturn
          two:    RuleInit r0, p
                  Load r0, 2
                  RuleReturn
        mode: suspendable
        expect: {suspension: {identifier: n}}
      - {do: resume, value: 1, expect: {result: Undefined}}

  - name: a function runs again for the same argument
    rules: [FUNCTION_CALL.2]
    code: |
      .rule p, Complete, [[body]], {params: 1}
              LoadNull r3
              FunctionCall r1, p, [r3]
              FunctionCall r2, p, [r3]
              ArrayCreate r0, [r1, r2]
              Return r0
      body:   RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: [1, 2]}

  - name: a function runs again for the same argument when suspendable
    rules: [FUNCTION_CALL.2]
    steps:
      - do: run
        code: |
          .rule p, Complete, [[body]], {params: 1}
                  LoadNull r3
                  FunctionCall r1, p, [r3]
                  FunctionCall r2, p, [r3]
                  ArrayCreate r0, [r1, r2]
                  Return r0
          body:   RuleInit r0, p
                  Load r7, n
                  HostAwait r0, r7, r7
                  RuleReturn
        mode: suspendable
        expect: {suspension: {identifier: n}}
      - {do: resume, value: 1, expect: {suspension: {identifier: n}}}
      - {do: resume, value: 2, expect: {result: [1, 2]}}

  - name: a function without parameters runs again at each <which>
    rules: [FUNCTION_CALL.2]
    code: |
      .rule p, Complete, [[body]], {params: 0}
              <call>
              Move r2, r1
              <call>
              ArrayCreate r0, [r2, r1]
              Return r0
      body:   RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: [1, 2]}
    table:
      - [which, call]
      - [FunctionCall, 'FunctionCall r1, p, []']
      - [CallRule, 'CallRule r1, p']

  - name: a function that was Undefined once can give a value next time (<mode>)
    rules: [FUNCTION_CALL.2]
    code: |
      .rule p, Complete, [[body]], {params: 1}
              LoadFalse r3
              FunctionCall r1, p, [r3]
              Load r3, 7
              FunctionCall r1, p, [r3]
              Return r1
      body:   RuleInit r0, p
              AssertCondition r1
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: 7}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule that is no function is cached whatever its arguments (<mode>)
    rules: [FUNCTION_CALL.3]
    code: |
      .rule p, Complete, [[body]]
              Load r4, a
              Load r5, b
              FunctionCall r1, p, [r4]
              FunctionCall r2, p, [r5]
              CallRule r3, p
              ArrayCreate r0, [r1, r2, r3]
              Return r0
      body:   RuleInit r0, p
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: [a, a, a]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
