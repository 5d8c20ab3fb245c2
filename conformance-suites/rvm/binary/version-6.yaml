# Version 6 of the envelope, byte by byte.
machine: rvm

define:
  kept: &kept |
    .entry zeta, 2
    .entry älpha, 0
    .source b.rego, package b
    .rego_v0
    Load r1, one
    Return r1
    Load r1, two
    Return r1

cases:
  - name: a serialised program starts with REGO and the version 6
    rules: [BINARY.12]
    steps:
      - {do: load, code: *kept}
      - {do: serialize, expect: {bytes: {matches: '5245474f06(?:[0-9a-f]{2})+'}}}

  - name: the header, the sections and the core of version 6 are written in order
    rules: [BINARY.14]
    steps:
      - {do: load, code: *kept}
      - {do: serialize, expect: {bytes: {matches: '5245474f060000000f000000120000000b000000020000000102047a6574610206c3a46c706861000106622e7265676f097061636b61676520620203036f6e65030374776f0600.{8}040001001b010001011b010000000000000000000000(?:..)+00..10000000000000000000'}}}

  - name: the header, the sections and the core of version 6 are read in order
    rules: [BINARY.14]
    steps:
      - do: deserialize
        bytes: '5245474f 06000000 0f000000 12000000 0b000000 02000000 01 02047a6574610206c3a46c70686100 0106622e7265676f097061636b6167652062 0203036f6e65030374776f 0600 23000000 040001001b010001011b01000000000000000000000000000010000000000000000000'
        expect: {outcome: complete, entry_points: [{name: zeta, pc: 2}, {name: älpha, pc: 0}], sources: [{name: b.rego, content: package b}], rego_v0: true}
      - {do: execute, entry: zeta, expect: {result: two}}

  - name: each instruction has its tag, bytes for its registers and varints for the rest
    rules: [BINARY.14]
    steps:
      - do: load
        code: |
          Load r200, {index: 300}
          LoadTrue r200
          LoadFalse r200
          LoadNull r200
          LoadBool r200, true
          LoadData r200
          LoadInput r200
          LoadContext r200
          LoadMetadata r200
          Move r200, r201
          Add r200, r201, r202
          Sub r200, r201, r202
          Mul r200, r201, r202
          Div r200, r201, r202
          Mod r200, r201, r202
          Eq r200, r201, r202
          Ne r200, r201, r202
          Lt r200, r201, r202
          Le r200, r201, r202
          Gt r200, r201, r202
          Ge r200, r201, r202
          And r200, r201, r202
          Or r200, r201, r202
          Not r200, r201
          BuiltinCall {index: 300}
          HostAwait r200, r201, r202
          FunctionCall {index: 300}
          Return r200
          ObjectSet r200, r201, r202
          ObjectCreate {index: 300}
          Index r200, r201, r202
          IndexLiteral r200, r201, {index: 300}
          ChainedIndex {index: 300}
          ArrayNew r200
          ArrayPush r200, r201
          ArrayPushDefined r200, r201
          ArrayCreate {index: 300}
          SetNew r200
          SetAdd r200, r201
          SetCreate {index: 300}
          Contains r200, r201, r202
          Count r200, r201
          AssertEq r200, r201
          Guard r200, NotUndefined
          ReturnUndefinedIfNotTrue r200
          CoalesceUndefinedToNull r200
          LoopStart {index: 300}
          LoopNext 127, 128
          CallRule r200, 128
          RuleInit r200, 128
          VirtualDataDocumentLookup {index: 300}
          DestructuringSuccess
          RuleReturn
          Halt
          ComprehensionBegin {index: 300}
          ComprehensionYield r200, r201
          ComprehensionEnd
      - {do: serialize, expect: {bytes: {matches: '.{68}3900c8ac0201c802c803c804c80105c806c807c808c809c8c90ac8c9ca0bc8c9ca0cc8c9ca0dc8c9ca0ec8c9ca0fc8c9ca10c8c9ca11c8c9ca12c8c9ca13c8c9ca14c8c9ca15c8c9ca16c8c9ca17c8c918ac0219c8c9ca1aac021bc81cc8c9ca1dac021ec8c9ca1fc8c9ac0220ac0221c822c8c923c8c924ac0225c826c8c927ac0228c8c9ca29c8c92ac8c92bc8022cc82dc82eac022f7f800130c8800131c8800132ac0233343536ac0237c801c9380000000000000000000000.*'}}}
      - do: deserialize
        bytes: &plain '5245474f 06000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 c8000000 3900c8ac0201c802c803c804c80105c806c807c808c809c8c90ac8c9ca0bc8c9ca0cc8c9ca0dc8c9ca0ec8c9ca0fc8c9ca10c8c9ca11c8c9ca12c8c9ca13c8c9ca14c8c9ca15c8c9ca16c8c9ca17c8c918ac0219c8c9ca1aac021bc81cc8c9ca1dac021ec8c9ca1fc8c9ac0220ac0221c822c8c923c8c924ac0225c826c8c927ac0228c8c9ca29c8c92ac8c92bc8022cc82dc82eac022f7f800130c8800131c8800132ac0233343536ac0237c801c938000000000000000000000000000010000000000000000100'
        expect: {outcome: complete}
      - {do: serialize, expect: {bytes: *plain}}

  - name: each instruction for Azure Policy has its tag
    rules: [BINARY.14]
    steps:
      - do: load
        code: |
          PolicyCondition r200, r201, r202, Exists
          LogicalBlockStart AnyOf, r201, 129
          AllOfNext r200, r201, 129
          AnyOfNext r200, r201, 129
          LogicalBlockEnd AnyOf, r201
      - {do: serialize, expect: {bytes: {matches: '.{68}0539c8c9ca123a01c981013bc8c981013cc8c981013d01c90000000000000000000000.*'}}}
      - do: deserialize
        bytes: &azure '5245474f 06000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 30000000 0539c8c9ca123a01c981013bc8c981013cc8c981013d01c9000000000000000000000000000010000000000000000000'
        expect: {outcome: complete}
      - {do: serialize, expect: {bytes: *azure}}

  - name: the modes of Guard have their tags
    rules: [BINARY.14]
    steps:
      - do: load
        code: |
          Guard r1, Not
          Guard r1, Condition
          Guard r1, NotUndefined
      - {do: serialize, expect: {bytes: {matches: '.{68}032b01002b01012b01020000000000000000000000.*'}}}
      - do: deserialize
        bytes: &guards '5245474f 06000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 22000000 032b01002b01012b0102000000000000000000000000000010000000000000000000'
        expect: {outcome: complete}
      - {do: serialize, expect: {bytes: *guards}}

  - name: the operators of PolicyCondition have their tags
    rules: [BINARY.14]
    steps:
      - do: load
        code: |
          PolicyCondition r1, r2, r3, Equals
          PolicyCondition r1, r2, r3, NotEquals
          PolicyCondition r1, r2, r3, Greater
          PolicyCondition r1, r2, r3, GreaterOrEquals
          PolicyCondition r1, r2, r3, Less
          PolicyCondition r1, r2, r3, LessOrEquals
          PolicyCondition r1, r2, r3, In
          PolicyCondition r1, r2, r3, NotIn
          PolicyCondition r1, r2, r3, Contains
          PolicyCondition r1, r2, r3, NotContains
          PolicyCondition r1, r2, r3, ContainsKey
          PolicyCondition r1, r2, r3, NotContainsKey
          PolicyCondition r1, r2, r3, Like
          PolicyCondition r1, r2, r3, NotLike
          PolicyCondition r1, r2, r3, Match
          PolicyCondition r1, r2, r3, NotMatch
          PolicyCondition r1, r2, r3, MatchInsensitively
          PolicyCondition r1, r2, r3, NotMatchInsensitively
          PolicyCondition r1, r2, r3, Exists
          PolicyCondition r1, r2, r3, ValueConditionGuard
          PolicyCondition r1, r2, r3, Not
      - {do: serialize, expect: {bytes: {matches: '.{68}153901020300390102030139010203023901020303390102030439010203053901020306390102030739010203083901020309390102030a390102030b390102030c390102030d390102030e390102030f390102031039010203113901020312390102031339010203140000000000000000000000.*'}}}
      - do: deserialize
        bytes: &operators '5245474f 06000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 82000000 153901020300390102030139010203023901020303390102030439010203053901020306390102030739010203083901020309390102030a390102030b390102030c390102030d390102030e390102030f39010203103901020311390102031239010203133901020314000000000000000000000000000010000000000000000000'
        expect: {outcome: complete}
      - {do: serialize, expect: {bytes: *operators}}

  - name: the nine tables and a rule with its flags are laid out in postcard
    rules: [BINARY.14]
    steps:
      - do: load
        code: |
          .rule f, PartialObject, [[127, 128], [65536]], {default: {index: 256}, params: 2, result: r1, registers: 200, destructuring: [300, null], else: [[false, true], [false]], early_exit: true}
          .builtin abs, 1
          LoopStart Every, r251, r252, r253, r254, 256, 257
          BuiltinCall r251, 261, [r253]
          FunctionCall r251, 260, [r252]
          ObjectCreate r251, {index: 262}, [[{index: 263}, r252]], [[r253, r254]]
          ArrayCreate r251, [r252]
          SetCreate r251, [r253, r254]
          VirtualDataDocumentLookup r251, [r252, {index: 265}]
          ChainedIndex r251, r252, [{index: 264}, r253]
          ComprehensionBegin Object, r251, r252, r253, r254, 258, 259
      - {do: serialize, expect: {bytes: {matches: '.{68}092e0018001a001d00240027003200200036000101fbfcfdfe8002810201fb850201fd0000000000000001fb840201fc0000000000000001fb8602018702fc01fdfe01fb01fc01fb02fdfe01fb0201fc00890201fbfc0200880201fd0102fbfcfdfe820283020103616273010101660202027f80010180800401000201800201c80201ac020002020001010001.*'}}}
      - do: deserialize
        bytes: &tables '5245474f 06000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 9a000000 092e0018001a001d00240027003200200036000101fbfcfdfe8002810201fb850201fd0000000000000001fb840201fc0000000000000001fb8602018702fc01fdfe01fb01fc01fb02fdfe01fb0201fc00890201fbfc0200880201fd0102fbfcfdfe820283020103616273010101660202027f80010180800401000201800201c80201ac02000202000101000100000010000000000000000000'
        expect: {outcome: complete}
      - {do: serialize, expect: {bytes: *tables}}

  - name: the literal <value> is written and read in postcard
    rules: [BINARY.14]
    steps:
      - do: load
        code: |
          Load r0, <value>
          Halt
      - {do: serialize, expect: {bytes: {matches: '.{32}<length>.{14}01<hex>0600.*'}}}
      - do: deserialize
        bytes: '5245474f 06000000 01000000 01000000 <length> 02000000 00 00 00 01<hex> 0600 1d000000 0200000035000000000000000000000000000010000000000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: <value>}}
    table:
      - [value, length, hex]
      - [null, '02000000', '00']
      - [true, '03000000', '0101']
      - [Undefined, '02000000', '07']
      - [0, '03000000', '0800']
      - [-1, '03000000', '0801']
      - [63, '03000000', '087e']
      - [-64, '03000000', '087f']
      - [64, '04000000', '088001']
      - [8191, '04000000', '08fe7f']
      - [8192, '05000000', '08808001']
      - [2147483648, '07000000', '088080808010']
      - [9223372036854775807, '0c000000', '08feffffffffffffffff01']
      - [-9223372036854775808, '0c000000', '08ffffffffffffffffff01']
      - [9223372036854775808, '0c000000', '0980808080808080808001']
      - [18446744073709551615, '0c000000', '09ffffffffffffffffff01']
      - [30000000000000000000, '1b000000', '0218332e30303030303030303030303030303030303030653139']
      - [1.5, '0a000000', '0a000000000000f83f']
      - [naïve🙂, '0d000000', '030a6e61c3af7665f09f9982']
      - [[1, [a]], '0a000000', '040208020401030161']
      - [{set: [b, 2]}, '08000000', '05020804030162']
      - [{b: 1, a: 2}, '0d000000', '060203016108040301620802']

  - name: the metadata is written after the window sizes, and the flag for a host await is <flag>
    rules: [BINARY.14]
    steps:
      - do: load
        code: |
          .metadata {compiler_version: v, compiled_at: t, source_info: s, optimization_level: 2, language: rego, annotations: {f: {k: []}, a: x, b: {set: [q, p]}, c: true, d: -300, e: [1, false]}}
          <instruction>
      - {do: serialize, expect: {bytes: {matches: '.*1001760174017302047265676f060161000178016201020170017101630201016403d704016504020302020001660501016b040000<flag>00'}}}
    table:
      - [instruction, flag]
      - [Halt, '00']
      - ['HostAwait r0, r0, r0', '01']

  - name: the metadata is read from its place
    rules: [BINARY.14, LOAD_METADATA.2]
    steps:
      - do: deserialize
        bytes: '5245474f 06000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 49000000 0208003500000000000000000000000000001001760174017302047265676f060161000178016201020170017101630201016403d704016504020302020001660501016b0400000000'
        expect: {outcome: complete}
      - do: execute
        expect: {result: {compiler_version: v, compiled_at: t, source_info: s, optimization_level: 2, language: rego, annotations: {f: {k: []}, a: x, b: {set: [q, p]}, c: true, d: -300, e: [1, false]}}}

  - name: spans, the names of parameters and the stored flags of version 6 come back as they were read
    rules: [BINARY.11, BINARY.14]
    steps:
      # A Halt with the span (0, 200, 4, 6), and the function f(x). Both needs_runtime_recursion_check and has_host_await are set.
      - do: deserialize
        bytes: &annotated '5245474f 06000000 01000000 01000000 01000000 02000000 00 00 00 00 0600 32000000 01350000000000000000000001016600000101017801000004000000010100c8010406000910017601740173020000010100'
        expect: {outcome: complete}
      - {do: serialize, expect: {bytes: *annotated}}

  - name: an annotation of <value> comes back from serialising
    rules: [BINARY.2, LOAD_METADATA.1]
    steps:
      - do: load
        code: |
          .metadata {language: rego, annotations: {a: <value>}}
          LoadMetadata r1
          ChainedIndex r0, r1, [annotations, a]
          Return r0
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: <value>}}
    table:
      - [value]
      - [größe]
      - [false]
      - [9223372036854775807]
      - [-9007199254740993]
      - [[]]
      - [[a, [1]]]
      - [{set: []}]
      - [{set: [a, b]}]
      - [{b: {c: 1}, a: x}]

  - name: an annotation of <value> comes back as it was, or as <nearest>
    rules: [BINARY.19]
    steps:
      - do: load
        code: |
          .metadata {annotations: {a: <value>}}
          LoadMetadata r1
          ChainedIndex r0, r1, [annotations, a]
          Return r0
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: {one_of: [<value>, <nearest>]}}}
    table:
      - [value, nearest]
      - [null, '']
      - [-2.5, -2]
      - [{set: [1, a]}, [1, a]]
      - [{object: [[1, a]]}, {'1': a}]

  - name: a program with else flags, an early exit and a language behaves as before once it is saved and loaded
    rules: [BINARY.2, RULE.19, RULE.20]
    steps:
      - do: load
        code: |
          .rule p, PartialSet, [[a, b]], {else: [[false, true]]}
          .rule q, Complete, [[one], [two]], {early_exit: true}
          .metadata {language: rego}
                  CallRule r1, p
                  CallRule r2, q
                  LoadMetadata r3
                  IndexLiteral r3, r3, language
                  ArrayCreate r0, [r1, r2, r3]
                  Return r0
          a:      RuleInit r0, p
                  Load r1, a
                  SetAdd r0, r1
                  RuleReturn
          b:      RuleInit r0, p
                  Load r1, b
                  SetAdd r0, r1
                  RuleReturn
          one:    RuleInit r0, q
                  Load r0, one
                  RuleReturn
          two:    RuleInit r0, q
                  Load r0, two
                  RuleReturn
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [{set: [a]}, one, rego]}}
