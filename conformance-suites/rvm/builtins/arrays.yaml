# The feature builtins-arrays.
machine: rvm

cases:
  - name: array.concat of <arguments> is <wanted>
    rules: [BUILTIN_ARRAYS.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, array.concat, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[[2, 1], [3, 1]], [2, 1, 3, 1]]
      - [[[[1]], [[], a]], [[1], [], a]]
      - [[[], [1]], [1]]
      - [[[1], []], [1]]
      - [[[], []], []]

  - name: array.concat of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, array.concat, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[1], 2]]
      - [[{set: [1]}, [2]]]
      - [[a, b]]

  - name: array.reverse of <arguments> is <wanted>
    rules: [BUILTIN_ARRAYS.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, array.reverse, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[[1, 3, 2]], [2, 3, 1]]
      - [[[[1, 2], a]], [a, [1, 2]]]
      - [[[]], []]

  - name: array.reverse of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, array.reverse, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[ab]]
      - [[{set: [1, 2]}]]

  - name: array.slice of <arguments> is <wanted>
    rules: [BUILTIN_ARRAYS.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, array.slice, [r1, r2, r3]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[[a, b, c, d], 1, 3], [b, c]]
      - [[[a, b, c, d], 0, 4], [a, b, c, d]]
      - [[[a, b, c, d], -1, 2], [a, b]]
      - [[[a, b, c, d], 2, 9], [c, d]]
      - [[[a, b, c, d], 2, 2], []]
      - [[[a, b, c, d], 3, 1], []]
      - [[[a, b, c, d], 1, -1], []]
      - [[[a, b, c, d], 7, 9], []]
      - [[[a, b, c, d], 3, 4294967296], [d]]
      - [[[], 0, 1], []]

  - name: array.slice of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, array.slice, [r1, r2, r3]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[abc, 0, 1]]
      - [[[a], "0", 1]]
      - [[[a], 0, null]]
      - [[[a, b], 0.5, 1]]
      - [[[a, b], 0, 1.5]]

  - name: array.slice of <arguments> faults when strict
    rules: [BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, array.slice, [r1, r2, r3]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [[abc, 0, 1]]
