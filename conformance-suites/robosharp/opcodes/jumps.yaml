# Jump, JumpIfFalse and JumpIfTrue.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: Jump <target> goes on at just that index
    rules: [JUMP.1]
    code: |
      Nop
      Jump <target>
      PushInt 2
      CallBuiltin print
      PushInt 4
      CallBuiltin print
      PushInt 6
      CallBuiltin print
      Return
    expect: {status: completed, stdout: <wanted>}
    table:
      - [target, wanted]
      - [2, ["2", "4", "6"]]
      - [4, ["4", "6"]]
      - [6, ["6"]]
      - [8, []]

  - name: Jump goes back
    rules: [JUMP.1]
    code: |
      .function TopLevel, 0, 0, void
        Jump second
      first:
        PushString back
        CallBuiltin print
        Return
      second:
        PushString forward
        CallBuiltin print
        Jump first
    expect: {status: completed, stdout: ["forward", "back"]}

  - name: Jump goes back to index 0
    rules: [JUMP.1]
    code: |
      PushInt 1
      CallBuiltin print
      Jump 0
      Return
    max_steps: 9
    expect: {fault: StepLimitExceeded, stdout: ["1", "1", "1"]}

  - name: a Jump to itself stays there
    rules: [JUMP.1]
    code: |
      Nop
      Jump 1
      PushString after
      CallBuiltin print
      Return
    max_steps: 20
    expect: {fault: StepLimitExceeded, stdout: []}

  - name: Jump in a callee counts from the start of the callee
    rules: [JUMP.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        PushString caller
        CallBuiltin print
        Return
      .function f, 0, 0, void
        Jump 3
        PushString skipped
        CallBuiltin print
        PushString callee
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["callee", "caller"]}

  - name: Jump leaves the stack as it is
    rules: [STACK.2]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        PushBool 0
        Jump end
        Pop
      end:
        CallBuiltin print
        CallBuiltin print
        Return
    expect: {status: completed, stdout: [*false, "1"]}

  - name: JumpIfFalse on the Bool <a> <wanted>
    rules: [JUMP_IF_FALSE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushBool <a>
        JumpIfFalse there
        PushString stays
        CallBuiltin print
        Return
      there:
        PushString jumps
        CallBuiltin print
        Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [0, "jumps"]
      - [1, "stays"]

  - name: JumpIfFalse on the Int <a> <wanted>
    rules: [TYPE.4]
    code: |
      .function TopLevel, 0, 0, void
        PushInt <a>
        JumpIfFalse there
        PushString stays
        CallBuiltin print
        Return
      there:
        PushString jumps
        CallBuiltin print
        Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [0, "jumps"]
      - [1, "stays"]
      - [2, "stays"]
      - [-1, "stays"]
      - [256, "stays"]
      - [-2147483648, "stays"]

  - name: JumpIfFalse pops the Bool <a>, and no more
    rules: [JUMP_IF_FALSE.1, STACK.2]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        PushBool <a>
        JumpIfFalse end
        Nop
      end:
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["beneath"]}
    table:
      - [a]
      - [0]
      - [1]

  - name: JumpIfFalse goes back, to make a loop
    rules: [JUMP_IF_FALSE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 3
      again:
        Dup
        CallBuiltin print
        PushInt 1
        Sub
        Dup
        PushInt 0
        Le
        JumpIfFalse again
        Return
    expect: {status: completed, stdout: ["3", "2", "1"]}

  - name: JumpIfFalse to itself pops a Bool each time
    rules: [JUMP_IF_FALSE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        PushBool 1
        PushBool 0
        PushBool 0
      here:
        JumpIfFalse here
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["beneath"]}

  - name: JumpIfFalse in a callee goes back to index 0 of the callee
    rules: [JUMP_IF_FALSE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 2
        Call f
        Return
      .function f, 1, 1, void
        LoadLocal 0
        Dup
        CallBuiltin print
        PushInt 1
        Sub
        Dup
        StoreLocal 0
        PushInt 0
        EqInt
        JumpIfFalse 0
        Return
    expect: {status: completed, stdout: ["2", "1"]}

  - name: JumpIfTrue on the Bool <a> <wanted>
    rules: [JUMP_IF_TRUE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushBool <a>
        JumpIfTrue there
        PushString stays
        CallBuiltin print
        Return
      there:
        PushString jumps
        CallBuiltin print
        Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [0, "stays"]
      - [1, "jumps"]

  - name: JumpIfTrue on the Int <a> <wanted>
    rules: [TYPE.4]
    code: |
      .function TopLevel, 0, 0, void
        PushInt <a>
        JumpIfTrue there
        PushString stays
        CallBuiltin print
        Return
      there:
        PushString jumps
        CallBuiltin print
        Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [0, "stays"]
      - [1, "jumps"]
      - [2, "jumps"]
      - [-1, "jumps"]
      - [256, "jumps"]
      - [-2147483648, "jumps"]

  - name: JumpIfTrue pops the Bool <a>, and no more
    rules: [JUMP_IF_TRUE.1, STACK.2]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        PushBool <a>
        JumpIfTrue end
        Nop
      end:
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["beneath"]}
    table:
      - [a]
      - [0]
      - [1]

  - name: JumpIfTrue goes back, to make a loop
    rules: [JUMP_IF_TRUE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 3
      again:
        Dup
        CallBuiltin print
        PushInt 1
        Sub
        Dup
        PushInt 0
        Gt
        JumpIfTrue again
        Return
    expect: {status: completed, stdout: ["3", "2", "1"]}

  - name: JumpIfTrue to itself pops a Bool each time
    rules: [JUMP_IF_TRUE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        PushBool 0
        PushBool 1
        PushBool 1
      here:
        JumpIfTrue here
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["beneath"]}

  - name: JumpIfTrue in a callee goes back to index 0 of the callee
    rules: [JUMP_IF_TRUE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 2
        Call f
        Return
      .function f, 1, 1, void
        LoadLocal 0
        Dup
        CallBuiltin print
        PushInt 1
        Sub
        Dup
        StoreLocal 0
        PushInt 0
        NeInt
        JumpIfTrue 0
        Return
    expect: {status: completed, stdout: ["2", "1"]}
