# The block that runs before the bodies of a definition.
machine: rvm

cases:
  - name: a body sees what its destructuring block took from <argument> (<mode>)
    rules: [RULE.8]
    code: |
      .rule p, Complete, [[body]], {params: 1, destructuring: [block]}
              LoadInput r1
              FunctionCall r2, p, [r1]
              Return r2
      block:  IndexLiteral r2, r1, 0
              IndexLiteral r3, r1, 1
              AssertNotUndefined r3
              DestructuringSuccess
      body:   RuleInit r0, p
              ArrayCreate r0, [r2]
              RuleReturn
    mode: <mode>
    input: <argument>
    expect: {result: <wanted>}
    table:
      - [mode, argument, wanted]
      - [run-to-completion, [a, b], [a]]
      - [run-to-completion, [a], Undefined]
      - [suspendable, [a, b], [a]]
      - [suspendable, [a], Undefined]

  - name: with the blocks <blocks> a partial rule gathers <wanted> (<mode>)
    rules: [RULE.8]
    code: |
      .rule p, PartialSet, [[one], [two], [three]], {destructuring: <blocks>}
              CallRule r1, p
              Return r1
      holds:  DestructuringSuccess
      fails:  Load r9, Undefined
              AssertCondition r9
              DestructuringSuccess
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
      three:  RuleInit r0, p
              Load r1, 3
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {set: <wanted>}}
    table:
      - [mode, blocks, wanted]
      - [run-to-completion, [null, fails, null], [1, 3]]
      - [run-to-completion, [holds, holds, fails], [1, 2]]
      - [run-to-completion, [holds, fails, fails], [1]]
      - [suspendable, [null, fails, null], [1, 3]]
      - [suspendable, [holds, holds, fails], [1, 2]]
      - [suspendable, [holds, fails, fails], [1]]

  - name: the definition whose block matches <argument> gives the value (<mode>)
    rules: [RULE.8]
    code: |
      .rule p, Complete, [[one], [two]], {params: 1, default: none, destructuring: [isA, isB]}
              LoadInput r1
              FunctionCall r2, p, [r1]
              Return r2
      isA:    Load r2, a
              Eq r3, r1, r2
              AssertCondition r3
              DestructuringSuccess
      isB:    Load r2, b
              Eq r3, r1, r2
              AssertCondition r3
              DestructuringSuccess
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    input: <argument>
    expect: {result: <wanted>}
    table:
      - [mode, argument, wanted]
      - [run-to-completion, a, 1]
      - [run-to-completion, b, 2]
      - [run-to-completion, c, none]
      - [suspendable, a, 1]
      - [suspendable, b, 2]
      - [suspendable, c, none]

  - name: no body of a definition runs when its block fails (<mode>)
    rules: [RULE.8]
    tags: ['regardless:RULE.14']
    code: |
      .rule p, Complete, [[one, two]], {destructuring: [block]}
              CallRule r1, p
              Return r1
      block:  Load r9, Undefined
              AssertCondition r9
              DestructuringSuccess
      one:    RuleInit r0, p
              Load r0, 1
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

  - name: DestructuringSuccess goes on with the body, not with the next instruction (<mode>)
    rules: [DESTRUCTURING_SUCCESS.1]
    code: |
      .rule p, Complete, [[body]], {destructuring: [block]}
              CallRule r1, p
              Return r1
      block:  Load r2, 1
              DestructuringSuccess
              Load r2, wrong
      body:   RuleInit r0, p
              ArrayCreate r0, [r2]
              RuleReturn
    mode: <mode>
    expect: {result: [1]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: DestructuringSuccess is not the success of a body (<mode>)
    rules: [DESTRUCTURING_SUCCESS.1]
    tags: ['regardless:RULE.14']
    code: |
      .rule p, Complete, [[fails, two]], {destructuring: [block]}
              CallRule r1, p
              Return r1
      fails:  RuleInit r0, p
              Load r9, Undefined
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
      block:  DestructuringSuccess
    mode: <mode>
    expect: {result: 2}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a block can hold a loop and a call (<mode>)
    rules: [DESTRUCTURING_SUCCESS.1]
    code: |
      .rule p, Complete, [[start]], {destructuring: [block]}
      .rule q, Complete, [[inner]]
              CallRule r1, p
              Return r1
      block:  CallRule r1, q
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              LoopNext body, done
      done:   DestructuringSuccess
      start:  RuleInit r0, p
              Move r0, r5
              RuleReturn
      inner:  RuleInit r0, q
              Load r0, [a, b]
              RuleReturn
    mode: <mode>
    expect: {result: [a, b]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleReturn can end a block, and DestructuringSuccess a body (<mode>)
    rules: [RULE_RETURN.2]
    code: |
      .rule p, Complete, [[one, two]], {destructuring: [block]}
              CallRule r1, p
              Return r1
      block:  Load r2, 1
              RuleReturn
      one:    RuleInit r0, p
              Move r0, r2
              DestructuringSuccess
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: 1}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the block runs again before each body, here counting in an argument (<mode>)
    rules: [RULE.14]
    code: |
      .rule p, Complete, [[fails, fails, body]], {params: 1, destructuring: [block]}
              Load r1, 0
              FunctionCall r2, p, [r1]
              Return r2
      block:  Load r2, 1
              Add r1, r1, r2
              DestructuringSuccess
      fails:  RuleInit r0, p
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      body:   RuleInit r0, p
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: 3}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a block that fails the first time runs again for the next body only when suspendable (<mode>)
    rules: [RULE.14]
    code: |
      .rule p, Complete, [[fails, body]], {params: 1, destructuring: [block]}
              Load r1, 0
              FunctionCall r2, p, [r1]
              Return r2
      block:  Load r2, 1
              Add r1, r1, r2
              Gt r3, r1, r2
              AssertCondition r3
              DestructuringSuccess
      fails:  RuleInit r0, p
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      body:   RuleInit r0, p
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [Undefined, 2]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a block that always fails runs for each body only when suspendable (<mode>)
    rules: [RULE.14]
    code: |
      .rule p, Complete, [[fails, fails, fails], [body]], {params: 1, destructuring: [block, null]}
              Load r1, 0
              FunctionCall r2, p, [r1]
              Return r2
      block:  Load r2, 1
              Add r1, r1, r2
              AssertCondition r9
              DestructuringSuccess
      fails:  RuleInit r0, p
              AssertCondition r9
              Load r0, wrong
              RuleReturn
      body:   RuleInit r0, p
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [1, 3]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: any other fault in a block fails just that definition (<mode>)
    rules: [RULE.9]
    code: |
      .rule p, Complete, [[one], [two]], {destructuring: [block, null]}
              CallRule r1, p
              Return r1
      block:  ArrayPush r9, r9
              DestructuringSuccess
      one:    RuleInit r0, p
              Load r0, 1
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

  - name: Return in a block ends the call only when suspendable (<mode>)
    rules: [RETURN.2]
    code: |
      .rule p, Complete, [[one]], {destructuring: [block]}
              CallRule r1, p
              Return r1
      block:  Load r2, returned
              Return r2
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [1, returned]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: running past the end in a block ends the call only when suspendable (<mode>)
    rules: [RULE.16]
    code: |
      .rule p, Complete, [[one]], {destructuring: [block]}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      block:  Load r0, block
    mode: <mode>
    expect: {result: {one_of: [1, block]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
