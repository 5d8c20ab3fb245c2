# Ne: whether two values differ.
machine: rvm

cases:
  - name: Ne of <a> and <b> is false
    rules: [NE.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Ne r0, r1, r2
      Return r0
    expect: {result: false}
    table:
      - [a, b]
      - [null, null]
      - [true, true]
      - [false, false]
      - [0, 0]
      - [7, 7]
      - [-7, -7]
      - [1, 1.0]
      - [1.0, 1]
      - [0, -0.0]
      - [0.0, -0.0]
      - [2.5, 2.5]
      - [9223372036854775807, 9223372036854775807]
      - ['""', '""']
      - [tea, tea]
      - ['"é😀"', '"é😀"']
      - [[], []]
      - [[1, [2]], [1, [2]]]
      - [[1], [1.0]]
      - [{set: []}, {set: []}]
      - [{set: [1, 2]}, {set: [2, 1]}]
      - [{set: [1]}, {set: [1.0]}]
      - [{}, {}]
      - [{a: 1, b: 2}, {b: 2, a: 1}]
      - [{object: [[1, 2]]}, {object: [[1.0, 2.0]]}]
      - [{a: [{set: [null]}]}, {a: [{set: [null]}]}]

  - name: Ne of <a> and <b> is true
    rules: [NE.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Ne r0, r1, r2
      Return r0
    expect: {result: true}
    table:
      - [a, b]
      - [true, false]
      - [false, true]
      - [7, 8]
      - [8, 7]
      - [1, -1]
      - [1, 1.5]
      - [2.5, 2.25]
      - [0, 4294967296]
      - [9007199254740992, 9007199254740993]
      - [9223372036854775807, 9223372036854775806]
      - [tea, Tea]
      - [tea, teapot]
      - ['""', '" "']
      - ['"1"', '"1.0"']
      - [Aa, BB]
      - ['"\u00e9"', '"e\u0301"']
      - [[1, 2], [2, 1]]
      - [[1], [1, 1]]
      - [[1, 2], [1]]
      - [[], [[]]]
      - [[1], ["1"]]
      - [[[1, 2]], [[1, 3]]]
      - [[[]], [{set: []}]]
      - [{set: [1]}, {set: [2]}]
      - [{set: [1, 2]}, {set: [1]}]
      - [{set: [1]}, {set: [1, 2]}]
      - [{a: 1}, {a: 2}]
      - [{a: 1}, {b: 1}]
      - [{a: 1}, {a: 1, b: 2}]
      - [{a: null}, {}]
      - [{a: 1, b: 2}, {a: 2, b: 1}]

  - name: Ne of <a> and <b> is <wanted> when strict too
    rules: [NE.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Ne r0, r1, r2
      Return r0
    strict: true
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [7, 7.0, false]
      - [7, 8, true]
      - [null, null, false]

  - name: Ne goes by contents, however a collection was built
    rules: [NE.1]
    code: |
      Load r1, 1
      Load r2, 2
      SetNew r3
      SetAdd r3, r2
      SetAdd r3, r1
      Load r4, {set: [1, 2]}
      Ne r0, r3, r4
      Return r0
    expect: {result: false}

  - name: Ne of <left> and <right> is true
    rules: [NE.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Ne r0, r1, r2
      Return r0
    expect: {result: true}
    table:
      - [left, right, a, b]
      - ['null', a boolean, null, true]
      - ['null', a number, null, 7]
      - ['null', a string, null, tea]
      - ['null', an array, null, [1, 2]]
      - ['null', a set, null, {set: [1, 2]}]
      - ['null', an object, null, {a: 1}]
      - [a boolean, 'null', true, null]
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
      - [a string, an array, tea, [1, 2]]
      - [a string, a set, tea, {set: [1, 2]}]
      - [a string, an object, tea, {a: 1}]
      - [an array, 'null', [1, 2], null]
      - [an array, a boolean, [1, 2], true]
      - [an array, a number, [1, 2], 7]
      - [an array, a string, [1, 2], tea]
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

  - name: Ne tells <a> from <b>, with strict <strict>
    rules: [NE.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      Ne r0, r1, r2
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [a, b, strict]
      - [0, false, false]
      - [1, true, false]
      - [null, false, false]
      - [null, 0, false]
      - ['""', null, false]
      - ['"1"', 1, false]
      - ['"true"', true, false]
      - [[], {set: []}, false]
      - [{set: []}, {}, false]
      - [{}, [], false]
      - [[7], 7, false]
      - [[a], {object: [[0, a]]}, false]

  - name: Ne tells <a> from <b>, with strict <strict>
    rules: [NE.2, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Ne r0, r1, r2
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [a, b, strict]
      - [0, false, true]
      - [1, true, true]
      - [null, false, true]
      - [null, 0, true]
      - ['""', null, true]
      - ['"1"', 1, true]
      - ['"true"', true, true]
      - [[], {set: []}, true]
      - [{set: []}, {}, true]
      - [{}, [], true]
      - [[7], 7, true]
      - [[a], {object: [[0, a]]}, true]

  - name: Ne of <left> and <right> is Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Ne r0, r1, r2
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

  - name: Ne of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Ne r0, r1, r2
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [Undefined, 7]
      - [tea, Undefined]
      - [Undefined, null]
      - [Undefined, Undefined]

  - name: execution goes on after Ne of Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, Undefined
      Ne r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}
