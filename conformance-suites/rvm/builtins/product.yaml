# The feature builtins-aggregates.
machine: rvm

cases:
  - name: product of <arguments> is <wanted>
    rules: [BUILTIN_AGGREGATES.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, product, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[[2, 3, 4]], 24]
      - [[[3, 3]], 9]
      - [[{set: [2, 5]}], 10]
      - [[[-2, 3]], -6]
      - [[[7, 0]], 0]
      - [[[7]], 7]
      - [[[]], 1]
      - [[{set: []}], 1]
      - [[[0.5, 5]], 2.5]
      - [[[65536, 65536, 3]], 12884901888]

  - name: product of <arguments> is <wanted>
    rules: [BUILTIN_AGGREGATES.1, NUMBER.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, product, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[[4294967296, 4294967297]], 18446744078004518912]

  - name: product of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, product, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[7]]
      - [[{a: 2}]]
      - [[[2, "3"]]]
      - [[[0, null]]]

  - name: product of <arguments> faults when strict
    rules: [BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, product, [r1]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [[[2, "3"]]]
