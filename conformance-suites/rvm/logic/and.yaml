# And: both operands are converted, with no short circuit.
machine: rvm

cases:
  - name: And of <a> and <b> is <wanted>, with strict <strict>
    rules: [AND.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      And r0, r1, r2
      Return r0
    strict: <strict>
    expect: {result: <wanted>}
    table:
      - [a, b, wanted, strict]
      - [false, false, false, false]
      - [false, true, false, false]
      - [true, false, false, false]
      - [true, true, true, false]

  - name: And of <a> and <b> is <wanted>, with strict <strict>
    rules: [AND.1, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      And r0, r1, r2
      Return r0
    strict: <strict>
    expect: {result: <wanted>}
    table:
      - [a, b, wanted, strict]
      - [false, false, false, true]
      - [false, true, false, true]
      - [true, false, false, true]
      - [true, true, true, true]

  - name: And of <a> and <b> is <wanted>, as null counts for true
    rules: [AND.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      And r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [null, null, true]
      - [null, true, true]
      - [null, false, false]
      - [true, null, true]
      - [false, null, false]

  - name: And refuses <a> with <b> when strict
    rules: [AND.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      And r0, r1, r2
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [a, b]
      - [null, null]
      - [null, true]
      - [null, false]
      - [true, null]
      - [false, null]
      - [1, true]
      - [false, tea]

  - name: And refuses <left> with <right>
    rules: [AND.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      And r0, r1, r2
      Return r0
    expect: {fault: ArithmeticError}
    table:
      - [left, right, a, b]
      - ['null', a number, null, 7]
      - ['null', a string, null, tea]
      - ['null', an array, null, [1, 2]]
      - ['null', a set, null, {set: [1, 2]}]
      - ['null', an object, null, {a: 1}]
      - [a boolean, a number, true, 7]
      - [a boolean, a string, true, tea]
      - [a boolean, an array, true, [1, 2]]
      - [a boolean, a set, true, {set: [1, 2]}]
      - [a boolean, an object, true, {a: 1}]
      - [a number, 'null', 7, null]
      - [a number, a boolean, 7, true]
      - [a number, a number, 7, 7]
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

  - name: And does not convert <a> and <b>
    rules: [AND.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      And r0, r1, r2
      Return r0
    expect: {fault: ArithmeticError}
    table:
      - [a, b]
      - [false, 7]
      - [7, false]
      - [false, 0]
      - [1, true]
      - ['""', false]
      - [true, '"true"']
      - [false, []]

  - name: And of <left> and <right> is Undefined
    rules: [UNDEFINED.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      And r0, r1, r2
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

  - name: And of <a> and <b> is Undefined when strict too
    rules: [UNDEFINED.2, STRICT.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      LoadNull r0
      And r0, r1, r2
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [a, b]
      - [Undefined, 7]
      - [tea, Undefined]
      - [Undefined, null]
      - [Undefined, Undefined]
      - [false, Undefined]
      - [Undefined, false]

  - name: execution goes on after And of Undefined
    rules: [UNDEFINED.2]
    code: |
      Load r1, Undefined
      And r2, r1, r1
      Load r0, after
      Return r0
    expect: {result: after}

  - name: And of <a> and <b> is Undefined, not false
    rules: [UNDEFINED.2]
    code: |
      Load r1, <a>
      Load r2, <b>
      And r0, r1, r2
      Return r0
    expect: {result: Undefined}
    table:
      - [a, b]
      - [false, Undefined]
      - [Undefined, false]
