# What holds of every program, also where no rule says what it does.
machine: rvm

cases:
  - name: both modes agree on <what>
    rules: [MODES.1]
    steps:
      - do: run
        code: &program |
          .rule odd, Complete, [[body]], {default: fallback}
                  CallRule r0, odd
                  Return r0
          body:   RuleInit r0, odd
                  Load r1, <left>
                  Load r2, <right>
                  <opcode> r0, r1, r2
                  RuleReturn
        expect: {fault: maybe}
      - {do: run, code: *program, mode: suspendable, expect: {fault: {same_as: 1}, result: {same_as: 1}}}
    table: &open
      - [what, opcode, left, right]
      - [a sum of two strings, Add, tea, milk]
      - [a product that no double holds, Mul, "{float: '1e308'}", 10]
      - [the order of two kinds, Lt, tea, 3]

  - name: both modes agree on a fault inside a rule's loop
    rules: [MODES.2]
    steps:
      - do: run
        code: &faulty-loop |
          .rule total, Complete, [[body]], {default: unknown}
                  CallRule r0, total
                  Return r0
          body:   RuleInit r0, total
                  Load r1, [tea]
                  LoopStart ForEach, r1, r2, r3, r4, item, done
          item:   Add r0, r2, r3
                  LoopNext item, done
          done:   RuleReturn
        expect: {fault: maybe}
      - {do: run, code: *faulty-loop, mode: suspendable, expect: &alike {fault: {same_as: 1}, result: {same_as: 1}}}

  - name: both modes agree on an assertion that fails in a comprehension inside a loop
    rules: [MODES.2]
    until: 0.9
    steps:
      - do: run
        code: &filter |2
                  Load r1, [[false]]
                  LoopStart Every, r1, r2, r3, r4, row, done
          row:    ComprehensionBegin Set, r3, r5, r6, r7, cell, end
          cell:   AssertCondition r7
                  ComprehensionYield r6
          end:    ComprehensionEnd
                  LoopNext row, done
          done:   Return r4
        expect: {fault: maybe}
      - {do: run, code: *filter, mode: suspendable, expect: *alike}

  - name: both modes agree on odd code, <what>
    rules: [MODES.2]
    steps:
      - {do: run, code: <code>, expect: {fault: maybe}}
      - {do: run, code: <code>, mode: suspendable, expect: *alike}
    table:
      - [what, code]
      - [a Return in a rule, ".rule p, Complete, [[p]]\nCallRule r0, p\nReturn r0\np: RuleInit r0, p\nLoad r1, tea\nReturn r1"]
      - [a definition without bodies, ".rule p, Complete, [[]]\nCallRule r0, p\nReturn r0"]
      - [a LoopNext without a loop, "start: LoopNext start, end\nLoad r0, tea\nend: Load r0, milk\nReturn r0"]
      - [a call into a register beyond the window, ".window 2\n.rule p, Complete, [[p]]\nCallRule r9, p\nLoadTrue r0\nReturn r0\np: RuleInit r0, p\nRuleReturn"]

  - name: stepping changes nothing about <what>
    rules: [STEP.1]
    steps:
      - {do: run_each, code: *program, mode: suspendable, runs: [{}], expect: {fault: maybe}}
      - do: run_each
        code: *program
        mode: suspendable
        step: true
        runs: [{}]
        expect: {fault: maybe, outcomes: [{result: {same_as: 1}}]}
    table: *open

  - name: serialising and loading changes nothing about <what>
    rules: [BINARY.2]
    steps:
      - {do: run, code: *program, expect: {fault: maybe}}
      - {do: reload, expect: {fault: maybe}}
      - {do: execute, expect: {fault: {same_as: 1}, result: {same_as: 1}}}
    table: *open

  - name: an envelope without its last <count> bytes is not Complete
    rules: [DAMAGE.1]
    until: 0.9
    steps:
      - {do: load, code: "Load r0, tea\nReturn r0"}
      - {do: reload, length: <length>, expect: {fault: {one_of: [InvalidEnvelope, none]}, outcome: partial}}
    table:
      - [count, length]
      - [2, -2]
      - [9, -9]

  # In the real VM's layout the byte is the length of the source's name, and these values make a number of the next bytes.
  - name: the loader survives <byte> in the place of a length
    rules: [DAMAGE.1]
    tags: [any-answer]
    steps:
      - {do: load, code: ".source rules.rego, package tea\nLoadNull r0\nReturn r0"}
      - {do: reload, overwrite: {at: 27, bytes: <byte>}, expect: {fault: maybe}}
    table:
      - [byte]
      - [fd]
      - [ff]

  - name: the VM survives a rule whose result lies beyond its window (<mode>)
    rules: [SAFETY.1]
    tags: [any-answer]
    code: |
      .rule far, Complete, [[body]], {registers: 2, result: r200}
              CallRule r0, far
              Return r0
      body:   RuleReturn
    mode: <mode>
    expect: {fault: maybe}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the VM survives <builtin> of <what>
    rules: [SAFETY.2]
    tags: [any-answer]
    code: |
      Load r1, <first>
      Load r2, <second>
      Load r3, 0
      BuiltinCall r0, <builtin>, <arguments>
      Return r0
    expect: {fault: maybe}
    table:
      - [builtin, what, first, second, arguments]
      - [object.subset, an empty array, '[1]', '[]', '[r1, r2]']
      - [strings.count, an empty string, tea, '""', '[r1, r2]']
      - [numbers.range_step, a step of 0, 1, 3, '[r1, r2, r3]']
