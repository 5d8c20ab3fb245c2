# The four pushes.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: PushInt pushes <a>
    rules: [PUSH_INT.1]
    code: |
      PushInt <a>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted]
      - [0, "0"]
      - [2, "2"]
      - [-1, "-1"]
      - [127, "127"]
      - [128, "128"]
      - [-129, "-129"]
      - [255, "255"]
      - [256, "256"]
      - [32767, "32767"]
      - [32768, "32768"]
      - [-32769, "-32769"]
      - [65536, "65536"]
      - [16777217, "16777217"]
      - [2147483647, "2147483647"]
      - [-2147483648, "-2147483648"]

  - name: PushBool <a> pushes <wanted>
    rules: [PUSH_BOOL.1]
    code: |
      PushBool <a>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [a, wanted]
      - [0, "false"]
      - [1, "true"]

  - name: PushBool <a> pushes true
    rules: [PUSH_BOOL.2]
    code: |
      PushBool <a>
      Dup
      CallBuiltin print
      Not
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ["true", "false"]}
    table:
      - [a]
      - [2]
      - [-1]
      - [256]
      - [65536]
      - [2147483647]
      - [-2147483648]

  - name: PushNumber pushes <a>
    rules: <rules>
    code: |
      PushNumber <a>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [a, wanted, rules]
      - ["6.5", "6.5", [PUSH_NUMBER.1]]
      - ["-0.75", "-0.75", [PUSH_NUMBER.1]]
      - ["0.7", "0.7", [PUSH_NUMBER.1]]
      - ["16777217.5", "16777217.5", [PUSH_NUMBER.1, PRINT.3]]
      - ["4294967296.25", "4294967296.25", [PUSH_NUMBER.1, PRINT.3]]

  - name: PushString pushes <what>
    rules: [PUSH_STRING.1]
    code: |
      PushString <text>
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [what, text, wanted]
      - [a word, tea, "tea"]
      - [the empty string, '""', ""]
      - [digits as text, '"007"', "007"]
      - [a letter of two bytes, '"é"', "é"]

  - name: PushString reads entry <index> of its own table
    rules: [PUSH_STRING.1]
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": ["a", "b", "a", "d"], "numberTable": [0.5, 1.5, 0.5, 3.5],
       "functions": [{"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true,
         "instructions": [
           {"op": "PushString", "a": <index>, "b": 0, "c": 0},
           {"op": "CallBuiltin", "a": 8, "b": 1, "c": 0},
           {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [index, wanted]
      - [0, "a"]
      - [1, "b"]
      - [2, "a"]
      - [3, "d"]

  - name: PushNumber reads entry <index> of its own table
    rules: [PUSH_NUMBER.1]
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": ["a", "b", "a", "d"], "numberTable": [0.5, 1.5, 0.5, 3.5],
       "functions": [{"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true,
         "instructions": [
           {"op": "PushNumber", "a": <index>, "b": 0, "c": 0},
           {"op": "CallBuiltin", "a": 8, "b": 1, "c": 0},
           {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [index, wanted]
      - [0, "0.5"]
      - [1, "1.5"]
      - [2, "0.5"]
      - [3, "3.5"]

  - name: an entry of the string table serves again, and in every function
    rules: [PUSH_STRING.1]
    code: |
      .function TopLevel, 0, 0, void
        PushString one
        CallBuiltin print
        Call other
        PushString two
        CallBuiltin print
        Return
      .function other, 0, 0, void
        PushString two
        CallBuiltin print
        PushString one
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["one", "two", "one", "two"]}

  - name: an entry of the number table serves again, and in every function
    rules: [PUSH_NUMBER.1]
    code: |
      .function TopLevel, 0, 0, void
        PushNumber 1.5
        CallBuiltin print
        Call other
        PushNumber 2.5
        CallBuiltin print
        Return
      .function other, 0, 0, void
        PushNumber 2.5
        CallBuiltin print
        PushNumber 1.5
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["1.5", "2.5", "1.5", "2.5"]}

  - name: the push of a value of kind <kind> leaves what lies beneath
    rules: [STACK.2]
    code: |
      PushString beneath
      <push>
      CallBuiltin print
      CallBuiltin print
      Return
    expect: {status: completed, stdout: [<wanted>, "beneath"]}
    table:
      - [kind, push, wanted]
      - [Int, PushInt -7, "-7"]
      - [Bool, PushBool 1, *true]
      - [Number, PushNumber 2.5, "2.5"]
      - [String, PushString tea, "tea"]
