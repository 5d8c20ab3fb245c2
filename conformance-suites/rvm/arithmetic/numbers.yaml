# Whether a result is an integer or a double. Adding 10^18 + 1 and taking away the rest leaves 1 of an integer, and 0 of a double.
machine: rvm

cases:
  - name: <op> of <a> and <b> gives an integer
    rules: [NUMBER.4]
    code: |
      Load r1, <a>
      Load r2, <b>
      <op> r3, r1, r2
      Load r4, 1000000000000000001
      Add r5, r3, r4
      Sub r5, r5, r3
      Load r4, 1000000000000000000
      Sub r0, r5, r4
      Return r0
    expect: {result: 1}
    table:
      - [op, a, b]
      - [Add, 0.5, 1.5]
      - [Add, 2.0, 1]
      - [Add, 1, 2.0]
      - [Sub, 2.5, 0.5]
      - [Sub, 1.5, 1.5]
      - [Sub, 1, 4.0]
      - [Mul, 0.5, 4]
      - [Mul, -2.0, 3.0]
      - [Add, 9007199254740991.0, 1]
      - [Sub, -9007199254740991.0, 1]
      - [Mul, 4503599627370496.0, 2]
      - [Mul, 4503599627370496.0, -2]
      - [Sub, 1.0e+17, 1.0e+17]

  - name: <op> of <a> and <b> gives an integer
    rules: [NUMBER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      <op> r3, r1, r2
      Load r4, 1000000000000000001
      Add r5, r3, r4
      Sub r5, r5, r3
      Load r4, 1000000000000000000
      Sub r0, r5, r4
      Return r0
    expect: {result: 1}
    table:
      - [op, a, b]
      - [Div, 6, 3]

  - name: <op> of <a> and <b> gives a double
    rules: [NUMBER.4]
    code: |
      Load r1, <a>
      Load r2, <b>
      <op> r3, r1, r2
      Load r4, 1000000000000000001
      Add r5, r3, r4
      Sub r5, r5, r3
      Load r4, 1000000000000000000
      Sub r0, r5, r4
      Return r0
    expect: {result: 0}
    table:
      - [op, a, b]
      - [Div, 6.0, 3]
      - [Div, 6, 3.0]
      - [Div, 1.5, 0.5]
      - [Div, 0.0, 1]
      - [Add, 9007199254740992.0, 2]
      - [Sub, -9007199254740992.0, 2]
      - [Mul, 9007199254740992.0, 2]
      - [Mul, 9007199254740992.0, -2]
      - [Div, 36028797018963969, 2]

  - name: <instruction> of <a> gives <what>
    rules: [NUMBER.3]
    code: |
      Load r1, <a>
      Load r2, <b>
      <instruction>
      Load r4, 1000000000000000001
      Add r5, r3, r4
      Sub r5, r5, r3
      Load r4, 1000000000000000000
      Sub r0, r5, r4
      Return r0
    expect: {result: <wanted>}
    table:
      - [instruction, a, b, what, wanted]
      - ['Move r3, r1', 2.0, null, a double still, 0]
      - ['Index r3, r1, r2', {set: [2]}, 2.0, the member and not the key, 1]
      - ['Index r3, r1, r2', {set: [2.0]}, 2, the member and not the key, 0]
      - ['BuiltinCall r3, abs, [r1]', -2.0, null, a double still, 0]

  - name: <instruction> of <a> gives <what>
    rules: [NUMBER.1]
    code: |
      Load r1, <a>
      Load r2, <b>
      <instruction>
      Load r4, 1000000000000000001
      Add r5, r3, r4
      Sub r5, r5, r3
      Load r4, 1000000000000000000
      Sub r0, r5, r4
      Return r0
    expect: {result: <wanted>}
    table:
      - [instruction, a, b, what, wanted]
      - ['Move r3, r1', 2, null, an integer still, 1]
      - ['BuiltinCall r3, abs, [r1]', -2, null, an integer still, 1]

  - name: the sum of 0.1 and 0.2 is not equal to 0.3
    rules: [NUMBER.3]
    code: |
      Load r1, 0.1
      Load r2, 0.2
      Add r3, r1, r2
      Load r4, 0.3
      Eq r0, r3, r4
      Return r0
    expect: {result: false}

  - name: an integer that went beyond 64 bits and came back is the same key as before
    rules: [NUMBER.2]
    code: |
      Load r1, 9223372036854775807
      Add r2, r1, r1
      Sub r2, r2, r1
      SetCreate r3, [r1, r2]
      Count r0, r3
      Return r0
    expect: {result: 1}
