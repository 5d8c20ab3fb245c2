# The six comparisons of Ints. Far ends catch a comparison made by subtraction, and near neighbours one made in floats.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: EqInt of <a> and <b> is <wanted>
    rules: [EQ_INT.1]
    code: |
      PushInt <a>
      PushInt <b>
      EqInt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [3, 5, "false"]
      - [5, 3, "false"]
      - [4, 4, "true"]
      - [0, 0, "true"]
      - [-1, 1, "false"]
      - [1, -1, "false"]
      - [-5, -3, "false"]
      - [-3, -5, "false"]
      - [-4, -4, "true"]
      - [0, 65536, "false"]
      - [1000, 1000, "true"]
      - [2147483646, 2147483647, "false"]
      - [2147483647, 2147483646, "false"]
      - [2147483647, 2147483647, "true"]
      - [-2147483648, -2147483648, "true"]
      - [-2147483648, 2147483647, "false"]
      - [2147483647, -2147483648, "false"]
      - [-2147483648, 0, "false"]
      - [0, -2147483648, "false"]

  - name: EqInt leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      EqInt
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*false, "beneath"]}

  - name: NeInt of <a> and <b> is <wanted>
    rules: [NE_INT.1]
    code: |
      PushInt <a>
      PushInt <b>
      NeInt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [3, 5, "true"]
      - [5, 3, "true"]
      - [4, 4, "false"]
      - [0, 0, "false"]
      - [-1, 1, "true"]
      - [1, -1, "true"]
      - [-5, -3, "true"]
      - [-3, -5, "true"]
      - [-4, -4, "false"]
      - [0, 65536, "true"]
      - [1000, 1000, "false"]
      - [2147483646, 2147483647, "true"]
      - [2147483647, 2147483646, "true"]
      - [2147483647, 2147483647, "false"]
      - [-2147483648, -2147483648, "false"]
      - [-2147483648, 2147483647, "true"]
      - [2147483647, -2147483648, "true"]
      - [-2147483648, 0, "true"]
      - [0, -2147483648, "true"]

  - name: NeInt leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      NeInt
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*true, "beneath"]}

  - name: Lt of <a> and <b> is <wanted>
    rules: [LT.1]
    code: |
      PushInt <a>
      PushInt <b>
      Lt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [3, 5, "true"]
      - [5, 3, "false"]
      - [4, 4, "false"]
      - [0, 0, "false"]
      - [-1, 1, "true"]
      - [1, -1, "false"]
      - [-5, -3, "true"]
      - [-3, -5, "false"]
      - [-4, -4, "false"]
      - [0, 65536, "true"]
      - [1000, 1000, "false"]
      - [2147483646, 2147483647, "true"]
      - [2147483647, 2147483646, "false"]
      - [2147483647, 2147483647, "false"]
      - [-2147483648, -2147483648, "false"]
      - [-2147483648, 2147483647, "true"]
      - [2147483647, -2147483648, "false"]
      - [-2147483648, 0, "true"]
      - [0, -2147483648, "false"]

  - name: Lt leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Lt
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*false, "beneath"]}

  - name: Le of <a> and <b> is <wanted>
    rules: [LE.1]
    code: |
      PushInt <a>
      PushInt <b>
      Le
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [3, 5, "true"]
      - [5, 3, "false"]
      - [4, 4, "true"]
      - [0, 0, "true"]
      - [-1, 1, "true"]
      - [1, -1, "false"]
      - [-5, -3, "true"]
      - [-3, -5, "false"]
      - [-4, -4, "true"]
      - [0, 65536, "true"]
      - [1000, 1000, "true"]
      - [2147483646, 2147483647, "true"]
      - [2147483647, 2147483646, "false"]
      - [2147483647, 2147483647, "true"]
      - [-2147483648, -2147483648, "true"]
      - [-2147483648, 2147483647, "true"]
      - [2147483647, -2147483648, "false"]
      - [-2147483648, 0, "true"]
      - [0, -2147483648, "false"]

  - name: Le leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Le
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*false, "beneath"]}

  - name: Gt of <a> and <b> is <wanted>
    rules: [GT.1]
    code: |
      PushInt <a>
      PushInt <b>
      Gt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [3, 5, "false"]
      - [5, 3, "true"]
      - [4, 4, "false"]
      - [0, 0, "false"]
      - [-1, 1, "false"]
      - [1, -1, "true"]
      - [-5, -3, "false"]
      - [-3, -5, "true"]
      - [-4, -4, "false"]
      - [0, 65536, "false"]
      - [1000, 1000, "false"]
      - [2147483646, 2147483647, "false"]
      - [2147483647, 2147483646, "true"]
      - [2147483647, 2147483647, "false"]
      - [-2147483648, -2147483648, "false"]
      - [-2147483648, 2147483647, "false"]
      - [2147483647, -2147483648, "true"]
      - [-2147483648, 0, "false"]
      - [0, -2147483648, "true"]

  - name: Gt leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Gt
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*true, "beneath"]}

  - name: Ge of <a> and <b> is <wanted>
    rules: [GE.1]
    code: |
      PushInt <a>
      PushInt <b>
      Ge
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [3, 5, "false"]
      - [5, 3, "true"]
      - [4, 4, "true"]
      - [0, 0, "true"]
      - [-1, 1, "false"]
      - [1, -1, "true"]
      - [-5, -3, "false"]
      - [-3, -5, "true"]
      - [-4, -4, "true"]
      - [0, 65536, "false"]
      - [1000, 1000, "true"]
      - [2147483646, 2147483647, "false"]
      - [2147483647, 2147483646, "true"]
      - [2147483647, 2147483647, "true"]
      - [-2147483648, -2147483648, "true"]
      - [-2147483648, 2147483647, "false"]
      - [2147483647, -2147483648, "true"]
      - [-2147483648, 0, "false"]
      - [0, -2147483648, "true"]

  - name: Ge leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 9
      PushInt 4
      Ge
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*true, "beneath"]}
