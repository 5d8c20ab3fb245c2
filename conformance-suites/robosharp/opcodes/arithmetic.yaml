# Add, Sub, Mul and Neg.
machine: robosharp

cases:
  - name: Add of <a> and <b> is <wanted>
    rules: [ADD.1]
    code: |
      PushInt <a>
      PushInt <b>
      Add
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [2, 3, "5"]
      - [0, 0, "0"]
      - [7, 0, "7"]
      - [0, 7, "7"]
      - [-2, 5, "3"]
      - [2, -5, "-3"]
      - [-2, -3, "-5"]
      - [5, -5, "0"]
      - [255, 1, "256"]
      - [32767, 1, "32768"]
      - [16777216, 1, "16777217"]
      - [2147483646, 1, "2147483647"]
      - [-2147483647, -1, "-2147483648"]
      - [2147483647, -2147483648, "-1"]

  - name: Add of <a> and <b> wraps to <wanted>
    rules: [OVERFLOW.1]
    code: |
      PushInt <a>
      PushInt <b>
      Add
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [2147483647, 1, "-2147483648"]
      - [1, 2147483647, "-2147483648"]
      - [-2147483648, -1, "2147483647"]
      - [2147483647, 2147483647, "-2"]
      - [-2147483648, -2147483648, "0"]

  - name: Add leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Add
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["13", "beneath"]}

  - name: Sub of <a> and <b> is <wanted>
    rules: [SUB.1]
    code: |
      PushInt <a>
      PushInt <b>
      Sub
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [10, 3, "7"]
      - [3, 10, "-7"]
      - [5, 5, "0"]
      - [7, 0, "7"]
      - [0, 7, "-7"]
      - [-2, 5, "-7"]
      - [2, -5, "7"]
      - [-2, -3, "1"]
      - [65536, 1, "65535"]
      - [16777218, 1, "16777217"]
      - [2147483646, -1, "2147483647"]
      - [-2147483647, 1, "-2147483648"]
      - [0, 2147483647, "-2147483647"]
      - [-1, -2147483648, "2147483647"]
      - [-2147483648, -2147483648, "0"]

  - name: Sub of <a> and <b> wraps to <wanted>
    rules: [OVERFLOW.1]
    code: |
      PushInt <a>
      PushInt <b>
      Sub
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [-2147483648, 1, "2147483647"]
      - [2147483647, -1, "-2147483648"]
      - [0, -2147483648, "-2147483648"]
      - [2147483647, -2147483648, "-1"]
      - [-2147483648, 2147483647, "1"]

  - name: Sub leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Sub
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["5", "beneath"]}

  - name: Mul of <a> and <b> is <wanted>
    rules: [MUL.1]
    code: |
      PushInt <a>
      PushInt <b>
      Mul
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [6, 7, "42"]
      - [7, 0, "0"]
      - [0, 7, "0"]
      - [0, -7, "0"]
      - [1, 9, "9"]
      - [9, 1, "9"]
      - [-3, 4, "-12"]
      - [3, -4, "-12"]
      - [-3, -4, "12"]
      - [256, 256, "65536"]
      - [4097, 4097, "16785409"]
      - [46340, 46340, "2147395600"]
      - [2147483647, 1, "2147483647"]
      - [2147483647, -1, "-2147483647"]
      - [-2147483648, 1, "-2147483648"]
      - [-65536, 32768, "-2147483648"]

  - name: Mul of <a> and <b> wraps to <wanted>
    rules: [OVERFLOW.1]
    code: |
      PushInt <a>
      PushInt <b>
      Mul
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [65536, 65536, "0"]
      - [65536, 32768, "-2147483648"]
      - [46341, 46341, "-2147479015"]
      - [2147483647, 2, "-2"]
      - [2147483647, 2147483647, "1"]
      - [-2147483648, -1, "-2147483648"]
      - [-2147483648, -2147483648, "0"]
      - [123456789, 987654321, "-67153019"]
      - [-123456789, 987654321, "67153019"]

  - name: Mul leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Mul
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["36", "beneath"]}

  - name: Neg of <a> is <wanted>
    rules: [NEG.1]
    code: |
      PushInt <a>
      Neg
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [0, "0"]
      - [1, "-1"]
      - [-1, "1"]
      - [42, "-42"]
      - [-42, "42"]
      - [16777217, "-16777217"]
      - [2147483647, "-2147483647"]
      - [-2147483647, "2147483647"]

  - name: Neg of the least Int wraps to itself
    rules: [OVERFLOW.1]
    code: |
      PushInt -2147483648
      Neg
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["-2147483648"]}

  - name: Neg leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      Neg
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["-9", "beneath"]}

  - name: what <op> wraps is wrapped for the next instruction too, and not only in print
    rules: [OVERFLOW.1]
    code: |
      <pushes>
      <op>
      PushInt 0
      Lt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["true"]}
    table:
      - [op, pushes]
      - [Add, "PushInt 2147483647\nPushInt 1"]
      - [Sub, "PushInt 2147483647\nPushInt -1"]
      - [Mul, "PushInt 2147483647\nPushInt 2"]
      - [Neg, PushInt -2147483648]

  - name: each result is an Int that the next instruction can use
    rules: [ADD.1, SUB.1, MUL.1, NEG.1]
    code: |
      PushInt 100
      PushInt 2
      PushInt 3
      Add
      PushInt 4
      Mul
      Sub
      Neg
      PushInt 1
      Add
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["-79"]}
