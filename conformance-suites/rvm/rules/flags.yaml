# A rule's else flags and its early exit, and the default of a partial rule.
machine: rvm

cases:
  - name: with the flags <flags> and a first body that is <input>, a partial rule has <wanted> (<mode>)
    rules: [RULE.19]
    code: |
      .rule p, PartialSet, [[a, b, c], [d]], {else: [<flags>, [false]]}
              CallRule r1, p
              Return r1
      a:      RuleInit r0, p
              LoadInput r1
              Guard r1, Condition
              Load r1, a
              SetAdd r0, r1
              RuleReturn
      b:      RuleInit r0, p
              Load r1, b
              SetAdd r0, r1
              RuleReturn
      c:      RuleInit r0, p
              Load r1, c
              SetAdd r0, r1
              RuleReturn
      d:      RuleInit r0, p
              Load r1, d
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    input: <input>
    expect: {result: {set: <wanted>}}
    table:
      - [flags, input, wanted, mode]
      - [[false, true, true], true, [a, d], run-to-completion]
      - [[false, true, true], false, [b, d], run-to-completion]
      - [[false, true, false], true, [a, d], run-to-completion]
      - [[false, false, true], false, [b, d], run-to-completion]
      - [[false, true, true], true, [a, d], suspendable]
      - [[false, true, true], false, [b, d], suspendable]
      - [[false, true, false], true, [a, d], suspendable]
      - [[false, false, true], false, [b, d], suspendable]

  - name: with the flags <flags>, a partial rule goes on to a body that is no else branch (<mode>)
    rules: [RULE.18]
    from: 0.15
    code: |
      .rule p, PartialSet, [[a, b, c], [d]], {else: [<flags>, [false]]}
              CallRule r1, p
              Return r1
      a:      RuleInit r0, p
              LoadInput r1
              Guard r1, Condition
              Load r1, a
              SetAdd r0, r1
              RuleReturn
      b:      RuleInit r0, p
              Load r1, b
              SetAdd r0, r1
              RuleReturn
      c:      RuleInit r0, p
              Load r1, c
              SetAdd r0, r1
              RuleReturn
      d:      RuleInit r0, p
              Load r1, d
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    input: true
    expect: {result: {set: <wanted>}}
    table:
      - [flags, wanted, mode]
      - [[false, false, true], [a, b, d], run-to-completion]
      - [[true, false, false], [a, b, c, d], run-to-completion]
      - [[], [a, b, c, d], run-to-completion]
      - [[false, false, true], [a, b, d], suspendable]
      - [[true, false, false], [a, b, c, d], suspendable]
      - [[], [a, b, c, d], suspendable]

  - name: each definition has flags of its own (<mode>)
    rules: [RULE.19]
    code: |
      .rule p, PartialObject, [[a], [b, c]], {else: [[false], [false, true]]}
              CallRule r1, p
              Return r1
      a:      RuleInit r0, p
              Load r1, a
              ObjectSet r0, r1, r1
              RuleReturn
      b:      RuleInit r0, p
              Load r1, b
              ObjectSet r0, r1, r1
              RuleReturn
      c:      RuleInit r0, p
              Load r1, c
              ObjectSet r0, r1, r1
              RuleReturn
    mode: <mode>
    expect: {result: {a: a, b: b}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a Complete rule stops at its first body that succeeds, with the flags <flags> (<mode>)
    rules: [RULE.1]
    from: 0.15
    code: |
      .rule p, Complete, [[one, two]], {else: [<flags>]}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, first
              RuleReturn
      two:    RuleInit r0, p
              Load r0, second
              RuleReturn
    mode: <mode>
    expect: {result: first}
    table:
      - [flags, mode]
      - [[false, true], run-to-completion]
      - [[], run-to-completion]
      - [[false, true], suspendable]
      - [[], suspendable]

  - name: an early exit takes the first value, given <input> (<mode>)
    rules: [RULE.20]
    code: |
      .rule p, Complete, [[one], [two], [three]], {early_exit: true, default: none}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              LoadInput r1
              IndexLiteral r0, r1, value
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
      three:  RuleInit r0, p
              Load r0, 3
              RuleReturn
    mode: <mode>
    input: <input>
    expect: {result: <wanted>}
    table:
      - [input, wanted, mode]
      - [{value: 1}, 1, run-to-completion]
      - [{value: false}, false, run-to-completion]
      - [{}, 2, run-to-completion]
      - [{value: 1}, 1, suspendable]
      - [{value: false}, false, suspendable]
      - [{}, 2, suspendable]

  - name: a function exits early too (<mode>)
    rules: [RULE.20]
    code: |
      .rule f, Complete, [[one], [two]], {early_exit: true, params: 1}
              Load r1, 5
              FunctionCall r2, f, [r1]
              Return r2
      one:    RuleInit r0, f
              Move r0, r1
              RuleReturn
      two:    RuleInit r0, f
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: 5}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a partial rule has no early exit (<mode>)
    rules: [RULE.20]
    code: |
      .rule p, PartialSet, [[a], [b]], {early_exit: true}
              CallRule r1, p
              Return r1
      a:      RuleInit r0, p
              Load r1, a
              SetAdd r0, r1
              RuleReturn
      b:      RuleInit r0, p
              Load r1, b
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [a, b]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a <type> rule without definitions has its default (<mode>)
    rules: [RULE.21]
    code: |
      .rule p, <type>, [], {default: fallback}
      CallRule r1, p
      Return r1
    mode: <mode>
    expect: {result: fallback}
    table:
      - [type, mode]
      - [PartialSet, run-to-completion]
      - [PartialObject, run-to-completion]
      - [PartialSet, suspendable]
      - [PartialObject, suspendable]

  - name: a definition beyond the lists of flags and of destructuring blocks has neither (<mode>)
    rules: [CALL_RULE.1]
    from: 0.15
    code: |
      .rule p, Complete, [[body]], {else: [], destructuring: []}
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {result: 1}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
