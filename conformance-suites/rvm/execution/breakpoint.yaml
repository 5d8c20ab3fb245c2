# Breakpoints: a pause before an instruction.
machine: rvm

define:
  sum: &sum |
    Load r1, 2
    Add r1, r1, r1
    Add r1, r1, r1
    Return r1
  loop: &loop |2
            Load r1, [4, 5]
            Load r5, 0
            LoopStart ForEach, r1, r2, r3, r4, body, end
    body:   Add r5, r5, r3
            LoopNext body, end
    end:    Return r5
  rule: &rule |
    .rule five, Complete, [[body]]
            CallRule r1, five
            CallRule r2, five
            Add r3, r1, r2
            Return r3
    body:   RuleInit r0, five
            Load r0, 5
            RuleReturn

cases:
  - name: the instruction at breakpoint <pc> runs once, after the pause
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: *sum
        mode: suspendable
        breakpoints: [<pc>]
        expect: {suspension: {reason: breakpoint, pc: <pc>}}
      - {do: get_state, expect: {state: suspended}}
      - {do: resume, expect: {result: 8}}
    table:
      - [pc]
      - [0]
      - [1]
      - [3]

  - name: a breakpoint pauses before its instruction can fault
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: |
          .window 2
          LoadFalse r1
          AssertCondition r1
          Return r1
        mode: suspendable
        breakpoints: [1]
        expect: {suspension: {reason: breakpoint}, registers: [Undefined, false]}
      - {do: resume, expect: {fault: AssertionFailed}}

  - name: breakpoints next to each other each pause, in the order of the run
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: *sum
        mode: suspendable
        breakpoints: [2, 0, 1, 1]
        expect: {suspension: {reason: breakpoint, pc: 0}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 2}}}
      - {do: resume, expect: {result: 8}}

  - name: a breakpoint that is never reached does not pause
    rules: [BREAKPOINT.1]
    code: *sum
    mode: suspendable
    breakpoints: [4, 257]
    expect: {result: 8}

  - name: breakpoint <pc> in a loop pauses in each iteration
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: *loop
        mode: suspendable
        breakpoints: [<pc>]
        expect: {suspension: {reason: breakpoint, pc: <pc>}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: <pc>}}}
      - {do: resume, expect: {result: 9}}
    table:
      - [pc]
      - [3]
      - [4]

  - name: breakpoint <pc> outside the body of a loop pauses once
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: *loop
        mode: suspendable
        breakpoints: [<pc>]
        expect: {suspension: {reason: breakpoint, pc: <pc>}}
      - {do: resume, expect: {result: 9}}
    table:
      - [pc]
      - [2]
      - [5]

  - name: a breakpoint on an instruction that jumps to itself pauses each time
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: |2
                  Load r1, [4, 5]
                  ComprehensionBegin Array, r1, r4, r2, r3, body, end
          body:   ComprehensionYield r3
          end:    ComprehensionEnd
                  Return r4
        mode: suspendable
        breakpoints: [2, 3]
        expect: {suspension: {reason: breakpoint, pc: 2}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 2}}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 3}}}
      - {do: resume, expect: {result: [4, 5]}}

  - name: breakpoint <pc> at or in a rule that runs once pauses once
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: *rule
        mode: suspendable
        breakpoints: [<pc>]
        expect: {suspension: {reason: breakpoint, pc: <pc>}}
      - {do: resume, expect: {result: 10}}
    table:
      - [pc]
      - [0]
      - [1]
      - [4]
      - [6]

  - name: a breakpoint in a function pauses at each call
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: |
          .rule twice, Complete, [[body]], {params: 1}
                  Load r1, 3
                  FunctionCall r1, twice, [r1]
                  FunctionCall r1, twice, [r1]
                  Return r1
          body:   RuleInit r0, twice
                  Add r0, r1, r1
                  RuleReturn
        mode: suspendable
        breakpoints: [5]
        expect: {suspension: {reason: breakpoint, pc: 5}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 5}}}
      - {do: resume, expect: {result: 12}}

  - name: breakpoints at and after a host await pause on both sides of it
    rules: [BREAKPOINT.1]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r2, r1, r1
          Return r2
        mode: suspendable
        breakpoints: [1, 2]
        expect: {suspension: {reason: breakpoint, pc: 1}}
      - {do: resume, expect: {suspension: {reason: host-await}}}
      - {do: resume, value: 5, expect: {suspension: {reason: breakpoint, pc: 2}}}
      - {do: resume, expect: {result: 5}}

  - name: a new execution pauses at the breakpoint where the last one stands
    rules: [BREAKPOINT.1]
    steps:
      - {do: run, code: *sum, mode: suspendable, breakpoints: [0], expect: {suspension: {reason: breakpoint, pc: 0}}}
      - {do: execute, expect: {suspension: {reason: breakpoint, pc: 0}}}
      - {do: resume, expect: {result: 8}}
      - {do: execute, expect: {suspension: {reason: breakpoint, pc: 0}}}

  - name: breakpoints can be replaced during a pause
    rules: [BREAKPOINT.1]
    steps:
      - {do: run, code: *loop, mode: suspendable, breakpoints: [3], expect: {suspension: {reason: breakpoint, pc: 3}}}
      - {do: configure, breakpoints: [4]}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 4}}}
      - {do: configure, breakpoints: []}
      - {do: resume, expect: {result: 9}}

  - &counted
    name: a pause costs no instruction
    rules: [BREAKPOINT.1]
    until: 0.9
    tags: ['regardless:LIMIT.5']
    steps:
      - do: run
        code: *sum
        mode: suspendable
        breakpoints: [1, 2]
        max_instructions: 4
        expect: {suspension: {reason: breakpoint, pc: 1}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 2}}}
      - {do: resume, expect: {result: 8}}

  - {<<: *counted, from: 0.15, until: null, tags: []}

  - name: a breakpoint pauses before the limit is tested
    rules: [BREAKPOINT.3]
    steps:
      - do: run
        code: *sum
        mode: suspendable
        breakpoints: [2]
        max_instructions: 2
        expect: {suspension: {reason: breakpoint, pc: 2}}
      - {do: resume, expect: {fault: InstructionLimitExceeded}}

  - name: a run to completion passes breakpoints in a loop
    rules: [BREAKPOINT.2]
    code: *loop
    breakpoints: [0, 3, 5]
    expect: {state: completed, result: 9}

  - name: a run to completion passes breakpoints in a rule, and keeps them for later
    rules: [BREAKPOINT.2]
    steps:
      - {do: run, code: *rule, breakpoints: [5], expect: {result: 10}}
      - {do: configure, mode: suspendable}
      - {do: execute, expect: {suspension: {reason: breakpoint, pc: 5}}}
