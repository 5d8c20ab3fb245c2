# ArrayNew, ArrayPush and ArrayCreate.
machine: rvm

cases:
  - name: ArrayNew writes an empty array
    rules: [ARRAY_NEW.1]
    code: |
      ArrayNew r0
      Return r0
    expect: {result: []}

  - name: ArrayNew replaces <old>
    rules: [ARRAY_NEW.1]
    code: |
      Load r3, <old>
      ArrayNew r3
      Return r3
    expect: {result: []}
    table:
      - [old]
      - [[1, 2]]
      - [tea]

  - name: each ArrayNew starts afresh
    rules: [ARRAY_NEW.1]
    code: |
      Load r3, 1
      ArrayNew r1
      ArrayPush r1, r3
      ArrayNew r2
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [[1], []]}

  - name: ArrayPush adds <kind> as one last item
    rules: [ARRAY_PUSH.1]
    code: |
      Load r0, [z, y]
      Load r1, <value>
      ArrayPush r0, r1
      Return r0
    expect: {result: [z, y, <value>]}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: ArrayPush of <b> to <a> gives <wanted>
    rules: [ARRAY_PUSH.1]
    code: |
      Load r0, <a>
      Load r1, <b>
      ArrayPush r0, r1
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [[], 1, [1]]
      - [[1], 1, [1, 1]]
      - [[1, 2], 1, [1, 2, 1]]
      - [[], [], [[]]]
      - [[], false, [false]]

  - name: ArrayPush keeps the order of pushing
    rules: [ARRAY_PUSH.1]
    code: |
      ArrayNew r0
      Load r1, 3
      ArrayPush r0, r1
      Load r1, 1
      ArrayPush r0, r1
      Load r1, 2
      ArrayPush r0, r1
      Return r0
    expect: {result: [3, 1, 2]}

  - name: ArrayPush refuses to add to <kind>
    rules: [ARRAY_PUSH.2]
    code: |
      Load r0, <value>
      Load r1, 1
      ArrayPush r0, r1
      Return r0
    expect: {fault: RegisterNotArray}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: ArrayCreate of <registers> gives <wanted>
    rules: [ARRAY_CREATE.1]
    code: |
      Load r0, old
      Load r1, a
      Load r2, b
      Load r3, c
      ArrayCreate r0, <registers>
      Return r0
    expect: {result: <wanted>}
    table:
      - [registers, wanted]
      - [[], []]
      - [[r2], [b]]
      - [[r1, r2, r3], [a, b, c]]
      - [[r3, r1, r2], [c, a, b]]
      - [[r1, r1, r2, r1], [a, a, b, a]]
      - [[r1, r2, r3, r1, r2, r3, r1, r2, r3, r3], [a, b, c, a, b, c, a, b, c, c]]

  - name: ArrayCreate takes 300 registers
    rules: [ARRAY_CREATE.1]
    code: |
      Load r1, a
      ArrayCreate r2, [<twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>, <twenty>]
      Count r0, r2
      Return r0
    expect: {result: 300}
    table:
      - [twenty]
      - ['r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1, r1']

  - name: ArrayCreate takes <kind>
    rules: [ARRAY_CREATE.1]
    code: |
      Load r1, <value>
      ArrayCreate r0, [r1]
      Return r0
    expect: {result: [<value>]}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [false, false]

  - name: ArrayCreate is Undefined with Undefined among <registers>
    rules: [ARRAY_CREATE.2]
    code: |
      Load r0, old
      Load r1, a
      Load r2, b
      Load r9, Undefined
      ArrayCreate r0, <registers>
      Return r0
    expect: {result: Undefined}
    table:
      - [registers]
      - [[r9]]
      - [[r9, r1, r2]]
      - [[r1, r9, r2]]
      - [[r1, r2, r9]]
      - [[r9, r9]]

  - name: execution goes on after ArrayCreate of Undefined, with strict <strict>
    rules: [ARRAY_CREATE.2]
    code: |
      Load r9, Undefined
      ArrayCreate r1, [r9]
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [strict]
      - [false]

  - name: execution goes on after ArrayCreate of Undefined, with strict <strict>
    rules: [ARRAY_CREATE.2, STRICT.1]
    code: |
      Load r9, Undefined
      ArrayCreate r1, [r9]
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [strict]
      - [true]
