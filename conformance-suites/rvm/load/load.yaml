# Load: a literal into a register.
machine: rvm

cases:
  - name: Load writes <kind> over what was there
    rules: [LOAD.1]
    code: |
      Load r1, old
      Load r1, <value>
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

  - name: Load of literal <index> gives <wanted>
    rules: [LOAD.1]
    code: |
      .literals [first, second, third]
      Load r0, {index: <index>}
      Return r0
    expect: {result: <wanted>}
    table:
      - [index, wanted]
      - [0, first]
      - [1, second]
      - [2, third]

  - name: one literal can be loaded twice
    rules: [LOAD.1]
    code: |
      .literals [tea]
      Load r1, {index: 0}
      Load r2, {index: 0}
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [tea, tea]}

  - name: Load refuses literal <index> of three, in mode <mode>
    rules: [LOAD.2]
    code: |
      .literals [first, second, third]
      Load r0, {index: <index>}
      Return r0
    mode: <mode>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [index, mode]
      - [3, run-to-completion]
      - [4, run-to-completion]
      - [256, run-to-completion]
      - [32768, run-to-completion]
      - [65535, run-to-completion]
      - [3, suspendable]

  - name: Load refuses literal 0 when there are none
    rules: [LOAD.2]
    code: |
      Load r0, {index: 0}
      Return r0
    expect: {fault: LiteralIndexOutOfBounds}
