# BigRats, of the feature numerics: exact fractions, in lowest terms with a positive denominator.
machine: rholang

define:
  ascending: &ascending
    - [low, high]
    - ['1/3', '1/2']
    - ['1/3', '2/3']
    - ['3/7', '2/3']
    - ['-1/2', '-1/3']
    - ['-1/2', '1/2']
    - ['0/1', '1/18446744073709551616']
    - ['1/1', '18446744073709551617/18446744073709551616']
  equal: &equal
    - [a, b]
    - ['0/1', '0/1']
    - ['-1/3', '-1/3']
    - ['18446744073709551617/18446744073709551616', '18446744073709551617/18446744073709551616']

cases:
  - name: ADD of the BigRats <a> and <b> is <wanted>
    rules: [BIGRAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ADD
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: {bigrat: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1/2', '1/3', '5/6']
      - ['1/6', '1/3', '1/2']
      - ['1/4', '1/4', '1/2']
      - ['1/3', '2/3', '1/1']
      - ['1/10', '1/5', '3/10']
      - ['1/2', '-1/2', '0/1']
      - ['-1/2', '1/3', '-1/6']
      - ['0/1', '2/7', '2/7']
      - ['9223372036854775807/1', '1/1', '9223372036854775808/1']
      - ['1/4294967297', '1/4294967299', '8589934596/18446744090889420803']

  - name: SUB of the BigRats <a> and <b> is <wanted>
    rules: [BIGRAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: {bigrat: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1/2', '1/3', '1/6']
      - ['1/3', '1/2', '-1/6']
      - ['5/6', '1/3', '1/2']
      - ['2/7', '2/7', '0/1']
      - ['7/2', '1/2', '3/1']
      - ['0/1', '2/7', '-2/7']
      - ['-1/2', '-1/3', '-1/6']
      - ['1/1', '1/18446744073709551616', '18446744073709551615/18446744073709551616']

  - name: MUL of the BigRats <a> and <b> is <wanted>
    rules: [BIGRAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: {bigrat: <wanted>}}
    table:
      - [a, b, wanted]
      - ['2/3', '5/7', '10/21']
      - ['2/3', '9/4', '3/2']
      - ['2/3', '3/2', '1/1']
      - ['-2/3', '3/4', '-1/2']
      - ['-2/3', '-1/5', '2/15']
      - ['0/1', '-5/7', '0/1']
      - ['18446744073709551616/3', '18446744073709551616/5', '340282366920938463463374607431768211456/15']
      - ['1/18446744073709551616', '18446744073709551616/3', '1/3']

  - name: DIV of the BigRats <a> and <b> is <wanted>
    rules: [BIGRAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: {bigrat: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1/2', '1/3', '3/2']
      - ['1/3', '1/2', '2/3']
      - ['7/1', '2/1', '7/2']
      - ['2/3', '4/9', '3/2']
      - ['2/3', '2/3', '1/1']
      - ['1/2', '-1/3', '-3/2']
      - ['-1/2', '1/3', '-3/2']
      - ['-1/2', '-3/4', '2/3']
      - ['0/1', '-5/7', '0/1']
      - ['18446744073709551616/1', '1/18446744073709551616', '340282366920938463463374607431768211456/1']

  - name: NEG of the BigRat <a> is <wanted>
    rules: [BIGRAT.1]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [{bigrat: <a>}]
    expect: {result: {bigrat: <wanted>}}
    table:
      - [a, wanted]
      - ['1/3', '-1/3']
      - ['-22/7', '22/7']
      - ['0/1', '0/1']
      - ['7/1', '-7/1']
      - ['-9223372036854775808/3', '9223372036854775808/3']

  - name: <op> on BigRats replaces its two operands, and leaves their locals as they were
    rules: [BIGRAT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{bigrat: '3/4'}, {bigrat: '1/6'}]
    expect: {result: [99, <wanted>, {bigrat: '3/4'}, {bigrat: '1/6'}]}
    table:
      - [op, wanted]
      - [ADD, {bigrat: '11/12'}]
      - [SUB, {bigrat: '7/12'}]
      - [MUL, {bigrat: '1/8'}]
      - [DIV, {bigrat: '9/2'}]

  - name: MOD on BigRats replaces its two operands, and leaves their locals as they were
    rules: [BIGRAT.3]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{bigrat: '3/4'}, {bigrat: '1/6'}]
    expect: {result: [99, {bigrat: '0/1'}, {bigrat: '3/4'}, {bigrat: '1/6'}]}

  - name: <op> on BigRats replaces its two operands, and leaves their locals as they were
    rules: [BIGRAT.4]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{bigrat: '3/4'}, {bigrat: '1/6'}]
    expect: {result: [99, <wanted>, {bigrat: '3/4'}, {bigrat: '1/6'}]}
    table:
      - [op, wanted]
      - [CMP_LT, false]
      - [CMP_LTE, false]
      - [CMP_GT, true]
      - [CMP_GTE, true]
      - [CMP_EQ, false]
      - [CMP_NEQ, true]

  - name: NEG on a BigRat replaces its operand, and leaves its local as it was
    rules: [BIGRAT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      NEG
      LOAD_LOCAL 0
      CREATE_LIST 3
    locals: [{bigrat: '3/4'}]
    expect: {result: [99, {bigrat: '-3/4'}, {bigrat: '3/4'}]}

  - name: <op> of the BigRat <a> by <b> is a DivisionByZero
    rules: [BIGRAT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {fault: DivisionByZero}
    table:
      - [op, a, b]
      - [DIV, '1/2', '0/1']
      - [DIV, '0/1', '0/1']
      - [DIV, '-7/1', '0/1']

  - name: MOD of the BigRats <a> and <b> is zero
    rules: [BIGRAT.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: {bigrat: '0/1'}}
    table:
      - [a, b]
      - ['7/2', '1/3']
      - ['1/3', '1/2']
      - ['7/1', '2/1']
      - ['-7/2', '2/3']
      - ['7/2', '-2/3']
      - ['0/1', '1/2']
      - ['1/2', '0/1']
      - ['0/1', '0/1']

  - name: CMP_LT of the BigRat <low> and the greater <high> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{bigrat: <low>}, {bigrat: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LT of the BigRat <high> and the lesser <low> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{bigrat: <high>}, {bigrat: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LT of the equal BigRats <a> and <b> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_LTE of the BigRat <low> and the greater <high> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{bigrat: <low>}, {bigrat: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LTE of the BigRat <high> and the lesser <low> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{bigrat: <high>}, {bigrat: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LTE of the equal BigRats <a> and <b> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_GT of the BigRat <low> and the greater <high> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{bigrat: <low>}, {bigrat: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GT of the BigRat <high> and the lesser <low> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{bigrat: <high>}, {bigrat: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GT of the equal BigRats <a> and <b> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_GTE of the BigRat <low> and the greater <high> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{bigrat: <low>}, {bigrat: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GTE of the BigRat <high> and the lesser <low> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{bigrat: <high>}, {bigrat: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GTE of the equal BigRats <a> and <b> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_EQ of the BigRat <low> and the greater <high> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{bigrat: <low>}, {bigrat: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the BigRat <high> and the lesser <low> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{bigrat: <high>}, {bigrat: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the equal BigRats <a> and <b> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_NEQ of the BigRat <low> and the greater <high> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{bigrat: <low>}, {bigrat: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the BigRat <high> and the lesser <low> is true
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{bigrat: <high>}, {bigrat: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the equal BigRats <a> and <b> is false
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{bigrat: <a>}, {bigrat: <b>}]
    expect: {result: false}
    table: *equal

  - name: <op> compares BigRats inside collections by their worth, and finds them <what>
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [[{tuple: [{bigrat: '1/3'}]}], [{tuple: [{bigrat: <b>}]}]]
    expect: {result: <wanted>}
    table:
      - [op, what, b, wanted]
      - [CMP_EQ, equal, '1/3', true]
      - [CMP_EQ, unequal, '1/2', false]
      - [CMP_NEQ, equal, '1/3', false]
      - [CMP_NEQ, unequal, '1/2', true]

  - name: DIFF cancels a BigRat of equal worth only
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[{bigrat: '1/2'}, {bigrat: '1/3'}], [{bigrat: '1/3'}]]
    expect: {result: [{bigrat: '1/2'}]}

  - name: the BigRat from <op> of <a> and <b> equals a given <value>
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 2
      CMP_EQ
    locals: [{bigrat: <a>}, {bigrat: <b>}, {bigrat: <value>}]
    expect: {result: true}
    table:
      - [op, a, b, value]
      - [ADD, '1/4', '1/4', '1/2']
      - [SUB, '1/3', '1/3', '0/1']
      - [MUL, '2/3', '3/2', '1/1']
      - [DIV, '1/2', '-1/3', '-3/2']

  - name: a quotient by a negative BigRat is below zero
    rules: [BIGRAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
      LOAD_LOCAL 2
      CMP_LT
    locals: [{bigrat: '1/2'}, {bigrat: '-1/3'}, {bigrat: '0/1'}]
    expect: {result: true}
