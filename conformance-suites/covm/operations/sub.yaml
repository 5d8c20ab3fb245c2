# Sub, on finite values and beyond them.
machine: covm

cases:
  - name: Sub of <a> and <b> is <wanted>
    rules: [SUB.1]
    code: |
      push 99
      push <a>
      push <b>
      sub
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, 0]
      - [0, 4, -4]
      - [6, 0, 6]
      - [10, 3, 7]
      - [3, 10, -7]
      - [-2, 3, -5]
      - [2, -3, 5]
      - [-2, -3, 1]
      - [5, 5, 0]
      - [2.5, 0.25, 2.25]
      - [0.3, 0.1, 0.19999999999999998]
      - ["-2147483648", 1, -2147483649]
      - ["1.0000000000000002", 1, "2.220446049250313e-16"]
      - ["0.00000000000000000001", 0, "1e-20"]
      - ["100000000000000000000", 1, "1e+20"]

  - name: Sub of <a> and <b> is <wanted>, by IEEE 754
    rules: [SUB.1, VALUE.2]
    code: |
      push 99
      push <a>
      push <b>
      sub
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, -Infinity]
      - [0, nan, NaN]
      - [6, inf, -Infinity]
      - [6, nan, NaN]
      - [inf, 0, Infinity]
      - [inf, 4, Infinity]
      - [inf, inf, NaN]
      - [inf, nan, NaN]
      - [nan, 0, NaN]
      - [nan, 4, NaN]
      - [nan, inf, NaN]
      - [nan, nan, NaN]
      - [inf, -inf, Infinity]
      - [4, -inf, Infinity]
      - ["-0.0", 0, "-0.0"]
      - ["-0.0", "-0.0", 0]
      - [0, "-0.0", 0]
      - ["-1e308", "1e308", -Infinity]

  - name: Sub needs no more than two values
    rules: [SUB.1]
    code: |
      push 8
      push 3
      sub
    expect: {stack: [5], memory: {}, events: []}
