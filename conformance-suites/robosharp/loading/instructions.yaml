# Jump targets, ops, table indexes and builtin ids.
machine: robosharp

define:
  - &invalid {fault: InvalidInstruction, status: rejected, stdout: []}
  - &runs {status: completed}

cases:
  - name: <jump> to <target> among five instructions is refused before anything is printed
    rules: [LOAD.5]
    code: |
      PushInt 1
      CallBuiltin print
      PushBool 1
      <jump> <target>
      Return
    expect: *invalid
    table:
      - [jump, target]
      - [Jump, -1]
      - [Jump, 6]
      - [Jump, 65540]
      - [Jump, 2147483647]
      - [Jump, -2147483648]
      - [JumpIfFalse, -1]
      - [JumpIfFalse, 6]
      - [JumpIfFalse, 65540]
      - [JumpIfFalse, 2147483647]
      - [JumpIfFalse, -2147483648]
      - [JumpIfTrue, -1]
      - [JumpIfTrue, 6]
      - [JumpIfTrue, 65540]
      - [JumpIfTrue, 2147483647]
      - [JumpIfTrue, -2147483648]

  - name: an unreached <jump> is held to the length of its own function
    rules: [LOAD.5]
    code: |
      Nop
      Nop
      Nop
      Nop
      Return
      .function short, 0, 0, void
      Return
      <jump> 3
    expect: *invalid
    table:
      - [jump]
      - [Jump]
      - [JumpIfFalse]
      - [JumpIfTrue]

  - name: <jump> to <target> loads in a function longer than the entry
    rules: [LOAD.5]
    code: |
      Return
      .function long, 0, 0, void
      PushBool 1
      <jump> <target>
      Nop
      Return
    expect: *runs
    table:
      - [jump, target]
      - [Jump, 0]
      - [Jump, 3]
      - [JumpIfFalse, 0]
      - [JumpIfFalse, 3]
      - [JumpIfTrue, 0]
      - [JumpIfTrue, 3]

  - name: <jump> to just past the end loads
    rules: [LOAD.11]
    code: |
      Return
      <jump> 2
    expect: *runs
    table:
      - [jump]
      - [Jump]
      - [JumpIfFalse]
      - [JumpIfTrue]

  - name: a function that returns from both branches keeps a dead jump to its end
    rules: [LOAD.11]
    code: |2
              PushBool 1
              Call choose
              CallBuiltin print
              Return
      .function choose, 1, 1, value
              LoadLocal 0
              JumpIfFalse else
              PushInt 10
              Return
              Jump 7
      else:   PushInt 20
              Return
    expect: {status: completed, stdout: ['10']}

  - name: the op "<op>" is refused though it is never reached
    rules: [LOAD.6]
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Return", "a": 0, "b": 0, "c": 0}, {"op": "<op>", "a": 0, "b": 0, "c": 0}]}]}
    expect: *invalid
    table:
      - [op]
      - [Teleport]
      - ['']
      - [Ret]
      - [Returns]
      - [Push Int]

  - name: <push> <index> with <strings> for strings and <numbers> for numbers
    rules: <rules>
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": <strings>, "numberTable": <numbers>, "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "Return", "a": 0, "b": 0, "c": 0}]},
        {"name": "unused", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "<push>", "a": <index>, "b": 0, "c": 0}, {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: <outcome>
    table:
      - [push, index, strings, numbers, outcome, rules]
      - [PushString, 0, '[]', '[1]', *invalid, [LOAD.6]]
      - [PushString, 1, '["a", "b"]', '[]', *runs, [LOAD.15]]
      - [PushString, 2, '["a", "b"]', '[1, 2, 3]', *invalid, [LOAD.6]]
      - [PushString, -1, '["a", "b"]', '[]', *invalid, [LOAD.6]]
      - [PushString, 65536, '["a"]', '[]', *invalid, [LOAD.6]]
      - [PushNumber, 0, '["a"]', '[]', *invalid, [LOAD.6]]
      - [PushNumber, 1, '[]', '[1, 2]', *runs, [LOAD.15]]
      - [PushNumber, 2, '["a", "b", "c"]', '[1, 2]', *invalid, [LOAD.6]]
      - [PushNumber, -1, '[]', '[1, 2]', *invalid, [LOAD.6]]
      - [PushNumber, 65536, '[]', '[1]', *invalid, [LOAD.6]]

  - name: <op> <a> faults, at load or when it is reached
    rules: [LOAD.15]
    tags: ['regardless:LOAD.6']
    code: |
      {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": ["a"], "numberTable": [0.5, 1.5], "functions": [
        {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
          {"op": "<op>", "a": <a>, "b": 0, "c": 0}, {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
    expect: {fault: {one_of: [InvalidInstruction, InvalidExecutable]}}
    table:
      - [op, a]
      - [Teleport, 0]
      - [Returns, 0]
      - [PushString, 1]
      - [PushString, -1]
      - [PushString, 65536]
      - [PushNumber, 2]
      - [PushNumber, -1]
      - [PushNumber, 65536]

  - name: builtin <id> is refused before anything is printed
    rules: [LOAD.7]
    code: |
      PushInt 1
      CallBuiltin print
      CallBuiltin <id>, 0
      Return
    expect: {fault: InvalidBuiltin, status: rejected, stdout: []}
    table:
      - [id]
      - [13]
      - [-1]
      - [32]
      - [64]
      - [256]
      - [2147483647]
      - [-2147483648]

  - name: an unknown builtin is refused in a function that nobody calls
    rules: [LOAD.7]
    code: |
      Return
      .function unused, 0, 0, void
      CallBuiltin 13, 0
      Return
    expect: {fault: InvalidBuiltin, status: rejected}
