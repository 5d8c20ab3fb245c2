# Return, Halt and the end of the program, inside a rule.
machine: rvm

cases:
  - name: Return in a rule gives its operand only when suspendable, and the caller goes on (<mode>)
    rules: [RETURN.2]
    code: |
      .rule p, Complete, [[one, two]]
              CallRule r1, p
              ArrayCreate r2, [r1]
              Return r2
      one:    RuleInit r0, p
              Load r0, result
              Load r1, operand
              Return r1
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [[result], [operand]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Halt in a rule gives register 0 only when suspendable, and the caller goes on (<mode>)
    rules: [RETURN.2]
    code: |
      .rule p, Complete, [[one]], {result: r1}
              CallRule r1, p
              ArrayCreate r2, [r1]
              Return r2
      one:    RuleInit r1, p
              Load r0, zero
              Load r1, result
              Halt
    mode: <mode>
    expect: {result: {one_of: [[result], [zero]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <instruction> skips the later definitions only when suspendable (<mode>)
    rules: [RETURN.2]
    code: |
      .rule p, PartialSet, [[one], [two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, 1
              SetAdd r0, r1
              <instruction>
      two:    RuleInit r0, p
              Load r1, 2
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: {one_of: [{set: [1, 2]}, {set: [1]}]}}
    table:
      - [mode, instruction]
      - [run-to-completion, Return r0]
      - [run-to-completion, Halt]
      - [suspendable, Return r0]
      - [suspendable, Halt]

  - name: Return overrides an earlier definition's value only when suspendable (<mode>)
    rules: [RETURN.2]
    code: |
      .rule p, Complete, [[one], [two]]
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, p
              Load r1, 2
              Return r1
    mode: <mode>
    expect: {result: {one_of: [1, 2]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Return of Undefined gives the default only when suspendable (<mode>)
    rules: [RETURN.2]
    code: |
      .rule p, Complete, [[one]], {default: 7}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              Return r9
    mode: <mode>
    expect: {result: {one_of: [1, 7]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the result that Return gives is cached (<mode>)
    rules: [RETURN.2]
    code: |
      .rule p, Complete, [[one]]
              Load r3, a
              FunctionCall r1, p, [r3]
              CallRule r2, p
              Return r2
      one:    RuleInit r0, p
              Move r0, r1
              Return r0
    mode: <mode>
    expect: {result: a}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Return in a rule's loop and comprehension leaves the caller's loop open (<mode>)
    rules: [RETURN.2]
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
              Load r5, [1, 2]
              ComprehensionBegin Array, r6, r6, r2, r3, loop, done
      loop:   LoopStart ForEach, r5, r2, r3, r4, body, close
      body:   Move r0, r1
              Return r0
              LoopNext body, close
      close:  ComprehensionEnd
      done:   Load r0, wrong
              RuleReturn
    mode: <mode>
    expect: {result: [a, b]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: with the definitions <definitions>, where last gives 9 and runs past the end, the rule is <wanted> (<mode>)
    rules: [RULE.16]
    code: |
      .rule p, Complete, <definitions>
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
      last:   RuleInit r0, p
              Load r0, 9
    mode: <mode>
    expect: {result: <allowed>}
    table:
      - [mode, definitions, wanted, allowed]
      - [run-to-completion, [[last]], 9, 9]
      - [run-to-completion, [[last, one]], 9, 9]
      - [run-to-completion, [[last], [one]], Undefined, {one_of: [Undefined, 9]}]
      - [run-to-completion, [[one], [last]], Undefined, {one_of: [Undefined, 1]}]
      - [suspendable, [[last]], 9, 9]
      - [suspendable, [[last, one]], 9, 9]
      - [suspendable, [[last], [one]], 9, {one_of: [Undefined, 9]}]
      - [suspendable, [[one], [last]], 1, {one_of: [Undefined, 1]}]

  - name: a rule that runs past the end without a value has its default, and the caller goes on (<mode>)
    rules: [RULE.16]
    code: |
      .rule p, Complete, [[last]], {default: 7}
              CallRule r1, p
              ArrayCreate r2, [r1]
              Return r2
      last:   RuleInit r0, p
    mode: <mode>
    expect: {result: [7]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a body that starts beyond the program has succeeded (<mode>)
    rules: [RULE.16]
    code: |
      .rule p, Complete, [[99, one]], {default: 7}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r0, 1
              RuleReturn
    mode: <mode>
    expect: {result: 7}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
