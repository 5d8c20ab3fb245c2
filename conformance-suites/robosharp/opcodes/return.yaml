# Return: to a caller, and from the entry function.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: Return gives a value of kind <kind>
    rules: [RETURN.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        CallBuiltin print
        Return
      .function f, 0, 0, value
        <push>
        Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [kind, push, wanted]
      - [Int, PushInt -7, "-7"]
      - [Bool, PushBool 1, *true]
      - [Number, PushNumber 2.5, "2.5"]
      - [String, PushString tea, "tea"]

  - name: Return gives an array
    rules: [RETURN.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        ArrayLen
        CallBuiltin print
        Return
      .function f, 0, 0, value
        PushInt 3
        NewIntArray
        Return
    expect: {status: completed, stdout: ["3"]}

  - name: the result lands once, on top of the caller's values
    rules: [RETURN.1, STACK.2]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        Call f
        CallBuiltin print
        CallBuiltin print
        Return
      .function f, 0, 0, value
        PushInt 7
        Return
    expect: {status: completed, stdout: ["7", "beneath"]}

  - name: Return gives the top value of several
    rules: [RETURN.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        CallBuiltin print
        Return
      .function f, 0, 0, value
        PushInt 1
        PushInt 2
        PushInt 3
        Return
    expect: {status: completed, stdout: ["3"]}

  - name: Return from a void function pushes nothing
    rules: [RETURN.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        Pop
        Return
      .function f, 0, 0, void
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: the callee decides whether there is a result, not its caller
    rules: [RETURN.1]
    code: |
      .function TopLevel, 0, 0, void
        Call gives
        CallBuiltin print
        Return
      .function gives, 0, 0, value
        PushInt 7
        Call silent
        Return
      .function silent, 0, 0, void
        Return
    expect: {status: completed, stdout: ["7"]}

  - name: a result is passed up through two frames
    rules: [RETURN.1]
    code: |
      .function TopLevel, 0, 0, void
        Call outer
        CallBuiltin print
        Return
      .function outer, 0, 0, value
        Call inner
        Return
      .function inner, 0, 0, value
        PushInt 7
        Return
    expect: {status: completed, stdout: ["7"]}

  - name: Return leaves a callee at once
    rules: [RETURN.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        CallBuiltin print
        Return
      .function f, 0, 0, value
        PushInt 1
        Return
        PushString skipped
        CallBuiltin print
        PushInt 2
        Return
    expect: {status: completed, stdout: ["1"]}

  - name: Return from the entry function ends the run at once
    rules: [RETURN.2]
    code: |
      PushString before
      CallBuiltin print
      Return
      PushString skipped
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["before"]}

  - name: the entry function may leave values on its stack
    rules: [RETURN.2]
    code: |
      PushInt 1
      PushString two
      PushInt 3
      NewIntArray
      Return
    expect: {status: completed, stdout: []}

  - name: the value of an entry function that gives one is not printed
    rules: [RETURN.2]
    code: |
      .function main, 0, 0, value
        PushInt 1
        PushInt 2
        Return
    expect: {status: completed, stdout: []}

  - name: only the first frame of the entry function ends the run
    rules: [RETURN.2]
    code: |
      .function main, 0, 0, void
        CallBuiltin frontIsClear
        JumpIfFalse end
        CallBuiltin move
        Call main
      end:
        PushString leaving
        CallBuiltin print
        Return
    world: '#>..#'
    expect: {status: completed, stdout: ["leaving", "leaving", "leaving"]}
