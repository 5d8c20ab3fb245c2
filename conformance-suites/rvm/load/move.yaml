# Move: a copy from one register to another.
machine: rvm

cases:
  - name: Move copies <kind> over what was there
    rules: [MOVE.1]
    code: |
      Load r1, <value>
      Load r2, old
      Move r2, r1
      Return r2
    expect: {result: <value>}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: Move leaves <kind> in its source
    rules: [MOVE.1]
    code: |
      Load r1, <value>
      Load r2, old
      Move r2, r1
      Return r1
    expect: {result: <value>}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: Move of a register to itself changes nothing
    rules: [MOVE.1]
    code: |
      Load r1, tea
      Move r1, r1
      Return r1
    expect: {result: tea}

  - name: a moved value stays when its source is written again
    rules: [MOVE.1]
    code: |
      Load r1, tea
      Move r2, r1
      Load r1, pot
      Return r2
    expect: {result: tea}

  - name: three moves swap two registers
    rules: [MOVE.1]
    code: |
      Load r1, tea
      Load r2, pot
      Move r3, r1
      Move r1, r2
      Move r2, r3
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [pot, tea]}
