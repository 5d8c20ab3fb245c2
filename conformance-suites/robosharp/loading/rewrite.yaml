# Reading an executable and writing it again.
machine: robosharp

cases:
  - name: <what> survives
    rules: <rules>
    steps:
      - {do: rewrite, code: <code>, expect: {code: <code>}}
    table:
      - [what, code, rules]
      - [an entry that is not first, ".function a, 0, 0, void\nReturn\n.function b, 0, 0, void\nNop\nReturn\n.entry b", [FILE.4]]
      - [a function's signature, "Return\n.function mix, 2, 5, value\nLoadLocal 1\nReturn", [FILE.4]]
      - [either end of the Ints, "PushInt 2147483647\nPushInt -2147483648\nReturn", [FILE.4]]
      - [an unused operand, "Nop 1, -2, 3\nReturn", [FILE.4]]
      - [each target and count, "PushBool 1\nJumpIfTrue 3\nJump 0\nPushInt 1\nCall f\nReturn\n.function f, 1, 1, void\nCallBuiltin move\nReturn", [FILE.4]]
      - [the number table, "PushNumber 2.5\nPushNumber 0.30000000000000004\nPushNumber -3\nPushNumber 1.5e300\nPushNumber 1e-300\nReturn", [FILE.4]]
      - [the string table, "PushString ''\nPushString 'a \"b\" \\ c'\nPushString \"a\\tb\\n\"\nPushString 'blå 🤖'\nReturn", [FILE.4]]
      - [the manifest, ".language 1\n.profile movement-print\n.worldkind GridWorld\nReturn", [FILE.4, LOAD.13]]
      - [each opcode that only the specification names, "NewArray\nArrayLength\nArrayAdd\nArrayGetLast\nArrayTakeLast\nReturn", [FILE.4]]

  - name: a string that nothing uses survives, with the entry and its two instructions
    rules: [FILE.4]
    steps:
      - do: rewrite
        code: &small |
          {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": ["hi"], "numberTable": [], "functions": [
            {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
              {"op": "PushInt", "a": 7, "b": 0, "c": 0}, {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
        expect: {code: *small}

  - name: repeated table entries survive in a file with source spans
    rules: [FILE.4]
    steps:
      - do: rewrite
        code: &spans |
          {"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": ["z", "a", "z"], "numberTable": [2.5, 0.5, 2.5], "functions": [
            {"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0, "returnsVoid": true, "instructions": [
              {"op": "PushString", "a": 2, "b": 0, "c": 0, "sourceStart": 0, "sourceLength": 1},
              {"op": "PushNumber", "a": 2, "b": 0, "c": 0, "sourceStart": 31, "sourceLength": 8},
              {"op": "Nop", "a": 0, "b": 0, "c": 0, "sourceStart": 40},
              {"op": "Return", "a": 0, "b": 0, "c": 0}]}]}
        expect: {code: *spans}

  - name: broken JSON is not written again
    rules: [FILE.2, FILE.4]
    steps:
      - {do: rewrite, code: '{"formatVersion": 1, ', expect: {fault: InvalidExecutable}}
