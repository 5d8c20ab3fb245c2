# ObjectSet: a value under a key.
machine: rvm

cases:
  - name: ObjectSet of <key> to <value> in <old> gives <new>
    rules: [OBJECT_SET.1]
    code: |
      Load r0, <old>
      Load r1, <key>
      Load r2, <value>
      ObjectSet r0, r1, r2
      Return r0
    expect: {result: <new>}
    table:
      - [old, key, value, new]
      - [{}, a, b, {a: b}]
      - [{a: 1}, b, 2, {a: 1, b: 2}]
      - [{b: 2}, a, 1, {a: 1, b: 2}]
      - [{a: 1, b: 2}, a, 3, {a: 3, b: 2}]
      - [{a: 1}, a, 1, {a: 1}]
      - [{a: 1}, a, null, {a: null}]
      - [{a: 1}, a, false, {a: false}]
      - [{a: {x: 1}}, a, {y: 2}, {a: {y: 2}}]
      - [{a: 1}, A, 2, {a: 1, A: 2}]
      - [{}, '""', 1, {"": 1}]
      - [{object: [[1, a]]}, 1.0, b, {object: [[1, b]]}]
      - [{object: [[1, a]]}, '"1"', b, {object: [[1, a], ["1", b]]}]

  - name: ObjectSet takes <kind> for a key
    rules: [OBJECT_SET.1]
    code: |
      Load r0, {}
      Load r1, <key>
      Load r2, z
      ObjectSet r0, r1, r2
      Return r0
    expect: {result: {object: [[<key>, z]]}}
    table:
      - [kind, key]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: ObjectSet takes <kind> for a value
    rules: [OBJECT_SET.1]
    code: |
      Load r0, {}
      Load r1, z
      Load r2, <value>
      ObjectSet r0, r1, r2
      Return r0
    expect: {result: {z: <value>}}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: ObjectSet refuses to put in <kind>
    rules: [OBJECT_SET.2]
    code: |
      Load r0, <value>
      Load r1, 0
      Load r2, z
      ObjectSet r0, r1, r2
      Return r0
    expect: {fault: RegisterNotObject}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [Undefined, Undefined]
