# Comparing numbers that a double cannot tell apart. Each case asks Eq, Ne, Lt, Le, Gt and Ge, and then Eq and Lt the other way round.
machine: rvm

cases:
  - name: <a> is less than <b>
    rules: [NUMBER.5]
    code: |
      Load r1, <a>
      Load r2, <b>
      Eq r3, r1, r2
      Ne r4, r1, r2
      Lt r5, r1, r2
      Le r6, r1, r2
      Gt r7, r1, r2
      Ge r8, r1, r2
      Eq r9, r2, r1
      Lt r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [false, true, true, true, false, false, false, false]}
    table:
      - [a, b]
      - [9007199254740992.0, 9007199254740993]
      - [-9007199254740993, -9007199254740992.0]
      - [9223372036854775807, 9223372036854775808]
      - [18446744073709551616, 18446744073709551617]
      - [-9223372036854775809, -9223372036854775808]
      - [10000000000000000000000000000000000000000, 10000000000000000000000000000000000000001]
      - [-10000000000000000000000000000000000000000, 1]
      - [0.5, 18446744073709551616]
      - [9007199254740993, 9007199254740994.0]
      - [1.0e+19, 18446744073709551616]
      - [0.3, 0.30000000000000004]

  - name: <a> equals <b>
    rules: [NUMBER.5]
    code: |
      Load r1, <a>
      Load r2, <b>
      Eq r3, r1, r2
      Ne r4, r1, r2
      Lt r5, r1, r2
      Le r6, r1, r2
      Gt r7, r1, r2
      Ge r8, r1, r2
      Eq r9, r2, r1
      Lt r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: [true, false, false, true, false, true, true, false]}
    table:
      - [a, b]
      - [9007199254740992, 9007199254740992.0]
      - [10000000000000000000000000000000000000000, 10000000000000000000000000000000000000000]

  - name: <a> equals <b>
    rules: [NUMBER.5]
    code: |
      Load r1, <a>
      Load r2, <b>
      Eq r3, r1, r2
      Ne r4, r1, r2
      Lt r5, r1, r2
      Le r6, r1, r2
      Gt r7, r1, r2
      Ge r8, r1, r2
      Eq r9, r2, r1
      Lt r10, r2, r1
      ArrayCreate r0, [r3, r4, r5, r6, r7, r8, r9, r10]
      Return r0
    expect: {result: {one_of: [<exactly>, [true, false, false, true, false, true, true, false]]}}
    table:
      - [a, b, exactly]
      - [9007199254740995, 9007199254740996.0, [false, true, true, true, false, false, false, false]]
      - [-9007199254740995, -9007199254740996.0, [false, true, false, false, true, true, false, true]]
      - [9223372036854775807, 9.223372036854776e+18, [false, true, true, true, false, false, false, false]]
      - [18446744073709551617, 1.8446744073709552e+19, [false, true, false, false, true, true, false, true]]
      - [10000000000000000000000000000000000000000, 1.0e+40, [false, true, true, true, false, false, false, false]]

  - name: an integer differs from the double that is nearest to it
    rules: [NUMBER.5]
    code: |
      Load r1, 18014398509481985
      Load r2, 18014398509481984.0
      Gt r0, r1, r2
      Return r0
    expect: {result: true}
