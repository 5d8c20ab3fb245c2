# The bodies of one definition.
machine: rvm

cases:
  - name: of the bodies <bodies> the first that succeeds gives <wanted> (<mode>)
    rules: [RULE.1]
    code: |
      .rule p, Complete, [<bodies>]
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
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, bodies, wanted]
      - [run-to-completion, [one, two], 1]
      - [run-to-completion, [two, one], 2]
      - [run-to-completion, [one, fails], 1]
      - [run-to-completion, [fails, two, one], 2]
      - [run-to-completion, [fails, fails, one], 1]
      - [suspendable, [one, two], 1]
      - [suspendable, [two, one], 2]
      - [suspendable, [one, fails], 1]
      - [suspendable, [fails, two, one], 2]
      - [suspendable, [fails, fails, one], 1]

  - name: a body whose value is <what> has succeeded (<mode>)
    rules: [RULE.1]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, <value>
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: <value>}
    table:
      - [mode, what, value]
      - [run-to-completion, 'false', false]
      - [run-to-completion, 'null', null]
      - [suspendable, 'false', false]
      - [suspendable, 'null', null]

  - name: a later body replaces what a failed one wrote (<mode>)
    rules: [RULE.1]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              Load r9, Undefined
              AssertCondition r9
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: 2}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the body after one that succeeds takes no response
    rules: [RULE.1]
    code: |
      .rule p, Complete, [[one, two]]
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
    responses: [[n, 1], [n, 2], [n, 3]]
    expect: {result: [1, 2]}

  - name: a partial rule runs just the first body of a definition that succeeds (<mode>)
    rules: [RULE.1, RULE.18]
    code: |
      .rule p, PartialSet, [[fails, one, two]]
              CallRule r1, p
              Return r1
      fails:  RuleInit r0, p
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [{set: [1, 2]}, {set: [1]}]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <assertion> on <value> fails the only body, so the rule is Undefined (<mode>)
    rules: [RULE.2]
    code: |
      .rule p, Complete, [[body]]
              Load r1, stale
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Load r1, <value>
              <assertion> r1
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode, assertion, value]
      - [run-to-completion, AssertCondition, false]
      - [run-to-completion, AssertCondition, Undefined]
      - [run-to-completion, AssertNotUndefined, Undefined]
      - [suspendable, AssertCondition, false]
      - [suspendable, AssertCondition, Undefined]
      - [suspendable, AssertNotUndefined, Undefined]

  - name: a rule is Undefined when all bodies of all definitions fail, when strict too (<mode>)
    rules: [RULE.2, STRICT.1]
    code: |
      .rule p, Complete, [[fails, fails], [fails]]
              CallRule r1, p
              Return r1
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    strict: true
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a failed body does not fail its caller's (<mode>)
    rules: [RULE.2]
    code: |
      .rule p, Complete, [[body]]
      .rule q, Complete, [[fails]]
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              CallRule r1, q
              Not r0, r1
              RuleReturn
      fails:  RuleInit r0, q
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: asserting the result of a loop over <items> decides the body (<mode>)
    rules: [RULE.2]
    code: |
      .rule p, Complete, [[start]]
              CallRule r1, p
              Return r1
      start:  RuleInit r0, p
              LoadInput r1
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   AssertCondition r4
              Load r0, found
              RuleReturn
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, [false, false], Undefined]
      - [suspendable, [false, false], Undefined]

  - name: asserting the result of a loop over <items> decides the body (<mode>)
    rules: [LOOP_NEXT.1]
    code: |
      .rule p, Complete, [[start]]
              CallRule r1, p
              Return r1
      start:  RuleInit r0, p
              LoadInput r1
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   AssertCondition r4
              Load r0, found
              RuleReturn
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, [false, true], found]
      - [suspendable, [false, true], found]

  - name: every body of a partial object adds its entry (<mode>)
    rules: [RULE.18]
    code: |
      .rule ports, PartialObject, [[web, mail]]
              CallRule r1, ports
              Return r1
      web:    RuleInit r0, ports
              Load r1, 80
              ObjectSet r0, r1, r1
              RuleReturn
      mail:   RuleInit r0, ports
              Load r1, 25
              ObjectSet r0, r1, r1
              RuleReturn
    mode: <mode>
    expect: {result: {object: [[25, 25], [80, 80]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
