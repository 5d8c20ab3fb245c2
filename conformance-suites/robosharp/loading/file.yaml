# The .roboexe file: what is read, and what has no effect.
machine: robosharp

cases:
  - name: a file with one property on each line prints 42
    rules: [FILE.1]
    code: |
      {
        "formatVersion": 1,
        "entryFunctionIndex": 0,
        "stringTable": [],
        "numberTable": [],
        "functions": [
          {
            "name": "TopLevel",
            "parameterCount": 0,
            "localSlotCount": 0,
            "returnsVoid": true,
            "instructions": [
              {
                "op": "PushInt",
                "a": 42,
                "b": 0,
                "c": 0
              },
              {
                "op": "CallBuiltin",
                "a": 8,
                "b": 1,
                "c": 0
              },
              {
                "op": "Return",
                "a": 0,
                "b": 0,
                "c": 0
              }
            ]
          }
        ]
      }
    expect: {status: completed, stdout: ['42']}

  - name: <what> may stand between tokens
    rules: [FILE.1]
    code: >-
      {<gap>"formatVersion"<gap>:<gap>1<gap>,"entryFunctionIndex":0,"stringTable":[<gap>],"numberTable":[],"functions":[<gap>{
      "name":"TopLevel","parameterCount":0,"localSlotCount":0,"returnsVoid":true<gap>,"instructions":[
      {"op":"PushInt","a":-6<gap>,"b":0,"c":0},<gap>{"op":"CallBuiltin","a":8,"b":1,"c":0},{"op":"Return","a":0,"b":0,"c":0}]}]<gap>}<gap>
    expect: {status: completed, stdout: ['-6']}
    table:
      - [what, gap]
      - [nothing, '']
      - [a tab, "\t"]
      - [a Windows line end, "\r\n"]
      - [blank lines, "\n\n  \n"]

  - name: properties may come in reverse, with the tables after their use
    rules: [FILE.1]
    code: |
      {"functions": [{"instructions": [
          {"c": 0, "b": 0, "a": 1, "op": "PushString"}, {"c": 0, "b": 1, "a": 8, "op": "CallBuiltin"},
          {"c": 0, "b": 0, "a": 1, "op": "PushNumber"}, {"c": 0, "b": 1, "a": 8, "op": "CallBuiltin"},
          {"c": 0, "b": 0, "a": 0, "op": "Return"}],
        "returnsVoid": true, "localSlotCount": 0, "parameterCount": 0, "name": "TopLevel"}],
       "numberTable": [0.5, 7.25], "stringTable": ["first", "second"], "entryFunctionIndex": 0, "formatVersion": 1}
    expect: {status: completed, stdout: [second, '7.25']}

  - name: a string is read with <what>
    rules: [FILE.1]
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": ["<written>"], "numberTable": [], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "PushString", "a": 0, "b": 0, "c": 0}, {"op": "CallBuiltin", "a": 8, "b": 1, "c": 0},
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {stdout: [<read>]}
    table:
      - [what, written, read]
      - [escaped quotes, 'a\"b\u0022', 'a"b"']
      - [a backslash at its end, 'a\\', 'a\']
      - [an escaped slash, 'a\/b', a/b]
      - [an escaped tab, 'a\tb', "a\tb"]
      - [hex escapes in both cases, '\u00e5\u00C5', åÅ]
      - [a surrogate pair, '\uD83E\uDD16', 🤖]
      - [letters that are not escaped, blåbær 日本, blåbær 日本]
      - [what looks like comments, 'a // b /* c */', 'a // b /* c */']
      - [what looks like a trailing comma, '[1,]{,}', '[1,]{,}']

  - name: names and ops may be written with escapes
    rules: [FILE.1]
    code: |
      {"format\u0056ersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "function\u0073": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Push\u0049nt", "\u0061": 9, "b": 0, "c": 0}, {"op": "CallBuiltin", "a": 8, "b": 1, "c": 0},
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {status: completed, stdout: ['9']}

  - name: the number table reads <written>
    rules: <rules>
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [<written>], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "PushNumber", "a": 0, "b": 0, "c": 0}, {"op": "CallBuiltin", "a": 8, "b": 1, "c": 0},
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {stdout: [<read>]}
    table:
      - [written, read, rules]
      - ['2', '2', [FILE.1, PRINT.3]]
      - ['2.500', '2.5', [FILE.1]]
      - ['25e-1', '2.5', [FILE.1]]
      - ['-1.5E+3', '-1500', [FILE.1, PRINT.3]]
      - ['5000000000', '5000000000', [FILE.1, PRINT.3]]
      - ['0.10000000000000000001', '0.1', [FILE.1]]

  - name: a source span has no effect (<what>)
    rules: [FILE.3]
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "PushInt", "a": 3, "b": 0, "c": 0, <span>}, {"op": "CallBuiltin", "a": 8, "b": 1, "c": 0, <span>},
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {status: completed, stdout: ['3']}
    table:
      - [what, span]
      - [start and length, '"sourceStart": 12, "sourceLength": 5']
      - [a start alone, '"sourceStart": 0']
      - [a length alone, '"sourceLength": 4']
      - [an empty one, '"sourceStart": -1, "sourceLength": 0']
      - [a huge one, '"sourceStart": 2147483647, "sourceLength": 2147483647']

  - name: unused operands may be <n>
    rules: [FILE.3]
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": ["s"], "numberTable": [4], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 1, "returnsVoid": true, "instructions": [
          {"op": "Nop", "a": <n>, "b": <n>, "c": <n>}, {"op": "PushInt", "a": 3, "b": <n>, "c": <n>},
          {"op": "Dup", "a": <n>, "b": <n>, "c": <n>}, {"op": "Add", "a": <n>, "b": <n>, "c": <n>},
          {"op": "StoreLocal", "a": 0, "b": <n>, "c": <n>}, {"op": "Jump", "a": 6, "b": <n>, "c": <n>},
          {"op": "LoadLocal", "a": 0, "b": <n>, "c": <n>}, {"op": "PushString", "a": 0, "b": <n>, "c": <n>},
          {"op": "Pop", "a": <n>, "b": <n>, "c": <n>}, {"op": "PushNumber", "a": 0, "b": <n>, "c": <n>},
          {"op": "ConvNumberToInt", "a": <n>, "b": <n>, "c": <n>}, {"op": "Mul", "a": <n>, "b": <n>, "c": <n>},
          {"op": "Call", "a": 1, "b": 1, "c": <n>}, {"op": "Return", "a": <n>, "b": <n>, "c": <n>}]},
        {"name": "show", "parameterCount": 1, "localSlotCount": 1, "returnsVoid": true, "instructions": [
          {"op": "LoadLocal", "a": 0, "b": 0, "c": 0}, {"op": "CallBuiltin", "a": 8, "b": 1, "c": <n>},
          {"op": "Return", "a": <n>, "b": <n>, "c": <n>}]}]}
    expect: {status: completed, stdout: ['24']}
    table:
      - [n]
      - [1]
      - [-1]
      - [2147483647]
      - [-2147483648]
