# Gt: one of the four orderings. The order itself is in order.yaml.
machine: rvm

cases:
  - name: Gt of <a> and <b> is <wanted>, with strict <strict>
    rules: [GT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Gt r0, r1, r2
      Return r0
    strict: <strict>
    expect: {result: <wanted>}
    table:
      - [a, b, wanted, strict]
      - [null, null, false, false]
      - [1, 1.0, false, false]
      - [false, true, false, false]
      - [true, false, true, false]
      - [true, true, false, false]
      - [3, 8, false, false]
      - [8, 3, true, false]
      - [8, 8, false, false]
      - [-1.5, 1, false, false]
      - [1, -1.5, true, false]
      - [1, 1, false, false]
      - [pot, tea, false, false]
      - [tea, pot, true, false]
      - [tea, tea, false, false]
      - [[1, 2], [1, 3], false, false]
      - [[1, 3], [1, 2], true, false]
      - [[1, 3], [1, 3], false, false]
      - [{set: [1]}, {set: [2]}, false, false]
      - [{set: [2]}, {set: [1]}, true, false]
      - [{set: [2]}, {set: [2]}, false, false]
      - [{a: 1}, {a: 2}, false, false]
      - [{a: 2}, {a: 1}, true, false]
      - [{a: 2}, {a: 2}, false, false]

  - name: Gt of <a> and <b> is <wanted>, with strict <strict>
    rules: [GT.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      Gt r0, r1, r2
      Return r0
    strict: <strict>
    expect: {result: <wanted>}
    table:
      - [a, b, wanted, strict]
      - [null, null, false, true]
      - [1, 1.0, false, true]
      - [false, true, false, true]
      - [true, false, true, true]
      - [true, true, false, true]
      - [3, 8, false, true]
      - [8, 3, true, true]
      - [8, 8, false, true]
      - [-1.5, 1, false, true]
      - [1, -1.5, true, true]
      - [1, 1, false, true]
      - [pot, tea, false, true]
      - [tea, pot, true, true]
      - [tea, tea, false, true]
      - [[1, 2], [1, 3], false, true]
      - [[1, 3], [1, 2], true, true]
      - [[1, 3], [1, 3], false, true]
      - [{set: [1]}, {set: [2]}, false, true]
      - [{set: [2]}, {set: [1]}, true, true]
      - [{set: [2]}, {set: [2]}, false, true]
      - [{a: 1}, {a: 2}, false, true]
      - [{a: 2}, {a: 1}, true, true]
      - [{a: 2}, {a: 2}, false, true]

  - name: Gt of <left> and <right> is <wanted>
    rules: [ORDER.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      Gt r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [left, right, a, b, wanted]
      - ['null', a boolean, null, true, false]
      - ['null', a number, null, 7, false]
      - ['null', a string, null, tea, false]
      - ['null', an array, null, [1, 2], false]
      - ['null', a set, null, {set: [1, 2]}, false]
      - ['null', an object, null, {a: 1}, false]
      - [a boolean, 'null', true, null, true]
      - [a boolean, a number, true, 7, false]
      - [a boolean, a string, true, tea, false]
      - [a boolean, an array, true, [1, 2], false]
      - [a boolean, a set, true, {set: [1, 2]}, false]
      - [a boolean, an object, true, {a: 1}, false]
      - [a number, 'null', 7, null, true]
      - [a number, a boolean, 7, true, true]
      - [a number, a string, 7, tea, false]
      - [a number, an array, 7, [1, 2], false]
      - [a number, a set, 7, {set: [1, 2]}, false]
      - [a number, an object, 7, {a: 1}, false]
      - [a string, 'null', tea, null, true]
      - [a string, a boolean, tea, true, true]
      - [a string, a number, tea, 7, true]
      - [a string, an array, tea, [1, 2], false]
      - [a string, a set, tea, {set: [1, 2]}, false]
      - [a string, an object, tea, {a: 1}, false]
      - [an array, 'null', [1, 2], null, true]
      - [an array, a boolean, [1, 2], true, true]
      - [an array, a number, [1, 2], 7, true]
      - [an array, a string, [1, 2], tea, true]
      - [an array, a set, [1, 2], {set: [1, 2]}, false]
      - [an array, an object, [1, 2], {a: 1}, false]
      - [a set, 'null', {set: [1, 2]}, null, true]
      - [a set, a boolean, {set: [1, 2]}, true, true]
      - [a set, a number, {set: [1, 2]}, 7, true]
      - [a set, a string, {set: [1, 2]}, tea, true]
      - [a set, an array, {set: [1, 2]}, [1, 2], true]
      - [a set, an object, {set: [1, 2]}, {a: 1}, false]
      - [an object, 'null', {a: 1}, null, true]
      - [an object, a boolean, {a: 1}, true, true]
      - [an object, a number, {a: 1}, 7, true]
      - [an object, a string, {a: 1}, tea, true]
      - [an object, an array, {a: 1}, [1, 2], true]
      - [an object, a set, {a: 1}, {set: [1, 2]}, true]

  - name: Gt refuses <left> with <right> when strict
    rules: [ORDER.4]
    code: |
      Load r1, <a>
      Load r2, <b>
      Gt r0, r1, r2
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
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

  - name: Gt of <left> and <right> is Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Gt r0, r1, r2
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

  - name: Gt of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      Gt r0, r1, r2
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [Undefined, 7]
      - [tea, Undefined]
      - [Undefined, null]
      - [Undefined, Undefined]

  - name: execution goes on after Gt of Undefined
    rules: [UNDEFINED.1]
    code: |
      Load r1, Undefined
      Gt r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}
