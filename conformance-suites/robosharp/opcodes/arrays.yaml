# NewIntArray, ArrayLen, ArrayGet and ArraySet.
machine: robosharp

cases:
  - name: NewIntArray of <n> has that length
    rules: [NEW_INT_ARRAY.1, ARRAY_LEN.1]
    code: |
      PushInt <n>
      NewIntArray
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [n, wanted]
      - [0, "0"]
      - [1, "1"]
      - [2, "2"]
      - [17, "17"]
      - [256, "256"]
      - [70000, "70000"]

  - name: element <index> of a new array of <n> is 0
    rules: [NEW_INT_ARRAY.1]
    code: |
      PushInt <n>
      NewIntArray
      PushInt <index>
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0"]}
    table:
      - [n, index]
      - [1, 0]
      - [3, 0]
      - [3, 1]
      - [3, 2]
      - [70000, 69999]

  - name: a new array is all zeros after another was filled and dropped
    rules: [NEW_INT_ARRAY.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      PushInt 0
      PushInt 9
      ArraySet
      Pop
      PushInt 1
      NewIntArray
      PushInt 0
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0"]}

  - name: NewIntArray of <n> faults
    rules: [NEW_INT_ARRAY.2]
    code: |
      PushInt <n>
      NewIntArray
      Return
    expect: {status: faulted, fault: ArrayIndexOutOfBounds}
    table:
      - [n]
      - [-1]
      - [-2]
      - [-65536]
      - [-2147483648]

  - name: NewIntArray and ArrayLen each replace just one value
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 3
      NewIntArray
      ArrayLen
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3", "beneath"]}

  - name: ArrayLen gives the length of now, not that of the start
    rules: [ARRAY_LEN.1]
    code: |
      PushInt 2
      NewIntArray
      Dup
      PushInt 9
      CallBuiltin add
      Dup
      ArrayLen
      CallBuiltin print
      Dup
      CallBuiltin takeLast
      Pop
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3", "2"]}

  - name: ArrayGet <index> gives that element, which stays
    rules: [ARRAY_GET.1]
    code: |
      PushInt 3
      NewIntArray
      Dup
      PushInt 0
      PushInt 10
      ArraySet
      Dup
      PushInt 1
      PushInt 20
      ArraySet
      Dup
      PushInt 2
      PushInt 30
      ArraySet
      Dup
      PushInt <index>
      ArrayGet
      CallBuiltin print
      PushInt <index>
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>, <wanted>]}
    table:
      - [index, wanted]
      - [0, "10"]
      - [1, "20"]
      - [2, "30"]

  - name: ArrayGet leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 2
      NewIntArray
      PushInt 1
      ArrayGet
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0", "beneath"]}

  - name: ArrayGet <index> in an array of <n> faults
    rules: [ARRAY_GET.2]
    code: |
      PushInt <n>
      NewIntArray
      PushInt <index>
      ArrayGet
      Return
    expect: {status: faulted, fault: ArrayIndexOutOfBounds}
    table:
      - [n, index]
      - [0, 0]
      - [0, -1]
      - [1, 1]
      - [3, 3]
      - [3, 4]
      - [3, -1]
      - [3, -3]
      - [3, 256]
      - [3, 65536]
      - [3, 2147483647]
      - [3, -2147483648]

  - name: ArraySet <index> changes that element alone, and not the length
    rules: [ARRAY_SET.1]
    code: |
      PushInt 3
      NewIntArray
      Dup
      PushInt <index>
      PushInt 7
      ArraySet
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
    expect: {status: completed, stdout: <wanted>}
    table:
      - [index, wanted]
      - [0, ["7", "0", "0", "3"]]
      - [1, ["0", "7", "0", "3"]]
      - [2, ["0", "0", "7", "3"]]

  - name: ArraySet puts <value> in the place of what was there
    rules: [ARRAY_SET.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      PushInt 0
      PushInt 5
      ArraySet
      Dup
      PushInt 0
      PushInt <value>
      ArraySet
      PushInt 0
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [value, wanted]
      - [0, "0"]
      - [-1, "-1"]
      - [256, "256"]
      - [16777217, "16777217"]
      - [2147483647, "2147483647"]
      - [-2147483648, "-2147483648"]

  - name: ArraySet takes the value from the top, and the index from beneath it
    rules: [ARRAY_SET.1]
    code: |
      PushInt 3
      NewIntArray
      Dup
      PushInt 1
      PushInt 2
      ArraySet
      Dup
      PushInt 1
      ArrayGet
      CallBuiltin print
      PushInt 2
      ArrayGet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["2", "0"]}

  - name: ArraySet leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushInt 2
      NewIntArray
      PushInt 1
      PushInt 7
      ArraySet
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["beneath"]}

  - name: ArraySet <index> in an array of <n> faults
    rules: [ARRAY_SET.2]
    code: |
      PushInt <n>
      NewIntArray
      PushInt <index>
      PushInt 0
      ArraySet
      Return
    expect: {status: faulted, fault: ArrayIndexOutOfBounds}
    table:
      - [n, index]
      - [0, 0]
      - [0, -1]
      - [1, 1]
      - [3, 3]
      - [3, 4]
      - [3, -1]
      - [3, -3]
      - [3, 256]
      - [3, 65536]
      - [3, 2147483647]
      - [3, -2147483648]

  - name: ArrayGet cannot reach an element that was taken away
    rules: [ARRAY_GET.2]
    code: |
      PushInt 2
      NewIntArray
      Dup
      CallBuiltin takeLast
      Pop
      PushInt 1
      ArrayGet
      Return
    expect: {status: faulted, fault: ArrayIndexOutOfBounds}

  - name: ArrayGet cannot run over into a later array
    rules: [ARRAY_GET.2]
    code: |
      PushInt 2
      NewIntArray
      PushInt 5
      NewIntArray
      Pop
      PushInt 2
      ArrayGet
      Return
    expect: {status: faulted, fault: ArrayIndexOutOfBounds}

  - name: ArraySet cannot reach an element that was taken away
    rules: [ARRAY_SET.2]
    code: |
      PushInt 2
      NewIntArray
      Dup
      CallBuiltin takeLast
      Pop
      PushInt 1
      PushInt 0
      ArraySet
      Return
    expect: {status: faulted, fault: ArrayIndexOutOfBounds}

  - name: ArraySet cannot run over into a later array
    rules: [ARRAY_SET.2]
    code: |
      PushInt 2
      NewIntArray
      PushInt 5
      NewIntArray
      Pop
      PushInt 2
      PushInt 0
      ArraySet
      Return
    expect: {status: faulted, fault: ArrayIndexOutOfBounds}
