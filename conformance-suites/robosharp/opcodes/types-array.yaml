# Array opcodes on operands of the wrong kind. Two arrays come first where a VM might take the 1 for the id of one.
machine: robosharp

define:
  pushes:
    - &Int PushInt 1
    - &Bool PushBool 1
    - &Number PushNumber 1.0
    - &String PushString "1"
    - &Array "PushInt 2\nNewIntArray"
  no_array: &no_array
    - [kind, push]
    - [Int, *Int]
    - [Bool, *Bool]
    - [Number, *Number]
    - [String, *String]
  no_int: &no_int
    - [kind, push]
    - [Bool, *Bool]
    - [String, *String]
    - [Array, *Array]
  both_wrong: &both_wrong
    - [deeper, upper, push_deeper, push_upper]
    - [Int, Bool, *Int, *Bool]
    - [Int, Number, *Int, *Number]
    - [Int, String, *Int, *String]
    - [Int, Array, *Int, *Array]
    - [Bool, Bool, *Bool, *Bool]
    - [Bool, Number, *Bool, *Number]
    - [Bool, String, *Bool, *String]
    - [Bool, Array, *Bool, *Array]
    - [Number, Bool, *Number, *Bool]
    - [Number, Number, *Number, *Number]
    - [Number, String, *Number, *String]
    - [Number, Array, *Number, *Array]
    - [String, Bool, *String, *Bool]
    - [String, Number, *String, *Number]
    - [String, String, *String, *String]
    - [String, Array, *String, *Array]

cases:
  - name: ArrayLen refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      ArrayLen
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: ArrayGet refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      PushInt 0
      ArrayGet
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: ArraySet refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      PushInt 0
      PushInt 7
      ArraySet
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: ArrayLength refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      ArrayLength
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: ArrayAdd refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      PushInt 7
      ArrayAdd
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: ArrayGetLast refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      ArrayGetLast
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: ArrayTakeLast refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      ArrayTakeLast
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: the builtin <builtin> refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      CallBuiltin <builtin>
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table:
      - [builtin, kind, push]
      - [count, Int, *Int]
      - [count, Bool, *Bool]
      - [count, Number, *Number]
      - [count, String, *String]
      - [getLast, Int, *Int]
      - [getLast, Bool, *Bool]
      - [getLast, Number, *Number]
      - [getLast, String, *String]
      - [takeLast, Int, *Int]
      - [takeLast, Bool, *Bool]
      - [takeLast, Number, *Number]
      - [takeLast, String, *String]

  - name: the builtin add refuses <kind> as its array
    rules: [TYPE.5]
    code: |
      PushInt 2
      NewIntArray
      PushInt 2
      NewIntArray
      <push>
      PushInt 7
      CallBuiltin add
      Return
    expect: {status: faulted, fault: InvalidArrayReference}
    table: *no_array

  - name: NewIntArray refuses <kind> as its length
    rules: [TYPE.1]
    code: |
      <push>
      NewIntArray
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_int

  - name: NewIntArray refuses a Number as its length
    rules: [TYPE.2]
    code: |
      PushNumber 1.0
      NewIntArray
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArrayGet refuses <kind> as its index
    rules: [TYPE.1]
    code: |
      PushInt 2
      NewIntArray
      <push>
      ArrayGet
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_int

  - name: ArrayGet refuses a Number as its index
    rules: [TYPE.2]
    code: |
      PushInt 2
      NewIntArray
      PushNumber 1.0
      ArrayGet
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArraySet refuses <kind> as its index
    rules: [TYPE.1]
    code: |
      PushInt 2
      NewIntArray
      <push>
      PushInt 7
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_int

  - name: ArraySet refuses a Number as its index
    rules: [TYPE.2]
    code: |
      PushInt 2
      NewIntArray
      PushNumber 1.0
      PushInt 7
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArraySet refuses <kind> as its value
    rules: [TYPE.7]
    code: |
      PushInt 2
      NewIntArray
      PushInt 0
      <push>
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_int

  - name: ArraySet refuses a Number as its value
    rules: [TYPE.2, TYPE.7]
    code: |
      PushInt 2
      NewIntArray
      PushInt 0
      PushNumber 1.0
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArrayAdd refuses <kind> as its value
    rules: [TYPE.7]
    code: |
      PushInt 2
      NewIntArray
      <push>
      ArrayAdd
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_int

  - name: ArrayAdd refuses a Number as its value
    rules: [TYPE.2, TYPE.7]
    code: |
      PushInt 2
      NewIntArray
      PushNumber 1.0
      ArrayAdd
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: CallBuiltin add refuses <kind> as its value
    rules: [TYPE.7]
    code: |
      PushInt 2
      NewIntArray
      <push>
      CallBuiltin add
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_int

  - name: CallBuiltin add refuses a Number as its value
    rules: [TYPE.2, TYPE.7]
    code: |
      PushInt 2
      NewIntArray
      PushNumber 1.0
      CallBuiltin add
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArrayGet refuses <deeper> and <upper>, for either reason
    rules: [TYPE.5]
    code: |
      <push_deeper>
      <push_upper>
      ArrayGet
      Return
    expect: {status: faulted, fault: {one_of: [InvalidArrayReference, TypeMismatch]}}
    table: *both_wrong

  - name: ArrayAdd refuses <deeper> and <upper>, for either reason
    rules: [TYPE.5]
    code: |
      <push_deeper>
      <push_upper>
      ArrayAdd
      Return
    expect: {status: faulted, fault: {one_of: [InvalidArrayReference, TypeMismatch]}}
    table: *both_wrong
