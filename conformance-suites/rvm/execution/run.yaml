# The order of instructions, the end of a run, and what one execution leaves to the next.
machine: rvm

cases:
  - name: instructions run in the order of the program (<mode>)
    rules: [RUN.1]
    code: |
      ArrayNew r1
      Load r2, a
      ArrayPush r1, r2
      Load r2, b
      ArrayPush r1, r2
      Load r2, c
      ArrayPush r1, r2
      Return r1
    mode: <mode>
    expect: {result: [a, b, c]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <what> that is never reached does not fault (<mode>)
    rules: [RUN.1]
    code: |
      Load r1, fine
      Return r1
      <instruction>
    mode: <mode>
    expect: {result: fine}
    table:
      - [what, instruction, mode]
      - [a bad literal, 'Load r1, {index: 99}', run-to-completion]
      - [a bad literal, 'Load r1, {index: 99}', suspendable]
      - [a bad register, LoadTrue r200, run-to-completion]
      - [a bad register, LoadTrue r200, suspendable]
      - [a bad rule, 'CallRule r1, 9', run-to-completion]
      - [a bad rule, 'CallRule r1, 9', suspendable]
      - [a bad table row, 'LoopStart {index: 9}', run-to-completion]
      - [a bad table row, 'LoopStart {index: 9}', suspendable]
      - [a failing assertion, AssertCondition r2, run-to-completion]
      - [a failing assertion, AssertCondition r2, suspendable]

  - name: running past the end gives register 0, not the last one written (<mode>)
    rules: [RUN.2]
    code: |
      Load r0, zero
      Load r1, one
    mode: <mode>
    expect: {state: completed, result: zero}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: running past the end gives Undefined if register 0 was never written (<mode>)
    rules: [RUN.2]
    code: |
      LoadTrue r1
    mode: <mode>
    expect: {state: completed, result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a program without instructions gives Undefined (<mode>)
    rules: [RUN.2]
    code: |
      .window 4
    mode: <mode>
    expect: {state: completed, result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a resume can run past the end
    rules: [RUN.2]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r0, r1, r1
        mode: suspendable
        expect: {suspension: {reason: host-await}}
      - {do: resume, value: 5, expect: {state: completed, result: 5}}

  - name: running past the end costs no instruction (<mode>)
    rules: [RUN.2]
    code: |
      Load r0, 5
    mode: <mode>
    max_instructions: 1
    expect: {result: 5}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the last instruction is stepped before the run passes the end
    rules: [RUN.2]
    steps:
      - do: run
        code: |
          Load r0, 5
        mode: suspendable
        step: true
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {result: 5}}

  - name: a fault ends the run before a later Return (<mode>)
    rules: [RUN.5]
    code: |
      Load r1, fine
      LoadTrue r2
      Load r3, {index: 99}
      Return r1
    mode: <mode>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault in the <kind> loop outside any rule ends the run (<mode>)
    rules: [RUN.5]
    code: |2
              Load r1, [a, 1]
              LoopStart <kind>, r1, r2, r3, r4, body, end
      body:   Load r5, {index: 99}
              LoopNext body, end
      end:    Return r4
    mode: <mode>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [kind, mode]
      - [Any, run-to-completion]
      - [Any, suspendable]
      - [Every, run-to-completion]
      - [Every, suspendable]
      - [ForEach, run-to-completion]
      - [ForEach, suspendable]

  - name: a fault in a comprehension outside any rule ends the run (<mode>)
    rules: [RUN.5]
    code: |2
              Load r1, [a, 1]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   Load r5, {index: 99}
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault after a rule has returned ends the run (<mode>)
    rules: [RUN.5]
    code: |
      .rule flag, Complete, [[body]]
              CallRule r1, flag
              Load r2, {index: 99}
              Return r1
      body:   RuleInit r0, flag
              LoadTrue r0
              RuleReturn
    mode: <mode>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the host is not asked after a fault
    rules: [RUN.5]
    code: |
      LoadFalse r1
      AssertCondition r1
      HostAwait r2, r1, r1
      Return r2
    mode: suspendable
    expect: {fault: AssertionFailed}
