# The feature builtins-objects: subsets and paths.
machine: rvm

cases:
  - name: object.subset of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.7]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.subset, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1, b: 2}, {a: 1}], true]
      - [[{a: 1}, {a: 1, b: 2}], false]
      - [[{a: 1, b: 2}, {a: 1, b: 3}], false]
      - [[{a: 1}, {}], true]
      - [[{a: {b: 1, c: 2}}, {a: {b: 1}}], true]
      - [[{a: {b: 1}}, {a: 1}], false]
      - [[{a: 1}, {a: {}}], false]
      - [[{a: 1}, {a: {set: []}}], false]
      - [[{a: {set: [1]}}, {a: [1]}], false]
      - [[{a: {set: [1, 2]}}, {a: {set: [2]}}], true]
      - [[{set: [1, 2, 3]}, {set: [1, 3]}], true]
      - [[{set: [1, 2]}, {set: [2, 3]}], false]
      - [[{set: [1]}, {set: []}], true]
      - [[[1, 2, 3], [1, 2]], true]
      - [[[1, 2, 3], [2, 3]], true]
      - [[[1, 2, 3], [1, 2, 3]], true]
      - [[[1, 2, 3], [1, 3]], false]
      - [[[1, 2, 3], [2, 1]], false]
      - [[[1, 2], [1, 2, 3]], false]
      - [[[3, 2, 1], {set: [1, 3]}], true]
      - [[[3, 2, 1], {set: [0, 1]}], false]

  - name: object.subset of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.8]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.subset, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[1, 1], true]
      - [[ab, a], false]
      - [[{set: [1]}, [1]], false]
      - [[{a: 1}, {set: []}], false]
      - [[[], {}], false]
      - [[{a: [1, 2]}, {a: {set: [2]}}], true]

  - name: object.subset of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.9]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, object.subset, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[[1], []], true]
      - [[[], []], true]
      - [[{a: [1]}, {a: []}], true]

  - name: json.filter of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.10]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, json.filter, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1, b: 2}, [a]], {a: 1}]
      - [[{a: {b: 1, c: 2}, d: 3}, [a/b]], {a: {b: 1}}]
      - [[{a: {b: 1, c: 2, d: 3}}, {set: [a/b, a/d]}], {a: {b: 1, d: 3}}]
      - [[{a: {b: 1, c: 2}, d: 3}, [[a, c], d]], {a: {c: 2}, d: 3}]
      - [[{a: {b: 1}, c: {d: 2}}, [a]], {a: {b: 1}}]
      - [[{a/b: 1, c: 2}, [[a/b]]], {a/b: 1}]
      - [[{a: [5, 6, 7]}, [a/2, a/0]], {a: [5, 7]}]
      - [[{a: [{b: 1, c: 2}]}, [a/0/c]], {a: [{c: 2}]}]
      - [[{a: {set: [b, c]}}, [a/c]], {a: {set: [c]}}]
      - [[{a: {b: 1}}, [a/z, z]], {a: {}}]
      - [[{a: 1}, []], {}]

  - name: json.filter of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, json.filter, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[1], ["0"]]]
      - [[{a: 1}, a]]
      - [[{a: 1}, [1]]]

  - name: json.remove of <arguments> is <wanted>
    rules: [BUILTIN_OBJECTS.11]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, json.remove, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: 1, b: 2}, [a]], {b: 2}]
      - [[{a: {b: 1, c: 2}, d: 3}, [a/b]], {a: {c: 2}, d: 3}]
      - [[{a: {b: 1}, c: 2}, {set: [[a, b], c]}], {a: {}}]
      - [[{a: {b: 1, c: 2}}, [a/b, a]], {}]
      - [[{a: [5, 6, 7]}, [a/0, a/1]], {a: [7]}]
      - [[{a: [{b: 1, c: 2}]}, [a/0/c]], {a: [{b: 1}]}]
      - [[{a: {set: [b, c]}}, [a/c]], {a: {set: [b]}}]
      - [[{a: {b: 1}}, [a/z, z/b]], {a: {b: 1}}]
      - [[{a: 1}, []], {a: 1}]

  - name: json.remove of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, json.remove, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[1], ["0"]]]
      - [[{a: 1}, a]]
      - [[{a: 1}, [null]]]
