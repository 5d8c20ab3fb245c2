# An array is a reference.
machine: robosharp

cases:
  - name: a copy made by Dup shares the elements
    rules: [HEAP.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      PushInt 0
      PushInt 7
      ArraySet
      PushInt 0
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["7"]}

  - name: copies in two slots share the elements
    rules: [HEAP.1]
    code: |
      .slots 2
      PushInt 1
      NewIntArray
      StoreLocal 0
      LoadLocal 0
      StoreLocal 1
      LoadLocal 1
      PushInt 0
      PushInt 7
      ArraySet
      LoadLocal 0
      PushInt 0
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["7"]}

  - name: a callee changes its caller's array
    rules: [HEAP.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        NewIntArray
        Dup
        Call f
        PushInt 0
        ArrayGet
        CallBuiltin print
        Return
      .function f, 1, 1, void
        LoadLocal 0
        PushInt 0
        PushInt 7
        ArraySet
        Return
    expect: {status: completed, stdout: ["7"]}

  - name: one array given twice is one array in the callee
    rules: [HEAP.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        NewIntArray
        Dup
        Call f
        Return
      .function f, 2, 2, void
        LoadLocal 0
        PushInt 0
        PushInt 7
        ArraySet
        LoadLocal 1
        PushInt 0
        ArrayGet
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["7"]}

  - name: an array that is given back is the same array
    rules: [HEAP.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        NewIntArray
        Dup
        Call same
        PushInt 0
        PushInt 7
        ArraySet
        PushInt 0
        ArrayGet
        CallBuiltin print
        Return
      .function same, 1, 1, value
        LoadLocal 0
        Return
    expect: {status: completed, stdout: ["7"]}

  - name: an array outlives the frame that made it
    rules: [HEAP.1]
    code: |
      .function TopLevel, 0, 0, void
        Call make
        PushInt 4
        NewIntArray
        Pop
        PushInt 0
        ArrayGet
        CallBuiltin print
        Return
      .function make, 0, 1, value
        PushInt 1
        NewIntArray
        StoreLocal 0
        LoadLocal 0
        PushInt 0
        PushInt 7
        ArraySet
        LoadLocal 0
        Return
    expect: {status: completed, stdout: ["7"]}

  - name: an array outlives the slot that held it
    rules: [HEAP.1]
    code: |
      .slots 1
      PushInt 1
      NewIntArray
      StoreLocal 0
      LoadLocal 0
      PushInt 0
      PushInt 7
      ArraySet
      LoadLocal 0
      PushInt 1
      NewIntArray
      StoreLocal 0
      PushInt 0
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["7"]}

  - name: a change to the array in slot <changed> leaves its twin in slot <other> alone
    rules: [HEAP.1]
    code: |
      .slots 2
      PushInt 1
      NewIntArray
      StoreLocal 0
      PushInt 1
      NewIntArray
      StoreLocal 1
      LoadLocal <changed>
      PushInt 0
      PushInt 7
      ArraySet
      LoadLocal <other>
      PushInt 0
      ArrayGet
      CallBuiltin print
      LoadLocal <changed>
      PushInt 0
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0", "7"]}
    table:
      - [changed, other]
      - [0, 1]
      - [1, 0]

  - name: one instruction makes a new array each time it runs
    rules: [HEAP.1]
    code: |
      .function TopLevel, 0, 0, void
        Call make
        Call make
        PushInt 0
        PushInt 7
        ArraySet
        PushInt 0
        ArrayGet
        CallBuiltin print
        Return
      .function make, 0, 0, value
        PushInt 1
        NewIntArray
        Return
    expect: {status: completed, stdout: ["0"]}

  - name: two empty arrays are not one
    rules: [HEAP.1]
    code: |
      PushInt 0
      NewIntArray
      PushInt 0
      NewIntArray
      PushInt 7
      CallBuiltin add
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0"]}

  - name: a copy sees its array grow
    rules: [HEAP.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      PushInt 7
      CallBuiltin add
      PushInt 1
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["7"]}

  - name: an element that was read stays as it was when the array changes
    rules: [HEAP.1]
    code: |
      .slots 1
      PushInt 1
      NewIntArray
      StoreLocal 0
      LoadLocal 0
      PushInt 0
      ArrayGet
      LoadLocal 0
      PushInt 0
      PushInt 7
      ArraySet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0"]}

  - name: the first array is still there after three hundred more
    rules: [HEAP.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        NewIntArray
        Dup
        PushInt 0
        PushInt 7
        ArraySet
        PushInt 300
      again:
        PushInt 1
        NewIntArray
        Pop
        PushInt 1
        Sub
        Dup
        PushInt 0
        Gt
        JumpIfTrue again
        Pop
        PushInt 0
        ArrayGet
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["7"]}
