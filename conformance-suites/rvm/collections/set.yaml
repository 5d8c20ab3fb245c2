# SetNew, SetAdd and SetCreate.
machine: rvm

cases:
  - name: SetNew writes an empty set
    rules: [SET_NEW.1]
    code: |
      SetNew r0
      Return r0
    expect: {result: {set: []}}

  - name: SetNew replaces <old>
    rules: [SET_NEW.1]
    code: |
      Load r3, <old>
      SetNew r3
      Return r3
    expect: {result: {set: []}}
    table:
      - [old]
      - [{set: [1, 2]}]
      - [tea]

  - name: each SetNew starts afresh
    rules: [SET_NEW.1]
    code: |
      Load r3, 1
      SetNew r1
      SetAdd r1, r3
      SetNew r2
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [{set: [1]}, {set: []}]}

  - name: SetAdd adds <kind> as one member
    rules: [SET_ADD.1]
    code: |
      Load r0, {set: [z]}
      Load r1, <value>
      SetAdd r0, r1
      Return r0
    expect: {result: {set: [z, <value>]}}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: SetAdd does not add <kind> twice
    rules: [SET_ADD.1]
    code: |
      Load r1, {set: [z, <value>]}
      Load r2, <value>
      SetAdd r1, r2
      Count r0, r1
      Return r0
    expect: {result: 2}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: SetAdd of <b> to <a> gives <wanted>
    rules: [SET_ADD.1]
    code: |
      Load r0, {set: <a>}
      Load r1, <b>
      SetAdd r0, r1
      Return r0
    expect: {result: {set: <wanted>}}
    table:
      - [a, b, wanted]
      - [[], 1, [1]]
      - [[1, 3], 2, [1, 2, 3]]
      - [[1, 3], 3, [1, 3]]
      - [[1], 1.0, [1]]
      - [[1], '"1"', [1, "1"]]
      - [[], false, [false]]
      - [[], {set: []}, [{set: []}]]

  - name: SetAdd keeps the integer that is there in place of an equal double
    rules: [SET_ADD.1, NUMBER.3]
    code: |
      Load r1, {set: [2]}
      Load r2, 2.0
      SetAdd r1, r2
      BuiltinCall r3, max, [r1]
      Load r4, 1000000000000000000
      Add r0, r3, r4
      Sub r0, r0, r4
      Return r0
    expect: {result: 2}

  - name: SetAdd refuses to add to <kind>
    rules: [SET_ADD.2]
    code: |
      Load r0, <value>
      Load r1, 1
      SetAdd r0, r1
      Return r0
    expect: {fault: RegisterNotSet}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: SetCreate of <registers> has the members <wanted>
    rules: [SET_CREATE.1]
    code: |
      Load r0, old
      Load r1, a
      Load r2, b
      Load r3, c
      Load r4, a
      SetCreate r0, <registers>
      Return r0
    expect: {result: {set: <wanted>}}
    table:
      - [registers, wanted]
      - [[], []]
      - [[r2], [b]]
      - [[r3, r1, r2], [a, b, c]]
      - [[r1, r1], [a]]
      - [[r1, r2, r4], [a, b]]
      - [[r1, r1, r1, r1, r1, r1, r1, r1, r2, r3], [a, b, c]]

  - name: SetCreate counts a repeated value once
    rules: [SET_CREATE.1]
    code: |
      Load r1, [1]
      Load r2, b
      Load r3, [1]
      SetCreate r4, [r1, r2, r3, r2]
      Count r0, r4
      Return r0
    expect: {result: 2}

  - name: SetCreate takes <kind>
    rules: [SET_CREATE.1]
    code: |
      Load r1, <value>
      SetCreate r0, [r1]
      Return r0
    expect: {result: {set: [<value>]}}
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

  - name: SetCreate is Undefined with Undefined among <registers>
    rules: [SET_CREATE.2]
    code: |
      Load r0, old
      Load r1, a
      Load r2, b
      Load r9, Undefined
      SetCreate r0, <registers>
      Return r0
    expect: {result: Undefined}
    table:
      - [registers]
      - [[r9]]
      - [[r9, r1, r2]]
      - [[r1, r9, r2]]
      - [[r1, r2, r9]]
      - [[r9, r9]]

  - name: execution goes on after SetCreate of Undefined, with strict <strict>
    rules: [SET_CREATE.2]
    code: |
      Load r9, Undefined
      SetCreate r1, [r9]
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [strict]
      - [false]

  - name: execution goes on after SetCreate of Undefined, with strict <strict>
    rules: [SET_CREATE.2, STRICT.1]
    code: |
      Load r9, Undefined
      SetCreate r1, [r9]
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [strict]
      - [true]
