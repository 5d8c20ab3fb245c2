# Logic and branches on operands that are neither Bools nor Ints.
machine: robosharp

define:
  pushes:
    - &Int PushInt 1
    - &Bool PushBool 1
    - &Number PushNumber 1.0
    - &String PushString "1"
    - &Array "PushInt 2\nNewIntArray"
  no_bools: &no_bools
    - [deeper, upper, push_deeper, push_upper]
    - [Int, Number, *Int, *Number]
    - [Int, String, *Int, *String]
    - [Int, Array, *Int, *Array]
    - [Bool, Number, *Bool, *Number]
    - [Bool, String, *Bool, *String]
    - [Bool, Array, *Bool, *Array]
    - [Number, Int, *Number, *Int]
    - [Number, Bool, *Number, *Bool]
    - [Number, Number, *Number, *Number]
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
  no_bool: &no_bool
    - [kind, push]
    - [Number, *Number]
    - [String, *String]
    - [Array, *Array]

cases:
  - name: And refuses <deeper> and <upper>
    rules: [TYPE.3]
    code: |
      <push_deeper>
      <push_upper>
      And
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bools

  - name: And refuses false and <kind>
    rules: [TYPE.3]
    code: |
      PushBool 0
      <push>
      And
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bool

  - name: And refuses <kind> and false
    rules: [TYPE.3]
    code: |
      <push>
      PushBool 0
      And
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bool

  - name: Or refuses <deeper> and <upper>
    rules: [TYPE.3]
    code: |
      <push_deeper>
      <push_upper>
      Or
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bools

  - name: Or refuses false and <kind>
    rules: [TYPE.3]
    code: |
      PushBool 0
      <push>
      Or
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bool

  - name: Or refuses <kind> and false
    rules: [TYPE.3]
    code: |
      <push>
      PushBool 0
      Or
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bool

  - name: Not refuses a value of kind <kind>
    rules: [TYPE.3]
    code: |
      <push>
      Not
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bool

  - name: JumpIfFalse refuses a value of kind <kind>
    rules: [TYPE.3]
    code: |
      .function TopLevel, 0, 0, void
        <push>
        JumpIfFalse end
        Nop
      end:
        Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bool

  - name: JumpIfFalse does not take <what> for false
    rules: [TYPE.3]
    code: |
      .function TopLevel, 0, 0, void
        <push>
        JumpIfFalse end
        Nop
      end:
        Return
    expect: {status: faulted, fault: TypeMismatch}
    table:
      - [what, push]
      - [the Number 0, PushNumber 0.0]
      - [the empty String, 'PushString ""']
      - [an empty array, "PushInt 0\nNewIntArray"]

  - name: JumpIfTrue refuses a value of kind <kind>
    rules: [TYPE.3]
    code: |
      .function TopLevel, 0, 0, void
        <push>
        JumpIfTrue end
        Nop
      end:
        Return
    expect: {status: faulted, fault: TypeMismatch}
    table: *no_bool

  - name: JumpIfTrue does not take <what> for false
    rules: [TYPE.3]
    code: |
      .function TopLevel, 0, 0, void
        <push>
        JumpIfTrue end
        Nop
      end:
        Return
    expect: {status: faulted, fault: TypeMismatch}
    table:
      - [what, push]
      - [the Number 0, PushNumber 0.0]
      - [the empty String, 'PushString ""']
      - [an empty array, "PushInt 0\nNewIntArray"]
