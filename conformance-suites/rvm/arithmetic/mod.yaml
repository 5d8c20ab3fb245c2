# Mod: the remainder of two whole numbers.
machine: rvm

cases:
  - name: Mod of <a> and <b> is <wanted>
    rules: [MOD.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [17, 5, 2]
      - [5, 17, 5]
      - [12, 4, 0]
      - [0, 5, 0]
      - [5, 1, 0]
      - [5, 5, 0]
      - [-6, 3, 0]
      - [6, -3, 0]
      - [7.0, 4, 3]
      - [7, 4.0, 3]
      - [7.0, 4.0, 3]
      - [0.0, 3, 0]

  - name: Mod of <a> and <b> is <wanted> when strict too
    rules: [MOD.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    strict: true
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [17, 5, 2]

  - name: Mod of <a> and <b> is exactly <wanted>
    rules: [NUMBER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [2147483648, 7, 2]
      - [4294967301, 4294967296, 5]
      - [9007199254740993, 2, 1]
      - [9223372036854775807, 10, 7]
      - [9223372036854775807, 9223372036854775806, 1]
      - [9223372036854775806, 9223372036854775807, 9223372036854775806]
      - [-9223372036854775808, 2, 0]
      - [9223372036854775807, -1, 0]

  - name: Mod of <a> and <b> is <wanted>, beyond 64 bits
    rules: [NUMBER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [9223372036854775808, 10, 8]
      - [18446744073709551617, 2, 1]
      - [10000000000000000000000000000000000000007, 100000000000000000000, 7]
      - [5, 18446744073709551616, 5]
      - [46116860184273879040, 18446744073709551616, 9223372036854775808]
      - [18446744073709551617, 2.0, 1]

  - name: Mod of <a> and <b> takes a double up to 2^53 for whole
    rules: [MOD.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [9007199254740992.0, 10, 2]
      - [7, 9007199254740992.0, 7]
      - [4294967301.0, 4294967296, 5]

  - name: Mod of <a> and <b> is <wanted>, with the sign of the dividend
    rules: [MOD.5]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-7, 3, -1]
      - [7, -3, 1]
      - [-7, -3, -1]
      - [-1, 5, -1]
      - [1, -5, 1]
      - [-7.0, 3, -1]
      - [7, -3.0, 1]
      - [-9223372036854775808, 10, -8]
      - [9223372036854775807, -9223372036854775808, 9223372036854775807]
      - [-9007199254740992.0, 10, -2]

  - name: Mod of <a> and <b> keeps the sign beyond 64 bits
    rules: [MOD.5, NUMBER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-18446744073709551617, 10, -7]
      - [18446744073709551617, -10, 7]

  - name: Mod of <a> by <b> is Undefined
    rules: [MOD.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Mod r0, r1, r2
      Return r0
    expect: {result: Undefined}
    table:
      - [a, b]
      - [7, 0]
      - [-7, 0]
      - [0, 0]
      - [4.0, 0]
      - [7, 0.0]
      - [7, -0.0]

  - name: Mod of <a> by <b> is refused when strict
    rules: [MOD.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    strict: true
    expect: {fault: InvalidModulo}
    table:
      - [a, b]
      - [7, 0]
      - [-7, 0]
      - [0, 0]
      - [4.0, 0]
      - [7, 0.0]
      - [7, -0.0]

  - name: execution goes on after Mod by zero
    rules: [MOD.2]
    code: |
      Load r1, 0
      Mod r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}

  - name: Mod refuses the fraction in <a> and <b>, with strict <strict>
    rules: [MOD.4]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    strict: <strict>
    expect: {fault: ModuloOnFloat}
    table:
      - [a, b, strict]
      - [7.5, 2, false]
      - [7.5, 2, true]
      - [7, 2.5, false]
      - [7, 2.5, true]
      - [7.5, 2.5, false]
      - [7.5, 2.5, true]
      - [-0.5, 1, false]
      - [-0.5, 1, true]
      - [0, 0.5, false]
      - [0, 0.5, true]
      - [4.0, 0.5, false]
      - [4.0, 0.5, true]
      - [4.000000001, 2, false]
      - [4.000000001, 2, true]

  - name: Mod of <a> by <b> is Undefined despite the fraction
    rules: [MOD.6]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {result: Undefined}
    table:
      - [a, b]
      - [7.5, 0]
      - [-0.5, 0.0]

  - name: Mod of a fraction by zero is refused for the zero when strict
    rules: [MOD.6]
    code: |
      Load r1, 7.5
      Load r2, 0
      Mod r0, r1, r2
      Return r0
    strict: true
    expect: {fault: InvalidModulo}

  - name: Mod refuses <left> with <right>
    rules: [MOD.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {fault: InvalidModulo}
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

  - name: Mod does not convert <a> and <b>, with strict <strict>
    rules: [MOD.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    strict: <strict>
    expect: {fault: InvalidModulo}
    table:
      - [a, b, strict]
      - ['"6"', 4, false]
      - ['"6"', 4, true]
      - [6, '"4"', false]
      - [6, '"4"', true]
      - [7, false, false]
      - [7, false, true]
      - [tea, 0, false]
      - [null, 0, false]

  - name: Mod of <left> and <right> is Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Mod r0, r1, r2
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

  - name: Mod of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Mod r0, r1, r2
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

  - name: execution goes on after Mod of Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, Undefined
      Mod r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}

  - &large
    name: Mod of a whole double beyond 2^53 is exact, or has no value
    rules: [MOD.1]
    until: 0.9
    code: |
      Load r1, 1.0e+17
      Load r2, 3
      Mod r0, r1, r2
      Return r0
    expect: {fault: {one_of: [any, none]}, result: {one_of: [1, Undefined]}}

  - {<<: *large, rules: [NUMBER.6], from: 0.15, until: null}
