# What partial rules gather.
machine: rvm

cases:
  - name: a partial set with the definitions <definitions> gathers <wanted> (<mode>)
    rules: [RULE.7]
    code: |
      .rule p, PartialSet, <definitions>
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: {set: <wanted>}}
    table:
      - [mode, definitions, wanted]
      - [run-to-completion, [[one]], [1]]
      - [run-to-completion, [[one], [two]], [1, 2]]
      - [run-to-completion, [[two], [one], [two]], [1, 2]]
      - [run-to-completion, [[fails], [two]], [2]]
      - [run-to-completion, [[one], [fails]], [1]]
      - [run-to-completion, [[one], [fails], [two]], [1, 2]]
      - [run-to-completion, [[fails], [fails]], []]
      - [suspendable, [[one]], [1]]
      - [suspendable, [[one], [two]], [1, 2]]
      - [suspendable, [[two], [one], [two]], [1, 2]]
      - [suspendable, [[fails], [two]], [2]]
      - [suspendable, [[one], [fails]], [1]]
      - [suspendable, [[one], [fails], [two]], [1, 2]]
      - [suspendable, [[fails], [fails]], []]

  - name: a partial object with the definitions <definitions> gathers <wanted> (<mode>)
    rules: [RULE.7]
    code: |
      .rule p, PartialObject, <definitions>
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, a
              Load r2, 1
              ObjectSet r0, r1, r2
              RuleReturn
      two:    RuleInit r0, p
              Load r1, b
              Load r2, 2
              ObjectSet r0, r1, r2
              RuleReturn
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, definitions, wanted]
      - [run-to-completion, [[one]], {a: 1}]
      - [run-to-completion, [[one], [two]], {a: 1, b: 2}]
      - [run-to-completion, [[fails], [two]], {b: 2}]
      - [run-to-completion, [[one], [fails]], {a: 1}]
      - [run-to-completion, [[fails]], {}]
      - [suspendable, [[one]], {a: 1}]
      - [suspendable, [[one], [two]], {a: 1, b: 2}]
      - [suspendable, [[fails], [two]], {b: 2}]
      - [suspendable, [[one], [fails]], {a: 1}]
      - [suspendable, [[fails]], {}]

  - name: a partial set gathers from a loop in each definition (<mode>)
    rules: [RULE.7]
    code: |
      .rule p, PartialSet, [[values], [keys]]
              CallRule r1, p
              Return r1
      values: RuleInit r0, p
              LoadInput r1
              LoopStart ForEach, r1, r2, r3, r4, value, end
      value:  AssertCondition r3
              SetAdd r0, r3
              LoopNext value, end
      end:    RuleReturn
      keys:   RuleInit r0, p
              LoadInput r1
              LoopStart ForEach, r1, r2, r3, r4, key, done
      key:    SetAdd r0, r2
              LoopNext key, done
      done:   RuleReturn
    mode: <mode>
    input: {a: 1, b: false, c: 3}
    expect: {result: {set: [1, 3, a, b, c]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a <type> rule whose destructuring fails before any RuleInit is empty (<mode>)
    rules: [RULE.7]
    code: |
      .rule p, <type>, [[empty]], {destructuring: [block]}
              CallRule r1, p
              Return r1
      block:  Load r9, Undefined
              AssertCondition r9
              DestructuringSuccess
      empty:  RuleInit r0, p
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, type, wanted]
      - [run-to-completion, PartialSet, {set: []}]
      - [run-to-completion, PartialObject, {}]
      - [suspendable, PartialSet, {set: []}]
      - [suspendable, PartialObject, {}]

  - name: a <type> rule makes no use of a default (<mode>)
    rules: [RULE.7]
    code: |
      .rule p, <type>, [[fails]], {default: 7}
              CallRule r1, p
              Return r1
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, type, wanted]
      - [run-to-completion, PartialSet, {set: []}]
      - [run-to-completion, PartialObject, {}]
      - [suspendable, PartialSet, {set: []}]
      - [suspendable, PartialObject, {}]
