# Contains: whether a collection holds a value.
machine: rvm

cases:
  - name: Contains finds <kind> in an array
    rules: [CONTAINS.1]
    code: |
      Load r1, [z, <b>]
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    expect: {result: true}
    table:
      - [kind, b]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: Contains finds <kind> in a set
    rules: [CONTAINS.1]
    code: |
      Load r1, {set: [z, <b>]}
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    expect: {result: true}
    table:
      - [kind, b]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: Contains finds <kind> in an object's values
    rules: [CONTAINS.1]
    code: |
      Load r1, {y: z, z: <b>}
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    expect: {result: true}
    table:
      - [kind, b]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: Contains does not find <right> in <left> without it
    rules: [CONTAINS.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    expect: {result: false}
    table:
      - [left, right, a, b]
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

  - name: Contains of <a> and <b> is <wanted>
    rules: [CONTAINS.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [[a, b, c], a, true]
      - [[a, b, c], b, true]
      - [[a, b, c], 0, false]
      - [[a, a], a, true]
      - [[], null, false]
      - [[1], 1.0, true]
      - [[1], '"1"', false]
      - [[false], false, true]
      - [[0], false, false]
      - [[[1]], 1, false]
      - [[teapot], tea, false]
      - [{set: []}, null, false]
      - [{set: [1.0]}, 1, true]
      - [{set: [a, b]}, 0, false]
      - [{set: [1, 2]}, {set: [1]}, false]
      - [{set: [{set: [1, 2]}]}, {set: [2, 1]}, true]
      - [{}, null, false]
      - [{a: 1, b: 2}, 1, true]
      - [{a: 1}, 1.0, true]
      - [{a: false}, false, true]
      - [{a: {b: 1}}, 1, false]
      - [{a: 1}, [a, 1], false]

  - name: Contains of <a> and <b> is <wanted> when strict too
    rules: [CONTAINS.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    strict: true
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [[1, a], a, true]
      - [{set: [1]}, a, false]

  - name: Contains finds <kind> among the keys of an object
    rules: [CONTAINS.2]
    code: |
      Load r1, {object: [[z, z], [<b>, z]]}
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    expect: {result: {one_of: [false, true]}}
    table:
      - [kind, b]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: Contains finds a key whose value is <value>
    rules: <rules>
    code: |
      Load r1, {a: <value>}
      Load r2, a
      Contains r0, r1, r2
      Return r0
    expect: {result: {one_of: [false, true]}}
    table:
      - [value, rules]
      - [false, [CONTAINS.2]]
      - [null, [CONTAINS.2]]
      - [Undefined, [CONTAINS.2, VALUE.4]]

  - name: Contains of <left> and <right> is false
    rules: [CONTAINS.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    expect: {result: false}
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

  - name: Contains of <a> and <b> is false, with strict <strict>
    rules: [CONTAINS.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Contains r0, r1, r2
      Return r0
    strict: <strict>
    expect: {result: false}
    table:
      - [a, b, strict]
      - [teapot, tea, false]
      - [teapot, tea, true]
      - [tea, '""', false]
      - [tea, '""', true]
      - [Undefined, 1, false]
      - [Undefined, 1, true]

  - name: Contains passes over the keys of an object
    rules: [CONTAINS.2]
    code: |
      Load r1, {ann: 1}
      Load r2, ann
      Contains r0, r1, r2
      Return r0
    expect: {result: false}
