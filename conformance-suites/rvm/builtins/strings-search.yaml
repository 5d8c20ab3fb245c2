# The feature builtins-strings: looking for one string in another.
machine: rvm

cases:
  - name: startswith of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, startswith, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[kettle, ket], true]
      - [[kettle, kettle], true]
      - [[kettle, ""], true]
      - [["", ""], true]
      - [[kettle, ett], false]
      - [[kettle, tle], false]
      - [[kettle, Ket], false]
      - [[ket, kettle], false]
      - [[kettle, "k.t"], false]

  - name: startswith of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, startswith, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[12, "1"]]
      - [["12", 1]]
      - [[[a], a]]

  - name: endswith of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, endswith, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[kettle, tle], true]
      - [[kettle, kettle], true]
      - [[kettle, ""], true]
      - [[kettle, ttl], false]
      - [[kettle, ket], false]
      - [[kettle, TLE], false]
      - [[tle, kettle], false]

  - name: endswith of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, endswith, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[null, a]]
      - [[a, [a]]]

  - name: strings.any_prefix_match of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.any_prefix_match, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[kettle, ket], true]
      - [[kettle, tle], false]
      - [[[pot, kettle], ket], true]
      - [[kettle, [x, ket]], true]
      - [[{set: [cup, pot]}, {set: [a, po]}], true]
      - [[[cup, pot], [up, ot]], false]
      - [[[ke], [kettle]], false]
      - [[[], [""]], false]
      - [[[a], []], false]

  - name: strings.any_prefix_match of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.any_prefix_match, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, a]]
      - [[a, {a: a}]]
      - [[[a, 1], a]]
      - [[[], [1]]]

  - name: strings.any_suffix_match of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.4]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.any_suffix_match, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[kettle, tle], true]
      - [[kettle, ket], false]
      - [[[pot, kettle], [x, tle]], true]
      - [[{set: [cup, pot]}, {set: [a, ot]}], true]
      - [[[le], [kettle]], false]
      - [[[], a], false]

  - name: strings.any_suffix_match of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.any_suffix_match, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[null, a]]
      - [[a, [a, 1]]]

  - name: indexof of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.5]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, indexof, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[banana, b], 0]
      - [[banana, an], 1]
      - [[bananas, s], 6]
      - [[banana, x], -1]
      - [[ban, banana], -1]
      - [["", a], -1]
      - [["é😀a", a], 2]

  - name: indexof of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, indexof, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[a], a]]
      - [[a1, 1]]

  - name: indexof_n of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.6]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, indexof_n, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[banana, a], [1, 3, 5]]
      - [[banana, ana], [1, 3]]
      - [[banana, banana], [0]]
      - [[banana, x], []]
      - [["😀a😀a", a], [1, 3]]

  - name: indexof_n of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, indexof_n, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, a]]
      - [[a, null]]

  - name: indexof of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.7]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, indexof, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[ab, ""], 0]
      - [["", ""], -1]

  - name: indexof_n of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.7]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, indexof_n, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["a😀b", ""], [0, 1, 2]]
      - [["", ""], []]

  - name: strings.count of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.8]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.count, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[banana, a], 3]
      - [[banana, an], 2]
      - [[banana, banana], 1]
      - [[banana, x], 0]
      - [[a, ab], 0]
      - [["", a], 0]
      - [["😀😁😀", "😀"], 2]

  - name: strings.count of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.count, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[a], a]]
      - [["11", 1]]

  - name: strings.count of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.9]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.count, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[aaaa, aa], 2]
      - [[aaa, aa], 1]
      - [[banana, ana], 1]
      - [["a😀", ""], 3]
      - [["", ""], 1]
