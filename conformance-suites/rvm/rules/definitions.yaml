# Rules with several definitions: agreement and conflict.
machine: rvm

cases:
  - name: the definitions <definitions> agree on 1 (<mode>)
    rules: [RULE.3]
    code: |
      .rule p, Complete, <definitions>
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      empty:  RuleInit r0, p
              RuleReturn
    mode: <mode>
    expect: {result: 1}
    table:
      - [mode, definitions]
      - [run-to-completion, [[one], [one]]]
      - [run-to-completion, [[one], [fails]]]
      - [run-to-completion, [[fails], [fails], [one]]]
      - [run-to-completion, [[one], [empty]]]
      - [run-to-completion, [[empty], [one]]]
      - [run-to-completion, [[one], [fails], [one]]]
      - [run-to-completion, [[one, two], [fails, one, two]]]
      - [suspendable, [[one], [one]]]
      - [suspendable, [[one], [fails]]]
      - [suspendable, [[fails], [fails], [one]]]
      - [suspendable, [[one], [empty]]]
      - [suspendable, [[empty], [one]]]
      - [suspendable, [[one], [fails], [one]]]
      - [suspendable, [[one, two], [fails, one, two]]]

  - name: definitions that give <a> and <b> agree (<mode>)
    rules: [RULE.3]
    code: |
      .rule p, Complete, [[one], [two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, <a>
              RuleReturn
      two:    RuleInit r0, p
              Load r0, <b>
              RuleReturn
    mode: <mode>
    expect: {result: <a>}
    table:
      - [mode, a, b]
      - [run-to-completion, false, false]
      - [run-to-completion, 1, '1.0']
      - [run-to-completion, [1, {k: [2]}], [1, {k: [2]}]]
      - [run-to-completion, {set: [1, 2]}, {set: [2, 1]}]
      - [suspendable, false, false]
      - [suspendable, 1, '1.0']
      - [suspendable, [1, {k: [2]}], [1, {k: [2]}]]
      - [suspendable, {set: [1, 2]}, {set: [2, 1]}]

  - name: a definition runs after an earlier one has given a value
    rules: [RULE.3]
    code: |
      .rule p, Complete, [[one], [two]]
              CallRule r1, p
              Load r7, n
              HostAwait r2, r7, r7
              ArrayCreate r0, [r1, r2]
              Return r0
      one:    RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
      two:    RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 1], [n, left]]
    expect: {result: [1, left]}

  - name: every definition runs when suspendable
    rules: [RULE.3]
    steps:
      - do: run
        code: |
          .rule p, Complete, [[one], [two]]
                  CallRule r1, p
                  Return r1
          one:    RuleInit r0, p
                  Load r7, n
                  HostAwait r0, r7, r7
                  RuleReturn
          two:    RuleInit r0, p
                  Load r7, n
                  HostAwait r0, r7, r7
                  RuleReturn
        mode: suspendable
        expect: {suspension: {identifier: n}}
      - {do: resume, value: 1, expect: {suspension: {identifier: n}}}
      - {do: resume, value: 1, expect: {result: 1}}

  - name: a rule whose definitions give <a> and <b> is neither (<mode>)
    rules: [RULE.4]
    tags: ['regardless:RULE.5']
    code: |
      .rule p, Complete, [[one], [two]]
              CallRule r1, p
              AssertNotUndefined r1   # the conflict may have faulted already
              Load r2, <a>
              Load r3, <b>
              Eq r2, r1, r2
              Eq r3, r1, r3
              Or r4, r2, r3
              AssertCondition r4
              Return r1
      one:    RuleInit r0, p
              Load r0, <a>
              RuleReturn
      two:    RuleInit r0, p
              Load r0, <b>
              RuleReturn
    mode: <mode>
    expect: {fault: any}
    table:
      - [mode, a, b]
      - [run-to-completion, 1, 2]
      - [run-to-completion, true, false]
      - [run-to-completion, false, null]
      - [run-to-completion, [1], {set: [1]}]
      - [run-to-completion, {k: [1]}, {k: [2]}]
      - [suspendable, 1, 2]
      - [suspendable, true, false]
      - [suspendable, false, null]
      - [suspendable, [1], {set: [1]}]
      - [suspendable, {k: [1]}, {k: [2]}]

  - name: a conflict stands among the definitions <definitions> (<mode>)
    rules: [RULE.4]
    tags: ['regardless:RULE.5']
    code: |
      .rule p, Complete, <definitions>
              CallRule r1, p
              AssertNotUndefined r1
              Load r2, 1
              Load r3, 2
              Eq r2, r1, r2
              Eq r3, r1, r3
              Or r4, r2, r3
              AssertCondition r4   # the conflict may have faulted already
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {fault: any}
    table:
      - [mode, definitions]
      - [run-to-completion, [[one], [one], [two]]]
      - [run-to-completion, [[one], [two], [one]]]
      - [run-to-completion, [[one], [fails], [two]]]
      - [run-to-completion, [[one], [fails, two]]]
      - [suspendable, [[one], [one], [two]]]
      - [suspendable, [[one], [two], [one]]]
      - [suspendable, [[one], [fails], [two]]]
      - [suspendable, [[one], [fails, two]]]

  - name: a function whose definitions differ has neither value (<mode>)
    rules: [RULE.4]
    tags: ['regardless:RULE.5']
    code: |
      .rule p, Complete, [[one], [two]], {params: 0}
              FunctionCall r1, p, []
              AssertNotUndefined r1
              Load r2, 1
              Load r3, 2
              Eq r2, r1, r2
              Eq r3, r1, r3
              Or r4, r2, r3
              AssertCondition r4   # the conflict may have faulted already
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {fault: any}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a conflict makes a rule Undefined in spite of its default, with strict <strict> (<mode>)
    rules: [RULE.5]
    code: |
      .rule p, Complete, [[one], [two]], {default: 7}
              Load r1, stale
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [mode, strict]
      - [run-to-completion, false]
      - [run-to-completion, true]
      - [suspendable, false]
      - [suspendable, true]

  - name: nothing takes a response after a conflict
    rules: [RULE.5]
    code: |
      .rule p, Complete, [[one], [two, three], [three]]
              CallRule r1, p
              Load r7, n
              HostAwait r2, r7, r7
              Return r2
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
      three:  RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: 1}

  - name: nothing suspends after a conflict
    rules: [RULE.5]
    code: |
      .rule p, Complete, [[one], [two, three], [three]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
      three:  RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
    mode: suspendable
    expect: {result: Undefined}

  - name: the definitions of a function conflict even if its type is partial (<mode>)
    rules: [RULE.5]
    code: |
      .rule p, PartialSet, [[one], [two]], {params: 0}
              FunctionCall r1, p, []
              Return r1
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
