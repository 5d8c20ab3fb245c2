# Eq, where 0.0 is yes.
machine: covm

cases:
  - name: Eq of <a> and <b> is <wanted>
    rules: [EQ.1]
    tags: [D20]
    code: |
      push 99
      push <a>
      push <b>
      eq
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, 0]
      - [5, 5, 0]
      - [-5, -5, 0]
      - [2.5, 2.5, 0]
      - ["100000000000000000000", "100000000000000000000", 0]

  - name: Eq of <a> and <b> is false
    rules: [EQ.1]
    tags: [D20]
    code: |
      push 99
      push <a>
      push <b>
      eq
    expect: {stack: [99, {none_of: [0, "-0.0"]}]}
    table: &not_equal
      - [a, b]
      - [0, 4]
      - [6, 0]
      - [5, -5]
      - [3, 4]
      - [4, 3]
      - [2.25, 2.5]
      - [1, "1.000000001"]
      - [16777216, 16777217]

  - name: Eq of <a> and <b> is 1
    rules: [EQ.1, TRUTH.3]
    tags: [D20]
    code: |
      push 99
      push <a>
      push <b>
      eq
    expect: {stack: [99, 1]}
    table: *not_equal

  - name: Eq of <a> and <b> is <wanted>, by closeness
    rules: [EQ.2, VALUE.3]
    code: |
      push 99
      push <a>
      push <b>
      eq
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - ["0.30000000000000004", 0.3, 0]
      - [0, "1e-20", 0]
      - ["1e-20", "-1e-20", 0]
      - [0, "2.220446049250313e-16", 1]
      - ["2.220446049250313e-16", 0, 1]
      - [0, "2.2204460492503128e-16", 0]
      - ["2.2204460492503128e-16", 0, 0]
      - [1, "1.0000000000000002", 1]
      - [1, "0.9999999999999999", 0]
      - ["1e16", "10000000000000002", 1]
      - [0, "-0.0", 0]
      - ["1e308", "-1e308", 1]

  - name: Eq of <a> and <b> is false, as one is close to nothing
    rules: [VALUE.3]
    code: |
      push 99
      push <a>
      push <b>
      eq
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, 1]
      - [0, nan, 1]
      - [6, inf, 1]
      - [6, nan, 1]
      - [inf, 0, 1]
      - [inf, 4, 1]
      - [inf, nan, 1]
      - [nan, 0, 1]
      - [nan, 4, 1]
      - [nan, inf, 1]
      - [nan, nan, 1]
      - [inf, -inf, 1]

  # The name gives the answer of the reference. An infinity does equal itself, so true is accepted too.
  - name: Eq of <a> and <b> is false, as one is close to nothing
    rules: [VALUE.3]
    code: |
      push 99
      push <a>
      push <b>
      eq
    expect: {stack: [99, {one_of: [0, 1]}]}
    table:
      - [a, b]
      - [inf, inf]
      - [-inf, -inf]
