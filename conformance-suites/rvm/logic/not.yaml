# Not: the negation of a boolean, and true for Undefined.
machine: rvm

cases:
  - name: Not of <a> is <wanted>, with strict <strict>
    rules: [NOT.1]
    code: |
      Load r1, <a>
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: <wanted>}
    table:
      - [a, wanted, strict]
      - [true, false, false]
      - [false, true, false]
      - [Undefined, true, false]

  - name: Not of <a> is <wanted>, with strict <strict>
    rules: [NOT.1, STRICT.1]
    code: |
      Load r1, <a>
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: <wanted>}
    table:
      - [a, wanted, strict]
      - [true, false, true]
      - [false, true, true]
      - [Undefined, true, true]

  - name: Not twice turns Undefined into false
    rules: [NOT.1]
    code: |
      Load r2, Undefined
      Not r1, r2
      Not r0, r1
      Return r0
    expect: {result: false}

  - name: Not of null is false
    rules: [NOT.2]
    code: |
      LoadNull r1
      Not r0, r1
      Return r0
    expect: {result: false}

  - name: Not refuses null when strict
    rules: [NOT.2]
    code: |
      LoadNull r1
      Not r0, r1
      Return r0
    strict: true
    expect: {fault: {one_of: [ArithmeticError, none]}, result: false}

  - name: Not refuses <a>, with strict <strict>
    rules: [NOT.2]
    code: |
      Load r1, <a>
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {fault: {one_of: [ArithmeticError, none]}, result: false}
    table:
      - [a, strict]
      - [7, false]
      - [7, true]
      - [tea, false]
      - [tea, true]
      - [[1, 2], false]
      - [[1, 2], true]
      - [{set: [1, 2]}, false]
      - [{set: [1, 2]}, true]
      - [{a: 1}, false]
      - [{a: 1}, true]
      - [0, false]
      - [1, false]
      - ['""', false]
      - ['"false"', false]
      - [[], false]
      - [{set: []}, false]
      - [{}, false]

  - name: Not of <a> is false, with strict <strict>
    rules: [NOT.3]
    code: |
      Load r1, <a>
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: false}
    table:
      - [a, strict]
      - [null, false]
      - [null, true]
      - [7, false]
      - [7, true]
      - [tea, false]
      - [tea, true]
      - [[1, 2], false]
      - [[1, 2], true]
      - [{set: [1, 2]}, false]
      - [{set: [1, 2]}, true]
      - [{a: 1}, false]
      - [{a: 1}, true]
      - [0, false]
      - [0, true]
      - ['""', false]
      - ['""', true]
      - [[], false]
      - [[], true]
