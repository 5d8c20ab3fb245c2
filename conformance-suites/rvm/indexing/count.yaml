# Count: the size of a collection.
machine: rvm

cases:
  - name: Count of <a> is <wanted>
    rules: [COUNT.1]
    code: |
      Load r0, old
      Load r1, <a>
      Count r0, r1
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[], 0]
      - [[null], 1]
      - [[a, a, a], 3]
      - [[[1, 2, 3], []], 2]
      - [{set: []}, 0]
      - [{set: [false]}, 1]
      - [{set: [1, "1", [1]]}, 3]
      - [{}, 0]
      - [{a: null}, 1]
      - [{a: 1, b: 1, c: {d: 1, e: 1}}, 3]

  - name: Count gives a number that can be added
    rules: [COUNT.1, STRICT.1]
    code: |
      Load r1, [a, b]
      Count r2, r1
      Add r0, r2, r2
      Return r0
    strict: true
    expect: {result: 4}

  - name: Count of <a> is Undefined, with strict <strict>
    rules: [COUNT.2]
    code: |
      Load r0, old
      Load r1, <a>
      Count r0, r1
      Return r0
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [a, strict]
      - [null, false]
      - [null, true]
      - [true, false]
      - [true, true]
      - [7, false]
      - [7, true]
      - [tea, false]
      - [tea, true]
      - ['""', false]
      - ['""', true]
      - [Undefined, false]
      - [Undefined, true]

  - name: <a> has no length to count
    rules: [COUNT.3]
    tags: ['regardless:COUNT.2']
    code: |
      Load r0, old
      Load r1, <a>
      Count r0, r1
      Return r0
    expect: {result: Undefined}
    table:
      - [a]
      - [null]
      - [false]
      - [0]
      - [2.5]
