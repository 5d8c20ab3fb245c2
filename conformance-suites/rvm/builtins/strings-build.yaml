# The feature builtins-strings: joining, splitting and replacing.
machine: rvm

cases:
  - name: concat of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.10]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, concat, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["-", [b, a, b]], b-a-b]
      - [["-", {set: [b, c, a]}], a-b-c]
      - [["", [tea, pot]], teapot]
      - [["::", [a, "", b]], "a::::b"]
      - [["-", [a]], a]
      - [["-", []], ""]

  - name: concat of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, concat, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, [a]]]
      - [["-", ab]]
      - [["-", [a, 1]]]
      - [["-", {a: b}]]

  - name: split of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.11]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, split, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[a.b.c, "."], [a, b, c]]
      - [[.a..b., "."], ["", a, "", b, ""]]
      - [[a--b-c, "--"], [a, b-c]]
      - [[aaa, aa], ["", a]]
      - [[abc, x], [abc]]
      - [["", x], [""]]
      - [["aé😀", ""], [a, "é", "😀"]]
      - [["", ""], []]

  - name: split of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, split, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[101, "0"]]
      - [["101", 0]]

  - name: replace of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.12]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, replace, [r1, r2, r3]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[banana, a, o], bonono]
      - [[banana, an, ""], ba]
      - [[aaa, aa, b], ba]
      - [[aba, a, aa], aabaa]
      - [[a.b, ".", "$0"], "a$0b"]
      - [[tea, x, z], tea]
      - [["a😀", "", "-"], "-a-😀-"]
      - [["", "", x], x]

  - name: replace of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      Load r3, {index: 2}
      BuiltinCall r0, replace, [r1, r2, r3]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, a, b]]
      - [[a, 1, b]]
      - [[a, x, 1]]

  - name: strings.replace_n of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.13]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.replace_n, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: o}, banana], bonono]
      - [[{a: o, b: pl}, banana], plonono]
      - [[{x: z}, tea], tea]
      - [[{}, tea], tea]

  - name: strings.replace_n of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.replace_n, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[a, b], a]]
      - [[{a: b}, 1]]
      - [[{x: 1}, a]]
      - [[{object: [[1, a]]}, a]]

  - name: strings.replace_n of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.14]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, strings.replace_n, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[{a: b, b: c}, ab], cc]
      - [[{b: a, a: c}, ab], ca]
      - [[{ab: x, a: z}, ab], zb]

  - name: strings.reverse of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.15]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, strings.reverse, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[pots], stop]
      - [["aé😀"], "😀éa"]
      - [[""], ""]

  - name: strings.reverse of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, strings.reverse, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[[a, b]]]
      - [[12]]

  - name: format_int of <arguments> is <wanted>
    rules: [BUILTIN_STRINGS.16]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, format_int, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[10, 2], "1010"]
      - [[64, 8], "100"]
      - [[42, 10], "42"]
      - [[255, 16], ff]
      - [[-255, 16], "-ff"]
      - [[0, 2], "0"]
      - [[15.75, 10], "15"]
      - [[-15.75, 16], "-f"]
      - [[4294967296, 16], "100000000"]

  - name: format_int of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, format_int, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[10, 3]]
      - [[10, 0]]
      - [[10, -2]]
      - [[10, 64]]
      - [[10, 2.5]]
      - [["10", 2]]
      - [[10, "2"]]

  - name: format_int of <arguments> faults when strict
    rules: [BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, format_int, [r1, r2]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [[10, 3]]
