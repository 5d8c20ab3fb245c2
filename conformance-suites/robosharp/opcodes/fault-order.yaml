# Where two operands are wrong, the upper one decides the fault.
machine: robosharp

cases:
  - name: <op> on a lone String is a mismatch, not an underflow
    rules: [TYPE.6]
    code: |
      PushString "1"
      <op>
      Return
    expect: {status: faulted, fault: TypeMismatch}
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
      - [And]
      - [Or]
      - [ArrayGet]
      - [ArraySet]
      - [ArrayAdd]

  - name: <op> minds its upper operand before its array
    rules: [TYPE.6]
    code: |
      PushString text
      PushBool 0
      <op>
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table:
      - [op]
      - [ArrayGet]
      - [ArrayAdd]

  - name: ArraySet minds its value before its array
    rules: [TYPE.6]
    code: |
      PushString text
      PushInt 0
      PushBool 1
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArraySet minds its index before its array
    rules: [TYPE.6]
    code: |
      PushString text
      PushBool 0
      PushInt 7
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArraySet minds its index before a missing array
    rules: [TYPE.6]
    code: |
      PushBool 0
      PushInt 7
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: ArraySet minds its value before the bounds
    rules: [TYPE.6]
    code: |
      PushInt 2
      NewIntArray
      PushInt 5
      PushBool 1
      ArraySet
      Return
    expect: {status: faulted, fault: TypeMismatch}
