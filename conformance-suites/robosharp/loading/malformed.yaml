# Files that are not an executable.
machine: robosharp

define:
  - &invalid {fault: InvalidExecutable, status: rejected, stdout: []}

cases:
  - name: <what> is not an executable
    rules: [FILE.2]
    tags: ['regardless:FILE.8']
    code: <text>
    expect: *invalid
    table:
      - [what, text]
      - [a null root, 'null']
      - [an empty list, '[]']
      - [a lone brace, '{']
      - [a text cut inside a name, '{"formatVers']
      - [a text cut after a colon, '{"formatVersion":']

  - name: a sound file is spoilt by <what>
    rules: <rules>
    tags: ['regardless:FILE.8']
    code: |
      <open> <pair>, "entryFunctionIndex": 0, "stringTable": [<string>], "numberTable": [<number>], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]<close>
    expect: *invalid
    table:
      - [what, open, pair, string, number, close, rules]
      - [a list around it, '[{', '"formatVersion": 1', '', '', '}]', [FILE.2]]
      - [the loss of its last brace, '{', '"formatVersion": 1', '', '', '', [FILE.2]]
      - [one brace too many, '{', '"formatVersion": 1', '', '', '}}', [FILE.2]]
      - [a word after it, '{', '"formatVersion": 1', '', '', '} end', [FILE.2]]
      - [a second object, '{', '"formatVersion": 1', '', '', '} {}', [FILE.2]]
      - [a name without quotes, '{', 'formatVersion: 1', '', '', '}', [FILE.2, FILE.8]]
      - [single quotes, '{', '"formatVersion": 1', "'a'", '', '}', [FILE.2, FILE.8]]
      - [a missing colon, '{', '"formatVersion" 1', '', '', '}', [FILE.2]]
      - [a missing comma, '{', '"formatVersion": 1', '"a" "b"', '', '}', [FILE.2]]
      - [an unknown escape, '{', '"formatVersion": 1', '"\q"', '', '}', [FILE.2, FILE.8]]
      - [a short hex escape, '{', '"formatVersion": 1', '"\u12"', '', '}', [FILE.2]]
      - [a line end inside a string, '{', '"formatVersion": 1', "\"a\nb\"", '', '}', [FILE.2, FILE.8]]
      - [a leading zero, '{', '"formatVersion": 01', '', '', '}', [FILE.2, FILE.8]]
      - [a plus sign, '{', '"formatVersion": 1', '', '+1', '}', [FILE.2, FILE.8]]
      - [NaN, '{', '"formatVersion": 1', '', 'NaN', '}', [FILE.2, FILE.8]]
      - [a number that starts with its point, '{', '"formatVersion": 1', '', '.5', '}', [FILE.2, FILE.8]]

  - name: the root has <what>
    rules: <rules>
    tags: ['regardless:FILE.8']
    code: |
      {"formatVersion": <version>, "entryFunctionIndex": <entry>, "stringTable": <strings>, "numberTable": <numbers>, "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}<more>]}
    expect: *invalid
    table:
      - [what, version, entry, strings, numbers, more, rules]
      - [a version in quotes, '"1"', 0, '[]', '[]', '', [FILE.2, FILE.8]]
      - [a version that is true, 'true', 0, '[]', '[]', '', [FILE.2, FILE.8]]
      - [a version with a fraction, '1.5', 0, '[]', '[]', '', [FILE.2]]
      - [an entry in quotes, 1, '"0"', '[]', '[]', '', [FILE.2, FILE.8]]
      - [an entry that is false, 1, 'false', '[]', '[]', '', [FILE.2, FILE.8]]
      - [an entry with a fraction, 1, '0.5', '[]', '[]', '', [FILE.2, FILE.8]]
      - [a string for its string table, 1, 0, '"a"', '[]', '', [FILE.2, FILE.8]]
      - [an object for its string table, 1, 0, '{}', '[]', '', [FILE.2]]
      - [a number among its strings, 1, 0, '["a", 1]', '[]', '', [FILE.2, FILE.8]]
      - [a list among its strings, 1, 0, '[["a"]]', '[]', '', [FILE.2]]
      - [a number for its number table, 1, 0, '[]', '2.5', '', [FILE.2, FILE.8]]
      - [a string among its numbers, 1, 0, '[]', '[1, "2.5"]', '', [FILE.2, FILE.8]]
      - [true among its numbers, 1, 0, '[]', '[true]', '', [FILE.2, FILE.8]]
      - [null among its numbers, 1, 0, '[]', '[null]', '', [FILE.2, FILE.8]]
      - [a number among its functions, 1, 0, '[]', '[]', ', 7', [FILE.2]]
      - [a list among its functions, 1, 0, '[]', '[]', ', []', [FILE.2]]

  - name: the functions are <what>
    rules: [FILE.2]
    tags: ['regardless:FILE.8']
    code: '{"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": <functions>}'
    expect: *invalid
    table:
      - [what, functions]
      - [an object, '{}']
      - [a string, '"TopLevel"']

  - name: a function has <what>
    rules: <rules>
    tags: ['regardless:FILE.8']
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Return", "a": 0, "b": 0, "c": 0}]},
        {"name": <title>, "parameterCount": <parameters>, "localSlotCount": <slots>, "returnsVoid": <void>, "instructions": <body>}]}
    expect: *invalid
    table:
      - [what, title, parameters, slots, void, body, rules]
      - [a number for its name, 7, 0, 0, 'true', &body '[{"op": "Return", "a": 0, "b": 0, "c": 0}]', [FILE.2, FILE.8]]
      - [a parameter count in quotes, '"f"', '"0"', 0, 'true', *body, [FILE.2, FILE.8]]
      - [a slot count in quotes, '"f"', 0, '"1"', 'true', *body, [FILE.2, FILE.8]]
      - [a slot count with a fraction, '"f"', 0, '1.5', 'true', *body, [FILE.2, FILE.8]]
      - [a number for returnsVoid, '"f"', 0, 0, 1, *body, [FILE.2, FILE.8]]
      - [a string for returnsVoid, '"f"', 0, 0, '"true"', *body, [FILE.2, FILE.8]]
      - [an object for its instructions, '"f"', 0, 0, 'true', '{"op": "Return", "a": 0, "b": 0, "c": 0}', [FILE.2, FILE.8]]
      - [a string among its instructions, '"f"', 0, 0, 'true', '["Return"]', [FILE.2]]

  - name: an instruction has <what>
    rules: <rules>
    tags: ['regardless:FILE.8']
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": <op>, "a": <a>, "b": <b>, "c": <c><span>}, {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: *invalid
    table:
      - [what, op, a, b, c, span, rules]
      - [a bare number for its op, 3, 0, 0, 0, '', [FILE.2, FILE.8]]
      - [a list for its op, '["PushInt"]', 0, 0, 0, '', [FILE.2]]
      - [an operand in quotes, '"PushInt"', '"7"', 0, 0, '', [FILE.2, FILE.8]]
      - [true for an operand, '"PushBool"', 'true', 0, 0, '', [FILE.2, FILE.8]]
      - [an operand with a fraction, '"PushInt"', '7.5', 0, 0, '', [FILE.2, FILE.8]]
      - [an operand above 32 bits, '"PushInt"', 2147483648, 0, 0, '', [FILE.2, FILE.8]]
      - [an operand below 32 bits, '"PushInt"', -2147483649, 0, 0, '', [FILE.2, FILE.8]]
      - [an operand above 64 bits, '"PushInt"', '18446744073709551617', 0, 0, '', [FILE.2, FILE.8]]
      - [a string for b, '"PushInt"', 7, '"0"', 0, '', [FILE.2, FILE.8]]
      - [a list for c, '"PushInt"', 7, 0, '[]', '', [FILE.2, FILE.8]]
      - [a string for sourceStart, '"PushInt"', 7, 0, 0, ', "sourceStart": "0"', [FILE.2, FILE.8]]
      - [a string for sourceLength, '"PushInt"', 7, 0, 0, ', "sourceStart": 0, "sourceLength": "1"', [FILE.2, FILE.8]]

  - name: the manifest has <what>
    rules: [FILE.2, LOAD.13]
    code: |
      {"formatVersion": 1, <pair>, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: *invalid
    table:
      - [what, pair]
      - [a list for its language version, '"languageVersion": [1]']
      - [a number for its profile, '"builtinProfile": 4']
      - [a number for its world kind, '"worldKind": 0']

  - name: a file is refused for <what>
    rules: [FILE.7]
    code: |
      {"formatVersion": 1, <comment>
       "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Return", "a": 0, "b": 0, "c": 0}<list>]}]<object>}
    expect: *invalid
    table:
      - [what, comment, list, object]
      - [a line comment, '// one', '', '']
      - [a block comment, '/* one */', '', '']
      - [a comma at the end of a list, '', ',', '']
      - [a comma at the end of an object, '', '', ',']
