# What one execution leaves to the next.
machine: rvm

define:
  both: &both |
    LoadData r1
    LoadInput r2
    ArrayCreate r3, [r1, r2]
    Return r3

cases:
  - name: registers are Undefined again in the next execution (<mode>)
    rules: [RUN.3, REGISTER.1]
    steps:
      - do: run
        code: |
          Not r1, r2
          Not r3, r0
          LoadTrue r2
          LoadTrue r0
          ArrayCreate r4, [r1, r3]
          Return r4
        mode: <mode>
        expect: {result: [true, true]}
      - {do: execute, expect: {result: [true, true]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: registers are Undefined again at another entry point (<mode>)
    rules: [RUN.3, REGISTER.1]
    steps:
      - do: run
        code: |
          .entry write, 0
          .entry read, 2
          Load r1, 5
          Return r1
          Return r1
        mode: <mode>
        entry: write
        expect: {result: 5}
      - {do: execute, entry: read, expect: {result: Undefined}}
      - {do: execute, entry: write, expect: {result: 5}}
      - {do: execute, entry_index: 1, expect: {result: Undefined}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule reached by <call> runs again in the next execution (<mode>)
    rules: [RUN.3]
    steps:
      - do: run
        code: |
          .rule data.app.echo, Complete, [[body]]
                  <instruction>
                  Return r1
          body:   RuleInit r0, 0
                  LoadInput r0
                  RuleReturn
        mode: <mode>
        data: {}
        input: 1
        expect: {result: <first>}
      - {do: configure, input: 2}
      - {do: execute, expect: {result: <second>}}
    table:
      - [call, instruction, first, second, mode]
      - [a call, 'CallRule r1, 0', 1, 2, run-to-completion]
      - [a call, 'CallRule r1, 0', 1, 2, suspendable]
      - [its path, 'VirtualDataDocumentLookup r1, [app, echo]', 1, 2, run-to-completion]
      - [its path, 'VirtualDataDocumentLookup r1, [app, echo]', 1, 2, suspendable]
      - [its package, 'VirtualDataDocumentLookup r1, [app]', {echo: 1}, {echo: 2}, run-to-completion]
      - [its package, 'VirtualDataDocumentLookup r1, [app]', {echo: 1}, {echo: 2}, suspendable]

  - name: each execution has the whole limit (<mode>)
    rules: [RUN.3]
    steps:
      - do: run
        code: |
          .entry main, 0
          LoadTrue r1
          Not r1, r1
          Return r1
        mode: <mode>
        max_instructions: 3
        expect: {result: false}
      - {do: execute, expect: {result: false}}
      - {do: execute, entry: main, expect: {result: false}}
      - {do: execute, entry_index: 0, expect: {result: false}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop that Return left open catches nothing in the next execution (<mode>)
    rules: [RUN.3]
    steps:
      - do: run
        code: |
          .entry check, check
                  Load r1, [1, 2]
                  LoopStart Every, r1, r2, r3, r4, body, end
          body:   Return r3
                  LoopNext body, end
          end:    Return r4
          check:  LoadFalse r5
                  AssertCondition r5
                  Return r5
        mode: <mode>
        expect: {result: 1}
      - {do: execute, entry: check, expect: {fault: AssertionFailed}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension that Return left open is gone in the next execution (<mode>)
    rules: [RUN.3, COMPREHENSION_END.2]
    steps:
      - do: run
        code: |
          .entry close, end
                  ComprehensionBegin Array, r1, r1, r2, r3, body, after
          body:   Return r1
          end:    ComprehensionEnd
          after:  Return r1
        mode: <mode>
        expect: {result: []}
      - {do: execute, entry: close, expect: {fault: InvalidIteration}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an execution after a fault starts afresh (<mode>)
    rules: [RUN.3, REGISTER.1]
    steps:
      - do: run
        code: |
          Not r3, r4
          LoadTrue r4
          LoadInput r1
          AssertCondition r1
          Return r3
        mode: <mode>
        input: false
        expect: {fault: AssertionFailed}
      - {do: configure, input: true}
      - {do: execute, expect: {result: true}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an execution after the limit was reached in a rule has the top-level window (<mode>)
    rules: [RUN.3]
    steps:
      - do: run
        code: |
          .rule small, Complete, [[body]], {registers: 2}
                  Load r9, 1
                  CallRule r1, small
                  Add r9, r9, r1
                  Return r9
          body:   RuleInit r0, small
                  Load r0, 2
                  RuleReturn
        mode: <mode>
        max_instructions: 3
        expect: {fault: InstructionLimitExceeded}
      - {do: configure, max_instructions: 7}
      - {do: execute, expect: {result: 3}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an execution abandons one that is suspended in a loop in a rule
    rules: [RUN.3]
    steps:
      - do: run
        code: |
          .rule all, Complete, [[body]], {registers: 6}
                  Load r9, done
                  CallRule r1, all
                  ArrayCreate r2, [r9, r1]
                  Return r2
          body:   RuleInit r0, all
                  Load r1, [a, b]
                  LoopStart Every, r1, r2, r3, r4, each, end
          each:   HostAwait r5, r3, r1
                  AssertCondition r5
                  LoopNext each, end
          end:    Move r0, r4
                  RuleReturn
        mode: suspendable
        expect: {suspension: {argument: a}}
      - {do: resume, value: true, expect: {suspension: {argument: b}}}
      - {do: execute, expect: {suspension: {argument: a}}}
      - {do: resume, value: false, expect: {result: [done, false]}}

  - name: a run to completion abandons one that is suspended in a rule
    rules: [RUN.3]
    steps:
      - do: run
        code: |
          .rule ask, Complete, [[body]]
          .entry check, check
                  CallRule r1, ask
                  Return r1
          check:  LoadFalse r1
                  AssertCondition r1
                  Return r1
          body:   RuleInit r0, ask
                  Load r1, q
                  HostAwait r0, r1, r1
                  RuleReturn
        mode: suspendable
        expect: {suspension: {reason: host-await}}
      - {do: configure, mode: run-to-completion}
      - {do: execute, entry: check, expect: {fault: AssertionFailed}}

  - name: an abandoned await does not take the next resume
    rules: [RUN.3]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r2, r1, r1
          Return r2
        mode: suspendable
        expect: {suspension: {reason: host-await}}
      - {do: configure, step: true}
      - {do: execute, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: host-await}}}

  - name: data and input stay for the next execution (<mode>)
    rules: [RUN.4]
    steps:
      - {do: run, code: *both, mode: <mode>, data: {d: 1}, input: {i: 1}, expect: {result: [{d: 1}, {i: 1}]}}
      - {do: execute, expect: {result: [{d: 1}, {i: 1}]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: setting one document replaces it whole and leaves the other (<mode>)
    rules: [RUN.4]
    steps:
      - {do: run, code: *both, mode: <mode>, data: {d: 1}, input: {i: 1}, expect: {result: [{d: 1}, {i: 1}]}}
      - {do: configure, input: {j: 2}}
      - {do: execute, expect: {result: [{d: 1}, {j: 2}]}}
      - {do: configure, data: {e: 2}}
      - {do: execute, expect: {result: [{e: 2}, {j: 2}]}}
      - {do: configure, input: null}
      - {do: execute, expect: {result: [{e: 2}, null]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: data and input outlast a change of mode
    rules: [RUN.4]
    steps:
      - {do: load, code: *both, data: {d: 1}, input: 2}
      - {do: configure, mode: suspendable}
      - {do: execute, expect: {result: [{d: 1}, 2]}}

  - name: data and input outlast a fault (<mode>)
    rules: [RUN.4]
    steps:
      - do: run
        code: |
          .entry fail, fail
                  LoadData r1
                  LoadInput r2
                  ArrayCreate r3, [r1, r2]
                  Return r3
          fail:   LoadFalse r1
                  AssertCondition r1
                  Return r1
        mode: <mode>
        data: {d: 1}
        input: 2
        entry: fail
        expect: {fault: AssertionFailed}
      - {do: execute, expect: {result: [{d: 1}, 2]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
