# The order of values. Each case asks Lt, Le, Gt and Ge, first of a and b and then of b and a.
machine: rvm

cases:
  - name: <a> comes before <b>
    rules: [ORDER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [true, true, false, false, false, false, true, true]}
    table:
      - [a, b]
      - [false, true]
      - [0, 1]
      - [-1, 0]
      - [-10, -9]
      - [9, 10]
      - [1, 1.5]
      - [1.5, 2]
      - [-1.5, -1]
      - [-0.5, 0]
      - [0.25, 0.5]
      - [2.0, 3]
      - [2, 3.0]
      - [2147483647, 2147483648]
      - [-2147483648, 2147483647]
      - [1, 4294967296]
      - [9007199254740992, 9007199254740993]
      - [9223372036854775806, 9223372036854775807]
      - [-9223372036854775808, 9223372036854775807]
      - [-9223372036854775808, -9223372036854775807]
      - [9223372036854775807, 1.0e+300]
      - [-1.0e+300, -9223372036854775808]
      - ['""', a]
      - [a, b]
      - [Z, a]
      - [tea, teapot]
      - [ab, b]
      - [abc, abd]
      - ['"10"', '"9"']
      - [z, '"é"']
      - ['"é"', '"я"']
      - ['"\uFF5E"', '"😀"']
      - ['"a\uE000"', '"a\U00010000"']
      - ['"😀"', '"😁"']
      - ['"😀"', '"😀a"']
      - ['"😀a"', '"😀b"']
      - [a, '"a\0"']

  - name: the collection <a> comes before <b>
    rules: [ORDER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [true, true, false, false, false, false, true, true]}
    table:
      - [a, b]
      - [[], [null]]
      - [[1], [1, 0]]
      - [[1, 9], [2]]
      - [[1, 2, 3], [1, 2, 4]]
      - [[1, 9], [2, 0]]
      - [[9], [10]]
      - [[1.0, 1], [1, 2]]
      - [[[1], 9], [[1, 0], 0]]
      - [["～"], ["😀"]]
      - [{set: []}, {set: [0]}]
      - [{set: [1]}, {set: [1, 2]}]
      - [{set: [9, 1]}, {set: [2]}]
      - [{set: [3, 1]}, {set: [2, 3]}]
      - [{set: [1, 2, 3]}, {set: [1, 3]}]
      - [{set: [[1]]}, {set: [[2]]}]
      - [{}, {a: 1}]
      - [{a: 1}, {a: 1, b: 0}]
      - [{a: 9}, {b: 0}]
      - [{a: 1, b: 9}, {a: 2}]
      - [{a: 1, z: 0}, {a: 2, b: 0}]
      - [{b: 0, a: 1}, {a: 2, b: 0}]
      - [{a: 1, b: 1}, {a: 1, b: 2}]
      - [{a: 1, b: 9}, {a: 1, c: 0}]
      - [{object: [[9, a]]}, {object: [[10, a]]}]
      - [{a: {b: [1]}}, {a: {b: [2]}}]

  - name: <a> neither precedes nor follows <b>
    rules: [ORDER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [false, true, false, true, false, true, false, true]}
    table:
      - [a, b]
      - [0, -0.0]
      - [0.0, -0.0]
      - [-3, -3.0]
      - [2.5, 2.5]
      - ['""', '""']
      - ['"😀"', '"😀"']

  - name: the collection <a> neither precedes nor follows <b>
    rules: [ORDER.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [false, true, false, true, false, true, false, true]}
    table:
      - [a, b]
      - [[], []]
      - [[1, [2]], [1.0, [2.0]]]
      - [{set: []}, {set: []}]
      - [{set: [1, 2]}, {set: [2, 1]}]
      - [{}, {}]
      - [{a: 1, b: 2}, {b: 2, a: 1}]

  - name: <a> comes before <b> by kind alone
    rules: [ORDER.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [true, true, false, false, false, false, true, true]}
    table:
      - [a, b]
      - [null, false]
      - [true, -1]
      - [true, 0]
      - [99.5, '""']
      - [2, '"1"']
      - [zzz, []]
      - [[9, 9], {set: []}]
      - [{set: [9, 9.5]}, {}]
      - [[null], [false]]
      - [[true], [0]]
      - [[9], [a]]
      - [[a], [[]]]
      - [[[9]], [{set: []}]]
      - [[{set: [9]}], [{}]]
      - [{set: [a, 1]}, {set: [2]}]
      - [{object: [[9, z]]}, {a: 0}]
      - [{a: 9}, {a: b}]

  - name: when strict, <a> comes before <b> although their members differ in kind
    rules: [ORDER.4]
    code: |
      Load r1, <a>
      Load r2, <b>
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    strict: true
    expect: {result: [true, true, false, false, false, false, true, true]}
    table:
      - [a, b]
      - [[1], [a]]
      - [{set: [null]}, {set: [1]}]
      - [{a: true}, {a: []}]

  - name: Undefined in an array comes after <kind>
    rules: [ORDER.5]
    code: |
      Load r1, [<a>]
      Load r2, [Undefined]
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [true, true, false, false, false, false, true, true]}
    table:
      - [kind, a]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: Undefined puts <b> after <a>
    rules: [ORDER.5]
    code: |
      Load r1, <a>
      Load r2, <b>
      Lt r3, r1, r2
      Le r4, r1, r2
      Gt r5, r1, r2
      Ge r6, r1, r2
      Lt r7, r2, r1
      Le r8, r2, r1
      Gt r9, r2, r1
      Ge r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [true, true, false, false, false, false, true, true]}
    table:
      - [a, b]
      - ['{set: [Undefined, 1]}', {set: [2]}]
      - [{a: {}}, '{a: Undefined}']
      - [{z: 1}, '{object: [[Undefined, 1]]}']
      - ['[Undefined, 1]', '[Undefined, 2]']
