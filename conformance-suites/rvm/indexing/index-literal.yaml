# IndexLiteral: the item, value or member under a key.
machine: rvm

cases:
  - name: IndexLiteral of <a> by <b> is <wanted>
    rules: [INDEX_LITERAL.1]
    code: |
      Load r0, old
      Load r1, <a>
      IndexLiteral r0, r1, <b>
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [[a, b, c], 0, a]
      - [[a, b, c], 1, b]
      - [[a, b, c], 2, c]
      - [[a, b, c], 1.0, b]
      - [[a, b, c], -0.0, a]
      - [[null], 0, null]
      - [[false], 0, false]
      - [[[1, 2], [3]], 1, [3]]
      - [[2, 0, 1], 0, 2]
      - [{a: 1, b: 2}, a, 1]
      - [{a: 1, b: 2}, b, 2]
      - [{a: null}, a, null]
      - [{a: false}, a, false]
      - [{a: {b: 1}}, a, {b: 1}]
      - [{"": 1}, '""', 1]
      - [{"a.b": 1, a: {b: 2}}, '"a.b"', 1]
      - [{"😀": 1}, '"😀"', 1]
      - [{object: [[1, x], ["1", y]]}, 1, x]
      - [{object: [[1, x], ["1", y]]}, '"1"', y]
      - [{object: [[1, x]]}, 1.0, x]
      - [{object: [[-1.5, x]]}, -1.5, x]
      - [{set: [5, 6, 7]}, 6, 6]
      - [{set: [5, 6, 7]}, 7.0, 7]
      - [{set: [false]}, false, false]

  - name: IndexLiteral of an object finds a key that is <kind>
    rules: [INDEX_LITERAL.1]
    code: |
      Load r0, old
      Load r1, {object: [[z, 0], [<b>, found]]}
      IndexLiteral r0, r1, <b>
      Return r0
    expect: {result: found}
    table:
      - [kind, b]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: IndexLiteral of a set finds a member that is <kind>
    rules: [INDEX_LITERAL.1]
    code: |
      Load r0, old
      Load r1, {set: [z, <b>]}
      IndexLiteral r0, r1, <b>
      Return r0
    expect: {result: <b>}
    table:
      - [kind, b]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: IndexLiteral of <a> by <b> is Undefined
    rules: [INDEX_LITERAL.1]
    code: |
      Load r0, old
      Load r1, <a>
      IndexLiteral r0, r1, <b>
      Return r0
    expect: {result: Undefined}
    table:
      - [a, b]
      - [[], 0]
      - [[a, b, c], 3]
      - [[a, b, c], -1]
      - [[a, b, c], -3]
      - [[a, b, c], 0.5]
      - [[a, b, c], -0.5]
      - [[a, b, c], 1.5]
      - [[a, b, c], 3.0]
      - [[a, b, c], '"0"']
      - [[a, b, c], a]
      - [[a, b, c], false]
      - [[a, b, c], length]
      - [[a, b, c], 2147483648]
      - [[a, b, c], 4294967296]
      - [[a, b, c], -4294967295]
      - [[a, b, c], 9223372036854775807]
      - [[a, b, c], -9223372036854775808]
      - [[a, b, c], 1.0e+300]
      - [{}, a]
      - [{a: 1}, A]
      - [{a: 1}, 1]
      - [{a: 1}, 0]
      - [{"1": x}, 1]
      - [{object: [[1, x]]}, '"1"']
      - [{a: {b: 1}}, '"a.b"']
      - [{set: []}, 0]
      - [{set: [5, 6, 7]}, 0]
      - [{set: [5, 6, 7]}, '"5"']
      - [tea, 0]
      - [tea, t]

  - name: IndexLiteral of <left> finds nothing under <right>
    rules: [INDEX_LITERAL.1]
    code: |
      Load r0, old
      Load r1, <a>
      IndexLiteral r0, r1, <b>
      Return r0
    expect: {result: Undefined}
    table:
      - [left, right, a, b]
      - ['null', 'null', null, null]
      - ['null', a boolean, null, true]
      - ['null', a number, null, 7]
      - ['null', a string, null, tea]
      - ['null', an array, null, [1, 2]]
      - ['null', a set, null, {set: [1, 2]}]
      - ['null', an object, null, {a: 1}]
      - ['null', Undefined, null, Undefined]
      - [a boolean, 'null', true, null]
      - [a boolean, a boolean, true, true]
      - [a boolean, a number, true, 7]
      - [a boolean, a string, true, tea]
      - [a boolean, an array, true, [1, 2]]
      - [a boolean, a set, true, {set: [1, 2]}]
      - [a boolean, an object, true, {a: 1}]
      - [a boolean, Undefined, true, Undefined]
      - [a number, 'null', 7, null]
      - [a number, a boolean, 7, true]
      - [a number, a number, 7, 7]
      - [a number, a string, 7, tea]
      - [a number, an array, 7, [1, 2]]
      - [a number, a set, 7, {set: [1, 2]}]
      - [a number, an object, 7, {a: 1}]
      - [a number, Undefined, 7, Undefined]
      - [a string, 'null', tea, null]
      - [a string, a boolean, tea, true]
      - [a string, a number, tea, 7]
      - [a string, a string, tea, tea]
      - [a string, an array, tea, [1, 2]]
      - [a string, a set, tea, {set: [1, 2]}]
      - [a string, an object, tea, {a: 1}]
      - [a string, Undefined, tea, Undefined]
      - [an array, 'null', [1, 2], null]
      - [an array, a boolean, [1, 2], true]
      - [an array, a number, [1, 2], 7]
      - [an array, a string, [1, 2], tea]
      - [an array, an array, [1, 2], [1, 2]]
      - [an array, a set, [1, 2], {set: [1, 2]}]
      - [an array, an object, [1, 2], {a: 1}]
      - [an array, Undefined, [1, 2], Undefined]
      - [a set, 'null', {set: [1, 2]}, null]
      - [a set, a boolean, {set: [1, 2]}, true]
      - [a set, a number, {set: [1, 2]}, 7]
      - [a set, a string, {set: [1, 2]}, tea]
      - [a set, an array, {set: [1, 2]}, [1, 2]]
      - [a set, a set, {set: [1, 2]}, {set: [1, 2]}]
      - [a set, an object, {set: [1, 2]}, {a: 1}]
      - [a set, Undefined, {set: [1, 2]}, Undefined]
      - [an object, 'null', {a: 1}, null]
      - [an object, a boolean, {a: 1}, true]
      - [an object, a number, {a: 1}, 7]
      - [an object, a string, {a: 1}, tea]
      - [an object, an array, {a: 1}, [1, 2]]
      - [an object, a set, {a: 1}, {set: [1, 2]}]
      - [an object, an object, {a: 1}, {a: 1}]
      - [an object, Undefined, {a: 1}, Undefined]
      - [Undefined, 'null', Undefined, null]
      - [Undefined, a boolean, Undefined, true]
      - [Undefined, a number, Undefined, 7]
      - [Undefined, a string, Undefined, tea]
      - [Undefined, an array, Undefined, [1, 2]]
      - [Undefined, a set, Undefined, {set: [1, 2]}]
      - [Undefined, an object, Undefined, {a: 1}]
      - [Undefined, Undefined, Undefined, Undefined]

  - name: IndexLiteral of <a> by <b> is no fault when strict
    rules: [INDEX_LITERAL.1, STRICT.1]
    code: |
      Load r0, old
      Load r1, <a>
      IndexLiteral r0, r1, <b>
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [[a], 1]
      - [[a], a]
      - [{a: 1}, b]
      - [7, 0]
      - [Undefined, 0]

  - name: IndexLiteral of an array by <b> does not wrap around
    rules: [INDEX_LITERAL.1, NUMBER.2]
    code: |
      Load r0, old
      Load r1, [a, b]
      IndexLiteral r0, r1, <b>
      Return r0
    expect: {result: Undefined}
    table:
      - [b]
      - [18446744073709551616]
      - [18446744073709551617]
      - [-18446744073709551616]

  - name: IndexLiteral refuses literal <index> of one on <input>
    rules: [INDEX_LITERAL.2]
    code: |
      .literals [a]
      LoadInput r1
      IndexLiteral r0, r1, {index: <index>}
      Return r0
    input: <input>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [index, input]
      - [1, {a: 1}]
      - [256, {a: 1}]
      - [65535, {a: 1}]
      - [1, []]
      - [1, 7]

  - name: IndexLiteral refuses a missing literal on Undefined too
    rules: [INDEX_LITERAL.2]
    code: |
      Load r1, Undefined
      IndexLiteral r0, r1, {index: 1}
      Return r0
    expect: {fault: LiteralIndexOutOfBounds}
