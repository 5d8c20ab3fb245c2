# The envelope, byte by byte.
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

cases:
  - name: the header, the sections and the core are written in order
    rules: [BINARY.6]
    steps:
      - {do: load, code: *kept}
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000f000000290000000b000000020000000102047a6574610206c3a46c706861000206622e7265676f097061636b616765206206612e7265676f0f7061636b616765206772c3b6c39f650203036f6e65030374776f0600.{8}04000100190100010119010000000000000000000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: the header, the sections and the core are read in order
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f030000000f000000290000000b000000020000000102047a6574610206c3a46c706861000206622e7265676f097061636b616765206206612e7265676f0f7061636b616765206772c3b6c39f650203036f6e65030374776f0600200000000400010019010001011901000000000000000000000000000010000000000000'
        expect: {outcome: complete, entry_points: [{name: zeta, pc: 2}, {name: älpha, pc: 0}], sources: [{name: b.rego, content: package b}, {name: a.rego, content: package größe}], rego_v0: true}
      - {do: execute, entry: zeta, expect: {result: two}}

  - name: wide indexes and targets are varints, and high registers single bytes
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          .tree {}
          .entry far, 300
          .rule far, Complete, [[250, 251], [65535]], {default: {index: 256}, params: 2, destructuring: [300, null]}
          .builtin abs, 1
          LoadTrue r0
          Halt
          Load r255, {index: 250}
          Load r251, {index: 251}
          IndexLiteral r1, r2, {index: 65535}
          CallRule r1, 256
          RuleInit r1, 300
          LoopNext 251, 65535
          ArrayCreate {index: 256}
          LoopStart Every, r251, r252, r253, r254, 256, 257
          ComprehensionBegin Object, r251, r252, r253, r254, 258, 259
          FunctionCall r251, 260, [r252]
          BuiltinCall r251, 261, [r253]
          ObjectCreate r251, {index: 262}, [[{index: 263}, r252]], [[r253, r254]]
          ChainedIndex r251, r252, [{index: 264}, r253]
          VirtualDataDocumentLookup r251, [r252, {index: 265}]
          ComprehensionYield r251, r252
      - do: serialize
        expect: {bytes: {matches: '5245474f0300000008000000010000000100000002000000000103666172fb2c0100000600.{8}1101003000fffa00fbfbfb001d0102fbffff2b01fb00012c01fb2c012afbfb00fbffff21fb000129003100180016001b001e002d0032fb01fc0101fbfcfdfefb0001fb010101fbfb050101fd.{14}01fbfb040101fc.{14}01fbfb060101fb0701fc01fdfe000001fb0201fc00fb090101fbfc0200fb080101fd0102fbfcfdfefb0201fb03010103616273010103666172000202fafbfb0001fbffff01(?:..)+0201fb000100100201fb2c0100(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: wide indexes and targets are read, and written again as they were
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f0300000008000000010000000100000002000000000103666172fb2c0100000600be0000001101003000fffa00fbfbfb001d0102fbffff2b01fb00012c01fb2c012afbfb00fbffff21fb000129003100180016001b001e002d0032fb01fc0101fbfcfdfefb0001fb010101fbfb050101fd0000000000000001fbfb040101fc0000000000000001fbfb060101fb0701fc01fdfe000001fb0201fc00fb090101fbfc0200fb080101fd0102fbfcfdfefb0201fb03010103616273010103666172000202fafbfb0001fbffff01000201fb000100100201fb2c010000001010000000000000'
        expect: {outcome: complete}
      - do: serialize
        expect: {bytes: {matches: '5245474f0300000008000000010000000100000002000000000103666172fb2c0100000600.{8}1101003000fffa00fbfbfb001d0102fbffff2b01fb00012c01fb2c012afbfb00fbffff21fb000129003100180016001b001e002d0032fb01fc0101fbfcfdfefb0001fb010101fbfb050101fd.{14}01fbfb040101fc.{14}01fbfb060101fb0701fc01fdfe000001fb0201fc00fb090101fbfc0200fb080101fd0102fbfcfdfefb0201fb03010103616273010103666172000202fafbfb0001fbffff01(?:..)+0201fb000100100201fb2c0100(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a literal beyond index 255 is read by its wide index
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f0300000001000000010000000801000002000000000000fb010100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000030366617206001c000000020000fb000130000000000000000000000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: far}}

  - name: the pcs of a rule take up to 32 bits
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f03000000010000000100000001000000020000000000000006003000000002010030000000000000000000000103666172000101fc00000100000000100101fc7011010000001010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: true}}

  - name: main_entry_point and the window sizes are written after the spans
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          .tree {}
          .main 1
          .window 200
          Halt
          Halt
      - do: serialize
        expect: {bytes: {matches: '5245474f0300000001000000010000000100000002000000000000000600.{8}0230300000000000000000000000(?:..)+01..c8(?:..){4,}0[01]0[01]'}}

  - name: main_entry_point is read from its place
    rules: [BINARY.6, ENTRY.4]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f03000000010000000100000001000000020000000000000006001a0000000330010030000000000000000000000000010010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: true}}

  - name: the top-level window is read from the second of the two sizes
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f0300000001000000010000000100000002000000000000000600190000000201033000000000000000000000000000c803000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {fault: RegisterIndexOutOfBounds}}

  - name: a core with <what> is read
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
      - {do: deserialize, bytes: <bytes>, expect: {outcome: complete}}
      - {do: execute, expect: {result: false}}
    table:
      - [what, bytes]
      - [spans, '5245474f0300000001000000010000000100000002000000000000000600510000000601011800302c00001500012f00000100000101000000000000000000000000000001036e6567000101030100010000100100060100fb2c01fc7011010009000101010101000000001010000000000000']
      - [names of parameters, '5245474f0300000001000000010000000100000002000000000000000600450000000601011800302c00001500012f00000100000101000000000000000000000000000001036e6567000101030101076772c3b6c39f6501000010010000001010000000000000']
      - [metadata, '5245474f03000000010000000100000001000000020000000000000006004d0000000601011800302c00001500012f00000100000101000000000000000000000000000001036e65670001010301000100001001000000101005302e392e3105746f64617906612e7265676fff0000']
      - [the flag for a recursion check, '5245474f03000000010000000100000001000000020000000000000006003d0000000601011800302c00001500012f00000100000101000000000000000000000000000001036e656700010103010001000010010000001010000000000100']
      - [a stored flag for compiling again, '5245474f03000000010000000100000001000000020000000000000006003d0000000601011800302c00001500012f00000100000101000000000000000000000000000001036e656700010103010001000010010000001010000000000001']
      - [anything in the unused argument slots, '5245474f03000000010000000100000001000000020000000000000006003d0000000601011800302c00001500012f00000100000101ffffffffffffff0000000000000001036e656700010103010001000010010000001010000000000000']
      - [a max_rule_window_size of 0, '5245474f03000000010000000100000001000000020000000000000006003d0000000601011800302c00001500012f00000100000101000000000000000000000000000001036e656700010103010001000010010000000010000000000000']

  - name: the version has four bytes, so a byte at <at> makes it unknown
    rules: [BINARY.6]
    steps:
      - {do: load, code: *kept}
      - {do: reload, overwrite: {at: <at>, bytes: '01'}, expect: {fault: InvalidEnvelope}}
    table:
      - [at]
      - [5]
      - [6]
      - [7]

  - name: <what> after the core is ignored
    rules: [BINARY.8]
    steps:
      - do: load
        code: |
          Halt
      - {do: deserialize, bytes: <bytes>, expect: {fault: {one_of: [InvalidEnvelope, none]}, outcome: complete}}
      - {do: execute, expect: {result: {one_of: [5, Undefined]}}}
    table:
      - [what, bytes]
      - [one byte, '5245474f030000000100000001000000030000000200000000000001080a06001a0000000200000030000000000000000000000000000010000000000000ff']
      - [another header, '5245474f030000000100000001000000030000000200000000000001080a06001a00000002000000300000000000000000000000000000100000000000005245474f03000000']

  - name: the flag byte <byte> reads as <wanted>
    rules: [BINARY.8]
    steps:
      - {do: load, code: *kept}
      - {do: reload, overwrite: {at: 24, bytes: <byte>}, expect: {outcome: complete, rego_v0: <wanted>}}
    table:
      - [byte, wanted]
      - ['00', false]

  - name: the flag byte <byte> reads as <wanted>
    rules: [BINARY.8]
    steps:
      - {do: load, code: *kept}
      - {do: reload, overwrite: {at: 24, bytes: <byte>}, expect: {fault: {one_of: [InvalidEnvelope, none]}, outcome: complete, rego_v0: <wanted>}}
    table:
      - [byte, wanted]
      - ['02', true]
      - ['80', true]
      - ['ff', true]

  - name: version 2 reads as version 3, and is written as that
    rules: [BINARY.8]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f020000000f000000290000000b000000020000000102047a6574610206c3a46c706861000206622e7265676f097061636b616765206206612e7265676f0f7061636b616765206772c3b6c39f650203036f6e65030374776f0600200000000400010019010001011901000000000000000000000000000010000000000000'
        expect: {outcome: complete, entry_points: [{name: zeta, pc: 2}, {name: älpha, pc: 0}], sources: [{name: b.rego, content: package b}, {name: a.rego, content: package größe}], rego_v0: true}
      - {do: execute, expect: {result: one}}
      - {do: serialize, expect: {bytes: {matches: '5245474f03000000.*'}}}

  - name: spans, metadata and the names of parameters come back as they were read
    rules: [BINARY.11]
    until: 0.9
    steps:
      # A Halt with the span (0, 2, 4, 6), and the function f(x) in a window of 9. The metadata is (v, t, s, 2), and
      # needs_runtime_recursion_check is set.
      - do: deserialize
        bytes: &annotated >-
          5245474f 03000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 2c000000
          0130 000000000000000000 00 01 0166 00 00 01 010178 01 00 00 04 00
          01 0100020406 00 09 10 0176 0174 0173 02 01 00
        expect: {outcome: complete}
      - {do: serialize, expect: {bytes: *annotated}}
