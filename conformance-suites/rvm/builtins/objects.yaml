# The feature builtins-objects: reading, choosing and merging keys.
machine: rvm

cases:
  - name: object.get of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, object.get, [r1, r2, r3]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1}, a, 9], 1]
      - [[{a: 1}, b, 9], 9]
      - [[{a: false}, a, 9], false]
      - [[{a: null}, a, 9], null]
      - [[{object: [[1, a]]}, 1, z], a]
      - [[{object: [[1, a]]}, "1", z], z]
      - [[{a: {b: 2}}, [a, b], 9], 2]
      - [[{a: [5, 6]}, [a, 1], 9], 6]
      - [[{a: [5, 6]}, [a, 2], 9], 9]
      - [[{a: {b: 2}}, [b, a], 9], 9]
      - [[{a: 1}, [a, b], 9], 9]
      - [[{a: 1}, [], 9], {a: 1}]

  - name: object.get of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, object.get, [r1, r2, r3]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[5], 0, 9]]
      - [[null, a, 9]]

  - name: object.get of <arguments> faults when strict
    rules: [BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, object.get, [r1, r2, r3]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [[null, a, 9]]

  - name: object.keys of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, object.keys, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1, b: {c: 2}}], {set: [a, b]}]
      - [[{object: [[1, a], [[2], b]]}], {set: [1, [2]]}]
      - [[{}], {set: []}]

  - name: object.keys of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, object.keys, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[a]]]
      - [[{set: [a]}]]

  - name: object.filter of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.filter, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1, b: 2, c: 3}, [c, a, z]], {a: 1, c: 3}]
      - [[{a: 1, b: 2}, {set: [b]}], {b: 2}]
      - [[{a: 1, b: 2}, {a: b}], {a: 1}]
      - [[{a: {b: 1, c: 2}}, [a, b]], {a: {b: 1, c: 2}}]
      - [[{a: 1}, []], {}]

  - name: object.filter of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.filter, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[a], [0]]]
      - [[{a: 1}, a]]

  - name: object.remove of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.4]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.remove, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1, b: 2, c: 3}, [c, a, z]], {b: 2}]
      - [[{a: 1, b: 2}, {set: [b]}], {a: 1}]
      - [[{a: 1, b: 2}, {a: b}], {b: 2}]
      - [[{a: {b: 1}}, [b]], {a: {b: 1}}]
      - [[{a: 1}, []], {a: 1}]

  - name: object.remove of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.remove, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[{set: [a]}, [a]]]
      - [[{a: 1}, a]]

  - name: object.union of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.5]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.union, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1}, {b: 2}], {a: 1, b: 2}]
      - [[{a: 1}, {a: 2}], {a: 2}]
      - [[{a: {b: 1, c: 1}}, {a: {c: 2, d: 2}}], {a: {b: 1, c: 2, d: 2}}]
      - [[{a: {b: 1}}, {a: null}], {a: null}]
      - [[{a: 1}, {a: {b: 2}}], {a: {b: 2}}]
      - [[{a: [1]}, {a: [2]}], {a: [2]}]
      - [[{}, {}], {}]

  - name: object.union of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.union, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[{a: 1}, [1]]]
      - [[null, {a: 1}]]

  - name: object.union_n of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.6]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, object.union_n, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[[{a: 1}, {a: 2, b: 2}, {a: 3}]], {a: 3, b: 2}]
      - [[[{a: {b: 1}}, {a: {c: 2}}]], {a: {b: 1, c: 2}}]
      - [[[{a: {b: 1}}, {a: 0}, {a: {c: 2}}]], {a: {c: 2}}]
      - [[[{a: 1}]], {a: 1}]
      - [[[]], {}]

  - name: object.union_n of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, object.union_n, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[{a: 1}]]
      - [[[{a: 1}, 2]]]
