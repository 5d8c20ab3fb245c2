# Return and Halt outside any rule.
machine: rvm

cases:
  - name: Return ends the run with <what> (<mode>)
    rules: [RETURN.1]
    code: |
      Load r0, other
      Load r1, other
      LoadInput r3
      Return r3
      Load r2, late
      Return r2
    mode: <mode>
    input: <value>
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

  - name: Return gives Undefined for a register that was never written (<mode>)
    rules: [RETURN.1, REGISTER.1]
    code: |
      Load r1, other
      Return r3
      Return r1
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Return ends the run inside a loop of the kind <kind> (<mode>)
    rules: [RETURN.1]
    code: |2
              Load r1, [a, b]
              LoopStart <kind>, r1, r2, r5, r4, body, done
      body:   Move r3, r5
              Return r3
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: a}
    table:
      - [mode, kind]
      - [run-to-completion, Any]
      - [run-to-completion, Every]
      - [run-to-completion, ForEach]
      - [suspendable, Any]
      - [suspendable, Every]
      - [suspendable, ForEach]

  - name: Return ends the run inside a comprehension (<mode>)
    rules: [RETURN.1]
    code: |2
              Load r1, [a, b]
              ComprehensionBegin Array, r1, r4, r2, r5, body, end
      body:   Move r3, r5
              Return r3
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {result: a}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Return ends the run inside loops and a comprehension, in a later iteration (<mode>)
    rules: [RETURN.1]
    code: |2
              Load r1, [1, 2, 3]
              LoopStart ForEach, r1, r2, r4, r5, outer, done
      outer:  ComprehensionBegin Set, r6, r6, r7, r8, loop, next
      loop:   LoopStart ForEach, r1, r7, r8, r9, inner, end
      inner:  Gt r10, r4, r8
              AssertCondition r10
              ArrayCreate r3, [r4, r8]
              Return r3
              LoopNext inner, end
      end:    ComprehensionEnd
      next:   LoopNext outer, done
      done:   Return r5
    mode: <mode>
    expect: {result: [2, 1]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Return ends the run after a rule has returned (<mode>)
    rules: [RETURN.1]
    code: |
      .rule five, Complete, [[body]]
              Load r3, mine
              CallRule r1, five
              Return r3
      body:   RuleInit r0, five
              Load r0, 5
              RuleReturn
    mode: <mode>
    expect: {result: mine}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Halt ends the run with <what> (<mode>)
    rules: [HALT.1]
    code: |
      Load r0, other
      Load r1, other
      LoadInput r0
      Halt
      Load r2, late
      Return r2
    mode: <mode>
    input: <value>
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

  - name: Halt gives Undefined for a register that was never written (<mode>)
    rules: [HALT.1, REGISTER.1]
    code: |
      Load r1, other
      Halt
      Return r1
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Halt ends the run inside a loop of the kind <kind> (<mode>)
    rules: [HALT.1]
    code: |2
              Load r1, [a, b]
              LoopStart <kind>, r1, r2, r5, r4, body, done
      body:   Move r0, r5
              Halt
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: a}
    table:
      - [mode, kind]
      - [run-to-completion, Any]
      - [run-to-completion, Every]
      - [run-to-completion, ForEach]
      - [suspendable, Any]
      - [suspendable, Every]
      - [suspendable, ForEach]

  - name: Halt ends the run inside a comprehension (<mode>)
    rules: [HALT.1]
    code: |2
              Load r1, [a, b]
              ComprehensionBegin Array, r1, r4, r2, r5, body, end
      body:   Move r0, r5
              Halt
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {result: a}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Halt ends the run inside loops and a comprehension, in a later iteration (<mode>)
    rules: [HALT.1]
    code: |2
              Load r1, [1, 2, 3]
              LoopStart ForEach, r1, r2, r4, r5, outer, done
      outer:  ComprehensionBegin Set, r6, r6, r7, r8, loop, next
      loop:   LoopStart ForEach, r1, r7, r8, r9, inner, end
      inner:  Gt r10, r4, r8
              AssertCondition r10
              ArrayCreate r0, [r4, r8]
              Halt
              LoopNext inner, end
      end:    ComprehensionEnd
      next:   LoopNext outer, done
      done:   Return r5
    mode: <mode>
    expect: {result: [2, 1]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Halt ends the run after a rule has returned (<mode>)
    rules: [HALT.1]
    code: |
      .rule five, Complete, [[body]]
              Load r0, mine
              CallRule r1, five
              Halt
      body:   RuleInit r0, five
              Load r0, 5
              RuleReturn
    mode: <mode>
    expect: {result: mine}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Return reads <register>
    rules: [RETURN.1]
    code: |
      .window 255
      Load <register>, 9
      Return <register>
    expect: {result: 9}
    table:
      - [register]
      - [r0]
      - [r128]
      - [r254]

  - name: Return cannot read <register> in a window of <size> (<mode>)
    rules: [REGISTER.3]
    code: |
      .window <size>
      LoadTrue r0
      Return <register>
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, size, register]
      - [run-to-completion, 4, r4]
      - [run-to-completion, 255, r255]
      - [suspendable, 4, r4]
      - [suspendable, 255, r255]

  - name: <instruction> outside a rule ends the run with register 0 (<mode>)
    rules: [RULE_RETURN.2]
    code: |
      Load r0, zero
      Load r1, one
      <instruction>
      Return r1
    mode: <mode>
    expect: {result: zero}
    table:
      - [mode, instruction]
      - [run-to-completion, RuleReturn]
      - [run-to-completion, DestructuringSuccess]
      - [suspendable, RuleReturn]
      - [suspendable, DestructuringSuccess]

  - name: <instruction> outside a rule gives register 0, not the latest result of a rule (<mode>)
    rules: [RULE_RETURN.2]
    code: |
      .rule five, Complete, [[body]]
              CallRule r1, five
              <instruction>
              Return r1
      body:   RuleInit r0, five
              Load r0, 5
              RuleReturn
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode, instruction]
      - [run-to-completion, RuleReturn]
      - [run-to-completion, DestructuringSuccess]
      - [suspendable, RuleReturn]
      - [suspendable, DestructuringSuccess]

  - name: a suspendable Return outside a rule leaves its value in register 0
    rules: [RETURN.3]
    code: |
      .window 3
      Load r0, old
      Load r2, new
      Return r2
    mode: suspendable
    expect: {result: new, registers: [new, Undefined, new]}

  - name: nothing runs after Halt, not even <what> (<mode>)
    rules: [HALT.2]
    tags: ['regardless:HALT.1']
    code: |
      LoadFalse r0
      Halt
      <instruction>
      Return r0
    mode: <mode>
    expect: {state: completed}
    table:
      - [mode, what, instruction]
      - [run-to-completion, an assertion that would fail, AssertCondition r0]
      - [run-to-completion, a host await, 'HostAwait r1, r0, r0']
      - [suspendable, an assertion that would fail, AssertCondition r0]
      - [suspendable, a host await, 'HostAwait r1, r0, r0']
