# ArrayPushDefined: ArrayPush that passes over Undefined.
machine: rvm

cases:
  - name: ArrayPushDefined of <value> gives <wanted>
    rules: [ARRAY_PUSH_DEFINED.1]
    code: |
      Load r0, [7]
      Load r1, <value>
      ArrayPushDefined r0, r1
      Return r0
    expect: {result: <wanted>}
    table:
      - [value, wanted]
      - [null, [7, null]]
      - [true, [7, true]]
      - [7, [7, 7]]
      - [tea, [7, tea]]
      - [[1, 2], [7, [1, 2]]]
      - [{set: [1, 2]}, [7, {set: [1, 2]}]]
      - [{a: 1}, [7, {a: 1}]]
      - [Undefined, [7]]
      - [false, [7, false]]
      - [0, [7, 0]]
      - ['""', [7, '']]
      - [[], [7, []]]

  - name: ArrayPushDefined leaves a copy of its array, and can push the array itself
    rules: [ARRAY_PUSH_DEFINED.1, VALUE.2]
    code: |
      Load r1, [1]
      Move r2, r1
      ArrayPushDefined r1, r1
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [[1, [1]], [1]]}

  - name: an Undefined value fails no iteration (<mode>)
    rules: [ARRAY_PUSH_DEFINED.1]
    code: |2
              Load r1, [{a: 1}, {}, {a: 3}]
              ArrayNew r0
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   IndexLiteral r5, r3, a
              ArrayPushDefined r0, r5
              LoopNext body, done
      done:   ArrayPush r0, r4
              Return r0
    mode: <mode>
    expect: {result: [1, 3, true]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: ArrayPushDefined refuses <target> for an array
    rules: [ARRAY_PUSH_DEFINED.2]
    code: |
      Load r0, <target>
      Load r1, 1
      ArrayPushDefined r0, r1
      Return r0
    expect: {fault: RegisterNotArray}
    table:
      - [target]
      - [null]
      - [true]
      - [7]
      - [tea]
      - [{set: [1, 2]}]
      - [{a: 1}]
      - [Undefined]

  - name: with an Undefined value, ArrayPushDefined does not look for an array
    rules: [ARRAY_PUSH_DEFINED.2]
    code: |
      Load r0, tea
      Load r1, Undefined
      ArrayPushDefined r0, r1
      Return r0
    expect: {result: tea}

  - name: <instruction> is outside the window
    rules: [REGISTER.3]
    from: 0.15
    code: |
      .window 4
      LoadTrue r1
      ArrayNew r2
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['ArrayPushDefined r2, r4']
