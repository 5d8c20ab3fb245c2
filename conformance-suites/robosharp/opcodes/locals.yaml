# LoadLocal and StoreLocal.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: a slot holds a value of kind <kind>, and keeps it when read
    rules: [LOAD_LOCAL.1, STORE_LOCAL.1]
    code: |
      .slots 1
      <push>
      StoreLocal 0
      LoadLocal 0
      CallBuiltin print
      LoadLocal 0
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>, <wanted>]}
    table:
      - [kind, push, wanted]
      - [Int, PushInt -7, "-7"]
      - [Bool, PushBool 1, *true]
      - [Number, PushNumber 2.5, "2.5"]
      - [String, PushString tea, "tea"]

  - name: a slot holds an array
    rules: [LOAD_LOCAL.1, STORE_LOCAL.1]
    code: |
      .slots 1
      PushInt 3
      NewIntArray
      StoreLocal 0
      LoadLocal 0
      ArrayLen
      CallBuiltin print
      LoadLocal 0
      ArrayLen
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3", "3"]}

  - name: StoreLocal <slot> changes that slot alone
    rules: [STORE_LOCAL.1]
    code: |
      .slots 3
      PushInt 10
      StoreLocal 0
      PushInt 11
      StoreLocal 1
      PushInt 12
      StoreLocal 2
      PushInt 99
      StoreLocal <slot>
      LoadLocal 0
      CallBuiltin print
      LoadLocal 1
      CallBuiltin print
      LoadLocal 2
      CallBuiltin print
      Return
    expect: {status: completed, stdout: <wanted>}
    table:
      - [slot, wanted]
      - [0, ["99", "11", "12"]]
      - [1, ["10", "99", "12"]]
      - [2, ["10", "11", "99"]]

  - name: a slot that held a Bool takes a value of kind <kind>
    rules: [STORE_LOCAL.1]
    code: |
      .slots 1
      PushBool 0
      StoreLocal 0
      <push>
      StoreLocal 0
      LoadLocal 0
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [kind, push, wanted]
      - [Int, PushInt -7, "-7"]
      - [Bool, PushBool 1, *true]
      - [Number, PushNumber 2.5, "2.5"]
      - [String, PushString tea, "tea"]

  - name: a loaded value stays as it was when its slot changes
    rules: [LOAD_LOCAL.1]
    code: |
      .slots 1
      PushInt 1
      StoreLocal 0
      LoadLocal 0
      PushInt 2
      StoreLocal 0
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["1"]}

  - name: slot 256 is not slot 0
    rules: [LOAD_LOCAL.1, STORE_LOCAL.1]
    code: |
      .slots 257
      PushInt 1
      StoreLocal 0
      PushInt 2
      StoreLocal 256
      LoadLocal 0
      CallBuiltin print
      LoadLocal 256
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["1", "2"]}

  - name: StoreLocal pops just one value, and LoadLocal pushes just one
    rules: [STACK.2]
    code: |
      .slots 1
      PushString beneath
      PushInt 4
      StoreLocal 0
      LoadLocal 0
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["4", "beneath"]}

  - name: slot <slot> of the entry function starts as Int 0
    rules: [FRAME.4]
    code: |
      .slots 3
      LoadLocal <slot>
      Dup
      CallBuiltin print
      PushInt 5
      Add
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0", "5"]}
    table:
      - [slot]
      - [0]
      - [2]

  - name: the slots after the parameters start as Int 0
    rules: [FRAME.4]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 7
        Call f
        Return
      .function f, 1, 3, void
        LoadLocal 1
        CallBuiltin print
        LoadLocal 2
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["0", "0"]}

  - name: a slot starts as Int 0 again in each call
    rules: [FRAME.4]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        Call f
        Return
      .function f, 0, 1, void
        LoadLocal 0
        CallBuiltin print
        PushInt 9
        StoreLocal 0
        Return
    expect: {status: completed, stdout: ["0", "0"]}

  - name: LoadLocal <slot> faults in a frame of <slots> slots
    rules: [LOAD_LOCAL.2]
    code: |
      .slots <slots>
      PushString before
      CallBuiltin print
      LoadLocal <slot>
      Return
    expect: {status: faulted, fault: InvalidLocalSlot, stdout: ["before"]}
    table:
      - [slots, slot]
      - [0, 0]
      - [1, 1]
      - [3, 3]
      - [3, 4]
      - [3, -1]
      - [3, 256]
      - [3, 65536]
      - [3, 2147483647]
      - [3, -2147483648]

  - name: LoadLocal in a callee cannot reach slot <slot>, though its caller has more
    rules: [LOAD_LOCAL.2]
    code: |
      .function TopLevel, 0, 4, void
        Call f
        Return
      .function f, 0, 1, void
        LoadLocal <slot>
        Return
    expect: {status: faulted, fault: InvalidLocalSlot}
    table:
      - [slot]
      - [1]
      - [-1]

  - name: LoadLocal in a caller cannot reach a slot of a callee that has returned
    rules: [LOAD_LOCAL.2]
    code: |
      .function TopLevel, 0, 1, void
        Call f
        LoadLocal 1
        Return
      .function f, 0, 4, void
        Return
    expect: {status: faulted, fault: InvalidLocalSlot}

  - name: LoadLocal of a bad slot does no harm unless it runs
    rules: [LOAD_LOCAL.2]
    code: |
      .function TopLevel, 0, 0, void
        Jump end
        LoadLocal 5
      end:
        PushString after
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["after"]}

  - name: StoreLocal <slot> faults in a frame of <slots> slots
    rules: [STORE_LOCAL.2]
    code: |
      .slots <slots>
      PushString before
      CallBuiltin print
      PushInt 1
      StoreLocal <slot>
      Return
    expect: {status: faulted, fault: InvalidLocalSlot, stdout: ["before"]}
    table:
      - [slots, slot]
      - [0, 0]
      - [1, 1]
      - [3, 3]
      - [3, 4]
      - [3, -1]
      - [3, 256]
      - [3, 65536]
      - [3, 2147483647]
      - [3, -2147483648]

  - name: StoreLocal in a callee cannot reach slot <slot>, though its caller has more
    rules: [STORE_LOCAL.2]
    code: |
      .function TopLevel, 0, 4, void
        Call f
        Return
      .function f, 0, 1, void
        PushInt 1
        StoreLocal <slot>
        Return
    expect: {status: faulted, fault: InvalidLocalSlot}
    table:
      - [slot]
      - [1]
      - [-1]

  - name: StoreLocal in a caller cannot reach a slot of a callee that has returned
    rules: [STORE_LOCAL.2]
    code: |
      .function TopLevel, 0, 1, void
        Call f
        PushInt 1
        StoreLocal 1
        Return
      .function f, 0, 4, void
        Return
    expect: {status: faulted, fault: InvalidLocalSlot}

  - name: StoreLocal of a bad slot does no harm unless it runs
    rules: [STORE_LOCAL.2]
    code: |
      .function TopLevel, 0, 0, void
        Jump end
        PushInt 1
        StoreLocal 5
      end:
        PushString after
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["after"]}

  - name: LoadLocal cannot reach a value on the stack
    rules: [LOAD_LOCAL.2]
    code: |
      .slots 1
      PushInt 1
      PushInt 2
      LoadLocal 1
      Return
    expect: {status: faulted, fault: InvalidLocalSlot}
