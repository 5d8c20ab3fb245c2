# abs, type_name and is_boolean.
machine: rvm

cases:
  - name: abs of <a> is <wanted>
    rules: [BUILTIN.6]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, abs, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [0, 0]
      - [1, 1]
      - [-1, 1]
      - [-2.5, 2.5]
      - [2.5, 2.5]
      - [-0.25, 0.25]
      - [-3.0, 3]
      - [-2147483648, 2147483648]
      - [-9007199254740993, 9007199254740993]
      - [-9223372036854775807, 9223372036854775807]

  - name: abs of <a> is <wanted>
    rules: [BUILTIN.6, NUMBER.2]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, abs, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [-9223372036854775808, 9223372036854775808]
      - [-18446744073709551617, 18446744073709551617]
      - [18446744073709551617, 18446744073709551617]

  - name: type_name of <a> is <wanted>
    rules: [BUILTIN.11]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, type_name, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [null, "null"]
      - [true, boolean]
      - [false, boolean]
      - [7, number]
      - [1.5, number]
      - [tea, string]
      - ['""', string]
      - ['"7"', string]
      - [[1, 2], array]
      - [[], array]
      - [{set: [1, 2]}, set]
      - [{set: []}, set]
      - [{a: 1}, object]
      - [{}, object]

  - name: is_boolean of <a> is <wanted>
    rules: [BUILTIN.12]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, is_boolean, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [true, true]
      - [false, true]
      - [null, false]
      - [0, false]
      - [1, false]
      - ['"true"', false]
      - [[true], false]
      - [{set: [true]}, false]
      - [{a: true}, false]

  - name: is_boolean of another kind is no fault when strict
    rules: [BUILTIN.12, STRICT.1]
    code: |
      Load r1, 7
      BuiltinCall r0, is_boolean, [r1]
      Return r0
    strict: true
    expect: {result: false}
