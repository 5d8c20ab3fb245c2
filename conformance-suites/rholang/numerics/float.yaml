# Floats, of the feature numerics: IEEE 754 doubles. Results are compared by their bits, so -0.0 is not 0.0.
machine: rholang

define:
  ascending: &ascending
    - [low, high]
    - ['1.25', '1.5']
    - ['9.0', '10.0']
    - ['-2.5', '-1.5']
    - ['-1.5', '1.5']
    - ['0.3', '0.30000000000000004']
    - ['0.0', '5.0e-324']
    - ['1.7976931348623157e308', 'Infinity']
    - ['-Infinity', 'Infinity']
  equal: &equal
    - [a, b]
    - ['1.5', '1.5']
    - ['0.0', '-0.0']
    - ['-0.0', '0.0']
    - ['Infinity', 'Infinity']
    - ['-Infinity', '-Infinity']
  with-nan: &with-nan
    - [a, b]
    - ['NaN', '1.0']
    - ['1.0', 'NaN']
    - ['NaN', 'NaN']
    - ['NaN', 'Infinity']
  nan: &nan {float: 'NaN'}
  zero: &zero {float: '0.0'}
  minus-zero: &minus-zero {float: '-0.0'}
  nan-inside: &nan-inside
    - [where, value]
    - [a List, [*nan]]
    - [a Tuple, {tuple: [*nan]}]
    - [the key of a Map, {map: [[*nan, 1]]}]
    - [the value of a Map, {map: [[1, *nan]]}]
    - [a nested List, [1, [[*nan]]]]
  zeros-inside: &zeros-inside
    - [where, a, b]
    - [a List, [*zero], [*minus-zero]]
    - [a Tuple, {tuple: [*zero]}, {tuple: [*minus-zero]}]
    - [the key of a Map, {map: [[*zero, 1]]}, {map: [[*minus-zero, 1]]}]
    - [the value of a Map, {map: [[1, *zero]]}, {map: [[1, *minus-zero]]}]
    - [a nested List, [1, [[*zero]]], [1, [[*minus-zero]]]]

cases:
  - name: ADD of the Floats <a> and <b> is <wanted>
    rules: [FLOAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ADD
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: {float: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1.5', '2.25', '3.75']
      - ['1.5', '1.5', '3.0']
      - ['0.1', '0.2', '0.30000000000000004']
      - ['-2.5', '1.0', '-1.5']
      - ['1.5', '-1.5', '0.0']
      - ['0.0', '-0.0', '0.0']
      - ['-0.0', '-0.0', '-0.0']
      - ['16777216.0', '1.0', '16777217.0']
      - ['9007199254740992.0', '1.0', '9007199254740992.0']
      - ['9007199254740994.0', '1.0', '9007199254740996.0']
      - ['1.7976931348623157e308', '1.7976931348623157e308', 'Infinity']
      - ['5.0e-324', '5.0e-324', '1.0e-323']
      - ['Infinity', '1.0', 'Infinity']
      - ['Infinity', '-Infinity', 'NaN']
      - ['NaN', '1.0', 'NaN']
      - ['1.0', 'NaN', 'NaN']

  - name: SUB of the Floats <a> and <b> is <wanted>
    rules: [FLOAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: {float: <wanted>}}
    table:
      - [a, b, wanted]
      - ['5.5', '2.25', '3.25']
      - ['2.25', '5.5', '-3.25']
      - ['0.3', '0.1', '0.19999999999999998']
      - ['1.5', '1.5', '0.0']
      - ['0.0', '0.0', '0.0']
      - ['-0.0', '0.0', '-0.0']
      - ['0.0', '1.5', '-1.5']
      - ['1.0', '-2.5', '3.5']
      - ['-1.7976931348623157e308', '1.7976931348623157e308', '-Infinity']
      - ['1.0', 'Infinity', '-Infinity']
      - ['Infinity', 'Infinity', 'NaN']
      - ['NaN', 'NaN', 'NaN']

  - name: MUL of the Floats <a> and <b> is <wanted>
    rules: [FLOAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: {float: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1.5', '2.5', '3.75']
      - ['0.1', '3.0', '0.30000000000000004']
      - ['-1.5', '4.0', '-6.0']
      - ['-1.5', '-4.0', '6.0']
      - ['0.0', '-3.0', '-0.0']
      - ['-0.0', '-0.0', '0.0']
      - ['1.0e200', '1.0e200', 'Infinity']
      - ['1.0e-200', '-1.0e-200', '-0.0']
      - ['1.0e-160', '1.0e-160', '1.0e-320']
      - ['Infinity', '-2.0', '-Infinity']
      - ['Infinity', '0.0', 'NaN']
      - ['0.0', 'NaN', 'NaN']

  - name: DIV of the Floats <a> and <b> is <wanted>
    rules: [FLOAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: {float: <wanted>}}
    table:
      - [a, b, wanted]
      - ['7.0', '2.0', '3.5']
      - ['2.0', '8.0', '0.25']
      - ['1.0', '3.0', '0.3333333333333333']
      - ['-7.0', '2.0', '-3.5']
      - ['6.0', '-3.0', '-2.0']
      - ['0.3', '0.1', '2.9999999999999996']
      - ['49.0', '49.0', '1.0']
      - ['5.0', '3.0', '1.6666666666666667']
      - ['0.0', '-5.0', '-0.0']
      - ['1.0', '1.0e-300', '9.999999999999999e299']
      - ['1.0', '5.0e-324', 'Infinity']
      - ['5.0e-324', '2.0', '0.0']
      - ['-1.0', 'Infinity', '-0.0']
      - ['Infinity', 'Infinity', 'NaN']
      - ['1.0', 'NaN', 'NaN']

  - name: NEG of the Float <a> is <wanted>
    rules: [FLOAT.1]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [{float: <a>}]
    expect: {result: {float: <wanted>}}
    table:
      - [a, wanted]
      - ['1.5', '-1.5']
      - ['-0.1', '0.1']
      - ['0.0', '-0.0']
      - ['-0.0', '0.0']
      - ['5.0e-324', '-5.0e-324']
      - ['Infinity', '-Infinity']
      - ['-Infinity', 'Infinity']
      - ['NaN', 'NaN']

  - name: <op> on Floats replaces its two operands, and leaves their locals as they were
    rules: [FLOAT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{float: '7.5'}, {float: '2.5'}]
    expect: {result: [99, <wanted>, {float: '7.5'}, {float: '2.5'}]}
    table:
      - [op, wanted]
      - [ADD, {float: '10.0'}]
      - [SUB, {float: '5.0'}]
      - [MUL, {float: '18.75'}]
      - [DIV, {float: '3.0'}]

  - name: <op> on Floats replaces its two operands, and leaves their locals as they were
    rules: [FLOAT.4]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{float: '7.5'}, {float: '2.5'}]
    expect: {result: [99, <wanted>, {float: '7.5'}, {float: '2.5'}]}
    table:
      - [op, wanted]
      - [CMP_LT, false]
      - [CMP_LTE, false]
      - [CMP_GT, true]
      - [CMP_GTE, true]

  - name: <op> on Floats replaces its two operands, and leaves their locals as they were
    rules: [FLOAT.5]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [{float: '7.5'}, {float: '2.5'}]
    expect: {result: [99, <wanted>, {float: '7.5'}, {float: '2.5'}]}
    table:
      - [op, wanted]
      - [CMP_EQ, false]
      - [CMP_NEQ, true]

  - name: NEG on a Float replaces its operand, and leaves its local as it was
    rules: [FLOAT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      NEG
      LOAD_LOCAL 0
      CREATE_LIST 3
    locals: [{float: '7.5'}]
    expect: {result: [99, {float: '-7.5'}, {float: '7.5'}]}

  - name: DIV of the Floats <a> and <b> is <wanted>
    rules: [FLOAT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: {float: <wanted>}}
    table:
      - [a, b, wanted]
      - ['1.5', '0.0', 'Infinity']
      - ['-1.5', '0.0', '-Infinity']
      - ['1.5', '-0.0', '-Infinity']
      - ['-1.5', '-0.0', 'Infinity']
      - ['0.0', '0.0', 'NaN']
      - ['0.0', '-0.0', 'NaN']
      - ['Infinity', '0.0', 'Infinity']
      - ['-Infinity', '0.0', '-Infinity']
      - ['NaN', '0.0', 'NaN']

  - name: MOD refuses the Floats <a> and <b>
    rules: [FLOAT.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [{float: <a>}, {float: <b>}]
    expect: {fault: TypeMismatch}
    table:
      - [a, b]
      - ['7.5', '2.0']
      - ['6.0', '3.0']
      - ['0.0', '1.0']
      - ['7.5', '0.0']
      - ['7.5', 'Infinity']
      - ['NaN', '1.0']

  - name: CMP_LT of the Float <low> and the greater <high> is true
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{float: <low>}, {float: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LT of the Float <high> and the lesser <low> is false
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{float: <high>}, {float: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LT of the equal Floats <a> and <b> is false
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_LTE of the Float <low> and the greater <high> is true
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{float: <low>}, {float: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_LTE of the Float <high> and the lesser <low> is false
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{float: <high>}, {float: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_LTE of the equal Floats <a> and <b> is true
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_GT of the Float <low> and the greater <high> is false
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{float: <low>}, {float: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GT of the Float <high> and the lesser <low> is true
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{float: <high>}, {float: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GT of the equal Floats <a> and <b> is false
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_GTE of the Float <low> and the greater <high> is false
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{float: <low>}, {float: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_GTE of the Float <high> and the lesser <low> is true
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{float: <high>}, {float: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_GTE of the equal Floats <a> and <b> is true
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_EQ of the Float <low> and the greater <high> is false
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{float: <low>}, {float: <high>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the Float <high> and the lesser <low> is false
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{float: <high>}, {float: <low>}]
    expect: {result: false}
    table: *ascending

  - name: CMP_EQ of the equal Floats <a> and <b> is true
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: true}
    table: *equal

  - name: CMP_NEQ of the Float <low> and the greater <high> is true
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{float: <low>}, {float: <high>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the Float <high> and the lesser <low> is true
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{float: <high>}, {float: <low>}]
    expect: {result: true}
    table: *ascending

  - name: CMP_NEQ of the equal Floats <a> and <b> is false
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: false}
    table: *equal

  - name: CMP_LT refuses the Floats <a> and <b>
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [{float: <a>}, {float: <b>}]
    expect: {fault: TypeMismatch}
    table: *with-nan

  - name: CMP_LTE refuses the Floats <a> and <b>
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [{float: <a>}, {float: <b>}]
    expect: {fault: TypeMismatch}
    table: *with-nan

  - name: CMP_GT refuses the Floats <a> and <b>
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [{float: <a>}, {float: <b>}]
    expect: {fault: TypeMismatch}
    table: *with-nan

  - name: CMP_GTE refuses the Floats <a> and <b>
    rules: [FLOAT.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [{float: <a>}, {float: <b>}]
    expect: {fault: TypeMismatch}
    table: *with-nan

  - name: <op> compares Floats inside collections by their worth, and finds them <what>
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [[{tuple: [{float: '0.3'}]}], [{tuple: [{float: <b>}]}]]
    expect: {result: <wanted>}
    table:
      - [op, what, b, wanted]
      - [CMP_EQ, equal, '0.3', true]
      - [CMP_EQ, unequal, '0.30000000000000004', false]
      - [CMP_NEQ, equal, '0.3', false]
      - [CMP_NEQ, unequal, '0.30000000000000004', true]

  - name: DIFF cancels a Float of equal worth only
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[{float: '0.30000000000000004'}, {float: '0.3'}], [{float: '0.3'}]]
    expect: {result: [{float: '0.30000000000000004'}]}

  - name: CMP_EQ of the Floats <a> and <b> is false
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: false}
    table: *with-nan

  - name: CMP_EQ finds a NaN unequal to a copy of itself
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_EQ
    locals: [*nan]
    expect: {result: false}

  - name: CMP_EQ finds a NaN in <where> unequal to a copy of itself
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_EQ
    locals: [<value>]
    expect: {result: false}
    table: *nan-inside

  - name: CMP_EQ finds the two zeros equal in <where>
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *zeros-inside

  - name: CMP_NEQ of the Floats <a> and <b> is true
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{float: <a>}, {float: <b>}]
    expect: {result: true}
    table: *with-nan

  - name: CMP_NEQ finds a NaN unequal to a copy of itself
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_NEQ
    locals: [*nan]
    expect: {result: true}

  - name: CMP_NEQ finds a NaN in <where> unequal to a copy of itself
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_NEQ
    locals: [<value>]
    expect: {result: true}
    table: *nan-inside

  - name: CMP_NEQ finds the two zeros equal in <where>
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *zeros-inside

  - name: DIFF never cancels a NaN, even with a copy of itself
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      DIFF
    locals: [[*nan, {float: '1.5'}]]
    expect: {result: [*nan]}

  - name: DIFF never cancels a NaN in <where>
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      DIFF
    locals: [[<value>]]
    expect: {result: [<value>]}
    table: *nan-inside

  - name: DIFF cancels <a> with <b>
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[{float: <a>}], [{float: <b>}]]
    expect: {result: []}
    table:
      - [a, b]
      - ['0.0', '-0.0']
      - ['-0.0', '0.0']
      - ['Infinity', 'Infinity']

  - name: DIFF finds the two zeros equal in <where>
    rules: [FLOAT.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[<a>], [<b>]]
    expect: {result: []}
    table: *zeros-inside

  - name: DIFF cancels the earlier zero whatever its sign
    rules: [FLOAT.5, DIFF.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[*minus-zero, *zero], [*zero]]
    expect: {result: [*zero]}
