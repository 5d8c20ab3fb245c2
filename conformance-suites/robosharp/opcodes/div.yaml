# Div: the deeper Int divided by the upper one.
machine: robosharp

cases:
  - name: Div of <a> by <b> is <wanted>
    rules: [DIV.1]
    code: |
      PushInt <a>
      PushInt <b>
      Div
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [12, 4, "3"]
      - [4, 12, "0"]
      - [7, 2, "3"]
      - [5, 3, "1"]
      - [99, 100, "0"]
      - [5, 5, "1"]
      - [5, 1, "5"]
      - [0, 5, "0"]
      - [0, -5, "0"]
      - [5, -1, "-5"]
      - [-12, 4, "-3"]
      - [12, -4, "-3"]
      - [-12, -4, "3"]
      - [2147483647, 1, "2147483647"]
      - [2147483647, 2, "1073741823"]
      - [2147483647, -1, "-2147483647"]
      - [2147483647, 2147483647, "1"]
      - [2147483646, 2147483647, "0"]
      - [-2147483647, -1, "2147483647"]
      - [-2147483648, 1, "-2147483648"]
      - [-2147483648, 2, "-1073741824"]
      - [-2147483648, -2, "1073741824"]
      - [-2147483648, -2147483648, "1"]

  - name: Div of <a> by <b> rounds toward zero, to <wanted>
    rules: [DIV.3]
    code: |
      PushInt <a>
      PushInt <b>
      Div
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [-7, 2, "-3"]
      - [7, -2, "-3"]
      - [-7, -2, "3"]
      - [-1, 2, "0"]
      - [1, -2, "0"]
      - [-5, 3, "-1"]
      - [-5, -3, "1"]
      - [-2147483648, 3, "-715827882"]
      - [-2147483648, 2147483647, "-1"]
      - [2147483647, -2147483648, "0"]
      - [-1, -2147483648, "0"]

  - name: the quotient keeps no fraction
    rules: [DIV.1]
    code: |
      PushInt 7
      PushInt 2
      Div
      PushInt 2
      Mul
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["6"]}

  - name: Div leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Div
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["2", "beneath"]}

  - name: Div of <a> by zero faults
    rules: [DIV.2]
    code: |
      PushString before
      CallBuiltin print
      PushInt <a>
      PushInt 0
      Div
      Return
    expect: {status: faulted, fault: ArithmeticError, stdout: ["before"]}
    table:
      - [a]
      - [1]
      - [0]
      - [-1]
      - [2147483647]
      - [-2147483648]

  - name: Div by zero does no harm unless it runs
    rules: [JUMP.1]
    code: |
      .function TopLevel, 0, 0, void
        Jump end
        PushInt 1
        PushInt 0
        Div
      end:
        PushString after
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["after"]}

  - name: the host outlives the least Int divided by -1
    rules: [DIV.4]
    tags: ['regardless:DIV.5']
    code: |
      PushString before
      CallBuiltin print
      PushInt -2147483648
      PushInt -1
      Div
      Return
    expect: {status: {one_of: [completed, faulted]}, fault: maybe, stdout: ["before"]}

  - name: the least Int divided by -1 faults
    rules: [DIV.5]
    code: |
      PushInt -2147483648
      PushInt -1
      Div
      Return
    expect: {status: faulted, fault: ArithmeticError}
