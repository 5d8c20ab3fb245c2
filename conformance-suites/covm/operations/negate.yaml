# Negate.
machine: covm

cases:
  - name: Negate of <a> is <wanted>
    rules: [NEGATE.1]
    code: |
      push 99
      push <a>
      negate
    expect: {stack: [99, <wanted>]}
    table:
      - [a, wanted]
      - [5, -5]
      - [-5, 5]
      - [0.25, -0.25]
      - ["-2147483648", 2147483648]
      - ["0.00000000000000000001", "-1e-20"]
      - ["100000000000000000000", "-1e+20"]

  - name: Negate of <a> is <wanted>, by IEEE 754
    rules: [NEGATE.1, VALUE.2]
    code: |
      push 99
      push <a>
      negate
    expect: {stack: [99, <wanted>]}
    table:
      - [a, wanted]
      - [0, "-0.0"]
      - ["-0.0", 0]
      - [inf, -Infinity]
      - [-inf, Infinity]
      - [nan, NaN]

  - name: two Negates of the only value undo each other
    rules: [NEGATE.1]
    code: |
      push 3
      negate
      negate
    expect: {stack: [3]}
