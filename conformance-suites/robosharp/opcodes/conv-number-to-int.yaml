# ConvNumberToInt: the only way from a Number to an Int.
machine: robosharp

define:
  pushes:
    - &Int PushInt 1
    - &Bool PushBool 1
    - &Number PushNumber 1.0
    - &String PushString "1"
    - &Array "PushInt 2\nNewIntArray"

cases:
  - name: the Number <a> becomes the Int <wanted>
    rules: [CONV_NUMBER_TO_INT.1]
    code: |
      PushNumber <a>
      ConvNumberToInt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - ["0.0", "0"]
      - ["1.0", "1"]
      - ["-1.0", "-1"]
      - ["42.0", "42"]
      - ["65536.0", "65536"]
      - ["16777217.0", "16777217"]
      - ["2147483647.0", "2147483647"]
      - ["-2147483648.0", "-2147483648"]

  - name: the result divides as an Int does
    rules: [CONV_NUMBER_TO_INT.1]
    code: |
      PushNumber 7.0
      ConvNumberToInt
      PushInt 2
      Div
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["3"]}

  - name: negative zero becomes the one Int 0
    rules: [CONV_NUMBER_TO_INT.1]
    code: |
      PushNumber -0.0
      ConvNumberToInt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["0"]}

  - name: <a> is cut to <wanted>
    rules: [CONV_NUMBER_TO_INT.3]
    code: |
      PushNumber <a>
      ConvNumberToInt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - ["0.5", "0"]
      - ["0.9999999999", "0"]
      - ["1.5", "1"]
      - ["2.5", "2"]
      - ["2.9", "2"]
      - ["-0.5", "0"]
      - ["-1.5", "-1"]
      - ["-2.1", "-2"]
      - ["-2.9", "-2"]
      - ["2147483646.9", "2147483646"]
      - ["2147483647.9", "2147483647"]
      - ["-2147483647.9", "-2147483647"]
      - ["-2147483648.9", "-2147483648"]

  - name: <a> stops at <wanted>
    rules: [CONV_NUMBER_TO_INT.3]
    code: |
      PushNumber <a>
      ConvNumberToInt
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - ["2147483648.0", "2147483647"]
      - ["4294967301.0", "2147483647"]
      - ["1.0e19", "2147483647"]
      - ["1.0e300", "2147483647"]
      - ["-2147483649.0", "-2147483648"]
      - ["-4294967301.0", "-2147483648"]
      - ["-1.0e19", "-2147483648"]
      - ["-1.0e300", "-2147483648"]

  - name: ConvNumberToInt leaves what lies beneath its operands
    rules: [STACK.2]
    code: |
      PushString beneath
      PushNumber 9.0
      ConvNumberToInt
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["9", "beneath"]}

  - name: ConvNumberToInt refuses a value of kind <kind>
    rules: [CONV_NUMBER_TO_INT.2]
    code: |
      <push>
      ConvNumberToInt
      Return
    expect: {status: faulted, fault: TypeMismatch}
    table:
      - [kind, push]
      - [Bool, *Bool]
      - [String, *String]
      - [Array, *Array]

  - name: ConvNumberToInt refuses an Int
    rules: [CONV_NUMBER_TO_INT.3]
    code: |
      PushInt 1
      ConvNumberToInt
      Return
    expect: {status: faulted, fault: TypeMismatch}
