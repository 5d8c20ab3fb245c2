# Div: the left number divided by the right one.
machine: rvm

cases:
  - name: Div of <a> and <b> is <wanted>
    rules: [DIV.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [12, 4, 3]
      - [4, 16, 0.25]
      - [7, 2, 3.5]
      - [-7, 2, -3.5]
      - [7, -2, -3.5]
      - [-7, -2, 3.5]
      - [-12, 4, -3]
      - [12, -4, -3]
      - [-12, -4, 3]
      - [0, 5, 0]
      - [5, 1, 5]
      - [5, -1, -5]
      - [5, 5, 1]
      - [7.5, 2.5, 3]
      - [1, 0.25, 4]
      - [0.5, 2, 0.25]
      - [6.0, 3, 2]
      - [0.0, 2, 0]
      - [3, -0.5, -6]

  - name: Div of <a> and <b> is <wanted> when strict too
    rules: [DIV.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    strict: true
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [12, 4, 3]

  - name: Div of <a> and <b> is exactly <wanted>
    rules: [NUMBER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-2147483648, -1, 2147483648]
      - [4294967296, 2, 2147483648]
      - [9007199254740993, 1, 9007199254740993]
      - [27021597764222979, 3, 9007199254740993]
      - [9223372036854775807, 1, 9223372036854775807]
      - [9223372036854775807, -1, -9223372036854775807]
      - [9223372036854775807, 7, 1317624576693539401]
      - [9223372036854775807, 9223372036854775807, 1]
      - [-9223372036854775808, 2, -4611686018427387904]
      - [-9223372036854775808, 1, -9223372036854775808]
      - [-9223372036854775808, -9223372036854775808, 1]

  - name: Div of <a> and <b> is <wanted>, beyond 64 bits
    rules: [NUMBER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [18446744073709551618, 2, 9223372036854775809]
      - [9223372036854775808, -1, -9223372036854775808]
      - [10000000000000000000000000000000000000010, 10, 1000000000000000000000000000000000000001]
      - [3000000000000000000000000000000, 1000000000000000000000000000000, 3]
      - [-36893488147419103234, 2, -18446744073709551617]
      - [36893488147419103232, 73786976294838206464, 0.5]

  - name: Div of <a> and <b> is <wanted> in doubles
    rules: [NUMBER.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [1, 3, 0.3333333333333333]
      - [-2, 3, -0.6666666666666666]
      - [1.0, 3, 0.3333333333333333]
      - [0.3, 0.1, 2.9999999999999996]
      - [9007199254740993, 1.0, 9007199254740992]
      - [9007199254740993, 2, 4503599627370496]
      - [1, 9007199254740993, 1.1102230246251565e-16]
      - [9007199254740993, 7, 1286742750677284.5]
      - [1.0e+300, 1.0e+150, 1.0e+150]
      - [1, 1.0e-300, 9.999999999999999e+299]

  - name: Div of <a> by <b> is Undefined
    rules: [DIV.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Div r0, r1, r2
      Return r0
    expect: {result: Undefined}
    table:
      - [a, b]
      - [7, 0]
      - [-7, 0]
      - [0, 0]
      - [1.5, 0]
      - [7, 0.0]
      - [7, -0.0]
      - [0.0, 0.0]
      - [9223372036854775807, 0]

  - name: Div of <a> by <b> is refused when strict
    rules: [DIV.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    strict: true
    expect: {fault: InvalidDivision}
    table:
      - [a, b]
      - [7, 0]
      - [-7, 0]
      - [0, 0]
      - [1.5, 0]
      - [7, 0.0]
      - [7, -0.0]
      - [0.0, 0.0]
      - [9223372036854775807, 0]

  - name: execution goes on after Div by zero
    rules: [DIV.2]
    code: |
      Load r1, 0
      Div r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}

  - name: Div refuses <left> with <right>
    rules: [DIV.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    expect: {fault: InvalidDivision}
    table:
      - [left, right, a, b]
      - ['null', 'null', null, null]
      - ['null', a boolean, null, true]
      - ['null', a number, null, 7]
      - ['null', a string, null, tea]
      - ['null', an array, null, [1, 2]]
      - ['null', a set, null, {set: [1, 2]}]
      - ['null', an object, null, {a: 1}]
      - [a boolean, 'null', true, null]
      - [a boolean, a boolean, true, true]
      - [a boolean, a number, true, 7]
      - [a boolean, a string, true, tea]
      - [a boolean, an array, true, [1, 2]]
      - [a boolean, a set, true, {set: [1, 2]}]
      - [a boolean, an object, true, {a: 1}]
      - [a number, 'null', 7, null]
      - [a number, a boolean, 7, true]
      - [a number, a string, 7, tea]
      - [a number, an array, 7, [1, 2]]
      - [a number, a set, 7, {set: [1, 2]}]
      - [a number, an object, 7, {a: 1}]
      - [a string, 'null', tea, null]
      - [a string, a boolean, tea, true]
      - [a string, a number, tea, 7]
      - [a string, a string, tea, tea]
      - [a string, an array, tea, [1, 2]]
      - [a string, a set, tea, {set: [1, 2]}]
      - [a string, an object, tea, {a: 1}]
      - [an array, 'null', [1, 2], null]
      - [an array, a boolean, [1, 2], true]
      - [an array, a number, [1, 2], 7]
      - [an array, a string, [1, 2], tea]
      - [an array, an array, [1, 2], [1, 2]]
      - [an array, a set, [1, 2], {set: [1, 2]}]
      - [an array, an object, [1, 2], {a: 1}]
      - [a set, 'null', {set: [1, 2]}, null]
      - [a set, a boolean, {set: [1, 2]}, true]
      - [a set, a number, {set: [1, 2]}, 7]
      - [a set, a string, {set: [1, 2]}, tea]
      - [a set, an array, {set: [1, 2]}, [1, 2]]
      - [a set, a set, {set: [1, 2]}, {set: [1, 2]}]
      - [a set, an object, {set: [1, 2]}, {a: 1}]
      - [an object, 'null', {a: 1}, null]
      - [an object, a boolean, {a: 1}, true]
      - [an object, a number, {a: 1}, 7]
      - [an object, a string, {a: 1}, tea]
      - [an object, an array, {a: 1}, [1, 2]]
      - [an object, a set, {a: 1}, {set: [1, 2]}]
      - [an object, an object, {a: 1}, {a: 1}]

  - name: Div does not convert or combine <a> and <b>
    rules: [DIV.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Div r0, r1, r2
      Return r0
    expect: {fault: InvalidDivision}
    table:
      - [a, b]
      - ['"6"', 3]
      - [6, '"3"']
      - ['"6"', '"3"']
      - [1.5, tea]
      - [null, 1.5]
      - [[], []]
      - [[6], 3]
      - [tea, 0]
      - [null, 0]
      - [7, false]
      - [0, tea]

  - name: Div refuses a string when strict too
    rules: [DIV.3]
    code: |
      Load r1, 6
      Load r2, tea
      Div r0, r1, r2
      Return r0
    strict: true
    expect: {fault: InvalidDivision}

  - name: Div of <left> and <right> is Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Div r0, r1, r2
      Return r0
    expect: {result: Undefined}
    table:
      - [left, right, a, b]
      - ['null', Undefined, null, Undefined]
      - [a boolean, Undefined, true, Undefined]
      - [a number, Undefined, 7, Undefined]
      - [a string, Undefined, tea, Undefined]
      - [an array, Undefined, [1, 2], Undefined]
      - [a set, Undefined, {set: [1, 2]}, Undefined]
      - [an object, Undefined, {a: 1}, Undefined]
      - [Undefined, 'null', Undefined, null]
      - [Undefined, a boolean, Undefined, true]
      - [Undefined, a number, Undefined, 7]
      - [Undefined, a string, Undefined, tea]
      - [Undefined, an array, Undefined, [1, 2]]
      - [Undefined, a set, Undefined, {set: [1, 2]}]
      - [Undefined, an object, Undefined, {a: 1}]
      - [Undefined, Undefined, Undefined, Undefined]

  - name: Div of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Div r0, r1, r2
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [Undefined, 7]
      - [tea, Undefined]
      - [Undefined, null]
      - [Undefined, Undefined]
      - [Undefined, 0]

  - name: execution goes on after Div of Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, Undefined
      Div r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}

  - name: Div of the least 64-bit integer by -1 does not overflow
    rules: [DIV.1, NUMBER.2]
    code: |
      Load r2, -1
      Load r1, -9223372036854775808
      Div r3, r1, r2
      Gt r0, r3, r2
      Return r0
    expect: {result: true}
