# What the reader passes over, fills in, or takes in another spelling.
machine: robosharp

cases:
  - name: unknown properties are passed over at every level
    rules: [FILE.5]
    code: |
      {"notes": {"formatVersion": 9, "functions": [null]}, "formatVersion": 1, "entryFunctionIndex": 0,
       "stringTable": [], "numberTable": [], "functions": [
        {"name": "TopLevel", "tags": [1, [2]], "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "PushInt", "a": 5, "b": 0, "c": 0, "d": "x"}, {"why": null, "op": "CallBuiltin", "a": 8, "b": 1, "c": 0},
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {status: completed, stdout: ['5']}

  - name: a name in another letter case is another name
    rules: [FILE.5]
    code: |
      {"formatVersion": 1, "FormatVersion": 2, "EntryFunctionIndex": 3, "functions": [
        {"returnsVoid": true, "ParameterCount": 1, "instructions": [
          {"op": "PushInt", "A": 5}, {"op": "CallBuiltin", "a": 8, "b": 1, "OP": "Pop"}, {"op": "Return"}]}]}
    expect: {status: completed, stdout: ['0']}

  - name: a function without returnsVoid gives a value
    rules: [FILE.5]
    code: |
      {"formatVersion": 1, "functions": [
        {"returnsVoid": true, "instructions": [{"op": "Call", "a": 1}, {"op": "CallBuiltin", "a": 8, "b": 1}, {"op": "Return"}]},
        {"instructions": [{"op": "PushInt", "a": 11}, {"op": "Return"}]}]}
    expect: {status: completed, stdout: ['11']}

  - name: a file without <what>
    rules: [FILE.5]
    code: <text>
    expect: {fault: <fault>}
    table:
      - [what, fault, text]
      - [formatVersion has version 0, InvalidExecutable, '{"functions": [{"returnsVoid": true, "instructions": [{"op": "Return"}]}]}']
      - [functions has none, InvalidFunction, '{"formatVersion": 1}']
      - [instructions has none to run, InvalidInstruction, '{"formatVersion": 1, "functions": [{"returnsVoid": true}]}']
      - [an op has an unknown one, InvalidInstruction, '{"formatVersion": 1, "functions": [{"returnsVoid": true, "instructions": [{"a": 0}, {"op": "Return"}]}]}']
      - [localSlotCount has no slots, InvalidLocalSlot, '{"formatVersion": 1, "functions": [{"instructions": [{"op": "LoadLocal"}, {"op": "Return"}]}]}']
      - [stringTable has no strings, InvalidInstruction, '{"formatVersion": 1, "functions": [{"instructions": [{"op": "PushString"}, {"op": "Return"}]}]}']
      - [numberTable has no numbers, InvalidInstruction, '{"formatVersion": 1, "functions": [{"instructions": [{"op": "PushNumber"}, {"op": "Return"}]}]}']

  - name: the op "<op>" is <meaning>
    rules: [FILE.6]
    code: |
      {"formatVersion": 1, "functions": [{"returnsVoid": true, "instructions": [
        {"op": "PushInt", "a": 14}, {"op": "PushInt", "a": 4}, {"op": "<op>"}, {"op": "CallBuiltin", "a": 8, "b": 1},
        {"op": "PushInt", "a": 4}, {"op": "PushInt", "a": 4}, {"op": "<op>"}, {"op": "CallBuiltin", "a": 8, "b": 1},
        {"op": "PushInt", "a": 0}, {"op": "PushInt", "a": 4}, {"op": "<op>"}, {"op": "CallBuiltin", "a": 8, "b": 1},
        {"op": "Return"}]}]}
    expect: {status: completed, stdout: <lines>}
    table:
      - [op, meaning, lines]
      - [sub, Sub in small letters, ['10', '0', '-4']]
      - [EQINT, EqInt in capitals, ['false', 'true', 'false']]
      - [nEiNT, NeInt in mixed letters, ['true', 'false', 'true']]
      - ['0', Nop, ['4', '4', '4']]
      - ['1', Pop, ['14', '4', '0']]
      - ['9', Add, ['18', '8', '4']]
      - ['10', Sub, ['10', '0', '-4']]
      - ['11', Mul, ['56', '16', '0']]
      - ['12', Div, ['3', '1', '0']]
      - ['13', Neg, ['-4', '-4', '-4']]
      - ['14', EqInt, ['false', 'true', 'false']]
      - ['15', NeInt, ['true', 'false', 'true']]
      - ['16', Lt, ['false', 'false', 'true']]
      - ['17', Le, ['false', 'true', 'true']]
      - ['18', Gt, ['true', 'false', 'false']]
      - ['19', Ge, ['true', 'true', 'false']]

  - name: pushes, locals, arrays and calls are read by number
    rules: [FILE.6]
    code: |
      {"formatVersion": 1, "stringTable": ["s"], "numberTable": [6], "functions": [
        {"returnsVoid": true, "localSlotCount": 1, "instructions": [
          {"op": "3", "a": 2}, {"op": "29"}, {"op": "2"}, {"op": "8"}, {"op": "30"}, {"op": "27", "a": 8, "b": 1},
          {"op": "7"}, {"op": "3", "a": 1}, {"op": "5"}, {"op": "33"}, {"op": "32"},
          {"op": "7"}, {"op": "3", "a": 1}, {"op": "31"}, {"op": "27", "a": 8, "b": 1}, {"op": "26", "a": 1}, {"op": "28"}]},
        {"returnsVoid": true, "instructions": [{"op": "6"}, {"op": "27", "a": 8, "b": 1}, {"op": "28"}]}]}
    expect: {status: completed, stdout: ['2', '6', s]}

  - name: logic and jumps are read by number
    rules: [FILE.6]
    code: |
      {"formatVersion": 1, "functions": [{"returnsVoid": true, "instructions": [
        {"op": "4", "a": 1}, {"op": "4"}, {"op": "20"}, {"op": "24", "a": 5}, {"op": "28"},
        {"op": "4", "a": 1}, {"op": "4"}, {"op": "21"}, {"op": "25", "a": 10}, {"op": "28"},
        {"op": "23", "a": 12}, {"op": "28"}, {"op": "4"}, {"op": "22"}, {"op": "27", "a": 8, "b": 1}, {"op": "28"}]}]}
    expect: {status: completed, stdout: ['true']}

  - name: no op has the number <op>
    rules: [FILE.6, LOAD.6]
    code: '{"formatVersion": 1, "functions": [{"returnsVoid": true, "instructions": [{"op": "Return"}, {"op": "<op>"}]}]}'
    expect: {fault: InvalidInstruction, status: rejected}
    table:
      - [op]
      - [34]
      - [38]
      - [255]
      - [256]
      - [-1]
      - [4294967296]
