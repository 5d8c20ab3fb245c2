# Gt and Lt, where 0.0 is yes.
machine: covm

cases:
  - name: Gt of <a> and <b> is <wanted>
    rules: [GT.1]
    tags: [D1]
    code: |
      push 99
      push <a>
      push <b>
      gt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [10, 5, 0]
      - [6, 0, 0]
      - [-1, -2, 0]
      - [2, -3, 0]
      - [2.5, 2.25, 0]
      - ["4294967296", 1, 0]
      - ["100000000000000000000", 1, 0]

  - name: Gt of <a> and <b> is false
    rules: [GT.1]
    tags: [D1]
    code: |
      push 99
      push <a>
      push <b>
      gt
    expect: {stack: [99, {none_of: [0, "-0.0"]}]}
    table: &not_greater
      - [a, b]
      - [5, 10]
      - [0, 4]
      - [-2, -1]
      - [-3, 2]
      - [2.25, 2.5]
      - [16777216, 16777217]

  - name: Gt of <a> and <b> is 1
    rules: [GT.1, TRUTH.3]
    tags: [D1]
    code: |
      push 99
      push <a>
      push <b>
      gt
    expect: {stack: [99, 1]}
    table: *not_greater

  - name: Gt of <a> and <b> is false, as they are equal
    rules: [GT.1]
    code: |
      push 99
      push <a>
      push <b>
      gt
    expect: {stack: [99, {none_of: [0, "-0.0"]}]}
    table:
      - [a, b]
      - [0, 0]
      - [5, 5]
      - [-2.5, -2.5]

  - name: Gt of <a> and <b> is exact
    rules: [ORDER.1]
    code: |
      push 99
      push <a>
      push <b>
      gt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - ["1e-20", 0, 0]
      - [0, "1e-20", 1]
      - ["5e-324", 0, 0]
      - [0, "5e-324", 1]
      - ["0.30000000000000004", 0.3, 0]
      - [0.3, "0.30000000000000004", 1]
      - [0, "-0.0", 1]
      - ["-0.0", 0, 1]

  - name: Gt of <a> and <b> is false for NaN
    rules: [ORDER.1]
    code: |
      push 99
      push <a>
      push <b>
      gt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, nan, 1]
      - [6, nan, 1]
      - [inf, nan, 1]
      - [nan, 0, 1]
      - [nan, 4, 1]
      - [nan, inf, 1]
      - [nan, nan, 1]

  - name: Gt of <a> and <b> orders an infinity
    rules: [GT.1, VALUE.2]
    code: |
      push 99
      push <a>
      push <b>
      gt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, 1]
      - [6, inf, 1]
      - [inf, 0, 0]
      - [inf, 4, 0]
      - [inf, inf, 1]
      - [-inf, inf, 1]
      - [inf, -inf, 0]
      - [-inf, "-1e308", 1]

  - name: Lt of <a> and <b> is <wanted>
    rules: [LT.1]
    tags: [D1]
    code: |
      push 99
      push <a>
      push <b>
      lt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [5, 10, 0]
      - [0, 4, 0]
      - [-2, -1, 0]
      - [-3, 2, 0]
      - [2.25, 2.5, 0]
      - [16777216, 16777217, 0]

  - name: Lt of <a> and <b> is false
    rules: [LT.1]
    tags: [D1]
    code: |
      push 99
      push <a>
      push <b>
      lt
    expect: {stack: [99, {none_of: [0, "-0.0"]}]}
    table: &not_less
      - [a, b]
      - [10, 5]
      - [6, 0]
      - [-1, -2]
      - [2, -3]
      - [2.5, 2.25]
      - ["4294967296", 1]
      - ["100000000000000000000", 1]

  - name: Lt of <a> and <b> is 1
    rules: [LT.1, TRUTH.3]
    tags: [D1]
    code: |
      push 99
      push <a>
      push <b>
      lt
    expect: {stack: [99, 1]}
    table: *not_less

  - name: Lt of <a> and <b> is false, as they are equal
    rules: [LT.1]
    code: |
      push 99
      push <a>
      push <b>
      lt
    expect: {stack: [99, {none_of: [0, "-0.0"]}]}
    table:
      - [a, b]
      - [0, 0]
      - [5, 5]
      - [-2.5, -2.5]

  - name: Lt of <a> and <b> is exact
    rules: [ORDER.1]
    code: |
      push 99
      push <a>
      push <b>
      lt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - ["1e-20", 0, 1]
      - [0, "1e-20", 0]
      - ["5e-324", 0, 1]
      - [0, "5e-324", 0]
      - ["0.30000000000000004", 0.3, 1]
      - [0.3, "0.30000000000000004", 0]
      - [0, "-0.0", 1]
      - ["-0.0", 0, 1]

  - name: Lt of <a> and <b> is false for NaN
    rules: [ORDER.1]
    code: |
      push 99
      push <a>
      push <b>
      lt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, nan, 1]
      - [6, nan, 1]
      - [inf, nan, 1]
      - [nan, 0, 1]
      - [nan, 4, 1]
      - [nan, inf, 1]
      - [nan, nan, 1]

  - name: Lt of <a> and <b> orders an infinity
    rules: [LT.1, VALUE.2]
    code: |
      push 99
      push <a>
      push <b>
      lt
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, 0]
      - [6, inf, 0]
      - [inf, 0, 1]
      - [inf, 4, 1]
      - [inf, inf, 1]
      - [-inf, inf, 0]
      - [inf, -inf, 1]
      - [-inf, "-1e308", 0]
