# print, for each kind of value.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: the Int <value> is printed in decimal
    rules: [PRINT.1]
    code: |
      PushInt <value>
      CallBuiltin print
      Return
    world: '>'
    expect: {status: completed, stdout: [<value>]}
    table:
      - [value]
      - ['0']
      - ['42']
      - ['-1']
      - ['1234567']
      - ['2147483647']
      - ['-2147483648']

  - name: a String is printed as it is (<what>)
    rules: [PRINT.1]
    code: |
      PushString <written>
      CallBuiltin print
      Return
    world: "####\n#>.#\n#..#\n####"
    expect: {status: completed, stdout: [<line>]}
    table:
      - [what, written, line]
      - [a word, hello, hello]
      - [empty, "''", '']
      - [spaces at its ends, "'  a b '", '  a b ']
      - [quotes, '''"a"''', '"a"']
      - [a backslash, '''a\nb''', 'a\nb']
      - [a line end within, '"a\nb"', "a\nb"]
      - [signs of formatting, "'%d {0} $1'", '%d {0} $1']
      - [digits, "'007.50'", '007.50']
      - [beyond ASCII, "'søt 🤖'", søt 🤖]

  - name: the Bool <line> is printed in small letters
    rules: [PRINT.2, PRINT.6]
    code: |
      PushBool <operand>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<line>]}
    table:
      - [operand, line]
      - [0, 'false']
      - [1, 'true']

  - name: each Bool is printed as its word
    rules: [PRINT.2]
    code: |
      PushBool 0
      CallBuiltin print
      PushBool 1
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [*false, *true]}

  - name: the short Number <value> is printed in its own digits
    rules: [PRINT.7]
    code: |
      PushNumber <value>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<value>]}
    table:
      - [value]
      - ['0.2']
      - ['1.25']
      - ['-3.5']
      - ['12345.6']

  - name: the Number <value> is printed as <line>
    rules: [PRINT.3]
    code: |
      PushNumber <value>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<line>]}
    table:
      - [value, line]
      - ['3.0', '3']
      - ['-1.0', '-1']
      - ['100.0', '100']
      - ['0.0001', '0.0001']
      - ['-0.0001', '-0.0001']
      - ['0.00012345', '0.00012345']
      - ['0.30000000000000004', '0.30000000000000004']
      - ['0.3333333333333333', '0.3333333333333333']
      - ['1234567.125', '1234567.125']
      - ['1.0e7', '10000000']
      - ['16777217.0', '16777217']
      - ['4294967296.0', '4294967296']
      - ['1.0e14', '100000000000000']
      - ['999999999999999.0', '999999999999999']
      - ['999999999999999.9', '999999999999999.9']

  - name: the Number <value> is printed as <line>
    rules: [PRINT.7]
    code: |
      PushNumber <value>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<line>]}
    table:
      - [value, line]
      - ['2.5', '2.5']
      - ['-2.5', '-2.5']
      - ['0.1', '0.1']

  - name: the Number <value> is printed as <line>
    rules: [PRINT.4]
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [<value>], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "PushNumber", "a": 0, "b": 0, "c": 0}, {"op": "CallBuiltin", "a": 8, "b": 1, "c": 0},
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {status: completed, stdout: [<line>]}
    table:
      - [value, line]
      - ['0.0', '0']
      - ['-0.0', '-0']
      - ['-0', '-0']
      - ['1e15', '1000000000000000']
      - ['9007199254740993', '9007199254740992']
      - ['-9.9e16', '-99000000000000000']
      - ['1e17', '1E+17']
      - ['1.5e20', '1.5E+20']
      - ['-1.5e20', '-1.5E+20']
      - ['1e23', '1E+23']
      - ['1e100', '1E+100']
      - ['1.7976931348623157e308', '1.7976931348623157E+308']
      - ['0.00009999', '9.999E-05']
      - ['1e-5', '1E-05']
      - ['-2.5e-9', '-2.5E-09']
      - ['1e-10', '1E-10']
      - ['5e-324', '5E-324']

  - name: an array of <length> is popped with a line on stderr, and the run goes on
    rules: [PRINT.5]
    code: |
      PushInt 77
      PushInt <length>
      NewIntArray
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ['77'], stderr: [{matches: '.+'}]}
    table:
      - [length]
      - [0]
      - [2]
