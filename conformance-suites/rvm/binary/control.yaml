# Programs through the envelope: saved and loaded, written, and read.
machine: rvm

define:
  loops: &loops |
    .tree {}
            Load r1, [false, true, true]
            ArrayNew r0
            LoopStart Any, r1, r2, r3, r4, b0, e0
    b0:     ArrayPush r0, r2
            AssertCondition r3
            LoopNext b0, e0
    e0:     ArrayPush r0, r4
            LoopStart Every, r1, r2, r3, r5, b1, e1
    b1:     ArrayPush r0, r2
            AssertCondition r3
            LoopNext b1, e1
    e1:     ArrayPush r0, r5
            LoopStart ForEach, r1, r2, r3, r6, b2, e2
    b2:     ArrayPush r0, r2
            AssertCondition r3
            LoopNext b2, e2
    e2:     ArrayPush r0, r6
            Return r0
  comprehensions: &comprehensions |
    .tree {}
            Load r1, [b, a]
            ComprehensionBegin Set, r1, r4, r2, r3, b0, e0
    b0:     ComprehensionYield r3
    e0:     ComprehensionEnd
            ComprehensionBegin Array, r1, r5, r2, r3, b1, e1
    b1:     ComprehensionYield r3
    e1:     ComprehensionEnd
            ComprehensionBegin Object, r1, r6, r2, r3, b2, e2
    b2:     ComprehensionYield r2, r3
    e2:     ComprehensionEnd
            ArrayCreate r0, [r4, r5, r6]
            Return r0
  builtins: &builtins |
    .tree {}
    .builtin upper, 1
    .builtin contains, 2
    Load r1, teapot
    Load r2, pot
    BuiltinCall r3, 1, [r1, r2]
    BuiltinCall r4, 0, [r2]
    HostAwait r5, r1, r2
    ArrayCreate r0, [r3, r4, r5]
    Return r0
  rules: &rules |
    .tree {data: {app: {allow: 0, names: 1}}}
    .literals [fallback]
    .rule allow, Complete, [[fail, fail]], {default: {index: 0}, result: r2, registers: 3, destructuring: [null]}
    .rule names, PartialSet, [[one], [two]], {registers: 2, destructuring: [null, null]}
    .rule ages, PartialObject, [[age]], {registers: 4, destructuring: [null]}
            VirtualDataDocumentLookup r1, [app, allow]
            CallRule r2, 1
            CallRule r3, 2
            Load r4, k
            VirtualDataDocumentLookup r5, [base, r4]
            ArrayCreate r0, [r1, r2, r3, r5]
            Return r0
    fail:   RuleInit r2, 0
            AssertCondition r1
            RuleReturn
    one:    RuleInit r0, 1
            Load r1, ann
            SetAdd r0, r1
            RuleReturn
    two:    RuleInit r0, 1
            Load r1, bob
            SetAdd r0, r1
            RuleReturn
    age:    RuleInit r0, 2
            Load r1, ann
            Load r3, 30
            ObjectSet r0, r1, r3
            RuleReturn
  functions: &functions |
    .tree {}
    .rule last, Complete, [[eight]], {params: 8, registers: 9, destructuring: [null]}
    .rule minus, Complete, [[never], [body]], {params: 2, destructuring: [null, match]}
            Load r1, 9
            Load r2, 4
            FunctionCall r3, 1, [r1, r2]
            FunctionCall r4, 1, [r2, r1]
            FunctionCall r5, 0, [r1, r1, r1, r1, r1, r1, r1, r2]
            ArrayCreate r0, [r3, r4, r5]
            Return r0
    eight:  RuleInit r0, 0
            Move r0, r8
            RuleReturn
    never:  RuleInit r0, 1
            AssertCondition r9
            RuleReturn
    match:  Sub r3, r1, r2
            DestructuringSuccess
    body:   RuleInit r0, 1
            Move r0, r3
            RuleReturn
  registers: &registers |
    .tree {}
    .window 255
    .rule wide, Complete, [[body]], {result: r253, registers: 254, destructuring: [null]}
            Load r251, 3
            CallRule r252, 0
            Sub r253, r252, r251
            ArrayCreate r254, [r251, r253]
            Return r254
    body:   RuleInit r253, 0
            Load r253, 10
            RuleReturn

cases:
  - name: a program of loops behaves as before once it is saved and loaded
    rules: [BINARY.2, LOOP_NEXT.12]
    steps:
      - {do: load, code: *loops, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [0, 1, true, 0, false, 0, 1, 2, true]}}

  - name: a program of loops is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *loops}
      - do: serialize
        expect: {bytes: {matches: '5245474f03000000010000000100000009000000020000000000000104030100010101010600.{8}120001001f00290020000227032a0306200004290120000227032a080b200005290220000227032a0d10200006190003000102030403060101020305080b02010203060d1000000000000000000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of loops is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f0300000001000000010000000900000002000000000000010403010001010101060059000000120001001f00290020000227032a0306200004290120000227032a080b200005290220000227032a0d10200006190003000102030403060101020305080b02010203060d100000000000000000000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [0, 1, true, 0, false, 0, 1, 2, true]}}

  - name: a program of comprehensions behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - {do: load, code: *comprehensions, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [{set: [a, b]}, [b, a], {a: 1, b: 0}]}}

  - name: a program of comprehensions is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *comprehensions}
      - do: serialize
        expect: {bytes: {matches: '5245474f03000000010000000100000009000000020000000000000104020301620301610600.{8}0c000100310032030033310132030033310232020103332100190000000000010003040506000000030001040203020301010502030506020106020308090000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of comprehensions is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f030000000100000001000000090000000200000000000001040203016203016106004a0000000c00010031003203003331013203003331023202010333210019000000000001000304050600000003000104020302030101050203050602010602030809000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [{set: [a, b]}, [b, a], {a: 1, b: 0}]}}

  - name: a program of builtins behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - {do: load, code: *builtins, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [true, POT, 9]}}

  - name: a program of builtins is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *builtins}
      - do: serialize
        expect: {bytes: {matches: '5245474f0300000001000000010000000e00000002000000000000020306746561706f740303706f740600.{8}0700010000020116001601170501022100190000020301020102.{12}04000102.{14}000001000303040500000000020575707065720108636f6e7461696e730200(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of builtins is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f0300000001000000010000000e00000002000000000000020306746561706f740303706f7406005400000007000100000201160016011705010221001900000203010201020000000000000400010200000000000000000001000303040500000000020575707065720108636f6e7461696e73020000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [true, POT, 9]}}

  - name: a program of rules behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          .tree {data: {app: {allow: 0, names: 1}}}
          .literals [fallback]
          .rule allow, Complete, [[fail, fail]], {default: {index: 0}, result: r2, registers: 3, destructuring: [null]}
          .rule names, PartialSet, [[one], [two]], {registers: 2, destructuring: [null, null]}
          .rule ages, PartialObject, [[age]], {registers: 4, destructuring: [null]}
                  VirtualDataDocumentLookup r1, [app, allow]
                  CallRule r2, 1
                  CallRule r3, 2
                  Load r4, k
                  VirtualDataDocumentLookup r5, [base, r4]
                  ArrayCreate r0, [r1, r2, r3, r5]
                  Return r0
          fail:   RuleInit r2, 0
                  LoadFalse r1
                  AssertCondition r1
                  RuleReturn
          one:    RuleInit r0, 1
                  Load r1, ann
                  SetAdd r0, r1
                  RuleReturn
          two:    RuleInit r0, 1
                  Load r1, bob
                  SetAdd r0, r1
                  RuleReturn
          age:    RuleInit r0, 2
                  Load r1, ann
                  Load r3, 30
                  ObjectSet r0, r1, r3
                  RuleReturn
        data: {base: {k: 1}}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [fallback, {set: [ann, bob]}, {ann: 30}, 1]}}

  - name: a program of rules is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *rules}
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000310000002300000000000009030866616c6c6261636b03036170700305616c6c6f7703016b0304626173650303616e6e0303626f620303616e6e083c06010304646174610601030361707006020305616c6c6f77080003056e616d65730802.{8}172d002b02012b03020004032d01210019002c020027012f2c00010001052300012f2c00010001062300012f2c00020001070003081a0001032f000000000100040102030500020102000100020502000401040000000305616c6c6f77000102070700010002030100056e616d65730102010a010e00000002020000046167657302010112000000040100(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of rules is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f030000000100000001000000310000002300000000000009030866616c6c6261636b03036170700305616c6c6f7703016b0304626173650303616e6e0303626f620303616e6e083c06010304646174610601030361707006020305616c6c6f77080003056e616d6573080295000000172d002b02012b03020004032d01210019002c020027012f2c00010001052300012f2c00010001062300012f2c00020001070003081a0001032f000000000100040102030500020102000100020502000401040000000305616c6c6f77000102070700010002030100056e616d65730102010a010e0000000202000004616765730201011200000004010000000410000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [fallback, {set: [ann, bob]}, {ann: 30}, 1]}}

  - name: a program of functions behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          .tree {}
          .rule last, Complete, [[eight]], {params: 8, registers: 9, destructuring: [null]}
          .rule minus, Complete, [[never], [body]], {params: 2, destructuring: [null, match]}
                  Load r1, 9
                  Load r2, 4
                  FunctionCall r3, 1, [r1, r2]
                  FunctionCall r4, 1, [r2, r1]
                  FunctionCall r5, 0, [r1, r1, r1, r1, r1, r1, r1, r2]
                  ArrayCreate r0, [r3, r4, r5]
                  Return r0
          eight:  RuleInit r0, 0
                  Move r0, r8
                  RuleReturn
          never:  RuleInit r0, 1
                  LoadFalse r9
                  AssertCondition r9
                  RuleReturn
          match:  Sub r3, r1, r2
                  DestructuringSuccess
          body:   RuleInit r0, 1
                  Move r0, r3
                  RuleReturn
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [5, -5, 4]}}

  - name: a program of functions is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *functions}
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000050000000200000000000002081208080600.{8}12000100000201180018011802210019002c00000700082f2c000127092f090301022e2c00010700032f0000030301020102.{12}0401020201.{12}050008010101010101010200010003030405000000000002046c6173740001010701(?:..)+080000090100056d696e75730002010a010f01(?:..)+020000100200010d(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of functions is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f0300000001000000010000000500000002000000000000020812080806008c00000012000100000201180018011802210019002c00000700082f2c000127092f090301022e2c00010700032f00000303010201020000000000000401020201000000000000050008010101010101010200010003030405000000000002046c617374000101070100080000090100056d696e75730002010a010f0100020000100200010d00001010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [5, -5, 4]}}

  - name: a program of registers behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - {do: load, code: *registers, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [3, 7]}}

  - name: a program of registers is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *registers}
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000050000000200000000000002080608140600.{8}0800fb002bfc0009fdfcfb210019fe2cfd0000fd012f0000000001fe02fbfd0000000000010477696465000101050000fdfe0100(?:..)+00..ff(?:..){4,}0[01]0[01]'}}

  - name: a program of registers is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f0300000001000000010000000500000002000000000000020806081406003e0000000800fb002bfc0009fdfcfb210019fe2cfd0000fd012f0000000001fe02fbfd0000000000010477696465000101050000fdfe01000000feff000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [3, 7]}}
