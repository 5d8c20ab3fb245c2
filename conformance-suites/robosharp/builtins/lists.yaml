# count, add, getLast and takeLast.
machine: robosharp

cases:
  - name: count of an array of <length>
    rules: [LIST.1]
    code: |
      PushInt <length>
      NewIntArray
      CallBuiltin count
      CallBuiltin print
      Return
    expect: {stdout: ['<printed>']}
    table:
      - [length, printed]
      - [0, '0']
      - [1, '1']
      - [300, '300']

  - name: add puts <value> after <length> zeros
    rules: [LIST.1]
    code: |
      PushInt <length>
      NewIntArray
      Dup
      Dup
      PushInt <value>
      CallBuiltin add
      ArrayLen
      CallBuiltin print
      PushInt <length>
      ArrayGet
      CallBuiltin print
      Return
    expect: {stdout: <lines>}
    table:
      - [length, value, lines]
      - [0, 7, ['1', '7']]
      - [2, -2147483648, ['3', '-2147483648']]
      - [16, 2147483647, ['17', '2147483647']]

  - name: an array that has grown a hundred times gives its elements back in reverse
    rules: [LIST.1, LIST.2]
    code: |
      .slots 1
              PushInt 0
              NewIntArray
              StoreLocal 0
      grow:   LoadLocal 0
              LoadLocal 0
              CallBuiltin count
              CallBuiltin add
              LoadLocal 0
              CallBuiltin count
              PushInt 100
              Lt
              JumpIfTrue grow
      shrink: LoadLocal 0
              CallBuiltin takeLast
              LoadLocal 0
              CallBuiltin count
              NeInt
              JumpIfTrue done
              LoadLocal 0
              CallBuiltin count
              PushInt 0
              Gt
              JumpIfTrue shrink
      done:   LoadLocal 0
              CallBuiltin count
              CallBuiltin print
              Return
    expect: {status: completed, stdout: ['0']}

  - name: <builtin> twice on 0, 5, 8
    rules: [LIST.2]
    code: |
      PushInt 1
      NewIntArray
      Dup
      PushInt 5
      CallBuiltin add
      Dup
      PushInt 8
      CallBuiltin add
      Dup
      CallBuiltin <builtin>
      CallBuiltin print
      Dup
      CallBuiltin <builtin>
      CallBuiltin print
      ArrayLen
      CallBuiltin print
      Return
    expect: {stdout: <lines>}
    table:
      - [builtin, lines]
      - [getLast, ['8', '8', '3']]
      - [takeLast, ['8', '5', '1']]

  - name: takeLast removes by place, not by value
    rules: [LIST.2]
    code: |
      PushInt 1
      NewIntArray
      Dup
      PushInt 6
      CallBuiltin add
      Dup
      PushInt 0
      CallBuiltin add
      Dup
      CallBuiltin takeLast
      CallBuiltin print
      CallBuiltin getLast
      CallBuiltin print
      Return
    expect: {stdout: ['0', '6']}

  - name: a taken element is out of reach
    rules: [LIST.2]
    code: |
      PushInt 2
      NewIntArray
      Dup
      CallBuiltin takeLast
      Pop
      PushInt 1
      ArrayGet
      Return
    expect: {fault: ArrayIndexOutOfBounds, fault_at: [0, 6]}

  - name: <builtin> of an array that <how>
    rules: [LIST.3]
    code: |
      <array>
      CallBuiltin <builtin>
      Return
    expect: {fault: EmptyArray, fault_at: <place>}
    table:
      - [builtin, how, array, place]
      - [getLast, was made empty, "PushInt 0\nNewIntArray", [0, 2]]
      - [takeLast, was made empty, "PushInt 0\nNewIntArray", [0, 2]]
      - [getLast, has been emptied, "PushInt 1\nNewIntArray\nDup\nCallBuiltin takeLast\nPop", [0, 5]]
      - [takeLast, has been emptied, "PushInt 1\nNewIntArray\nDup\nCallBuiltin takeLast\nPop", [0, 5]]

  # An array exists, so that an Int mistaken for its id would find it.
  - name: <builtin> is given <kind> for its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      <push>
      <value>
      CallBuiltin <builtin>
      Return
    expect: {fault: InvalidArrayReference, fault_at: [0, 4]}
    table:
      - [builtin, kind, push, value]
      - [count, an Int, PushInt 1, Nop]
      - [count, a Bool, PushBool 1, Nop]
      - [count, a Number, PushNumber 1.0, Nop]
      - [count, a String, PushString abc, Nop]
      - [add, an Int, PushInt 1, PushInt 4]
      - [add, a Bool, PushBool 1, PushInt 4]
      - [add, a Number, PushNumber 1.0, PushInt 4]
      - [add, a String, PushString abc, PushInt 4]
      - [getLast, an Int, PushInt 1, Nop]
      - [getLast, a Bool, PushBool 1, Nop]
      - [getLast, a Number, PushNumber 1.0, Nop]
      - [getLast, a String, PushString abc, Nop]
      - [takeLast, an Int, PushInt 1, Nop]
      - [takeLast, a Bool, PushBool 1, Nop]
      - [takeLast, a Number, PushNumber 1.0, Nop]
      - [takeLast, a String, PushString abc, Nop]

  - name: add is given <kind> to append
    rules: <rules>
    code: |
      PushInt 0
      NewIntArray
      <push>
      CallBuiltin add
      Return
    expect: {fault: TypeMismatch, fault_at: [0, 3]}
    table:
      - [kind, push, rules]
      - [a Bool, PushBool 1, [TYPE.7]]
      - [a String, PushString '7', [TYPE.7]]
      - [an Array, Dup, [TYPE.7]]
      - [a Number, PushNumber 7.0, [TYPE.2, TYPE.7]]

  - name: add checks its value before its array
    rules: [TYPE.6]
    code: |
      PushInt 1
      PushBool 1
      CallBuiltin add
      Return
    expect: {fault: TypeMismatch}
