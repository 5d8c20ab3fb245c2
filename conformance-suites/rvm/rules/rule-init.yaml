# RuleInit, and what is left in the window from one body to the next.
machine: rvm

cases:
  - name: RuleInit makes the result of a Complete rule Undefined (<mode>)
    rules: [RULE_INIT.1]
    code: |
      .rule p, Complete, [[body]]
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Load r0, 1
              RuleInit r0, p
              RuleReturn
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit clears what a function's failed body left (<mode>)
    rules: [RULE_INIT.1]
    code: |
      .rule p, Complete, [[one, empty]], {params: 0}
              FunctionCall r1, p, []
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              Load r9, Undefined
              AssertCondition r9
              RuleReturn
      empty:  RuleInit r0, p
              RuleReturn
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit starts an empty collection in a <type> rule (<mode>)
    rules: [RULE_INIT.1]
    code: |
      .rule p, <type>, [[body]], {result: <register>, registers: 255}
              CallRule r1, p
              Return r1
      body:   RuleInit <register>, p
              Move r1, <register>
              <add>
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, type, register, add, wanted]
      - [run-to-completion, PartialSet, r0, 'SetAdd r0, r1', {set: [{set: []}]}]
      - [run-to-completion, PartialObject, r254, 'ObjectSet r254, r1, r1', {object: [[{}, {}]]}]
      - [suspendable, PartialSet, r0, 'SetAdd r0, r1', {set: [{set: []}]}]
      - [suspendable, PartialObject, r254, 'ObjectSet r254, r1, r1', {object: [[{}, {}]]}]

  - name: a second RuleInit in the first body empties a partial rule again (<mode>)
    rules: [RULE_INIT.1]
    code: |
      .rule p, PartialSet, [[body]]
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [2]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit in a later definition leaves a <type> rule as it is (<mode>)
    rules: [RULE_INIT.2]
    code: |
      .rule p, <type>, [[one], [empty]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, a
              <add>
              RuleReturn
      empty:  RuleInit r0, p
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, type, add, wanted]
      - [run-to-completion, PartialSet, 'SetAdd r0, r1', {set: [a]}]
      - [run-to-completion, PartialObject, 'ObjectSet r0, r1, r1', {a: a}]
      - [suspendable, PartialSet, 'SetAdd r0, r1', {set: [a]}]
      - [suspendable, PartialObject, 'ObjectSet r0, r1, r1', {a: a}]

  - name: RuleInit in the second body of a later definition leaves what was gathered (<mode>)
    rules: [RULE_INIT.2]
    code: |
      .rule p, PartialSet, [[one], [fails, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              RuleReturn
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [1, 2]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit in the second body of the first definition leaves what the failed one added (<mode>)
    rules: [RULE_INIT.2, RULE.11]
    code: |
      .rule p, PartialSet, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              AssertCondition r9
              RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [1, 2]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a partial rule that a later definition calls starts its own collection (<mode>)
    rules: [RULE_INIT.1]
    code: |
      .rule p, PartialSet, [[one], [two]]
      .rule q, PartialObject, [[inner]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              RuleReturn
      two:    RuleInit r0, p
              CallRule r1, q
              SetAdd r0, r1
              RuleReturn
      inner:  RuleInit r0, q
              Load r1, a
              ObjectSet r0, r1, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [1, {a: a}]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit in a later definition starts no collection (<mode>)
    rules: [RULE_INIT.2, RULE.9]
    code: |
      .rule p, PartialSet, [[first], [two]]
              CallRule r1, p
              Return r1
      first:  RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: []}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit goes by the running rule though it names <rule> (<mode>)
    rules: [RULE_INIT.3]
    code: |
      .rule p, PartialSet, [[body]]
      .rule other, PartialObject, [[body]]
              CallRule r1, p
              Return r1
      body:   RuleInit r0, <rule>
              Load r1, 1
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [1]}}
    table:
      - [mode, rule]
      - [run-to-completion, other]
      - [run-to-completion, 65535]
      - [suspendable, other]
      - [suspendable, 65535]

  - name: RuleInit goes by the running rule after that has called another (<mode>)
    rules: [RULE_INIT.3]
    code: |
      .rule p, PartialSet, [[body]]
      .rule q, Complete, [[fails], [inner]]
              CallRule r1, p
              Return r1
      body:   CallRule r1, q
              RuleInit r0, q
              SetAdd r0, r1
              RuleReturn
      fails:  RuleInit r0, q
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      inner:  RuleInit r0, q
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [1]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the result is in the rule's register, not in that of RuleInit (<mode>)
    rules: [RULE_INIT.3]
    code: |
      .rule p, Complete, [[body]]
              CallRule r1, p
              Return r1
      body:   Load r0, 1
              RuleInit r2, p
              Load r2, 2
              RuleReturn
    mode: <mode>
    expect: {result: 1}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit faults outside a rule, <when> a call (<mode>)
    rules: [RULE_INIT.3]
    code: |
      .rule p, Complete, [[body]]
              <first>
              RuleInit r0, p
              Return r1
      body:   RuleInit r0, p
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {fault: CallRuleStackUnderflow}
    table:
      - [mode, when, first]
      - [run-to-completion, without, LoadNull r1]
      - [run-to-completion, after, 'CallRule r1, p']
      - [suspendable, without, LoadNull r1]
      - [suspendable, after, 'CallRule r1, p']

  - name: after <call>, the next body finds <register> <state> (<mode>)
    rules: [RULE.11]
    code: |
      .rule p, <type>, [[one, two]]
              LoadFalse r2
              <call>
              Return r1
      one:    LoadTrue <register>
              AssertCondition r9
              RuleReturn
      two:    Not r0, <register>
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, call, type, register, state, wanted]
      - [run-to-completion, 'CallRule r1, p', Complete, r0, reset, true]
      - [run-to-completion, 'CallRule r1, p', Complete, r15, reset, true]
      - [run-to-completion, 'CallRule r1, p', PartialSet, r0, kept, false]
      - [run-to-completion, 'CallRule r1, p', PartialObject, r1, reset, true]
      - [run-to-completion, 'FunctionCall r1, p, []', Complete, r0, kept, false]
      - [run-to-completion, 'FunctionCall r1, p, []', Complete, r1, reset, true]
      - [run-to-completion, 'FunctionCall r1, p, [r2, r2]', Complete, r2, as the last body left it, false]
      - [run-to-completion, 'FunctionCall r1, p, [r2, r2]', Complete, r3, reset, true]
      - [run-to-completion, 'FunctionCall r1, p, [r2]', PartialSet, r1, as the last body left it, false]
      - [suspendable, 'CallRule r1, p', Complete, r0, reset, true]
      - [suspendable, 'CallRule r1, p', Complete, r15, reset, true]
      - [suspendable, 'CallRule r1, p', PartialSet, r0, kept, false]
      - [suspendable, 'CallRule r1, p', PartialObject, r1, reset, true]
      - [suspendable, 'FunctionCall r1, p, []', Complete, r0, kept, false]
      - [suspendable, 'FunctionCall r1, p, []', Complete, r1, reset, true]
      - [suspendable, 'FunctionCall r1, p, [r2, r2]', Complete, r2, as the last body left it, false]
      - [suspendable, 'FunctionCall r1, p, [r2, r2]', Complete, r3, reset, true]
      - [suspendable, 'FunctionCall r1, p, [r2]', PartialSet, r1, as the last body left it, false]

  - name: the window is reset between definitions too (<mode>)
    rules: [RULE.11]
    code: |
      .rule p, PartialSet, [[body], [body]]
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Not r2, r1
              SetAdd r0, r2
              LoadTrue r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: [true]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: CallRule of a function keeps no register between bodies (<mode>)
    rules: [RULE.11]
    code: |
      .rule p, Complete, [[one, two]], {params: 1}
              CallRule r1, p
              Return r1
      one:    LoadTrue r0
              LoadTrue r1
              AssertCondition r9
              RuleReturn
      two:    Not r2, r0
              Not r3, r1
              ArrayCreate r0, [r2, r3]
              RuleReturn
    mode: <mode>
    expect: {result: [true, true]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a partial rule whose result is in register 1 loses it between definitions (<mode>)
    rules: [RULE.11]
    code: |
      .rule p, PartialSet, [[one], [two]], {result: r1}
              CallRule r1, p
              Return r1
      one:    RuleInit r1, p
              Load r2, 1
              SetAdd r1, r2
              RuleReturn
      two:    RuleInit r1, p
              RuleReturn
    mode: <mode>
    expect: {result: {set: []}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
