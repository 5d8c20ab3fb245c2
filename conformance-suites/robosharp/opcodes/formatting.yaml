# How print spells each kind of value.
machine: robosharp

cases:
  - name: the Int <a> is printed in plain digits
    rules: [PRINT.1]
    code: |
      PushInt <a>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [10, "10"]
      - [-10, "-10"]
      - [1000, "1000"]
      - [1234567, "1234567"]
      - [-1234567, "-1234567"]
      - [1000000000, "1000000000"]

  - name: a String with <what> is printed as it is
    rules: [PRINT.1]
    code: |
      PushString <text>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [what, text, wanted]
      - [spaces at its ends, '"  a b  "', "  a b  "]
      - [quotes, '"say \"hi\""', "say \"hi\""]
      - [a backslash, '"a\\nb"', "a\\nb"]
      - [a tab, '"a\tb"', "a\tb"]
      - [format marks, '"{0} %s %d"', "{0} %s %d"]
      - [capitals, '"True"', "True"]
      - [the look of a Number, '"2.50"', "2.50"]
      - [letters beyond ASCII, '"blåbær 日本 🤖"', "blåbær 日本 🤖"]

  - name: Bools are printed in small letters
    rules: [PRINT.2, PRINT.6]
    code: |
      PushBool 1
      CallBuiltin print
      PushBool 0
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["true", "false"]}

  - name: the Number <a> is printed as <wanted>
    rules: [PRINT.3]
    code: |
      PushNumber <a>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - ["1.0", "1"]
      - ["-3.0", "-3"]
      - ["3.141592653589793", "3.141592653589793"]
      - ["0.001", "0.001"]
      - ["0.00099", "0.00099"]
      - ["1234.5678", "1234.5678"]
      - ["9999999.0", "9999999"]
      - ["12345678.9", "12345678.9"]
      - ["2147483648.0", "2147483648"]
      - ["123456789012345.6", "123456789012345.6"]
      - ["-999999999999999.0", "-999999999999999"]

  - name: the Number <a> is printed as <wanted>
    rules: [PRINT.7]
    code: |
      PushNumber <a>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - ["0.5", "0.5"]
      - ["-0.5", "-0.5"]
      - ["10.25", "10.25"]
      - ["0.3", "0.3"]

  - name: the Number <a> is printed as <wanted>, by convention
    rules: [PRINT.4]
    code: |
      PushNumber <a>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - ["0.0", "0"]
      - ["-0.0", "-0"]
      - ["1.0e15", "1000000000000000"]
      - ["9007199254740992.0", "9007199254740992"]
      - ["1.0e16", "10000000000000000"]
      - ["-2.5e16", "-25000000000000000"]
      - ["9.9e16", "99000000000000000"]
      - ["1.0e17", "1E+17"]
      - ["1.5e17", "1.5E+17"]
      - ["1.5e20", "1.5E+20"]
      - ["-1.5e20", "-1.5E+20"]
      - ["1.0e21", "1E+21"]
      - ["1.0e100", "1E+100"]
      - ["1.7976931348623157e308", "1.7976931348623157E+308"]
      - ["0.00009", "9E-05"]
      - ["0.000099", "9.9E-05"]
      - ["0.00001", "1E-05"]
      - ["-0.00001", "-1E-05"]
      - ["1.2345e-7", "1.2345E-07"]
      - ["1.0e-9", "1E-09"]
      - ["1.0e-10", "1E-10"]
      - ["2.5e-100", "2.5E-100"]
      - ["5.0e-324", "5E-324"]

  - name: an array is not printed, and the run goes on beneath it
    rules: [PRINT.5]
    code: |
      PushString beneath
      PushInt 2
      NewIntArray
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["beneath"], stderr: [{matches: ".+"}]}
