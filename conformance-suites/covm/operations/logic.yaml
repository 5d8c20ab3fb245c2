# Not, And and Or, where 0.0 is true.
machine: covm

cases:
  - name: Not of <a> is <wanted>
    rules: [NOT.1]
    code: |
      push 99
      push <a>
      not
    expect: {stack: [99, <wanted>]}
    table:
      - [a, wanted]
      - [0, 1]
      - [1, 0]
      - [-1, 0]
      - [2, 0]
      - [0.5, 0]
      - ["0.00000000000000000001", 0]

  - name: Not of <a> is <wanted>, at the edge of truth
    rules: [NOT.1, TRUTH.2]
    code: |
      push 99
      push <a>
      not
    expect: {stack: [99, <wanted>]}
    table:
      - [a, wanted]
      - ["-0.0", 1]
      - [inf, 0]
      - [-inf, 0]
      - [nan, 0]

  - name: And of <a> and <b> is <wanted>
    rules: [AND.1]
    tags: [D3]
    code: |
      push 99
      push <a>
      push <b>
      and
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 1, 1]
      - [1, 0, 1]
      - [0, 4, 1]
      - [6, 0, 1]
      - [0, -3, 1]
      - [-3, 0, 1]
      - [0, "0.00000000000000000001", 1]
      - ["0.00000000000000000001", 0, 1]

  - name: And of <a> and <b> is <wanted>, as both agree
    rules: [AND.1]
    code: |
      push 99
      push <a>
      push <b>
      and
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, 0]
      - [1, 1, 1]
      - [6, 4, 1]
      - [1, 2, 1]
      - [3, -3, 1]
      - [0.5, 0.5, 1]
      - ["0.00000000000000000001", "0.00000000000000000001", 1]
      - ["1e-200", "1e-200", 1]

  - name: And of <a> and <b> is <wanted>, at the edge of truth
    rules: [AND.1, TRUTH.2]
    code: |
      push 99
      push <a>
      push <b>
      and
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, 1]
      - [0, nan, 1]
      - [6, inf, 1]
      - [6, nan, 1]
      - [inf, 0, 1]
      - [inf, 4, 1]
      - [inf, inf, 1]
      - [inf, nan, 1]
      - [nan, 0, 1]
      - [nan, 4, 1]
      - [nan, inf, 1]
      - [nan, nan, 1]
      - ["-0.0", "-0.0", 0]
      - ["-0.0", 0, 0]
      - ["-0.0", 1, 1]
      - [1, "-0.0", 1]
      - [-inf, 0, 1]

  - name: Or of <a> and <b> is <wanted>
    rules: [OR.1]
    tags: [D3]
    code: |
      push 99
      push <a>
      push <b>
      or
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 1, 0]
      - [1, 0, 0]
      - [0, 4, 0]
      - [6, 0, 0]
      - [0, -3, 0]
      - [-3, 0, 0]
      - [0, "0.00000000000000000001", 0]
      - ["0.00000000000000000001", 0, 0]

  - name: Or of <a> and <b> is <wanted>, as both agree
    rules: [OR.1]
    code: |
      push 99
      push <a>
      push <b>
      or
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, 0]
      - [1, 1, 1]
      - [6, 4, 1]
      - [1, 2, 1]
      - [3, -3, 1]
      - [0.5, 0.5, 1]
      - ["0.00000000000000000001", "0.00000000000000000001", 1]
      - ["1e-200", "1e-200", 1]

  - name: Or of <a> and <b> is <wanted>, at the edge of truth
    rules: [OR.1, TRUTH.2]
    code: |
      push 99
      push <a>
      push <b>
      or
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, 0]
      - [0, nan, 0]
      - [6, inf, 1]
      - [6, nan, 1]
      - [inf, 0, 0]
      - [inf, 4, 1]
      - [inf, inf, 1]
      - [inf, nan, 1]
      - [nan, 0, 0]
      - [nan, 4, 1]
      - [nan, inf, 1]
      - [nan, nan, 1]
      - ["-0.0", "-0.0", 0]
      - ["-0.0", 0, 0]
      - ["-0.0", 1, 0]
      - [1, "-0.0", 0]
      - [-inf, 0, 0]
