# Mod: the remainder of the deeper value by the upper one.
machine: covm

cases:
  - name: Mod of <a> and <b> is <wanted>
    rules: [MOD.1]
    code: |
      push 99
      push <a>
      push <b>
      mod
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [10, 3, 1]
      - [11, 3, 2]
      - [3, 10, 3]
      - [12, 4, 0]
      - [0, 4, 0]
      - [5, 5, 0]
      - [5, 1, 0]
      - [5.5, 2, 1.5]
      - [7, 2.5, 2]
      - [0.75, 0.5, 0.25]
      - ["9007199254740991", 10, 1]

  - name: Mod of <a> and <b> is <wanted>
    rules: [MOD.1, MOD.4]
    code: |
      push 99
      push <a>
      push <b>
      mod
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [1, 0.1, 0.09999999999999995]
      - ["100000000000000000000", 7, 2]
      - [1, "0.00000000000000000001", "6.728545790431356e-21"]

  - name: Mod of <a> and <b> has the sign of the dividend
    rules: [MOD.2]
    code: |
      push 99
      push <a>
      push <b>
      mod
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [-7, 3, -1]
      - [7, -3, 1]
      - [-7, -3, -1]
      - [-2, 5, -2]
      - [2, -5, 2]
      - [-5.5, 2, -1.5]
      - [6, -3, 0]

  - name: Mod of <a> and <b> is <wanted>, by IEEE 754
    rules: [MOD.2, VALUE.2]
    code: |
      push 99
      push <a>
      push <b>
      mod
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, 0]
      - [0, nan, NaN]
      - [6, inf, 6]
      - [6, nan, NaN]
      - [inf, 4, NaN]
      - [inf, inf, NaN]
      - [inf, nan, NaN]
      - [nan, 4, NaN]
      - [nan, inf, NaN]
      - [nan, nan, NaN]
      - [-6, 3, "-0.0"]
      - ["-0.0", 4, "-0.0"]
      - [-6, inf, -6]
      - [6, -inf, 6]
      - [-inf, 4, NaN]

  - name: Mod of <a> and <b> is <wanted>, by IEEE 754
    rules: [MOD.1, MOD.4, DSL.9]
    code: |
      push 99
      push <a>
      push <b>
      mod
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - ["1e308", 3, 2]
      - [1, "5e-324", 0]

  - name: Mod of <a> by <b> is a fault
    rules: [MOD.3]
    tags: [D20]
    code: |
      push <a>
      push <b>
      mod
      emit "after"
    expect: {fault: DivisionByZero, events: []}
    table:
      - [a, b]
      - [6, 0]
      - [-6, 0]
      - [0, 0]
      - [6, "-0.0"]
      - [inf, 0]
      - [nan, 0]
