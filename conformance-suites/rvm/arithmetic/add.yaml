# Add: the sum of two numbers.
machine: rvm

cases:
  - name: Add of <a> and <b> is <wanted>
    rules: [ADD.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Add r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [2, 3, 5]
      - [0, 0, 0]
      - [5, 0, 5]
      - [0, 5, 5]
      - [1, -1, 0]
      - [-2, -3, -5]
      - [7, -10, -3]
      - [-7, 10, 3]
      - [255, 1, 256]
      - [1.5, 2.25, 3.75]
      - [1, 0.5, 1.5]
      - [0.5, 1, 1.5]
      - [0.5, 0.5, 1]
      - [-1.5, 0.25, -1.25]
      - [2.0, 3, 5]

  - name: Add of <a> and <b> is <wanted> when strict too
    rules: [ADD.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Add r0, r1, r2
      Return r0
    strict: true
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [2, 3, 5]

  - name: Add of <a> and <b> is exactly <wanted>
    rules: [NUMBER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Add r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [2147483647, 1, 2147483648]
      - [-2147483648, -1, -2147483649]
      - [4294967295, 1, 4294967296]
      - [9007199254740992, 1, 9007199254740993]
      - [-9007199254740992, -1, -9007199254740993]
      - [9007199254740993, 9007199254740994, 18014398509481987]
      - [9223372036854775806, 1, 9223372036854775807]
      - [-9223372036854775807, -1, -9223372036854775808]
      - [9223372036854775807, -9223372036854775808, -1]
      - [-9223372036854775808, 0, -9223372036854775808]

  - name: Add of <a> and <b> is <wanted>, beyond 64 bits
    rules: [NUMBER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Add r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [9223372036854775807, 1, 9223372036854775808]
      - [-9223372036854775808, -1, -9223372036854775809]
      - [9223372036854775807, 9223372036854775807, 18446744073709551614]
      - [-9223372036854775808, -9223372036854775808, -18446744073709551616]
      - [18446744073709551615, 1, 18446744073709551616]
      - [18446744073709551617, -18446744073709551616, 1]
      - [10000000000000000000000000000000000000000, 1, 10000000000000000000000000000000000000001]
      - [1, 170141183460469231731687303715884105727, 170141183460469231731687303715884105728]

  - name: Add of <a> and <b> is <wanted> in doubles
    rules: [NUMBER.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Add r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [0.1, 0.2, 0.30000000000000004]
      - [0.1, 0.7, 0.7999999999999999]
      - [9007199254740993, 0.0, 9007199254740992]
      - [0.0, 9007199254740993, 9007199254740992]
      - [9007199254740992, 0.5, 9007199254740992]
      - [1.0e+300, 1, 1.0e+300]
      - [18446744073709551616, 0.5, 1.8446744073709552e+19]
      - [1.0e-300, 1.0e-300, 2.0e-300]

  - name: Add refuses <left> with <right>
    rules: [ADD.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Add r0, r1, r2
      Return r0
    expect: {fault: InvalidAddition}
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

  - name: Add does not convert or combine <a> and <b>
    rules: [ADD.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Add r0, r1, r2
      Return r0
    expect: {fault: InvalidAddition}
    table:
      - [a, b]
      - ['"6"', 3]
      - [6, '"3"']
      - ['"6"', '"3"']
      - [1.5, tea]
      - [null, 1.5]
      - [[], []]
      - [[6], 3]
      - ['""', '""']
      - [0, null]
      - [false, 0]
      - [{set: [1]}, {set: [2]}]
      - [{a: 1}, {b: 2}]

  - name: Add refuses a string when strict too
    rules: [ADD.2]
    code: |
      Load r1, 6
      Load r2, tea
      Add r0, r1, r2
      Return r0
    strict: true
    expect: {fault: InvalidAddition}

  - name: Add of <left> and <right> is Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Add r0, r1, r2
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

  - name: Add of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Add r0, r1, r2
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [Undefined, 7]
      - [tea, Undefined]
      - [Undefined, null]
      - [Undefined, Undefined]

  - name: execution goes on after Add of Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, Undefined
      Add r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}
