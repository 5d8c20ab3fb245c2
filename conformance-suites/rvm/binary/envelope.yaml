# The envelope, in what holds for any configuration of bincode.
machine: rvm

define:
  kept: &kept |
    .tree {}
    .entry zeta, 2
    .entry älpha, 0
    .source b.rego, package b
    .source a.rego, package größe
    .rego_v0
    Load r1, one
    Return r1
    Load r1, two
    Return r1
  bare: &bare |
    LoadTrue r1
    Return r1

cases:
  - name: a serialised program starts with REGO and the version 3
    rules: [BINARY.1]
    steps:
      - {do: load, code: *bare}
      - {do: serialize, expect: {bytes: {matches: '5245474f03(?:[0-9a-f]{2})+'}}}

  - name: the rego_v0 flag changes neither the magic nor the version
    rules: [BINARY.1]
    steps:
      - {do: load, code: *kept}
      - {do: serialize, expect: {bytes: {matches: '5245474f03(?:[0-9a-f]{2})+'}}}

  - name: a program survives being saved after a run, and twice (<mode>)
    rules: [BINARY.2]
    steps:
      - do: run
        code: |
          .rule echo, Complete, [[body]]
                  CallRule r1, echo
                  Return r1
          body:   RuleInit r0, echo
                  LoadInput r0
                  RuleReturn
        mode: <mode>
        input: 1
        expect: {result: 1}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: configure, input: 2}
      - {do: execute, expect: {result: 2}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loaded program keeps the size of its window
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          .window 3
          LoadTrue r2
          LoadTrue r3
          Return r2
      - {do: reload, expect: {outcome: complete}}
      - {do: execute, expect: {fault: RegisterIndexOutOfBounds}}

  - name: a loaded program keeps its main entry point
    rules: [BINARY.2, ENTRY.4]
    steps:
      - do: load
        code: |
          .main 2
          Load r1, one
          Return r1
          Load r1, two
          Return r1
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: two}}

  - name: loading verifies no index
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          LoadTrue r1
          Return r1
          Load r255, {index: 65535}
          CallRule r1, 65535
          LoopStart {index: 300}
          LoopNext 65535, 256
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: true}}

  - name: entry points, sources and the flag come back in their order
    rules: [BINARY.3]
    steps:
      - {do: load, code: *kept}
      - do: reload
        expect: {outcome: complete, entry_points: [{name: zeta, pc: 2}, {name: älpha, pc: 0}], sources: [{name: b.rego, content: package b}, {name: a.rego, content: package größe}], rego_v0: true}
      - {do: execute, entry_index: 0, expect: {result: two}}
      - {do: execute, entry: älpha, expect: {result: one}}

  - name: a program without entry points, sources or the flag comes back without them
    rules: [BINARY.3]
    steps:
      - {do: load, code: *bare}
      - {do: reload, expect: {outcome: complete, entry_points: [], sources: [], rego_v0: false}}

  - &header
    name: <what> is refused
    rules: [BINARY.4]
    steps:
      - {do: load, code: *kept}
      - {do: reload, overwrite: {at: <at>, bytes: <bytes>}, expect: {fault: InvalidEnvelope}}
    table:
      - [what, at, bytes]
      - [a wrong first letter, 0, '53']
      - [a wrong second letter, 1, '46']
      - [a wrong third letter, 2, '48']
      - [a wrong last letter, 3, '50']
      - [a magic in lower case, 0, '7265676f']
      - [a magic in reverse, 0, '4f474552']
      - [version 0, 4, '00']
      - [version 255, 4, 'ff']
      - [a first length beyond the end, 8, 'ffffffff']
      - [a second length beyond the end, 12, 'ffffff7f']
      - [a third length beyond the end, 16, 'ffffffff']
      - [a fourth length beyond the end, 20, 'ffffff7f']

  - <<: *header
    from: <from>
    until: <until>
    table:
      - [what, at, bytes, from, until]
      - [version 4, 4, '04', 0.9, 0.9]
      - [version 7, 4, '07', 0.15, null]

  - name: an envelope cut to <length> bytes is refused
    rules: [BINARY.4]
    steps:
      - {do: load, code: *kept}
      - {do: reload, length: <length>, expect: {fault: InvalidEnvelope}}
    table:
      - [length]
      - [0]
      - [3]
      - [4]
      - [7]
      - [8]
      - [9]
      - [16]
      - [24]
      - [25]
      - [28]
      - [29]
      - [50]
      - [80]

  - name: a text that is no envelope is refused
    rules: [BINARY.4]
    steps:
      - {do: load, code: *bare}
      - do: deserialize
        bytes: '7061636b616765206170703b2064656661756c7420616c6c6f77203a3d2066616c7365'
        expect: {fault: InvalidEnvelope}

  - name: a core that is spoilt from <at> to its end loads as Partial, with the rest kept
    rules: [BINARY.5]
    steps:
      - {do: load, code: *kept}
      - do: reload
        overwrite: {at: <at>, bytes: <bytes>}
        expect: {outcome: partial, entry_points: [{name: zeta, pc: 2}, {name: älpha, pc: 0}], sources: [{name: b.rego, content: package b}, {name: a.rego, content: package größe}], rego_v0: true}
    table:
      - [at, bytes]
      - [-8, ffffffffffffffff]
      - [-16, ffffffffffffffffffffffffffffffff]

  - name: a Partial load invents no entry points, sources or flag
    rules: [BINARY.5]
    steps:
      - {do: load, code: *bare}
      - do: reload
        overwrite: {at: -16, bytes: ffffffffffffffffffffffffffffffff}
        expect: {outcome: partial, entry_points: [], sources: [], rego_v0: false}

  - name: the flag follows the four lengths, and is <flag>
    rules: [BINARY.20]
    steps:
      - {do: load, code: <code>}
      - {do: serialize, expect: {bytes: {matches: '5245474f0[36](?:00){0,7}(?:(?:[1-9a-f][0-9a-f]|0[1-9a-f])000000){4}<byte>(?:[0-9a-f]{2})+'}}}
    table:
      - [flag, code, byte]
      - [set, *kept, '01']
      - [clear, *bare, '00']

  - name: 300 bytes in the <section> show in length <place> of the four
    rules: [BINARY.20]
    steps:
      - do: load
        code: |
          <before> abcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghij<after>
          LoadTrue r1
          Return r1
      - {do: serialize, expect: {bytes: {matches: '5245474f0[36](?:00){0,7}(?:(?:[1-9a-f][0-9a-f]|0[1-9a-f])000000){<earlier>}[0-9a-f]{2}010000(?:(?:[1-9a-f][0-9a-f]|0[1-9a-f])000000){<later>}00(?:[0-9a-f]{2})+'}}}
    table:
      - [section, place, before, after, earlier, later]
      - [entry points, 1, .entry, ', 0', 0, 3]
      - [sources, 2, '.source a.rego,', '', 1, 2]
      - [literals, 3, '.literals [', ']', 2, 1]
      - [rule tree, 4, '.tree {data: {', ': {}}}', 3, 0]
