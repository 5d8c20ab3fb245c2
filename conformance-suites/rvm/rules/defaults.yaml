# Defaults, and rules that lack a value, a body or a definition.
machine: rvm

cases:
  - name: a rule that fails has its default, which is <what> (<mode>)
    rules: [RULE.6]
    code: |
      .rule p, Complete, [[fails]], {default: <value>}
              CallRule r1, p
              Return r1
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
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

  - name: a rule whose value is <value> does not have its default (<mode>)
    rules: [RULE.6]
    code: |
      .rule p, Complete, [[body]], {default: 7}
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Load r0, <value>
              RuleReturn
    mode: <mode>
    expect: {result: <value>}
    table:
      - [mode, value]
      - [run-to-completion, false]
      - [run-to-completion, null]
      - [run-to-completion, 0]
      - [run-to-completion, []]
      - [suspendable, false]
      - [suspendable, null]
      - [suspendable, 0]
      - [suspendable, []]

  - name: a rule whose body succeeds without a value has its default (<mode>)
    rules: [RULE.6]
    code: |
      .rule p, Complete, [[body]], {default: 7}
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              RuleReturn
    mode: <mode>
    expect: {result: 7}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule with the definitions <definitions> does not have its default (<mode>)
    rules: [RULE.6]
    code: |
      .rule p, Complete, <definitions>, {default: 7}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: 1}
    table:
      - [mode, definitions]
      - [run-to-completion, [[one], [fails]]]
      - [run-to-completion, [[fails], [one]]]
      - [suspendable, [[one], [fails]]]
      - [suspendable, [[fails], [one]]]

  - name: a function that fails has its default (<mode>)
    rules: [RULE.6]
    code: |
      .rule p, Complete, [[fails]], {params: 1, default: 7}
              LoadNull r2
              FunctionCall r1, p, [r2]
              Return r1
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: 7}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the bodies after one that succeeds without a value do not run (<mode>)
    rules: [RULE.10]
    code: |
      .rule p, Complete, [[empty, two]]
              CallRule r1, p
              Return r1
      empty:  RuleInit r0, p
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a <type> rule without definitions is Undefined (<mode>)
    rules: [RULE.12]
    code: |
      .rule p, <type>, [], {default: 7}
      Load r1, stale
      CallRule r1, p
      Return r1
    mode: <mode>
    expect: {result: <allowed>}
    table:
      - [mode, type, allowed]
      - [run-to-completion, Complete, {one_of: [7, Undefined]}]
      - [run-to-completion, PartialSet, {one_of: [{set: []}, 7, Undefined]}]
      - [run-to-completion, PartialObject, {one_of: [{}, 7, Undefined]}]
      - [suspendable, Complete, {one_of: [7, Undefined]}]
      - [suspendable, PartialSet, {one_of: [{set: []}, 7, Undefined]}]
      - [suspendable, PartialObject, {one_of: [{}, 7, Undefined]}]

  - name: a function without definitions is Undefined (<mode>)
    rules: [RULE.12]
    code: |
      .rule p, Complete, [], {params: 1, default: 7}
      Load r1, stale
      FunctionCall r1, p, [r1]
      Return r1
    mode: <mode>
    expect: {result: {one_of: [7, Undefined]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a default at index <index> of one literal gives <wanted> (<mode>)
    rules: [RULE.12]
    code: |
      .literals [7]
      .rule p, Complete, [[body]], {default: {index: <index>}}
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, index, wanted]
      - [run-to-completion, 1, Undefined]
      - [run-to-completion, 65535, Undefined]
      - [suspendable, 1, Undefined]
      - [suspendable, 65535, Undefined]

  - name: with the definitions <definitions>, where late writes 9 and then fails, the rule is <wanted> (<mode>)
    rules: [RULE.13]
    code: |
      .rule p, Complete, <definitions>, {default: 7}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      fails:  RuleInit r0, p
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      late:   RuleInit r0, p
              Load r0, 9
              AssertCondition r9
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, definitions, wanted]
      - [run-to-completion, [[late]], 9]
      - [run-to-completion, [[fails, late]], 9]
      - [run-to-completion, [[fails], [late]], 9]
      - [run-to-completion, [[late, fails]], 7]
      - [run-to-completion, [[late], [fails]], 7]
      - [run-to-completion, [[one], [late]], 1]
      - [suspendable, [[late]], 9]
      - [suspendable, [[fails, late]], 9]
      - [suspendable, [[fails], [late]], 9]
      - [suspendable, [[late, fails]], 7]
      - [suspendable, [[late], [fails]], 7]
      - [suspendable, [[one], [late]], 1]

  - name: a rule whose definitions <definitions> lack bodies faults only when suspendable (<mode>)
    rules: [RULE.17]
    code: |
      .rule p, Complete, <definitions>
      Load r1, stale
      CallRule r1, p
      Return r1
    mode: <mode>
    expect: {fault: {one_of: [RuleFrameMissingInitialPc, none]}, result: Undefined}
    table:
      - [mode, definitions]
      - [run-to-completion, [[]]]
      - [run-to-completion, [[], []]]
      - [suspendable, [[]]]
      - [suspendable, [[], []]]

  - name: a function whose definition lacks bodies faults only when suspendable (<mode>)
    rules: [RULE.17]
    code: |
      .rule p, Complete, [[]], {params: 1}
      Load r1, stale
      FunctionCall r1, p, [r1]
      Return r1
    mode: <mode>
    expect: {fault: {one_of: [RuleFrameMissingInitialPc, none]}, result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a <type> rule whose definition lacks bodies is <wanted>
    rules: [RULE.17]
    code: |
      .rule p, <type>, [[]], {default: 7}
      CallRule r1, p
      Return r1
    expect: {fault: {one_of: [RuleFrameMissingInitialPc, none]}, result: <wanted>}
    table:
      - [type, wanted]
      - [Complete, 7]
      - [PartialSet, {set: []}]

  - name: a definition without bodies is passed over in <definitions> (<mode>)
    rules: [RULE.17]
    code: |
      .rule p, Complete, <definitions>
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      fails:  RuleInit r0, p
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: 1}
    table:
      - [mode, definitions]
      - [run-to-completion, [[], [one]]]
      - [run-to-completion, [[one], []]]
      - [run-to-completion, [[fails], [], [], [one]]]
      - [suspendable, [[], [one]]]
      - [suspendable, [[one], []]]
      - [suspendable, [[fails], [], [], [one]]]

  - name: a rule with nothing but a default has that value (<mode>)
    rules: [RULE.12]
    code: |
      .rule quota, Complete, [], {default: 30}
      CallRule r1, quota
      Return r1
    mode: <mode>
    expect: {result: 30}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
