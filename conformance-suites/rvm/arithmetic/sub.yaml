# Sub: the left number minus the right one, or the difference of two sets.
machine: rvm

cases:
  - name: Sub of <a> and <b> is <wanted>
    rules: [SUB.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Sub r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [9, 4, 5]
      - [4, 9, -5]
      - [0, 0, 0]
      - [5, 0, 5]
      - [0, 5, -5]
      - [6, 6, 0]
      - [-2, -3, 1]
      - [7, -10, 17]
      - [-7, 10, -17]
      - [3.75, 1.5, 2.25]
      - [1, 0.25, 0.75]
      - [0.25, 1, -0.75]
      - [2.5, 0.5, 2]
      - [5, 2.0, 3]

  - name: Sub of <a> and <b> is <wanted> when strict too
    rules: [SUB.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Sub r0, r1, r2
      Return r0
    strict: true
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [9, 4, 5]

  - name: Sub of <a> and <b> is exactly <wanted>
    rules: [NUMBER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Sub r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-2147483648, 1, -2147483649]
      - [2147483647, -1, 2147483648]
      - [4294967296, 1, 4294967295]
      - [9007199254740994, 1, 9007199254740993]
      - [9007199254740993, 9007199254740992, 1]
      - [-9007199254740992, 1, -9007199254740993]
      - [9223372036854775807, 1, 9223372036854775806]
      - [9223372036854775807, 9223372036854775806, 1]
      - [-9223372036854775807, 1, -9223372036854775808]
      - [-9223372036854775808, -9223372036854775808, 0]
      - [-1, -9223372036854775808, 9223372036854775807]
      - [0, 9223372036854775807, -9223372036854775807]

  - name: Sub of <a> and <b> is <wanted>, beyond 64 bits
    rules: [NUMBER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Sub r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-9223372036854775808, 1, -9223372036854775809]
      - [9223372036854775807, -1, 9223372036854775808]
      - [0, -9223372036854775808, 9223372036854775808]
      - [9223372036854775807, -9223372036854775808, 18446744073709551615]
      - [18446744073709551616, 1, 18446744073709551615]
      - [18446744073709551617, 18446744073709551616, 1]
      - [1, 10000000000000000000000000000000000000000, -9999999999999999999999999999999999999999]

  - name: Sub of <a> and <b> is <wanted> in doubles
    rules: [NUMBER.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Sub r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [0.3, 0.1, 0.19999999999999998]
      - [1, 0.9, 0.09999999999999998]
      - [9007199254740993, 9007199254740992.0, 0]
      - [9007199254740992.0, 9007199254740993, 0]
      - [1.0e+300, 1, 1.0e+300]
      - [0.5, 18446744073709551616, -1.8446744073709552e+19]

  - name: Sub of the sets <a> and <b> leaves <wanted>
    rules: [SUB.2]
    code: |
      Load r1, {set: <a>}
      Load r2, {set: <b>}
      Sub r0, r1, r2
      Return r0
    expect: {result: {set: <wanted>}}
    table:
      - [a, b, wanted]
      - [[1, 2, 3], [2], [1, 3]]
      - [[2], [1, 2, 3], []]
      - [[1, 2], [2, 3], [1]]
      - [[1, 2], [3, 4], [1, 2]]
      - [[1, 2], [1, 2], []]
      - [[], [], []]
      - [[], [1], []]
      - [[1], [], [1]]
      - [[1, 2], [1.0], [2]]
      - [[1, "1"], ["1"], [1]]
      - [[null, false, 0, tea], [false, tea], [null, 0]]
      - [[[1], [1, 2], {a: 1}], [[1, 2], {a: 2}], [[1], {a: 1}]]
      - [[{set: [1, 2]}, 1], [{set: [2, 1]}], [1]]

  - name: Sub leaves both sets as they were, with strict <strict>
    rules: [SUB.2]
    code: |
      Load r1, {set: [1, 2]}
      Load r2, {set: [2, 3]}
      Sub r3, r1, r2
      ArrayCreate r0, [r1, r2, r3]
      Return r0
    strict: <strict>
    expect: {result: [{set: [1, 2]}, {set: [2, 3]}, {set: [1]}]}
    table:
      - [strict]
      - [false]

  - name: Sub leaves both sets as they were, with strict <strict>
    rules: [SUB.2, STRICT.1]
    code: |
      Load r1, {set: [1, 2]}
      Load r2, {set: [2, 3]}
      Sub r3, r1, r2
      ArrayCreate r0, [r1, r2, r3]
      Return r0
    strict: <strict>
    expect: {result: [{set: [1, 2]}, {set: [2, 3]}, {set: [1]}]}
    table:
      - [strict]
      - [true]

  - name: Sub refuses <left> with <right>
    rules: [SUB.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Sub r0, r1, r2
      Return r0
    expect: {fault: InvalidSubtraction}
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
      - [a set, an object, {set: [1, 2]}, {a: 1}]
      - [an object, 'null', {a: 1}, null]
      - [an object, a boolean, {a: 1}, true]
      - [an object, a number, {a: 1}, 7]
      - [an object, a string, {a: 1}, tea]
      - [an object, an array, {a: 1}, [1, 2]]
      - [an object, a set, {a: 1}, {set: [1, 2]}]
      - [an object, an object, {a: 1}, {a: 1}]

  - name: Sub does not convert or combine <a> and <b>
    rules: [SUB.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Sub r0, r1, r2
      Return r0
    expect: {fault: InvalidSubtraction}
    table:
      - [a, b]
      - ['"6"', 3]
      - [6, '"3"']
      - ['"6"', '"3"']
      - [1.5, tea]
      - [null, 1.5]
      - [[], []]
      - [[6], 3]
      - [teapot, pot]
      - [[1, 2], [2]]
      - [{set: [1, 2]}, 2]
      - [{set: []}, []]
      - [0, {set: []}]
      - [null, 0]

  - name: Sub refuses a string when strict too
    rules: [SUB.3]
    code: |
      Load r1, 6
      Load r2, tea
      Sub r0, r1, r2
      Return r0
    strict: true
    expect: {fault: InvalidSubtraction}

  - name: Sub of <left> and <right> is Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Sub r0, r1, r2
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

  - name: Sub of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Sub r0, r1, r2
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [Undefined, 7]
      - [tea, Undefined]
      - [Undefined, null]
      - [Undefined, Undefined]

  - name: execution goes on after Sub of Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, Undefined
      Sub r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}
