# Step mode: a pause after each instruction, on the way to the same result.
machine: rvm

define:
  sum: &sum |
    Load r1, 2
    Load r2, 3
    Add r3, r1, r2
    Return r3
  loop: &loop |2
            Load r1, [4, 5]
            Load r5, 0
            LoopStart ForEach, r1, r2, r3, r4, body, end
    body:   Add r5, r5, r3
            LoopNext body, end
    end:    Return r5

cases:
  - name: each instruction but the last is followed by a pause
    rules: [STEP.1]
    steps:
      - {do: run, code: *sum, mode: suspendable, step: true, expect: {state: suspended, suspension: {reason: step}}}
      - {do: get_state, expect: {state: suspended}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {state: completed, result: 5}}

  - name: a pause shows the registers after its instruction and before the next
    rules: [STEP.1]
    steps:
      - do: run
        code: |
          .window 2
          Load r0, a
          Load r1, b
          Return r1
        mode: suspendable
        step: true
        expect: {state: suspended, registers: [a, Undefined]}
      - {do: resume, expect: {state: suspended, registers: [a, b]}}
      - {do: resume, expect: {result: b}}

  - name: a lone <ending> ends the run without a pause
    rules: [STEP.1, REGISTER.1]
    code: |
      <ending>
    mode: suspendable
    step: true
    expect: {state: completed, result: Undefined}
    table:
      - [ending]
      - [Return r1]
      - [Halt]

  - name: every iteration of a loop is stepped
    rules: [STEP.1]
    steps:
      - {do: run, code: *loop, mode: suspendable, step: true, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {result: 9}}

  - name: every element of a comprehension is stepped
    rules: [STEP.1]
    steps:
      - do: run
        code: |2
                  Load r1, [4, 5]
                  ComprehensionBegin Array, r1, r4, r2, r3, body, end
          body:   Mul r5, r3, r3
                  ComprehensionYield r5
          end:    ComprehensionEnd
                  Return r4
        mode: suspendable
        step: true
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {result: [16, 25]}}

  - name: a loop in a comprehension is stepped
    rules: [STEP.1]
    steps:
      - do: run
        code: |2
                  Load r1, [4, 5]
                  ComprehensionBegin Set, r6, r6, r2, r3, loop, after
          loop:   LoopStart ForEach, r1, r2, r3, r4, body, end
          body:   ComprehensionYield r3
                  LoopNext body, end
          end:    ComprehensionEnd
          after:  Return r6
        mode: suspendable
        step: true
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {result: {set: [4, 5]}}}

  - name: the instructions of a rule are stepped, and it gives the same result
    rules: [STEP.1]
    steps:
      - do: run
        code: |
          .rule five, Complete, [[body]]
                  CallRule r1, five
                  Return r1
          body:   RuleInit r0, five
                  Load r0, 5
                  RuleReturn
        mode: suspendable
        step: true
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: configure, step: false}
      - {do: resume, expect: {result: 5}}

  - name: step mode can be turned on during a suspension
    rules: [STEP.1]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r2, r1, r1
          Add r2, r2, r2
          Add r2, r2, r2
          Return r2
        mode: suspendable
        expect: {suspension: {reason: host-await}}
      - {do: configure, step: true}
      - {do: resume, value: 1, expect: {suspension: {reason: step}}}
      - {do: configure, step: false}
      - {do: resume, expect: {result: 4}}

  - name: step mode lasts into the next execution
    rules: [STEP.1]
    steps:
      - do: run
        code: |
          LoadTrue r1
          Return r1
        mode: suspendable
        step: true
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {result: true}}
      - {do: execute, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {result: true}}

  - name: straight code runs to completion in step mode
    rules: [STEP.2]
    code: *sum
    step: true
    expect: {state: completed, result: 5}

  - name: a loop runs to completion in step mode
    rules: [STEP.2]
    code: *loop
    mode: run-to-completion
    step: true
    expect: {state: completed, result: 9}

  - name: a rule that lies before its caller runs to completion in step mode
    rules: [STEP.2]
    code: |
      .rule five, Complete, [[body]]
      .entry main, main
              Halt
      body:   RuleInit r0, five
              Load r0, 5
              RuleReturn
      main:   CallRule r1, five
              Return r1
    step: true
    entry: main
    expect: {result: 5}

  - name: step mode takes effect once the VM is suspendable
    rules: [STEP.2]
    steps:
      - {do: run, code: *sum, step: true, expect: {result: 5}}
      - {do: configure, mode: suspendable}
      - {do: execute, expect: {suspension: {reason: step}}}
      - {do: configure, mode: run-to-completion}
      - {do: execute, expect: {result: 5}}
