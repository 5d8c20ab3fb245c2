# ArrayGetLast and ArrayTakeLast, which only the specification names.
machine: robosharp

cases:
  - name: ArrayGetLast gives the last element, which stays
    rules: [ARRAY_GET_LAST.1]
    code: |
      PushInt 3
      NewIntArray
      Dup
      PushInt 0
      PushInt 30
      ArraySet
      Dup
      PushInt 1
      PushInt 10
      ArraySet
      Dup
      PushInt 2
      PushInt 20
      ArraySet
      Dup
      ArrayGetLast
      CallBuiltin print
      Dup
      ArrayGetLast
      CallBuiltin print
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["20", "20", "3"]}

  - name: ArrayTakeLast gives the elements from the end, and removes each
    rules: [ARRAY_TAKE_LAST.1]
    code: |
      PushInt 3
      NewIntArray
      Dup
      PushInt 0
      PushInt 30
      ArraySet
      Dup
      PushInt 1
      PushInt 10
      ArraySet
      Dup
      PushInt 2
      PushInt 20
      ArraySet
      Dup
      ArrayTakeLast
      CallBuiltin print
      Dup
      ArrayTakeLast
      CallBuiltin print
      Dup
      ArrayTakeLast
      CallBuiltin print
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["20", "10", "30", "0"]}

  - name: ArrayTakeLast removes by place, not by value
    rules: [ARRAY_TAKE_LAST.1]
    code: |
      PushInt 3
      NewIntArray
      Dup
      PushInt 0
      PushInt 1
      ArraySet
      Dup
      PushInt 1
      PushInt 2
      ArraySet
      Dup
      PushInt 2
      PushInt 1
      ArraySet
      Dup
      ArrayTakeLast
      CallBuiltin print
      Dup
      PushInt 0
      ArrayGet
      CallBuiltin print
      PushInt 1
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["1", "1", "2"]}

  - name: ArrayAdd fills the place that ArrayTakeLast freed
    rules: [ARRAY_ADD.1, ARRAY_TAKE_LAST.1]
    code: |
      NewArray
      Dup
      PushInt 4
      ArrayAdd
      Dup
      PushInt 5
      ArrayAdd
      Dup
      ArrayTakeLast
      Pop
      Dup
      PushInt 6
      ArrayAdd
      PushInt 1
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["6"]}

  - name: ArrayGetLast replaces an array of one with its element
    rules: [ARRAY_GET_LAST.1, STACK.2]
    code: |
      PushString beneath
      PushInt 1
      NewIntArray
      Dup
      PushInt 0
      PushInt -7
      ArraySet
      ArrayGetLast
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["-7", "beneath"]}

  - name: ArrayGetLast of an empty array faults
    rules: [ARRAY_GET_LAST.1]
    code: |
      PushInt 0
      NewIntArray
      ArrayGetLast
      Return
    expect: {status: faulted, fault: EmptyArray}

  - name: ArrayGetLast of an array that was emptied faults
    rules: [ARRAY_GET_LAST.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      ArrayTakeLast
      CallBuiltin print
      ArrayGetLast
      Return
    expect: {status: faulted, fault: EmptyArray, stdout: ["0"]}

  - name: ArrayTakeLast replaces an array of one with its element
    rules: [ARRAY_TAKE_LAST.1, STACK.2]
    code: |
      PushString beneath
      PushInt 1
      NewIntArray
      Dup
      PushInt 0
      PushInt -7
      ArraySet
      ArrayTakeLast
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["-7", "beneath"]}

  - name: ArrayTakeLast of an empty array faults
    rules: [ARRAY_TAKE_LAST.1]
    code: |
      PushInt 0
      NewIntArray
      ArrayTakeLast
      Return
    expect: {status: faulted, fault: EmptyArray}

  - name: ArrayTakeLast of an array that was emptied faults
    rules: [ARRAY_TAKE_LAST.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      ArrayTakeLast
      CallBuiltin print
      ArrayTakeLast
      Return
    expect: {status: faulted, fault: EmptyArray, stdout: ["0"]}
