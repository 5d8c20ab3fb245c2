# Add, on finite values and beyond them.
machine: covm

cases:
  - name: Add of <a> and <b> is <wanted>
    rules: [ADD.1]
    code: |
      push 99
      push <a>
      push <b>
      add
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, 0]
      - [0, 4, 4]
      - [6, 0, 6]
      - [2, 3, 5]
      - [-2, 3, 1]
      - [2, -3, -1]
      - [-2, -3, -5]
      - [5, -5, 0]
      - [1.5, 2.25, 3.75]
      - [0.1, 0.2, 0.30000000000000004]
      - ["2147483647", 1, 2147483648]
      - ["9007199254740992", 1, "9007199254740992.0"]
      - ["9007199254740992", 3, "9007199254740996.0"]
      - ["0.00000000000000000001", "0.00000000000000000001", "2e-20"]
      - ["100000000000000000000", "100000000000000000000", "2e+20"]

  - name: Add of <a> and <b> is <wanted>, by IEEE 754
    rules: [ADD.1, VALUE.2]
    code: |
      push 99
      push <a>
      push <b>
      add
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, Infinity]
      - [0, nan, NaN]
      - [6, inf, Infinity]
      - [6, nan, NaN]
      - [inf, 0, Infinity]
      - [inf, 4, Infinity]
      - [inf, inf, Infinity]
      - [inf, nan, NaN]
      - [nan, 0, NaN]
      - [nan, 4, NaN]
      - [nan, inf, NaN]
      - [nan, nan, NaN]
      - [inf, -inf, NaN]
      - [-inf, 4, -Infinity]
      - ["-0.0", "-0.0", "-0.0"]
      - ["-0.0", 0, 0]
      - ["1e308", "1e308", Infinity]
      - ["-1e308", "-1e308", -Infinity]

  - name: Add of <a> and <b> is <wanted>, by IEEE 754
    rules: [ADD.1, DSL.9]
    code: |
      push 99
      push <a>
      push <b>
      add
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - ["5e-324", "5e-324", "1e-323"]

  - name: Add needs no more than two values
    rules: [ADD.1]
    code: |
      push 8
      push 3
      add
    expect: {stack: [11], memory: {}, events: []}
