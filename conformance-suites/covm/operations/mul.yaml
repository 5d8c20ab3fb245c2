# Mul, on finite values and beyond them.
machine: covm

cases:
  - name: Mul of <a> and <b> is <wanted>
    rules: [MUL.1]
    code: |
      push 99
      push <a>
      push <b>
      mul
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, 0]
      - [0, 4, 0]
      - [6, 0, 0]
      - [6, 7, 42]
      - [-2, 3, -6]
      - [2, -3, -6]
      - [-2, -3, 6]
      - [5, 1, 5]
      - [1.5, 2.5, 3.75]
      - [0.1, 3, 0.30000000000000004]
      - [65536, 65536, 4294967296]
      - ["4294967296", "4294967296", "1.8446744073709552e+19"]
      - ["0.00000000000000000001", 2, "2e-20"]
      - ["100000000000000000000", "100000000000000000000", "1e+40"]

  - name: Mul of <a> and <b> is <wanted>, by IEEE 754
    rules: [MUL.1, VALUE.2]
    code: |
      push 99
      push <a>
      push <b>
      mul
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, NaN]
      - [0, nan, NaN]
      - [6, inf, Infinity]
      - [6, nan, NaN]
      - [inf, 0, NaN]
      - [inf, 4, Infinity]
      - [inf, inf, Infinity]
      - [inf, nan, NaN]
      - [nan, 0, NaN]
      - [nan, 4, NaN]
      - [nan, inf, NaN]
      - [nan, nan, NaN]
      - [inf, -inf, -Infinity]
      - [-4, inf, -Infinity]
      - [0, -4, "-0.0"]
      - ["-0.0", 4, "-0.0"]
      - ["-0.0", "-0.0", 0]
      - ["1e200", "1e200", Infinity]
      - ["1e200", "-1e200", -Infinity]
      - ["-1e-200", "1e-200", "-0.0"]

  - name: Mul of <a> and <b> is <wanted>, by IEEE 754
    rules: [MUL.1, DSL.9]
    code: |
      push 99
      push <a>
      push <b>
      mul
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - ["1e-200", "1e-200", 0]

  - name: Mul needs no more than two values
    rules: [MUL.1]
    code: |
      push 8
      push 3
      mul
    expect: {stack: [24], memory: {}, events: []}
