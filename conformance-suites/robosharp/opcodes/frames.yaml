# Each frame has a stack and locals of its own.
machine: robosharp

cases:
  - name: <op> in a callee cannot reach its caller's values
    rules: [FRAME.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        PushInt 2
        Call f
        Return
      .function f, 0, 1, void
        <op>
        Return
    expect: {status: faulted, fault: StackUnderflow}
    table:
      - [op]
      - [Pop]
      - [Dup]
      - [Neg]
      - [Add]
      - [Lt]
      - [StoreLocal 0]
      - [NewIntArray]
      - [CallBuiltin print]

  - name: a callee cannot take a second operand from its caller
    rules: [FRAME.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        Call f
        Return
      .function f, 0, 0, void
        PushInt 2
        Add
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: a callee cannot branch on a Bool of its caller
    rules: [FRAME.1]
    code: |
      .function TopLevel, 0, 0, void
        PushBool 1
        Call f
        Return
      .function f, 0, 0, void
        JumpIfFalse 1
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: a callee cannot pass on its caller's value as an argument
    rules: [FRAME.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        Call f
        Return
      .function f, 0, 0, void
        Call g
        Return
      .function g, 1, 1, void
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: a callee cannot return its caller's value
    rules: [FRAME.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        Call f
        Return
      .function f, 0, 0, value
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: arguments are not on the callee's stack
    rules: [FRAME.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        Call f
        Return
      .function f, 1, 1, void
        Pop
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: a callee still cannot reach its caller's values after a call of its own
    rules: [FRAME.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        Call f
        Return
      .function f, 0, 0, void
        Call g
        Pop
        Return
      .function g, 0, 0, void
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: what a void callee leaves is gone
    rules: [FRAME.2]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        Call f
        CallBuiltin print
        Return
      .function f, 0, 0, void
        PushInt 1
        PushInt 2
        Return
    expect: {status: completed, stdout: ["beneath"]}

  - name: what a callee leaves under its result is gone
    rules: [FRAME.2]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        Call f
        CallBuiltin print
        CallBuiltin print
        Return
      .function f, 0, 0, value
        PushInt 1
        PushInt 2
        PushInt 3
        Return
    expect: {status: completed, stdout: ["3", "beneath"]}

  - name: a caller cannot pop what a void callee left
    rules: [FRAME.2]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        Pop
        Return
      .function f, 0, 0, void
        PushInt 1
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: the next call does not find what the last one left
    rules: [FRAME.2]
    code: |
      .function TopLevel, 0, 0, void
        Call leaves
        Call takes
        Return
      .function leaves, 0, 0, void
        PushInt 1
        Return
      .function takes, 0, 0, void
        Pop
        Return
    expect: {status: faulted, fault: StackUnderflow}

  - name: a callee's slots are not its caller's
    rules: [FRAME.3]
    code: |
      .function TopLevel, 0, 2, void
        PushInt 1
        StoreLocal 0
        PushInt 2
        StoreLocal 1
        Call f
        LoadLocal 0
        CallBuiltin print
        LoadLocal 1
        CallBuiltin print
        Return
      .function f, 0, 2, void
        PushInt 8
        StoreLocal 0
        PushInt 9
        StoreLocal 1
        LoadLocal 0
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["8", "1", "2"]}

  - name: a change to a parameter does not reach the caller's slot
    rules: [FRAME.3]
    code: |
      .function TopLevel, 0, 1, void
        PushInt 1
        StoreLocal 0
        LoadLocal 0
        Call f
        LoadLocal 0
        CallBuiltin print
        Return
      .function f, 1, 1, void
        PushInt 9
        StoreLocal 0
        LoadLocal 0
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["9", "1"]}

  - name: each recursive call keeps its own parameter and its own local
    rules: [FRAME.3]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 3
        Call f
        Return
      .function f, 1, 2, void
        LoadLocal 0
        PushInt 10
        Mul
        StoreLocal 1
        LoadLocal 0
        PushInt 1
        Gt
        JumpIfFalse show
        LoadLocal 0
        PushInt 1
        Sub
        Call f
      show:
        LoadLocal 0
        CallBuiltin print
        LoadLocal 1
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["1", "10", "2", "20", "3", "30"]}

  - name: a function that calls itself twice finds the tenth Fibonacci number
    rules: [FRAME.3]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 10
        Call fib
        CallBuiltin print
        Return
      .function fib, 1, 1, value
        LoadLocal 0
        PushInt 2
        Lt
        JumpIfFalse split
        LoadLocal 0
        Return
      split:
        LoadLocal 0
        PushInt 1
        Sub
        Call fib
        LoadLocal 0
        PushInt 2
        Sub
        Call fib
        Add
        Return
    expect: {status: completed, stdout: ["55"]}
