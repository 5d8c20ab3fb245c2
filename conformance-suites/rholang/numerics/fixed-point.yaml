# FixedPoints, of the feature numerics: unscaled integers a and b at one scale s, the count of decimals.
# MUL is floor(a*b / 10^s), DIV is q = trunc(a*10^s / b), and MOD is a - trunc(q*b / 10^s).
machine: rholang

define:
  two-scales: &two-scales
    - [a, b]
    - ['1.5', '1.50']
    - ['1.50', '1.5']
    - ['1.5', '0.15']
    - ['2', '2.0']
    - ['0.0', '1.00']
  ascending: &ascending
    - [low, high]
    - ['1.25', '1.50']
    - ['9.90', '10.10']
    - ['-1.50', '-1.25']
    - ['-0.05', '0.05']
    - ['2', '3']
    - ['92233720368547758.07', '92233720368547758.08']
    - ['1.00000000000000000000', '1.00000000000000000001']
  equal: &equal
    - [a, b]
    - ['0.00', '0.00']
    - ['-3.30', '-3.30']
    - ['1.00000000000000000000', '1.00000000000000000000']

cases:
  - name: ADD of the FixedPoints <a> and <b> is <wanted>
    rules: [FIXED.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ADD
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: {fixed: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1.25', '2.50', '3.75']
      - ['0.1', '0.2', '0.3']
      - ['0.75', '0.25', '1.00']
      - ['9.99', '0.01', '10.00']
      - ['1.50', '-1.50', '0.00']
      - ['-0.10', '0.05', '-0.05']
      - ['0.000', '1.100', '1.100']
      - ['2', '3', '5']
      - ['92233720368547758.07', '0.01', '92233720368547758.08']
      - ['1.00000000000000000000', '0.00000000000000000001', '1.00000000000000000001']

  - name: SUB of the FixedPoints <a> and <b> is <wanted>
    rules: [FIXED.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: {fixed: <wanted>}}
    table:
      - [a, b, wanted]
      - ['3.30', '1.10', '2.20']
      - ['1.10', '3.30', '-2.20']
      - ['1.00', '0.01', '0.99']
      - ['0.00', '0.05', '-0.05']
      - ['2.50', '2.50', '0.00']
      - ['-1.5', '-2.5', '1.0']
      - ['2', '3', '-1']
      - ['-92233720368547758.08', '0.01', '-92233720368547758.09']
      - ['1.00000000000000000000', '0.00000000000000000001', '0.99999999999999999999']

  - name: NEG of the FixedPoint <a> is <wanted>
    rules: [FIXED.1]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [{fixed: <a>}]
    expect: {result: {fixed: <wanted>}}
    table:
      - [a, wanted]
      - ['3.30', '-3.30']
      - ['-0.05', '0.05']
      - ['0.00', '0.00']
      - ['7', '-7']
      - ['-92233720368547758.08', '92233720368547758.08']

  - name: MUL of the FixedPoints <a> and <b> is <wanted>
    rules: [FIXED.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: {fixed: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1.50', '2.00', '3.00']
      - ['1.5', '1.5', '2.2']
      - ['0.19', '0.99', '0.18']
      - ['-1.5', '1.5', '-2.3']
      - ['1.5', '-1.5', '-2.3']
      - ['-1.5', '-1.5', '2.2']
      - ['-1.1', '1.1', '-1.3']
      - ['-1.50', '2.00', '-3.00']
      - ['0.01', '0.01', '0.00']
      - ['-0.01', '0.01', '-0.01']
      - ['0.00', '-1.25', '0.00']
      - ['6', '-7', '-42']
      - ['1.234', '5.678', '7.006']
      - ['30370005.00', '30370005.01', '922337204003725.05']
      - ['123456789012345678901.23', '-1.01', '-124691356902469135690.25']
      - ['2.00000000000000000000', '3.00000000000000000000', '6.00000000000000000000']

  - name: DIV of the FixedPoints <a> and <b> is <wanted>
    rules: [FIXED.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: {fixed: <wanted>}}
    table:
      - [a, b, wanted]
      - ['7.50', '2.50', '3.00']
      - ['10.0', '3.0', '3.3']
      - ['1.00', '3.00', '0.33']
      - ['2.00', '3.00', '0.66']
      - ['-2.00', '3.00', '-0.66']
      - ['2.00', '-3.00', '-0.66']
      - ['-2.00', '-3.00', '0.66']
      - ['7.00', '2.00', '3.50']
      - ['0.01', '3.00', '0.00']
      - ['-0.01', '3.00', '0.00']
      - ['0.00', '1.50', '0.00']
      - ['1.00', '0.01', '100.00']
      - ['1.00', '0.07', '14.28']
      - ['-1.00', '0.07', '-14.28']
      - ['1.0', '0.3', '3.3']
      - ['1.0', '-0.3', '-3.3']
      - ['10.0', '3.3', '3.0']
      - ['-10.0', '3.3', '-3.0']
      - ['-10.0', '-3.3', '3.0']
      - ['7', '2', '3']
      - ['-7', '2', '-3']
      - ['7', '-2', '-3']
      - ['22.000', '7.000', '3.142']
      - ['92233720368547758.07', '7.77', '11870491681923778.38']
      - ['2.00000000000000000000', '3.00000000000000000000', '0.66666666666666666666']

  - name: MOD of the FixedPoints <a> and <b> is <wanted>
    rules: [FIXED.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: {fixed: <wanted>}}
    table:
      - [a, b, wanted]
      - ['7.50', '2.50', '0.00']
      - ['10.0', '3.0', '0.1']
      - ['1.00', '3.00', '0.01']
      - ['2.00', '3.00', '0.02']
      - ['-2.00', '3.00', '-0.02']
      - ['2.00', '-3.00', '0.02']
      - ['-2.00', '-3.00', '-0.02']
      - ['7.00', '2.00', '0.00']
      - ['0.01', '3.00', '0.01']
      - ['-0.01', '3.00', '-0.01']
      - ['0.00', '1.50', '0.00']
      - ['1.00', '0.01', '0.00']
      - ['1.00', '0.07', '0.01']
      - ['-1.00', '0.07', '-0.01']
      - ['1.0', '0.3', '0.1']
      - ['1.0', '-0.3', '0.1']
      - ['10.0', '3.3', '0.1']
      - ['-10.0', '3.3', '-0.1']
      - ['-10.0', '-3.3', '-0.1']
      - ['7', '2', '1']
      - ['-7', '2', '-1']
      - ['7', '-2', '1']
      - ['22.000', '7.000', '0.006']
      - ['92233720368547758.07', '7.77', '0.06']
      - ['2.00000000000000000000', '3.00000000000000000000', '0.00000000000000000002']

  # MUL rounds -0.99 down to -1.0, where MOD rounds it toward zero.
  - name: the quotient and remainder of the FixedPoints -1.0 and 0.3 give back -1.1
    rules: [FIXED.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
      STORE_LOCAL 2
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
      STORE_LOCAL 3
      LOAD_LOCAL 2
      LOAD_LOCAL 3
      LOAD_LOCAL 2
      LOAD_LOCAL 1
      MUL
      LOAD_LOCAL 3
      ADD
      CREATE_LIST 3
    locals: [{fixed: '-1.0'}, {fixed: '0.3'}, Nil, Nil]
    expect: {result: [{fixed: '-3.3'}, {fixed: '-0.1'}, {fixed: '-1.1'}]}

  - name: <op> on FixedPoints replaces its two operands, and leaves their locals as they were
    rules: [FIXED.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{fixed: '7.25'}, {fixed: '2.10'}]
    expect: {result: [99, <wanted>, {fixed: '7.25'}, {fixed: '2.10'}]}
    table:
      - [op, wanted]
      - [ADD, {fixed: '9.35'}]
      - [SUB, {fixed: '5.15'}]

  - name: MUL on FixedPoints replaces its two operands, and leaves their locals as they were
    rules: [FIXED.2]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{fixed: '7.25'}, {fixed: '2.10'}]
    expect: {result: [99, {fixed: '15.22'}, {fixed: '7.25'}, {fixed: '2.10'}]}

  - name: DIV on FixedPoints replaces its two operands, and leaves their locals as they were
    rules: [FIXED.3]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{fixed: '7.25'}, {fixed: '2.10'}]
    expect: {result: [99, {fixed: '3.45'}, {fixed: '7.25'}, {fixed: '2.10'}]}

  - name: MOD on FixedPoints replaces its two operands, and leaves their locals as they were
    rules: [FIXED.4]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{fixed: '7.25'}, {fixed: '2.10'}]
    expect: {result: [99, {fixed: '0.01'}, {fixed: '7.25'}, {fixed: '2.10'}]}

  - name: <op> on FixedPoints replaces its two operands, and leaves their locals as they were
    rules: [FIXED.7]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{fixed: '7.25'}, {fixed: '2.10'}]
    expect: {result: [99, <wanted>, {fixed: '7.25'}, {fixed: '2.10'}]}
    table:
      - [op, wanted]
      - [CMP_LT, false]
      - [CMP_LTE, false]
      - [CMP_GT, true]
      - [CMP_GTE, true]
      - [CMP_EQ, false]
      - [CMP_NEQ, true]

  - name: NEG on a FixedPoint replaces its operand, and leaves its local as it was
    rules: [FIXED.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      NEG
      LOAD_LOCAL 0
      CREATE_LIST 3
    locals: [{fixed: '7.25'}]
    expect: {result: [99, {fixed: '-7.25'}, {fixed: '7.25'}]}

  - name: <op> of the FixedPoint <a> by <b> is a DivisionByZero
    rules: [FIXED.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: DivisionByZero}
    table:
      - [op, a, b]
      - [DIV, '1.50', '0.00']
      - [DIV, '0.00', '0.00']
      - [DIV, '-7', '0']
      - [MOD, '1.50', '0.00']
      - [MOD, '0.00', '0.00']
      - [MOD, '-7', '0']

  - name: ADD refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ADD
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: SUB refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: MUL refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: DIV refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: MOD refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: CMP_LT refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: CMP_LTE refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: CMP_GT refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: CMP_GTE refuses the FixedPoints <a> and <b>, of two scales
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {fault: TypeMismatch}
    table: *two-scales

  - name: <op> refuses a zero of another scale
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [{fixed: '1.5'}, {fixed: '0.00'}]
    expect: {fault: TypeMismatch}
    table:
      - [op]
      - [ADD]
      - [SUB]
      - [MUL]

  - name: <op> refuses a zero of another scale, for either reason
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [{fixed: '1.5'}, {fixed: '0.00'}]
    expect: {fault: {one_of: [TypeMismatch, DivisionByZero]}}
    table:
      - [op]
      - [DIV]
      - [MOD]

  - name: CMP_EQ of the FixedPoints <a> and <b>, of two scales, is false
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: false}
    table: *two-scales

  - name: CMP_EQ tells zeros of two scales apart
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{fixed: '0.0'}, {fixed: '0.00'}]
    expect: {result: false}

  - name: CMP_EQ tells two scales apart inside Lists
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [[{fixed: '1.5'}], [{fixed: '1.50'}]]
    expect: {result: false}

  - name: CMP_NEQ of the FixedPoints <a> and <b>, of two scales, is true
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: true}
    table: *two-scales

  - name: CMP_NEQ tells zeros of two scales apart
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{fixed: '0.0'}, {fixed: '0.00'}]
    expect: {result: true}

  - name: CMP_NEQ tells two scales apart inside Lists
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [[{fixed: '1.5'}], [{fixed: '1.50'}]]
    expect: {result: true}

  - name: DIFF does not cancel a FixedPoint with one of another scale
    rules: [FIXED.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[{fixed: '1.5'}, {fixed: '1.50'}], [{fixed: '1.50'}]]
    expect: {result: [{fixed: '1.5'}]}

  - name: CMP_LT of the FixedPoint <low> and the greater <high> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{fixed: <low>}, {fixed: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LT of the FixedPoint <high> and the lesser <low> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{fixed: <high>}, {fixed: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LT of the equal FixedPoints <a> and <b> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_LTE of the FixedPoint <low> and the greater <high> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{fixed: <low>}, {fixed: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LTE of the FixedPoint <high> and the lesser <low> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{fixed: <high>}, {fixed: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LTE of the equal FixedPoints <a> and <b> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_GT of the FixedPoint <low> and the greater <high> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{fixed: <low>}, {fixed: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GT of the FixedPoint <high> and the lesser <low> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{fixed: <high>}, {fixed: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GT of the equal FixedPoints <a> and <b> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_GTE of the FixedPoint <low> and the greater <high> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{fixed: <low>}, {fixed: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GTE of the FixedPoint <high> and the lesser <low> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{fixed: <high>}, {fixed: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GTE of the equal FixedPoints <a> and <b> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_EQ of the FixedPoint <low> and the greater <high> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{fixed: <low>}, {fixed: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the FixedPoint <high> and the lesser <low> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{fixed: <high>}, {fixed: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the equal FixedPoints <a> and <b> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_NEQ of the FixedPoint <low> and the greater <high> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{fixed: <low>}, {fixed: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the FixedPoint <high> and the lesser <low> is true
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{fixed: <high>}, {fixed: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the equal FixedPoints <a> and <b> is false
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{fixed: <a>}, {fixed: <b>}]
    expect: {result: false}
    table: *equal

  - name: <op> compares FixedPoints inside collections by their worth, and finds them <what>
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [[{tuple: [{fixed: '3.30'}]}], [{tuple: [{fixed: <b>}]}]]
    expect: {result: <wanted>}
    table:
      - [op, what, b, wanted]
      - [CMP_EQ, equal, '3.30', true]
      - [CMP_EQ, unequal, '3.31', false]
      - [CMP_NEQ, equal, '3.30', false]
      - [CMP_NEQ, unequal, '3.31', true]

  - name: DIFF cancels a FixedPoint of equal worth only
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[{fixed: '3.31'}, {fixed: '3.30'}], [{fixed: '3.30'}]]
    expect: {result: [{fixed: '3.31'}]}

  - name: the FixedPoint from <op> of <a> and <b> equals a given <value>
    rules: [FIXED.7]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 2
      CMP_EQ
    locals: [{fixed: <a>}, {fixed: <b>}, {fixed: <value>}]
    expect: {result: true}
    table:
      - [op, a, b, value]
      - [ADD, '0.75', '0.25', '1.00']
      - [MUL, '1.50', '2.00', '3.00']
      - [DIV, '-0.01', '3.00', '0.00']
