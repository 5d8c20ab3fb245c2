# The feature builtins-sets.
machine: rvm

cases:
  - name: intersection of <arguments> is <wanted>
    rules: [BUILTIN_SETS.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, intersection, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{set: [{set: [1, 2, 3]}, {set: [2, 3, 4]}]}], {set: [2, 3]}]
      - [[{set: [{set: [1, 2, 3]}, {set: [1, 3]}, {set: [2, 3]}]}], {set: [3]}]
      - [[{set: [{set: [1]}, {set: [2]}]}], {set: []}]
      - [[{set: [{set: [1, 2]}]}], {set: [1, 2]}]
      - [[{set: [{set: []}, {set: [1]}]}], {set: []}]
      - [[{set: []}], {set: []}]

  - name: intersection of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, intersection, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[{set: [1]}]]]
      - [[{set: [1]}]]
      - [[{set: [{set: []}, {a: 1}]}]]

  - name: intersection of <arguments> faults when strict
    rules: [BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, intersection, [r1]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [[{set: [1]}]]

  - name: __builtin_sets.union of <arguments> is <wanted>
    rules: [BUILTIN_SETS.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, __builtin_sets.union, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{set: [1, 2]}, {set: [2, 3]}], {set: [1, 2, 3]}]
      - [[{set: [1]}, {set: ["1"]}], {set: [1, "1"]}]
      - [[{set: []}, {set: [[1]]}], {set: [[1]]}]
      - [[{set: []}, {set: []}], {set: []}]

  - name: __builtin_sets.union of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, __builtin_sets.union, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[1], {set: [2]}]]
      - [[{set: [1]}, 2]]

  - name: __builtin_sets.intersection of <arguments> is <wanted>
    rules: [BUILTIN_SETS.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, __builtin_sets.intersection, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{set: [1, 2]}, {set: [2, 3]}], {set: [2]}]
      - [[{set: [1]}, {set: ["1"]}], {set: []}]
      - [[{set: [[1], [2]]}, {set: [[1]]}], {set: [[1]]}]
      - [[{set: [1]}, {set: []}], {set: []}]

  - name: __builtin_sets.intersection of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, __builtin_sets.intersection, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[1], {set: [1]}]]
      - [[{set: []}, [1]]]
