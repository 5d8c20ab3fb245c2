# Any value can be a key or a member.
machine: rvm

cases:
  - name: <kind> serves as a key
    rules: [VALUE.3]
    code: |
      Load r1, {other: 0}
      Load r2, <key>
      Load r3, found
      ObjectSet r1, r2, r3
      Load r4, <key>
      Index r0, r1, r4
      Return r0
    expect: {result: found}
    table:
      - [kind, key]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: <a> and <b> are two members and two keys
    rules: [VALUE.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      SetCreate r3, [r1, r2]
      Count r3, r3
      Load r4, {}
      ObjectSet r4, r1, r1
      ObjectSet r4, r2, r2
      Count r4, r4
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [2, 2]}
    table:
      - [a, b]
      - [1, '"1"']
      - [1, true]
      - [0, false]
      - [null, false]
      - [null, '"null"']
      - [1, 1.5]
      - [tea, Tea]
      - [Aa, BB]
      - [[], {set: []}]
      - [{set: []}, {}]
      - [[1, 2], [2, 1]]
      - [[1], '"[1]"']
      - [{a: 1}, {a: 2}]
      - [9007199254740992, 9007199254740993]

  - name: <a> and <b> are one member and one key
    rules: [VALUE.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      SetCreate r3, [r1, r2]
      Count r3, r3
      Load r4, {}
      ObjectSet r4, r1, r1
      ObjectSet r4, r2, r2
      Count r4, r4
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [1, 1]}
    table:
      - [a, b]
      - [1, 1.0]
      - [1.0, 1]
      - [0, -0.0]
      - [4294967296, 4294967296.0]
      - [[1], [1.0]]
      - [{set: [1, 2]}, {set: [2.0, 1]}]
      - [{a: 1, b: 2}, {b: 2, a: 1.0}]
