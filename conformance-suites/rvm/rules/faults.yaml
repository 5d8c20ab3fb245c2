# Faults inside a rule.
machine: rvm

cases:
  - &body
    name: a fault in <instruction> fails just its body (<mode>)
    rules: [RULE.9]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, a
              <instruction>
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: 2}
    table:
      - [mode, instruction]
      - [run-to-completion, 'Add r2, r1, r1']
      - [run-to-completion, 'SetAdd r1, r1']
      - [run-to-completion, 'Load r2, {index: 99}']
      - [run-to-completion, 'CallRule r2, 9']
      - [run-to-completion, 'LoopStart {index: 0}']
      - [run-to-completion, ComprehensionYield r1]
      - [run-to-completion, ComprehensionEnd]
      - [run-to-completion, AssertCondition r16]
      - [suspendable, 'Add r2, r1, r1']
      - [suspendable, 'SetAdd r1, r1']
      - [suspendable, 'Load r2, {index: 99}']
      - [suspendable, 'CallRule r2, 9']
      - [suspendable, 'LoopStart {index: 0}']
      - [suspendable, ComprehensionYield r1]
      - [suspendable, ComprehensionEnd]
      - [suspendable, AssertCondition r16]

  - <<: *body
    until: 0.9
    table:
      - [mode, instruction]
      - [run-to-completion, 'Not r2, r1']
      - [suspendable, 'Not r2, r1']

  - name: a strict division by zero fails just its body (<mode>)
    rules: [RULE.9]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, 0
              Div r0, r1, r1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    strict: true
    expect: {result: 2}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: with the definitions <definitions>, where bad faults, the rule is <wanted> (<mode>)
    rules: [RULE.9]
    code: |
      .rule p, Complete, <definitions>, {default: 7}
              CallRule r1, p
              Return r1
      bad:    RuleInit r0, p
              ArrayPush r9, r9
              RuleReturn
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, definitions, wanted]
      - [run-to-completion, [[bad]], 7]
      - [run-to-completion, [[bad], [one]], 1]
      - [run-to-completion, [[one], [bad]], 1]
      - [suspendable, [[bad]], 7]
      - [suspendable, [[bad], [one]], 1]
      - [suspendable, [[one], [bad]], 1]

  - name: a missing response fails just its body
    rules: [RULE.9]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r7, n
              HostAwait r0, r7, r7
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    expect: {result: 2}

  - name: a fault in a rule does not disturb its caller's loop (<mode>)
    rules: [RULE.9]
    code: |
      .rule p, Complete, [[bad]], {default: 7}
              Load r1, [a, b]
              ArrayNew r5
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   CallRule r6, p
              ArrayPush r5, r6
              LoopNext body, done
      done:   ArrayPush r5, r4
              Return r5
      bad:    RuleInit r0, p
              ArrayPush r9, r9
              RuleReturn
    mode: <mode>
    expect: {result: [7, 7, true]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault in an inner rule does not fail the outer rule's body (<mode>)
    rules: [RULE.9]
    code: |
      .rule q, Complete, [[outer]]
      .rule p, Complete, [[bad]], {default: 7}
              CallRule r1, q
              Return r1
      outer:  RuleInit r0, q
              CallRule r1, p
              ArrayCreate r0, [r1]
              RuleReturn
      bad:    RuleInit r0, p
              ArrayPush r9, r9
              RuleReturn
    mode: <mode>
    expect: {result: [7]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault after a loop has ended fails just the body (<mode>)
    rules: [RULE.9]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, [a]
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   LoadNull r5
              LoopNext body, done
      done:   ArrayPush r9, r9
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

  - name: a fault after a rule has returned is not dropped (<mode>)
    rules: [RUN.5]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Load r2, {index: 99}
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault in a rule's loop ends the run only when suspendable (<mode>)
    rules: [RULE.15]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, [1, a]
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   Add r5, r3, r3
              LoopNext body, done
      done:   Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {fault: {one_of: [InvalidAddition, none]}, result: 2}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault in a rule's comprehension ends the run only when suspendable (<mode>)
    rules: [RULE.15]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, [1, a]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   Mul r5, r3, r3
              ComprehensionYield r5
      end:    ComprehensionEnd
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {fault: {one_of: [InvalidMultiplication, none]}, result: 2}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleInit beyond the window in a rule's loop ends the run only when suspendable (<mode>)
    rules: [RULE.15]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, [a]
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   RuleInit r16, p
              LoopNext body, done
      done:   Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {fault: {one_of: [RegisterIndexOutOfBounds, none]}, result: 2}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault in an inner rule's loop passes the outer rule too when suspendable (<mode>)
    rules: [RULE.15]
    code: |
      .rule q, Complete, [[outer]], {default: 8}
      .rule p, Complete, [[one]], {default: 7}
              CallRule r1, q
              Return r1
      outer:  RuleInit r0, q
              CallRule r0, p
              RuleReturn
      one:    RuleInit r0, p
              Load r1, [a]
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   SetAdd r1, r3
              LoopNext body, done
      done:   RuleReturn
    mode: <mode>
    expect: {fault: {one_of: [RegisterNotSet, none]}, result: 7}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the loop that a fault leaves open does not catch the caller's assertions
    rules: [RULE.15]
    code: |
      .rule p, Complete, [[one]]
              CallRule r1, p
              AssertNotUndefined r1
              Return r1
      one:    RuleInit r0, p
              Load r1, [a]
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   SetAdd r1, r3
              LoopNext body, done
      done:   RuleReturn
    expect: {fault: {one_of: [AssertionFailed, RegisterNotSet]}}
