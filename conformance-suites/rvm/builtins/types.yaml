# The feature builtins-types.
machine: rvm

cases:
  - name: is_null of <arguments> is <wanted>
    rules: [BUILTIN_TYPES.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, is_null, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[null], true]
      - [[false], false]
      - [[0], false]
      - [["1"], false]
      - [[[]], false]
      - [[{set: []}], false]
      - [[{}], false]

  - name: is_number of <arguments> is <wanted>
    rules: [BUILTIN_TYPES.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, is_number, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[null], false]
      - [[false], false]
      - [[0], true]
      - [[1.5], true]
      - [["1"], false]
      - [[[]], false]
      - [[{set: []}], false]
      - [[{}], false]

  - name: is_string of <arguments> is <wanted>
    rules: [BUILTIN_TYPES.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, is_string, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[null], false]
      - [[false], false]
      - [[0], false]
      - [[""], true]
      - [["1"], true]
      - [[[]], false]
      - [[{set: []}], false]
      - [[{}], false]

  - name: is_array of <arguments> is <wanted>
    rules: [BUILTIN_TYPES.4]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, is_array, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[null], false]
      - [[false], false]
      - [[0], false]
      - [["1"], false]
      - [[[]], true]
      - [[[1]], true]
      - [[{set: []}], false]
      - [[{}], false]

  - name: is_set of <arguments> is <wanted>
    rules: [BUILTIN_TYPES.5]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, is_set, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[null], false]
      - [[false], false]
      - [[0], false]
      - [["1"], false]
      - [[[]], false]
      - [[{set: []}], true]
      - [[{set: [1]}], true]
      - [[{}], false]

  - name: is_object of <arguments> is <wanted>
    rules: [BUILTIN_TYPES.6]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, is_object, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[null], false]
      - [[false], false]
      - [[0], false]
      - [["1"], false]
      - [[[]], false]
      - [[{set: []}], false]
      - [[{}], true]
      - [[{a: 1}], true]
