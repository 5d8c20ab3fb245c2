# NewArray, ArrayLength and ArrayAdd, which only the specification names.
machine: robosharp

cases:
  - name: NewArray makes an empty array from an empty stack
    rules: [NEW_ARRAY.1]
    code: |
      NewArray
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0"]}

  - name: NewArray takes no length from the stack
    rules: [NEW_ARRAY.1, STACK.2]
    code: |
      PushInt 3
      NewArray
      ArrayLen
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0", "3"]}

  - name: each NewArray is an array of its own
    rules: [NEW_ARRAY.1]
    code: |
      NewArray
      NewArray
      Dup
      PushInt 7
      CallBuiltin add
      ArrayLen
      CallBuiltin print
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["1", "0"]}

  - name: ArrayLength of an array of <n>
    rules: [ARRAY_LENGTH.1]
    code: |
      PushInt <n>
      NewIntArray
      ArrayLength
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [n, wanted]
      - [0, "0"]
      - [1, "1"]
      - [5, "5"]
      - [300, "300"]

  - name: ArrayLength follows an array as it grows and shrinks
    rules: [ARRAY_LENGTH.1]
    code: |
      NewArray
      Dup
      PushInt 4
      ArrayAdd
      Dup
      PushInt 5
      ArrayAdd
      Dup
      ArrayLength
      CallBuiltin print
      Dup
      ArrayTakeLast
      Pop
      ArrayLength
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["2", "1"]}

  - name: ArrayLength leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 3
      NewIntArray
      ArrayLength
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3", "beneath"]}

  - name: ArrayAdd appends <value> to an empty array
    rules: [ARRAY_ADD.1]
    code: |
      PushInt 0
      NewIntArray
      Dup
      PushInt <value>
      ArrayAdd
      Dup
      ArrayLen
      CallBuiltin print
      PushInt 0
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["1", <wanted>]}
    table:
      - [value, wanted]
      - [0, "0"]
      - [-1, "-1"]
      - [2147483647, "2147483647"]
      - [-2147483648, "-2147483648"]

  - name: ArrayAdd appends in order, after the zeros of a new array
    rules: [ARRAY_ADD.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      PushInt 8
      ArrayAdd
      Dup
      PushInt 9
      ArrayAdd
      Dup
      PushInt 0
      ArrayGet
      CallBuiltin print
      Dup
      PushInt 1
      ArrayGet
      CallBuiltin print
      Dup
      PushInt 2
      ArrayGet
      CallBuiltin print
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0", "8", "9", "3"]}

  - name: ArrayAdd keeps equal values apart
    rules: [ARRAY_ADD.1]
    code: |
      NewArray
      Dup
      PushInt 7
      ArrayAdd
      Dup
      PushInt 7
      ArrayAdd
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["2"]}

  - name: ArrayAdd grows an array to three hundred, for every copy of it
    rules: [ARRAY_ADD.1]
    code: |
      .function TopLevel, 0, 1, void
        NewArray
        Dup
        StoreLocal 0
      again:
        LoadLocal 0
        Dup
        ArrayLen
        ArrayAdd
        LoadLocal 0
        ArrayLen
        PushInt 300
        Lt
        JumpIfTrue again
        Dup
        PushInt 17
        ArrayGet
        CallBuiltin print
        PushInt 299
        ArrayGet
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["17", "299"]}

  - name: ArrayAdd leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 1
      NewIntArray
      PushInt 7
      ArrayAdd
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["beneath"]}
