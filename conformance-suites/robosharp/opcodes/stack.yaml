# Nop, Pop and Dup.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: Nop needs nothing on the stack
    rules: [NOP.1]
    code: |
      Nop
      PushString after
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["after"]}

  - name: Nop leaves the stack and the locals as they are
    rules: [NOP.1]
    code: |
      .slots 1
      PushInt 3
      StoreLocal 0
      PushInt 1
      PushInt 2
      Nop
      Nop
      CallBuiltin print
      CallBuiltin print
      LoadLocal 0
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["2", "1", "3"]}

  - name: Nop pushes nothing
    rules: [NOP.1]
    code: |
      Nop
      Pop
      Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: Pop drops a value of kind <kind>
    rules: [POP.1]
    code: |
      PushString beneath
      <push>
      Pop
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["beneath"]}
    table:
      - [kind, push]
      - [Int, PushInt 1]
      - [Bool, PushBool 1]
      - [Number, PushNumber 1.0]
      - [String, PushString "1"]
      - [Array, "PushInt 2\nNewIntArray"]

  - name: Pop drops one value at a time, from the top
    rules: [POP.1, STACK.2]
    code: |
      PushInt 1
      PushInt 2
      PushInt 3
      PushInt 4
      Pop
      CallBuiltin print
      Pop
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3", "1"]}

  - name: Pop can empty the stack
    rules: [POP.1]
    code: |
      PushInt 1
      Pop
      PushInt 2
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["2"]}

  - name: Dup copies a value of kind <kind>
    rules: [DUP.1]
    code: |
      <push>
      Dup
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>, <wanted>]}
    table:
      - [kind, push, wanted]
      - [Int, PushInt -7, "-7"]
      - [Bool, PushBool 1, *true]
      - [Number, PushNumber 2.5, "2.5"]
      - [String, PushString tea, "tea"]

  - name: Dup copies an array
    rules: [DUP.1]
    code: |
      PushInt 3
      NewIntArray
      Dup
      ArrayLen
      CallBuiltin print
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3", "3"]}

  - name: Dup copies the top value once, and no other
    rules: [DUP.1, STACK.2]
    code: |
      PushInt 1
      PushInt 2
      PushInt 3
      Dup
      CallBuiltin print
      CallBuiltin print
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3", "3", "2", "1"]}

  - name: work on a copy leaves the original alone
    rules: [DUP.1]
    code: |
      PushInt 5
      Dup
      Neg
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["-5", "5"]}

  - name: a stack holds a thousand values
    rules: [DUP.1]
    code: |
      .function TopLevel, 0, 1, void
        PushInt 0
      fill:
        Dup
        PushInt 1
        Add
        Dup
        PushInt 1000
        Lt
        JumpIfTrue fill
        PushInt 0
        StoreLocal 0
      drain:
        Dup
        LoadLocal 0
        Add
        StoreLocal 0
        PushInt 0
        Gt
        JumpIfTrue drain
        LoadLocal 0
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["500500"]}
