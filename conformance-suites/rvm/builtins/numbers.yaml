# The feature builtins-numbers.
machine: rvm

cases:
  - name: ceil of <arguments> is <wanted>
    rules: [BUILTIN_NUMBERS.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, ceil, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[2.25], 3]
      - [[-2.75], -2]
      - [[-0.5], 0]
      - [[4.0], 4]
      - [[4294967296.5], 4294967297]
      - [[9007199254740993], 9007199254740993]

  - name: ceil of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, ceil, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [["1.5"]]

  - name: floor of <arguments> is <wanted>
    rules: [BUILTIN_NUMBERS.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, floor, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[2.75], 2]
      - [[-2.25], -3]
      - [[0.5], 0]
      - [[-4.0], -4]
      - [[9007199254740993], 9007199254740993]

  - name: floor of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, floor, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[1.5]]]

  - name: round of <arguments> is <wanted>
    rules: [BUILTIN_NUMBERS.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, round, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[2.25], 2]
      - [[2.75], 3]
      - [[2.5], 3]
      - [[3.5], 4]
      - [[-2.5], -3]
      - [[-2.25], -2]
      - [[9007199254740993], 9007199254740993]

  - name: round of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, round, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[null]]

  - name: round of <arguments> faults when strict
    rules: [BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, round, [r1]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [[null]]

  - name: numbers.range of <arguments> is <wanted>
    rules: [BUILTIN_NUMBERS.4]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, numbers.range, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[1, 4], [1, 2, 3, 4]]
      - [[1, -2], [1, 0, -1, -2]]
      - [[3, 3], [3]]
      - [[4294967295, 4294967297], [4294967295, 4294967296, 4294967297]]

  - name: numbers.range of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, numbers.range, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1.5, 3]]
      - [[1, 2.5]]
      - [["1", 3]]
      - [[1, null]]

  - name: numbers.range_step of <arguments> is <wanted>
    rules: [BUILTIN_NUMBERS.5]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, numbers.range_step, [r1, r2, r3]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[1, 7, 3], [1, 4, 7]]
      - [[1, 6, 3], [1, 4]]
      - [[7, 1, 3], [7, 4, 1]]
      - [[2, -3, 2], [2, 0, -2]]
      - [[1, 3, 1], [1, 2, 3]]
      - [[1, 3, 9], [1]]
      - [[3, 3, 2], [3]]

  - name: numbers.range_step of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, numbers.range_step, [r1, r2, r3]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[0.5, 3, 1]]
      - [[1, 3.5, 1]]
      - [[1, 3, 1.5]]
      - [[1, 3, "1"]]

  - name: numbers.range_step of <arguments> has no value
    rules: [BUILTIN_NUMBERS.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, numbers.range_step, [r1, r2, r3]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, 3, 0]]
      - [[3, 1, -1]]
      - [[1, 3, -1]]

  - name: rand.intn of <arguments> is <wanted>
    rules: [BUILTIN_NUMBERS.7]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, rand.intn, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[dice, 0], 0]
      - [[dice, 1], 0]

  - name: rand.intn of <seed> stays below its bound
    rules: [BUILTIN_NUMBERS.7]
    code: |
      Load r1, <seed>
      Load r2, 3
      BuiltinCall r0, rand.intn, [r1, r2]
      Return r0
    expect: {result: {one_of: [0, 1, 2]}}
    table:
      - [seed]
      - [a]
      - [b]
      - [a long seed of many words]

  - name: rand.intn answers the same arguments alike
    rules: [BUILTIN_NUMBERS.7]
    code: |
      Load r1, dice
      Load r2, 1000000000
      BuiltinCall r3, rand.intn, [r1, r2]
      BuiltinCall r4, rand.intn, [r1, r2]
      Sub r0, r3, r4
      Return r0
    expect: {result: 0}

  - name: rand.intn of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, rand.intn, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, 1]]
      - [[dice, "1"]]

  - name: numbers.range of <arguments> is <wanted>
    rules: [BUILTIN_NUMBERS.8]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, numbers.range, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[0, 9223372036854775807], Undefined]
      - [[9223372036854775807, -9223372036854775808], Undefined]
