# And, Or and Not.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: And of the Bools <a> and <b> is <wanted>
    rules: [AND.1]
    code: |
      PushBool <a>
      PushBool <b>
      And
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 1, "false"]
      - [1, 0, "false"]
      - [1, 1, "true"]

  - name: And of the Bools <a> and <b> takes both, and no more
    rules: [STACK.2]
    code: |
      PushString beneath
      PushBool <a>
      PushBool <b>
      And
      Pop
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["beneath"]}
    table:
      - [a, b]
      - [0, 0]
      - [0, 1]
      - [1, 0]
      - [1, 1]

  - name: And of the Ints <a> and <b> is the Bool <wanted>
    rules: [TYPE.4]
    code: |
      PushInt <a>
      PushInt <b>
      And
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 1, "false"]
      - [1, 0, "false"]
      - [1, 1, "true"]
      - [1, 2, "true"]
      - [-1, 0, "false"]
      - [0, -1, "false"]
      - [-1, -1, "true"]
      - [256, -2147483648, "true"]

  - name: And of the Int <a> and the Bool <b> is <wanted>
    rules: [TYPE.4]
    code: |
      PushInt <a>
      PushBool <b>
      And
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 1, "false"]
      - [2, 0, "false"]
      - [2, 1, "true"]

  - name: And of the Bool <a> and the Int <b> is <wanted>
    rules: [TYPE.4]
    code: |
      PushBool <a>
      PushInt <b>
      And
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 2, "false"]
      - [1, 0, "false"]
      - [1, 2, "true"]

  - name: Or of the Bools <a> and <b> is <wanted>
    rules: [OR.1]
    code: |
      PushBool <a>
      PushBool <b>
      Or
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 1, "true"]
      - [1, 0, "true"]
      - [1, 1, "true"]

  - name: Or of the Bools <a> and <b> takes both, and no more
    rules: [STACK.2]
    code: |
      PushString beneath
      PushBool <a>
      PushBool <b>
      Or
      Pop
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["beneath"]}
    table:
      - [a, b]
      - [0, 0]
      - [0, 1]
      - [1, 0]
      - [1, 1]

  - name: Or of the Ints <a> and <b> is the Bool <wanted>
    rules: [TYPE.4]
    code: |
      PushInt <a>
      PushInt <b>
      Or
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 1, "true"]
      - [1, 0, "true"]
      - [1, 1, "true"]
      - [1, 2, "true"]
      - [-1, 0, "true"]
      - [0, -1, "true"]
      - [-1, -1, "true"]
      - [256, -2147483648, "true"]

  - name: Or of the Int <a> and the Bool <b> is <wanted>
    rules: [TYPE.4]
    code: |
      PushInt <a>
      PushBool <b>
      Or
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 1, "true"]
      - [2, 0, "true"]
      - [2, 1, "true"]

  - name: Or of the Bool <a> and the Int <b> is <wanted>
    rules: [TYPE.4]
    code: |
      PushBool <a>
      PushInt <b>
      Or
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, b, wanted]
      - [0, 0, "false"]
      - [0, 2, "true"]
      - [1, 0, "true"]
      - [1, 2, "true"]

  - name: Not of the Bool <a> is <wanted>
    rules: [NOT.1]
    code: |
      PushBool <a>
      Not
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, wanted]
      - [0, "true"]
      - [1, "false"]

  - name: Not of the Int <a> is the Bool <wanted>
    rules: [TYPE.4]
    code: |
      PushInt <a>
      Not
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [0, "true"]
      - [1, "false"]
      - [2, "false"]
      - [-1, "false"]
      - [256, "false"]
      - [-2147483648, "false"]

  - name: Not leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushBool 1
      Not
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*false, "beneath"]}

  - name: each result is a Bool that the next instruction can use
    rules: [AND.1, OR.1, NOT.1]
    code: |
      PushInt 1
      PushInt 2
      Lt
      PushBool 0
      Not
      And
      PushBool 0
      Or
      Not
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*false]}
