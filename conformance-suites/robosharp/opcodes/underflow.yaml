# Too few values. What is on the stack is of the right kind, so that no other fault is possible.
machine: robosharp

cases:
  - name: <op> on an empty stack underflows
    rules: [STACK.1]
    code: |
      .slots 1
      <op>
      Return
    expect: {status: faulted, fault: StackUnderflow}
    table:
      - [op]
      - [Pop]
      - [Dup]
      - [StoreLocal 0]
      - [Add]
      - [Sub]
      - [Mul]
      - [Div]
      - [EqInt]
      - [NeInt]
      - [Lt]
      - [Le]
      - [Gt]
      - [Ge]
      - [Neg]
      - [ConvNumberToInt]
      - [And]
      - [Or]
      - [Not]
      - [JumpIfFalse 1]
      - [JumpIfTrue 1]
      - [NewIntArray]
      - [ArrayLen]
      - [ArrayGet]
      - [ArraySet]
      - [ArrayLength]
      - [ArrayAdd]
      - [ArrayGetLast]
      - [ArrayTakeLast]
      - [CallBuiltin print]
      - [CallBuiltin count]
      - [CallBuiltin add]
      - [CallBuiltin getLast]
      - [CallBuiltin takeLast]

  - name: <op> with one Int underflows
    rules: [STACK.1]
    code: |
      PushInt 1
      <op>
      Return
    expect: {status: faulted, fault: StackUnderflow}
    table:
      - [op]
      - [Add]
      - [Sub]
      - [Mul]
      - [Div]
      - [EqInt]
      - [NeInt]
      - [Lt]
      - [Le]
      - [Gt]
      - [Ge]
      - [ArrayGet]
      - [ArraySet]
      - [ArrayAdd]
      - [CallBuiltin add]

  - name: <op> with only the Bool <a> underflows
    rules: [STACK.1]
    code: |
      PushBool <a>
      <op>
      Return
    expect: {status: faulted, fault: StackUnderflow}
    table:
      - [op, a]
      - [And, 0]
      - [And, 1]
      - [Or, 0]
      - [Or, 1]

  - name: ArraySet with an index and a value but no array underflows
    rules: [STACK.1]
    code: |
      PushInt 0
      PushInt 1
      ArraySet
      Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: a value that was popped cannot be had again by <op>
    rules: [STACK.1]
    code: |
      PushInt 1
      Pop
      <op>
      Return
    expect: {status: faulted, fault: StackUnderflow}
    table:
      - [op]
      - [Pop]
      - [Dup]
      - [Neg]

  - name: locals are not values on the stack
    rules: [STACK.1]
    code: |
      .slots 2
      PushInt 1
      StoreLocal 0
      PushInt 2
      StoreLocal 1
      Add
      Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: Call with none of its one argument underflows
    rules: [STACK.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        Return
      .function f, 1, 1, void
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: Call with two of its three arguments underflows
    rules: [STACK.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        PushInt 2
        Call f
        Return
      .function f, 3, 3, void
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: Return without the value that a callee owes underflows
    rules: [STACK.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        Return
      .function f, 0, 0, value
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: Return without the value that the entry function owes underflows
    rules: [STACK.1]
    code: |
      .function main, 0, 0, value
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: an underflow does no harm unless it runs
    rules: [JUMP_IF_TRUE.1]
    code: |
      .function TopLevel, 0, 0, void
        PushBool 1
        JumpIfTrue end
        Pop
      end:
        PushString after
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["after"]}
