# Entry points: by name, by index and by default.
machine: rvm

define:
  three: &three |
    .entry data.app.zeta, last
    .entry data.app.alpha, first
    .entry data.app.mid, middle
    first:  Load r1, one
            Return r1
    middle: Load r1, two
            Return r1
    last:   Load r1, three
            Return r1

cases:
  - name: the entry point <entry> starts at its own pc (<mode>)
    rules: [ENTRY.1]
    code: *three
    mode: <mode>
    entry: <entry>
    expect: {result: <wanted>}
    table:
      - [entry, wanted, mode]
      - [data.app.alpha, one, run-to-completion]
      - [data.app.alpha, one, suspendable]
      - [data.app.mid, two, run-to-completion]
      - [data.app.mid, two, suspendable]
      - [data.app.zeta, three, run-to-completion]
      - [data.app.zeta, three, suspendable]

  - name: an entry point skips what lies before it (<mode>)
    rules: [ENTRY.1, REGISTER.1]
    code: |
      .entry late, late
              Load r1, early
      late:   Not r2, r1
              Return r2
    mode: <mode>
    entry: late
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an entry point may be the last instruction (<mode>)
    rules: [ENTRY.1, REGISTER.1]
    code: |
      .entry end, end
              LoadTrue r1
      end:    Return r1
    mode: <mode>
    entry: end
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the name <entry> is told from those like it
    rules: [ENTRY.1]
    code: |
      .entry allow, a
      .entry Allow, b
      .entry allow.all, c
      .entry größe🙂, d
      .entry alias, b
      a:      Load r1, 1
              Return r1
      b:      Load r1, 2
              Return r1
      c:      Load r1, 3
              Return r1
      d:      Load r1, 4
              Return r1
    entry: <entry>
    expect: {result: <wanted>}
    table:
      - [entry, wanted]
      - [allow, 1]
      - [Allow, 2]
      - [allow.all, 3]
      - [größe🙂, 4]
      - [alias, 2]

  - name: one VM serves its entry points in turn (<mode>)
    rules: [ENTRY.1]
    steps:
      - {do: load, code: *three, mode: <mode>}
      - {do: execute, entry: data.app.zeta, expect: {result: three}}
      - {do: execute, entry: data.app.mid, expect: {result: two}}
      - {do: execute, entry: data.app.zeta, expect: {result: three}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a named entry point goes before the main one (<mode>)
    rules: [ENTRY.1]
    code: |
      .main main
      .entry other, other
      other:  Load r1, named
              Return r1
      main:   Load r1, main
              Return r1
    mode: <mode>
    entry: other
    expect: {result: named}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an execution by name can suspend and go on
    rules: [ENTRY.1]
    steps:
      - do: run
        code: |
          .entry ask, ask
                  Return r0
          ask:    Load r1, q
                  HostAwait r2, r1, r1
                  Return r2
        mode: suspendable
        entry: ask
        expect: {suspension: {reason: host-await}}
      - {do: resume, value: 5, expect: {result: 5}}

  - name: index <i> follows the order of declaration, not of names or pcs (<mode>)
    rules: [ENTRY.2]
    code: *three
    mode: <mode>
    entry_index: <i>
    expect: {result: <wanted>}
    table:
      - [i, wanted, mode]
      - [0, three, run-to-completion]
      - [0, three, suspendable]
      - [1, one, run-to-completion]
      - [1, one, suspendable]
      - [2, two, run-to-completion]
      - [2, two, suspendable]

  - name: two entry points at one pc each have an index (<mode>)
    rules: [ENTRY.2]
    steps:
      - do: load
        code: |
          .entry a, 0
          .entry b, 0
          .entry c, 2
          Load r1, shared
          Return r1
          Load r1, own
          Return r1
        mode: <mode>
      - {do: execute, entry_index: 1, expect: {result: shared}}
      - {do: execute, entry_index: 2, expect: {result: own}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <what> names no entry point (<mode>)
    rules: [ENTRY.3]
    code: *three
    mode: <mode>
    entry: <entry>
    expect: {fault: EntryPointNotFound}
    table:
      - [what, entry, mode]
      - [another word, deny, run-to-completion]
      - [another word, deny, suspendable]
      - [a prefix, data.app, run-to-completion]
      - [a prefix, data.app, suspendable]
      - [a suffix, alpha, run-to-completion]
      - [a suffix, alpha, suspendable]
      - [another letter case, data.app.Alpha, run-to-completion]
      - [another letter case, data.app.Alpha, suspendable]
      - [the empty string, '', run-to-completion]
      - [the empty string, '', suspendable]
      - [a numeral, '0', run-to-completion]
      - [a numeral, '0', suspendable]

  - name: index <i> is beyond three entry points (<mode>)
    rules: [ENTRY.3]
    code: *three
    mode: <mode>
    entry_index: <i>
    expect: {fault: InvalidEntryPointIndex}
    table:
      - [i, mode]
      - [3, run-to-completion]
      - [3, suspendable]
      - [256, run-to-completion]
      - [256, suspendable]
      - [65536, run-to-completion]
      - [65536, suspendable]

  - name: a program without entry points has no index 0 (<mode>)
    rules: [ENTRY.3]
    steps:
      - do: load
        code: |
          LoadTrue r1
          Return r1
        mode: <mode>
      - {do: execute, entry_index: 0, expect: {fault: InvalidEntryPointIndex}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule is no entry point
    rules: [ENTRY.3]
    code: |
      .rule data.app.allow, Complete, [[body]]
              Return r0
      body:   RuleInit r0, 0
              LoadTrue r0
              RuleReturn
    entry: data.app.allow
    expect: {fault: EntryPointNotFound}

  - name: a name whose pc is <pc> lies beyond two instructions (<mode>)
    rules: [ENTRY.3]
    code: |
      .entry far, <pc>
      LoadTrue r0
      Return r0
    mode: <mode>
    entry: far
    expect: {fault: EntryPointPcOutOfBounds}
    table:
      - [pc, mode]
      - [2, run-to-completion]
      - [2, suspendable]
      - [3, run-to-completion]
      - [3, suspendable]
      - [256, run-to-completion]
      - [256, suspendable]

  - name: an index whose pc is <pc> lies beyond two instructions (<mode>)
    rules: [ENTRY.3]
    code: |
      .entry far, <pc>
      LoadTrue r0
      Return r0
    mode: <mode>
    entry_index: 0
    expect: {fault: EntryPointPcOutOfBounds}
    table:
      - [pc, mode]
      - [2, run-to-completion]
      - [2, suspendable]
      - [257, run-to-completion]
      - [257, suspendable]

  - name: a bad entry point does not spoil a good one (<mode>)
    rules: [ENTRY.3]
    steps:
      - do: load
        code: |
          .entry far, 9
          .entry near, 0
          LoadTrue r0
          Return r0
        mode: <mode>
      - {do: execute, entry: far, expect: {fault: EntryPointPcOutOfBounds}}
      - {do: execute, entry: near, expect: {result: true}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a plain execution starts at main_entry_point <pc> (<mode>)
    rules: [ENTRY.4]
    code: |
      .main <pc>
      Load r1, one
      Return r1
      Load r1, two
      Return r1
      Load r1, three
      Return r1
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [pc, wanted, mode]
      - [2, two, run-to-completion]
      - [2, two, suspendable]
      - [4, three, run-to-completion]
      - [4, three, suspendable]

  - name: a plain execution starts at main_entry_point <pc> (<mode>)
    rules: [RUN.1]
    code: |
      .main <pc>
      Load r1, one
      Return r1
      Load r1, two
      Return r1
      Load r1, three
      Return r1
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [pc, wanted, mode]
      - [0, one, run-to-completion]
      - [0, one, suspendable]

  - name: a plain execution takes neither the first entry point nor the last one used (<mode>)
    rules: [ENTRY.4]
    steps:
      - {do: load, code: *three, mode: <mode>}
      - {do: execute, entry_index: 0, expect: {result: three}}
      - {do: execute, expect: {result: one}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
