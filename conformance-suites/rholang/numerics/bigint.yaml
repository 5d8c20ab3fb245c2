# BigInts, of the feature numerics: whole numbers without bounds. A small result is still a BigInt.
machine: rholang

define:
  ascending: &ascending
    - [low, high]
    - ['9', '10']
    - ['-5', '-3']
    - ['-5', '5']
    - ['9223372036854775807', '9223372036854775808']
    - ['1', '18446744073709551617']
    - ['1000000000000000000000000000000', '1000000000000000000000000000001']
    - ['-1000000000000000000000000000000', '-1']
  equal: &equal
    - [a, b]
    - ['0', '0']
    - ['-7', '-7']
    - ['1000000000000000000000000000000', '1000000000000000000000000000000']

cases:
  - name: ADD of the BigInts <a> and <b> is <wanted>
    rules: [BIGINT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ADD
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: {bigint: <wanted>}}
    table:
      - [a, b, wanted]
      - ['2', '3', '5']
      - ['0', '-5', '-5']
      - ['5', '-5', '0']
      - ['-2', '-3', '-5']
      - ['9007199254740992', '1', '9007199254740993']
      - ['9223372036854775807', '1', '9223372036854775808']
      - ['-9223372036854775808', '-1', '-9223372036854775809']
      - ['18446744073709551615', '1', '18446744073709551616']
      - ['170141183460469231731687303715884105727', '1', '170141183460469231731687303715884105728']
      - ['1000000000000000000000000000000', '-999999999999999999999999999999', '1']
      - ['999999999999999999999999999999999999999999999', '1', '1000000000000000000000000000000000000000000000']

  - name: SUB of the BigInts <a> and <b> is <wanted>
    rules: [BIGINT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: {bigint: <wanted>}}
    table:
      - [a, b, wanted]
      - ['9', '4', '5']
      - ['4', '9', '-5']
      - ['0', '5', '-5']
      - ['-2', '-3', '1']
      - ['1000000000000000000000000000000', '1000000000000000000000000000000', '0']
      - ['-9223372036854775808', '1', '-9223372036854775809']
      - ['9223372036854775807', '-1', '9223372036854775808']
      - ['18446744073709551616', '1', '18446744073709551615']
      - ['-170141183460469231731687303715884105728', '1', '-170141183460469231731687303715884105729']
      - ['1000000000000000000000000000001', '1000000000000000000000000000000', '1']

  - name: MUL of the BigInts <a> and <b> is <wanted>
    rules: [BIGINT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: {bigint: <wanted>}}
    table:
      - [a, b, wanted]
      - ['6', '7', '42']
      - ['-6', '7', '-42']
      - ['-6', '-7', '42']
      - ['-1000000000000000000000000000000', '0', '0']
      - ['1000000000000000000000000000000', '1', '1000000000000000000000000000000']
      - ['4294967296', '4294967296', '18446744073709551616']
      - ['-9223372036854775808', '-1', '9223372036854775808']
      - ['9223372036854775807', '9223372036854775807', '85070591730234615847396907784232501249']
      - ['18446744073709551617', '-18446744073709551617', '-340282366920938463500268095579187314689']

  - name: NEG of the BigInt <a> is <wanted>
    rules: [BIGINT.1]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [{bigint: <a>}]
    expect: {result: {bigint: <wanted>}}
    table:
      - [a, wanted]
      - ['0', '0']
      - ['5', '-5']
      - ['-5', '5']
      - ['-9223372036854775808', '9223372036854775808']
      - ['9223372036854775808', '-9223372036854775808']
      - ['-170141183460469231731687303715884105728', '170141183460469231731687303715884105728']
      - ['1000000000000000000000000000001', '-1000000000000000000000000000001']

  - name: MUL squares a BigInt to more than 1024 bits, and DIV undoes it
    rules: [BIGINT.1, BIGINT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      MUL
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      MUL
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      MUL
      LOAD_LOCAL 0
      DIV
      LOAD_LOCAL 0
      SUB
    locals: [{bigint: '10000000000000000000000000000000000000007'}]
    expect: {result: {bigint: '0'}}

  - name: <op> on BigInts replaces its two operands, and leaves their locals as they were
    rules: [BIGINT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{bigint: '17'}, {bigint: '5'}]
    expect: {result: [99, <wanted>, {bigint: '17'}, {bigint: '5'}]}
    table:
      - [op, wanted]
      - [ADD, {bigint: '22'}]
      - [SUB, {bigint: '12'}]
      - [MUL, {bigint: '85'}]

  - name: <op> on BigInts replaces its two operands, and leaves their locals as they were
    rules: [BIGINT.2]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{bigint: '17'}, {bigint: '5'}]
    expect: {result: [99, <wanted>, {bigint: '17'}, {bigint: '5'}]}
    table:
      - [op, wanted]
      - [DIV, {bigint: '3'}]
      - [MOD, {bigint: '2'}]

  - name: <op> on BigInts replaces its two operands, and leaves their locals as they were
    rules: [BIGINT.4]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{bigint: '17'}, {bigint: '5'}]
    expect: {result: [99, <wanted>, {bigint: '17'}, {bigint: '5'}]}
    table:
      - [op, wanted]
      - [CMP_LT, false]
      - [CMP_LTE, false]
      - [CMP_GT, true]
      - [CMP_GTE, true]
      - [CMP_EQ, false]
      - [CMP_NEQ, true]

  - name: NEG on a BigInt replaces its operand, and leaves its local as it was
    rules: [BIGINT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      NEG
      LOAD_LOCAL 0
      CREATE_LIST 3
    locals: [{bigint: '17'}]
    expect: {result: [99, {bigint: '-17'}, {bigint: '17'}]}

  - name: DIV of the BigInts <a> and <b> is <wanted>
    rules: [BIGINT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: {bigint: <wanted>}}
    table:
      - [a, b, wanted]
      - ['12', '4', '3']
      - ['7', '2', '3']
      - ['2', '7', '0']
      - ['0', '5', '0']
      - ['-7', '2', '-3']
      - ['7', '-2', '-3']
      - ['-7', '-2', '3']
      - ['-1', '2', '0']
      - ['-12', '4', '-3']
      - ['-9223372036854775808', '-1', '9223372036854775808']
      - ['1000000000000000000000000000001', '1', '1000000000000000000000000000001']
      - ['1000000000000000000000000000001', '7', '142857142857142857142857142857']
      - ['-1000000000000000000000000000001', '100000000000000000000', '-10000000000']
      - ['1000000000000000000000000000001', '-100000000000000000000', '-10000000000']
      - ['5', '18446744073709551616', '0']
      - ['340282366920938463463374607431768211459', '18446744073709551617', '18446744073709551615']

  - name: MOD of the BigInts <a> and <b> is <wanted>
    rules: [BIGINT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: {bigint: <wanted>}}
    table:
      - [a, b, wanted]
      - ['12', '4', '0']
      - ['7', '2', '1']
      - ['2', '7', '2']
      - ['0', '5', '0']
      - ['-7', '2', '-1']
      - ['7', '-2', '1']
      - ['-7', '-2', '-1']
      - ['-1', '2', '-1']
      - ['-12', '4', '0']
      - ['-9223372036854775808', '-1', '0']
      - ['1000000000000000000000000000001', '1', '0']
      - ['1000000000000000000000000000001', '7', '2']
      - ['-1000000000000000000000000000001', '100000000000000000000', '-1']
      - ['1000000000000000000000000000001', '-100000000000000000000', '1']
      - ['5', '18446744073709551616', '5']
      - ['340282366920938463463374607431768211459', '18446744073709551617', '4']

  - name: <op> of the BigInt <a> by <b> is a DivisionByZero
    rules: [BIGINT.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {fault: DivisionByZero}
    table:
      - [op, a, b]
      - [DIV, '7', '0']
      - [DIV, '0', '0']
      - [DIV, '-1000000000000000000000000000000', '0']
      - [MOD, '7', '0']
      - [MOD, '0', '0']
      - [MOD, '-1000000000000000000000000000000', '0']

  - name: CMP_LT of the BigInt <low> and the greater <high> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{bigint: <low>}, {bigint: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LT of the BigInt <high> and the lesser <low> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{bigint: <high>}, {bigint: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LT of the equal BigInts <a> and <b> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_LTE of the BigInt <low> and the greater <high> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{bigint: <low>}, {bigint: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LTE of the BigInt <high> and the lesser <low> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{bigint: <high>}, {bigint: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LTE of the equal BigInts <a> and <b> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_GT of the BigInt <low> and the greater <high> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{bigint: <low>}, {bigint: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GT of the BigInt <high> and the lesser <low> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{bigint: <high>}, {bigint: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GT of the equal BigInts <a> and <b> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_GTE of the BigInt <low> and the greater <high> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{bigint: <low>}, {bigint: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GTE of the BigInt <high> and the lesser <low> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{bigint: <high>}, {bigint: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GTE of the equal BigInts <a> and <b> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_EQ of the BigInt <low> and the greater <high> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{bigint: <low>}, {bigint: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the BigInt <high> and the lesser <low> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{bigint: <high>}, {bigint: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the equal BigInts <a> and <b> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_NEQ of the BigInt <low> and the greater <high> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{bigint: <low>}, {bigint: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the BigInt <high> and the lesser <low> is true
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{bigint: <high>}, {bigint: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the equal BigInts <a> and <b> is false
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{bigint: <a>}, {bigint: <b>}]
    expect: {result: false}
    table: *equal

  - name: <op> compares BigInts inside collections by their worth, and finds them <what>
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [[{tuple: [{bigint: '1000000000000000000000000000000'}]}], [{tuple: [{bigint: <b>}]}]]
    expect: {result: <wanted>}
    table:
      - [op, what, b, wanted]
      - [CMP_EQ, equal, '1000000000000000000000000000000', true]
      - [CMP_EQ, unequal, '1000000000000000000000000000001', false]
      - [CMP_NEQ, equal, '1000000000000000000000000000000', false]
      - [CMP_NEQ, unequal, '1000000000000000000000000000001', true]

  - name: DIFF cancels a BigInt of equal worth only
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[{bigint: '1000000000000000000000000000001'}, {bigint: '1000000000000000000000000000000'}],
      [{bigint: '1000000000000000000000000000000'}]]
    expect: {result: [{bigint: '1000000000000000000000000000001'}]}

  - name: the BigInt from <op> of <a> and <b> equals a given <value>
    rules: [BIGINT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 2
      CMP_EQ
    locals: [{bigint: <a>}, {bigint: <b>}, {bigint: <value>}]
    expect: {result: true}
    table:
      - [op, a, b, value]
      - [SUB, '1000000000000000000000000000001', '1000000000000000000000000000000', '1']
      - [MUL, '-5', '0', '0']
