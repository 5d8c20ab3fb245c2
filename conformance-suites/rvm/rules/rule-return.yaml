# RuleReturn, at the end of a body and inside its loops and comprehensions.
machine: rvm

cases:
  - name: RuleReturn ends its body, and the caller goes on after the call (<mode>)
    rules: [RULE_RETURN.1]
    code: |
      .rule p, Complete, [[body]]
              ArrayNew r2
              CallRule r1, p
              ArrayPush r2, r1
              Return r2
      body:   RuleInit r0, p
              Load r0, 1
              RuleReturn
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: [1]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a body that reaches RuleReturn has succeeded, whatever follows it (<mode>)
    rules: [RULE_RETURN.1]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
              AssertCondition r9
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: 1}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <instruction> in a loop closes just the loop when suspendable (<mode>)
    rules: [RULE_RETURN.3]
    code: |
      .rule p, Complete, [[start]]
              CallRule r1, p
              Return r1
      start:  RuleInit r0, p
              Load r1, [a, b]
              ArrayNew r0
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r0, r3
              <instruction>
              LoopNext body, done
      done:   ArrayPush r0, r4
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [[a], [a, false]]}}
    table:
      - [mode, instruction]
      - [run-to-completion, RuleReturn]
      - [run-to-completion, DestructuringSuccess]
      - [suspendable, RuleReturn]
      - [suspendable, DestructuringSuccess]

  - name: RuleReturn in two loops closes just the inner one when suspendable (<mode>)
    rules: [RULE_RETURN.3]
    code: |
      .rule p, Complete, [[start]]
              CallRule r1, p
              Return r1
      start:  RuleInit r0, p
              Load r1, [a, b]
              ArrayNew r0
              LoopStart ForEach, r1, r2, r3, r4, outer, done
      outer:  LoopStart ForEach, r1, r5, r6, r7, inner, next
      inner:  ArrayPush r0, r3
              RuleReturn
              LoopNext inner, next
      next:   LoopNext outer, done
      done:   RuleReturn
    mode: <mode>
    expect: {result: {one_of: [[a], [a, b]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleReturn in a comprehension goes on at comprehension_end when suspendable (<mode>)
    rules: [RULE_RETURN.3]
    code: |
      .rule p, Complete, [[start]]
              CallRule r1, p
              Return r1
      start:  RuleInit r0, p
              Load r1, [a, b]
              ArrayNew r0
              ComprehensionBegin Array, r1, r4, r2, r3, body, done
      body:   ArrayPush r0, r3
              RuleReturn
              ArrayPush r0, r1
      done:   ArrayPush r0, r2
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [[a], [a, 0]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleReturn in a comprehension without an iterator goes on just before comprehension_end when suspendable (<mode>)
    rules: [RULE_RETURN.3]
    code: |
      .rule p, Complete, [[start]]
              CallRule r1, p
              Return r1
      start:  RuleInit r0, p
              Load r1, [a, b]
              ArrayNew r0
              ComprehensionBegin Set, r4, r4, r2, r3, body, done
      body:   RuleReturn
              ArrayPush r0, r0
              ArrayPush r0, r1
      done:   ArrayPush r0, r4
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [[], [[a, b], {set: []}]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: RuleReturn in a loop outside any rule ends the run only when running to completion (<mode>)
    rules: [RULE_RETURN.3]
    code: |2
              Load r1, [a, b]
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   Move r0, r3
              RuleReturn
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: {one_of: [a, false]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the loop that RuleReturn leaves open catches an assertion of the next definition
    rules: [RULE_RETURN.3]
    code: |
      .rule p, Complete, [[one], [two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, [a]
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   RuleReturn
              LoopNext body, done
      done:   Load r0, caught
              RuleReturn
      two:    RuleInit r0, p
              AssertCondition r9
              Load r0, wrong
              RuleReturn
    expect: {result: {one_of: [Undefined, caught]}}

  - name: the comprehension that RuleReturn leaves open takes a yield of the next definition
    rules: [RULE_RETURN.3]
    code: |
      .rule p, PartialSet, [[one], [two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              ComprehensionBegin Set, r0, r0, r2, r3, body, two
      body:   RuleReturn
      two:    RuleInit r0, p
              Load r1, late
              ComprehensionYield r1
              RuleReturn
    expect: {result: {one_of: [{set: []}, {set: [late]}]}}

  - name: the loop that RuleReturn leaves open is not the caller's (<mode>)
    rules: [RULE_RETURN.3]
    code: |
      .rule p, Complete, [[start]], {params: 1}
              Load r1, [a, b]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, each, end
      each:   FunctionCall r6, p, [r3]
              ArrayPush r5, r6
              LoopNext each, end
      end:    Return r5
      start:  RuleInit r0, p
              Load r5, [1, 2, 3]
              LoopStart ForEach, r5, r2, r3, r4, body, done
      body:   Move r0, r1
              RuleReturn
              LoopNext body, done
      done:   RuleReturn
    mode: <mode>
    expect: {result: [a, b]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <op> breaks off a run to completion with what register 0 holds
    rules: [RULE_RETURN.4]
    tags: ['regardless:RULE_RETURN.2']
    code: |
      Load r0, lowest
      Load r1, other
      <op>
      Return r1
    expect: {result: lowest}
    table:
      - [op]
      - [RuleReturn]
      - [DestructuringSuccess]
