# Mul: the product of two numbers.
machine: rvm

cases:
  - name: Mul of <a> and <b> is <wanted>
    rules: [MUL.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mul r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [6, 7, 42]
      - [0, 0, 0]
      - [5, 0, 0]
      - [0, -5, 0]
      - [1, 9, 9]
      - [9, 1, 9]
      - [-1, 9, -9]
      - [4, -3, -12]
      - [-4, -3, 12]
      - [1.5, 2.5, 3.75]
      - [3, 0.5, 1.5]
      - [0.25, 8, 2]
      - [-1.5, 2, -3]
      - [2.0, 3, 6]
      - [-1.5, 0, 0]

  - name: Mul of <a> and <b> is <wanted> when strict too
    rules: [MUL.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mul r0, r1, r2
      Return r0
    strict: true
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [6, 7, 42]

  - name: Mul of <a> and <b> is exactly <wanted>
    rules: [NUMBER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mul r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [65536, 32768, 2147483648]
      - [65536, 65536, 4294967296]
      - [-2147483648, -1, 2147483648]
      - [2147483647, 2147483647, 4611686014132420609]
      - [9007199254740993, 1, 9007199254740993]
      - [9007199254740993, 3, 27021597764222979]
      - [3037000499, 3037000499, 9223372030926249001]
      - [9223372036854775807, -1, -9223372036854775807]
      - [-9223372036854775808, 1, -9223372036854775808]
      - [-4294967296, 2147483648, -9223372036854775808]

  - name: Mul of <a> and <b> is <wanted>, beyond 64 bits
    rules: [NUMBER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mul r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [4294967296, 2147483648, 9223372036854775808]
      - [4294967296, 4294967296, 18446744073709551616]
      - [-9223372036854775808, -1, 9223372036854775808]
      - [9223372036854775807, 2, 18446744073709551614]
      - [9223372036854775807, 9223372036854775807, 85070591730234615847396907784232501249]
      - [9223372036854775807, -9223372036854775808, -85070591730234615856620279821087277056]
      - [100000000000000000001, 99999999999999999999, 9999999999999999999999999999999999999999]
      - [10000000000000000000000000000000000000000, 0, 0]

  - name: Mul of <a> and <b> is <wanted> in doubles
    rules: [NUMBER.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mul r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [0.1, 3, 0.30000000000000004]
      - [1.1, 1.1, 1.2100000000000002]
      - [9007199254740993, 1.0, 9007199254740992]
      - [1.0, 9007199254740993, 9007199254740992]
      - [1.0e+150, 1.0e+150, 9.999999999999999e+299]
      - [18446744073709551616, 0.5, 9.223372036854776e+18]
      - [1.0e-200, 1.0e-200, 0]

  - name: Mul refuses <left> with <right>
    rules: [MUL.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mul r0, r1, r2
      Return r0
    expect: {fault: InvalidMultiplication}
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

  - name: Mul does not convert or combine <a> and <b>
    rules: [MUL.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mul r0, r1, r2
      Return r0
    expect: {fault: InvalidMultiplication}
    table:
      - [a, b]
      - ['"6"', 3]
      - [6, '"3"']
      - ['"6"', '"3"']
      - [1.5, tea]
      - [null, 1.5]
      - [[], []]
      - [[6], 3]
      - [0, tea]
      - [tea, 0]
      - [1, true]
      - [null, 1]

  - name: Mul refuses a string when strict too
    rules: [MUL.2]
    code: |
      Load r1, 6
      Load r2, tea
      Mul r0, r1, r2
      Return r0
    strict: true
    expect: {fault: InvalidMultiplication}

  - name: Mul of <left> and <right> is Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Mul r0, r1, r2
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

  - name: Mul of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Mul r0, r1, r2
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [Undefined, 7]
      - [tea, Undefined]
      - [Undefined, null]
      - [Undefined, Undefined]

  - name: execution goes on after Mul of Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, Undefined
      Mul r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}
