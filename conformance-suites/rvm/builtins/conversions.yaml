# The feature builtins-conversions.
machine: rvm

cases:
  - name: to_number of <arguments> is <wanted>
    rules: [BUILTIN_CONVERSIONS.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, to_number, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[7], 7]
      - [[-2.5], -2.5]
      - [[null], 0]
      - [[false], 0]
      - [[true], 1]
      - [["0"], 0]
      - [["42"], 42]
      - [["-42"], -42]
      - [["2.5"], 2.5]
      - [["1e3"], 1000]
      - [["25E-2"], 0.25]
      - [["9007199254740993"], 9007199254740993]

  - name: to_number of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, to_number, [r1]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[tea]]
      - [[""]]
      - [["true"]]
      - [[[1]]]
      - [[{a: 1}]]

  - name: to_number of <arguments> faults when strict
    rules: [BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, to_number, [r1]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [[tea]]

  - name: to_number of <arguments> is <wanted>
    rules: [BUILTIN_CONVERSIONS.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      BuiltinCall r0, to_number, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[" 42\n"], 42]
      - [["007"], Undefined]
      - [["+1"], Undefined]
      - [[".5"], Undefined]
      - [["1."], Undefined]
      - [["0x10"], Undefined]
      - [["1_000"], Undefined]
      - [["1 2"], Undefined]
      - [["2d"], Undefined]
      - [["Infinity"], Undefined]
