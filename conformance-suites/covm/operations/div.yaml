# Div: the deeper value over the upper one.
machine: covm

cases:
  - name: Div of <a> and <b> is <wanted>
    rules: [DIV.1]
    code: |
      push 99
      push <a>
      push <b>
      div
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [12, 4, 3]
      - [4, 16, 0.25]
      - [7, 2, 3.5]
      - [-7, 2, -3.5]
      - [7, -2, -3.5]
      - [-7, -2, 3.5]
      - [0, 4, 0]
      - [5, 1, 5]
      - [1, 3, 0.3333333333333333]
      - [5, 3, 1.6666666666666667]
      - [49, 49, 1]
      - [3, 10, 0.3]
      - [1, 0.25, 4]
      - ["100000000000000000000", 4, "2.5e+19"]

  - name: Div of <a> and <b> is no fault, but <wanted>
    rules: [DIV.1, DIV.2]
    code: |
      push 99
      push <a>
      push <b>
      div
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [1, "0.00000000000000000001", "1e+20"]
      - [1, "-0.00000000000000000001", "-1e+20"]
      - ["0.00000000000000000001", "0.00000000000000000001", 1]
      - [0, "0.00000000000000000001", 0]

  - name: Div by about <size> is no fault
    rules: [DIV.2]
    code: |
      push 0.00000000000000000001
      loop <squarings>:
          dup
          mul
      # end
      dup
      div
    expect: {stack: [1]}
    table:
      - [size, squarings]
      - [ten to the -160, 3]
      - [ten to the -320, 4]

  - name: Div of <a> and <b> is <wanted>, by IEEE 754
    rules: [DIV.1, VALUE.2]
    code: |
      push 99
      push <a>
      push <b>
      div
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [0, inf, 0]
      - [0, nan, NaN]
      - [6, inf, 0]
      - [6, nan, NaN]
      - [inf, 4, Infinity]
      - [inf, inf, NaN]
      - [inf, nan, NaN]
      - [nan, 4, NaN]
      - [nan, inf, NaN]
      - [nan, nan, NaN]
      - [0, -4, "-0.0"]
      - ["-0.0", 4, "-0.0"]
      - [4, -inf, "-0.0"]
      - [-inf, 4, -Infinity]
      - [1, "5e-324", Infinity]
      - ["1e308", 0.1, Infinity]

  - name: Div of <a> and <b> is <wanted>, by IEEE 754
    rules: [DIV.1, DSL.9]
    code: |
      push 99
      push <a>
      push <b>
      div
    expect: {stack: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - ["5e-324", "5e-324", 1]
      - ["1e-308", "1e308", 0]

  - name: Div of <a> by zero is a fault
    rules: [DIV.2]
    code: |
      push <a>
      push 0
      div
      emit "after"
    expect: {fault: DivisionByZero, events: []}
    table:
      - [a]
      - [6]
      - [-6]
      - [0]
      - [0.5]

  - name: Div by a computed zero is a fault
    rules: [DIV.2]
    code: |
      push 1
      push 3
      push 3
      sub
      div
    expect: {fault: DivisionByZero}

  - name: Div of <a> by <b> is a fault too
    rules: [DIV.2, VALUE.2]
    code: |
      push <a>
      push <b>
      div
    expect: {fault: DivisionByZero}
    table:
      - [a, b]
      - [6, "-0.0"]
      - [0, "-0.0"]
      - [inf, 0]
      - [-inf, 0]
      - [nan, 0]
