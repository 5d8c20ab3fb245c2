# Programs through the envelope: saved and loaded, written, and read.
machine: rvm

define:
  loads: &loads |
    .tree {}
    Load r0, tea
    LoadTrue r1
    LoadFalse r2
    LoadNull r3
    LoadBool r4, true
    LoadBool r5, false
    LoadData r6
    LoadInput r7
    Move r8, r0
    ArrayCreate r9, [r8, r1, r2, r3, r4, r5, r6, r7]
    Return r9
  arithmetic: &arithmetic |
    .tree {}
    Load r1, 14
    Load r2, 4
    Add r3, r1, r2
    Sub r4, r1, r2
    Mul r5, r1, r2
    Div r6, r1, r2
    Mod r7, r1, r2
    ArrayCreate r0, [r3, r4, r5, r6, r7]
    Halt
  comparisons: &comparisons |
    .tree {}
    Load r1, 1
    Load r2, 2
    ArrayNew r0
    Eq r3, r1, r2
    Eq r4, r2, r2
    ArrayCreate r5, [r3, r4]
    ArrayPush r0, r5
    Ne r3, r1, r2
    Ne r4, r2, r2
    ArrayCreate r5, [r3, r4]
    ArrayPush r0, r5
    Lt r3, r1, r2
    Lt r4, r2, r2
    ArrayCreate r5, [r3, r4]
    ArrayPush r0, r5
    Le r3, r1, r2
    Le r4, r2, r2
    ArrayCreate r5, [r3, r4]
    ArrayPush r0, r5
    Gt r3, r1, r2
    Gt r4, r2, r2
    ArrayCreate r5, [r3, r4]
    ArrayPush r0, r5
    Ge r3, r1, r2
    Ge r4, r2, r2
    ArrayCreate r5, [r3, r4]
    ArrayPush r0, r5
    Return r0
  logic: &logic |
    .tree {}
    LoadTrue r1
    LoadFalse r2
    And r3, r1, r2
    Or r4, r1, r2
    Not r5, r1
    AssertCondition r1
    AssertNotUndefined r2
    ArrayCreate r6, [r3, r4, r5]
    Return r6
  collections: &collections |
    .tree {}
    Load r1, a
    Load r2, 7
    SetNew r3
    SetAdd r3, r1
    SetCreate r4, [r1, r2]
    SetCreate r5, []
    ObjectCreate r6, {t: 0}, [[k, r2], [l, r1]], [[r1, r2]]
    Load r7, z
    ObjectSet r6, r7, r1
    ArrayCreate r0, [r3, r4, r5, r6]
    Return r0
  indexing: &indexing |
    .tree {}
    Load r1, {a: [5, 6], b: 7}
    Load r2, a
    Index r3, r1, r2
    IndexLiteral r4, r1, b
    ChainedIndex r5, r1, [r2, 1]
    Contains r6, r3, r5
    Count r7, r3
    ArrayCreate r0, [r3, r4, r5, r6, r7]
    Return r0

cases:
  - name: a program of loads behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - {do: load, code: *loads, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [tea, true, false, null, true, false, {base: {k: 1}}, 2]}}

  - name: a program of loads is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *loads}
      - do: serialize
        expect: {bytes: {matches: '5245474f03000000010000000100000006000000020000000000000103037465610600.{8}0b0000000101020203030404010405000506060707080021001909000000000109080801020304050607000000000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of loads is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f030000000100000001000000060000000200000000000001030374656106003a0000000b000000010102020303040401040500050606070708002100190900000000010908080102030405060700000000000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [tea, true, false, null, true, false, {base: {k: 1}}, 2]}}

  - name: a program of arithmetic behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          .tree {}
          Load r1, 14
          Load r2, 4
          Add r3, r1, r2
          Sub r4, r1, r2
          Mul r5, r1, r2
          Div r6, r1, r2
          Mod r7, r1, r2
          ArrayCreate r0, [r3, r4, r5, r6, r7]
          Return r0
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [18, 10, 56, 3.5, 2]}}

  - name: a program of arithmetic is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *arithmetic}
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000050000000200000000000002081c08080600.{8}0900010000020108030102090401020a0501020b0601020c070102210030000000000100050304050607000000000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of arithmetic is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f030000000100000001000000050000000200000000000002081c080806003a0000000900010000020108030102090401020a0501020b0601020c07010221003000000000010005030405060700000000000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [18, 10, 56, 3.5, 2]}}

  - name: a program of comparisons behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - {do: load, code: *comparisons, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - do: execute
        expect: {result: [[false, true], [true, false], [true, false], [true, true], [false, false], [false, true]]}

  - name: a program of comparisons is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *comparisons}
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000050000000200000000000002080208040600.{8}1c0001000002011f000d0301020d04020221002000050e0301020e04020221012000050f0301020f040202210220000510030102100402022103200005110301021104020221042000051203010212040202210520000519000000000006050203040502030405020304050203040502030405020304000000000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of comparisons is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f030000000100000001000000050000000200000000000002080208040600860000001c0001000002011f000d0301020d04020221002000050e0301020e04020221012000050f0301020f04020221022000051003010210040202210320000511030102110402022104200005120301021204020221052000051900000000000605020304050203040502030405020304050203040502030400000000000000000010000000000000'
        expect: {outcome: complete}
      - do: execute
        expect: {result: [[false, true], [true, false], [true, false], [true, true], [false, false], [false, true]]}

  - name: a program of logic behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - {do: load, code: *logic, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [false, true, false]}}

  - name: a program of logic is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *logic}
      - do: serialize
        expect: {bytes: {matches: '5245474f0300000001000000010000000100000002000000000000000600.{8}09010102021303010214040102150501270128022100190600000000010603030405000000000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of logic is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f0300000001000000010000000100000002000000000000000600320000000901010202130301021404010215050127012802210019060000000001060303040500000000000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [false, true, false]}}

  - name: a program of collections behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          .tree {}
          Load r1, a
          Load r2, 7
          SetNew r3
          SetAdd r3, r1
          SetCreate r4, [r1, r2]
          SetCreate r5, []
          ObjectCreate r6, {k: 0, l: 0, t: 0}, [[k, r2], [l, r1]], [[r1, r2]]
          Load r7, z
          ObjectSet r6, r7, r1
          ArrayCreate r0, [r3, r4, r5, r6]
          Return r0
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [{set: [a]}, {set: [7, a]}, {set: []}, {t: 0, k: 7, l: a, a: 7, z: a}]}}

  - name: a program of collections is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *collections}
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000160000000200000000000006030161080e0601030174080003016b03016c03017a0600.{8}0b0001000002012203230301240024011b000007051a06070121001900000000010602020302040101010201000403040506020402010205000000000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of collections is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f030000000100000001000000160000000200000000000006030161080e0601030174080003016b03016c03017a0600480000000b0001000002012203230301240024011b000007051a0607012100190000000001060202030204010101020100040304050602040201020500000000000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [{set: [a]}, {set: [7, a]}, {set: []}, {t: 0, k: 7, l: a, a: 7, z: a}]}}

  - name: a program of indexing behaves as before once it is saved and loaded
    rules: [BINARY.2]
    steps:
      - {do: load, code: *indexing, data: {base: {k: 1}}, input: 2, responses: [[pot, 9]]}
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: [[5, 6], 7, 6, true, 2]}}

  - name: a program of indexing is written with the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - {do: load, code: *indexing}
      - do: serialize
        expect: {bytes: {matches: '5245474f03000000010000000100000019000000020000000000000406020301610402080a080c030162080e03016103016208020600.{8}090001000002011c0301021d0401021e00250603052607032100190000000000010005030405060700000105010201020003000000(?:..)+00..10(?:..){4,}0[01]0[01]'}}

  - name: a program of indexing is read from the real VM's tags and fields
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
        data: {base: {k: 1}}
        input: 2
        responses: [[pot, 9]]
      - do: deserialize
        bytes: '5245474f03000000010000000100000019000000020000000000000406020301610402080a080c030162080e030161030162080206003f000000090001000002011c0301021d0401021e0025060305260703210019000000000001000503040506070000010501020102000300000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: [[5, 6], 7, 6, true, 2]}}
