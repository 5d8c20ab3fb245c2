# The feature builtins-strings: taking a part of a string.
machine: rvm

cases:
  - name: substring of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.17]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, substring, [r1, r2, r3]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[kettle, 0, 3], ket]
      - [[kettle, 2, 3], ttl]
      - [[kettle, 2, 0], ""]
      - [[kettle, 2, -1], ttle]
      - [[kettle, 0, -9], kettle]
      - [[kettle, 4, 9], le]
      - [[kettle, 6, 1], ""]
      - [[kettle, 9, -1], ""]
      - [[kettle, 1, 4294967296], ettle]
      - [[kettle, 4294967297, 1], ""]
      - [["😀é😁a", 1, 2], "é😁"]

  - name: substring of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, substring, [r1, r2, r3]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[kettle, -1, 1]]
      - [[[a], 0, 1]]
      - [[kettle, "0", 1]]
      - [[kettle, 0, null]]

  - name: trim of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.18]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[abteabaaba, ab], te]
      - [[xtxx, x], t]
      - [[-a-b-, "-"], a-b]
      - [[abba, ab], ""]
      - [[" a ", ""], " a "]
      - [[abc, a-c], b]
      - [["😀😁😀", "😀"], "😁"]

  - name: trim of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, a]]
      - [[a, [a]]]

  - name: trim_left of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.19]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_left, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[baatab, ab], tab]
      - [[tab, ab], tab]
      - [[abba, ab], ""]
      - [["😀😁", "😀"], "😁"]

  - name: trim_left of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_left, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[null, a]]
      - [[a, 1]]

  - name: trim_right of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.20]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_right, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[abtbaa, ab], abt]
      - [[bat, ab], bat]
      - [[abba, ab], ""]
      - [["😁😀😀", "😀"], "😁"]

  - name: trim_right of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_right, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[true, a]]
      - [[a, 1]]

  - name: trim_prefix of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.21]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_prefix, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[ababc, ab], abc]
      - [[bac, ab], bac]
      - [[cab, ab], cab]
      - [[ab, ab], ""]
      - [[a, ab], a]
      - [[ab, ""], ab]

  - name: trim_prefix of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_prefix, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, a]]
      - [[a, 1]]

  - name: trim_suffix of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.22]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_suffix, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[cabab, ab], cab]
      - [[cba, ab], cba]
      - [[abc, ab], abc]
      - [[ab, ab], ""]
      - [[b, ab], b]
      - [[ab, ""], ab]

  - name: trim_suffix of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, trim_suffix, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, a]]
      - [[a, 1]]

  - name: trim_space of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.23]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, trim_space, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["  a b  "], a b]
      - [["\t\r\na\n"], a]
      - [["\u00a0\u2003a\u3000"], a]
      - [["\u001fa\u0001"], "\u001fa\u0001"]
      - [["  "], ""]
      - [[a], a]

  - name: trim_space of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, trim_space, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[" a"]]]
      - [[1]]
