# Arithmetic and comparison on operands that are not Ints. The scalars would pass for 1 in a VM that converts.
machine: robosharp

define:
  pushes:
    - &Int PushInt 1
    - &Bool PushBool 1
    - &Number PushNumber 1.0
    - &String PushString "1"
    - &Array "PushInt 2\nNewIntArray"
  no_ints: &no_ints
    - [deeper, upper, push_deeper, push_upper]
    - [Int, Bool, *Int, *Bool]
    - [Int, String, *Int, *String]
    - [Int, Array, *Int, *Array]
    - [Bool, Int, *Bool, *Int]
    - [Bool, Bool, *Bool, *Bool]
    - [Bool, Number, *Bool, *Number]
    - [Bool, String, *Bool, *String]
    - [Bool, Array, *Bool, *Array]
    - [Number, Bool, *Number, *Bool]
    - [Number, String, *Number, *String]
    - [Number, Array, *Number, *Array]
    - [String, Int, *String, *Int]
    - [String, Bool, *String, *Bool]
    - [String, Number, *String, *Number]
    - [String, String, *String, *String]
    - [String, Array, *String, *Array]
    - [Array, Int, *Array, *Int]
    - [Array, Bool, *Array, *Bool]
    - [Array, Number, *Array, *Number]
    - [Array, String, *Array, *String]
    - [Array, Array, *Array, *Array]
  numbers: &numbers
    - [deeper, upper, push_deeper, push_upper]
    - [Int, Number, *Int, *Number]
    - [Number, Int, *Number, *Int]
    - [Number, Number, *Number, *Number]

cases:
  - name: Add refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Add
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Add refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Add
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Sub refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Sub
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Sub refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Sub
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Mul refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Mul
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Mul refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Mul
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Div refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Div
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Div refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Div
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: EqInt refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      EqInt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: EqInt refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      EqInt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: NeInt refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      NeInt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: NeInt refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      NeInt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Lt refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Lt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Lt refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Lt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Le refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Le
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Le refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Le
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Gt refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Gt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Gt refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Gt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Ge refuses <deeper> and <upper>
    rules: [TYPE.1]
    code: |
      <push_deeper>
      <push_upper>
      Ge
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_ints

  - name: Ge refuses <deeper> and <upper>, though both are numeric
    rules: [TYPE.2]
    code: |
      <push_deeper>
      <push_upper>
      Ge
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *numbers

  - name: Neg refuses a value of kind <kind>
    rules: [TYPE.1]
    code: |
      <push>
      Neg
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table:
      - [kind, push]
      - [Bool, *Bool]
      - [String, *String]
      - [Array, *Array]

  - name: Neg refuses a Number
    rules: [TYPE.2]
    code: |
      PushNumber 1.0
      Neg
      Return
    expect: {status: faulted, fault: TypeMismatch}

  - name: <op> refuses an array and its own copy
    rules: [TYPE.1]
    code: |
      PushInt 1
      NewIntArray
      Dup
      <op>
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table:
      - [op]
      - [EqInt]
      - [NeInt]

  - name: what <op> gives is no Int
    rules: [TYPE.1]
    code: |
      PushInt 1
      PushInt 2
      <op>
      Neg
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table:
      - [op]
      - [EqInt]
      - [NeInt]
      - [Lt]
      - [Le]
      - [Gt]
      - [Ge]

  - name: Mul by zero still refuses a String
    rules: [TYPE.1]
    code: |
      PushString "1"
      PushInt 0
      Mul
      Return
    expect: {status: faulted, fault: TypeMismatch}
