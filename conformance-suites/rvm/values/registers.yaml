# What registers hold, and which of them an instruction changes.
machine: rvm

cases:
  - name: <register> starts as Undefined, in mode <mode>
    rules: [REGISTER.1]
    code: |
      Return <register>
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [register, mode]
      - [r0, run-to-completion]
      - [r0, suspendable]
      - [r1, run-to-completion]
      - [r1, suspendable]
      - [r15, run-to-completion]
      - [r15, suspendable]

  - name: a register stays Undefined while its neighbours are written
    rules: [REGISTER.1]
    code: |
      LoadTrue r4
      LoadTrue r6
      Return r5
    expect: {result: Undefined}

  - name: <instruction> changes only r8, in mode <mode>
    rules: [REGISTER.2]
    code: |
      Load r0, first
      Load r1, 14
      Load r2, 4
      Load r3, true
      Load r4, false
      Load r5, [a, b, c, d, e]
      Load r6, {set: [1]}
      Load r7, {a: 1}
      Load r9, last
      <instruction>
      ArrayCreate r10, [r0, r1, r2, r3, r4, r5, r6, r7, r8, r9]
      Return r10
    data: {d: 1}
    input: {i: 1}
    mode: <mode>
    expect: {result: [first, 14, 4, true, false, [a, b, c, d, e], {set: [1]}, {a: 1}, <wanted>, last]}
    table:
      - [instruction, wanted, mode]
      - ['Load r8, tea', tea, run-to-completion]
      - ['Load r8, tea', tea, suspendable]
      - [LoadTrue r8, true, run-to-completion]
      - [LoadTrue r8, true, suspendable]
      - [LoadFalse r8, false, run-to-completion]
      - [LoadFalse r8, false, suspendable]
      - [LoadNull r8, null, run-to-completion]
      - [LoadNull r8, null, suspendable]
      - ['LoadBool r8, true', true, run-to-completion]
      - ['LoadBool r8, true', true, suspendable]
      - [LoadData r8, {d: 1}, run-to-completion]
      - [LoadData r8, {d: 1}, suspendable]
      - [LoadInput r8, {i: 1}, run-to-completion]
      - [LoadInput r8, {i: 1}, suspendable]
      - ['Move r8, r1', 14, run-to-completion]
      - ['Move r8, r1', 14, suspendable]
      - ['Add r8, r1, r2', 18, run-to-completion]
      - ['Add r8, r1, r2', 18, suspendable]
      - ['Sub r8, r1, r2', 10, run-to-completion]
      - ['Sub r8, r1, r2', 10, suspendable]
      - ['Mul r8, r1, r2', 56, run-to-completion]
      - ['Mul r8, r1, r2', 56, suspendable]
      - ['Div r8, r1, r2', 3.5, run-to-completion]
      - ['Div r8, r1, r2', 3.5, suspendable]
      - ['Mod r8, r1, r2', 2, run-to-completion]
      - ['Mod r8, r1, r2', 2, suspendable]
      - ['Eq r8, r1, r2', false, run-to-completion]
      - ['Eq r8, r1, r2', false, suspendable]
      - ['Ne r8, r1, r2', true, run-to-completion]
      - ['Ne r8, r1, r2', true, suspendable]
      - ['Lt r8, r1, r2', false, run-to-completion]
      - ['Lt r8, r1, r2', false, suspendable]
      - ['Le r8, r1, r2', false, run-to-completion]
      - ['Le r8, r1, r2', false, suspendable]
      - ['Gt r8, r1, r2', true, run-to-completion]
      - ['Gt r8, r1, r2', true, suspendable]
      - ['Ge r8, r1, r2', true, run-to-completion]
      - ['Ge r8, r1, r2', true, suspendable]
      - ['And r8, r3, r4', false, run-to-completion]
      - ['And r8, r3, r4', false, suspendable]
      - ['Or r8, r3, r4', true, run-to-completion]
      - ['Or r8, r3, r4', true, suspendable]
      - ['Not r8, r3', false, run-to-completion]
      - ['Not r8, r3', false, suspendable]
      - [ArrayNew r8, [], run-to-completion]
      - [ArrayNew r8, [], suspendable]
      - [SetNew r8, {set: []}, run-to-completion]
      - [SetNew r8, {set: []}, suspendable]
      - ['ArrayCreate r8, [r1, r2]', [14, 4], run-to-completion]
      - ['ArrayCreate r8, [r1, r2]', [14, 4], suspendable]
      - ['SetCreate r8, [r1, r2]', {set: [4, 14]}, run-to-completion]
      - ['SetCreate r8, [r1, r2]', {set: [4, 14]}, suspendable]
      - ['ObjectCreate r8, {a: 0}, [[a, r3]], [[r1, r2]]', {object: [[a, true], [14, 4]]}, run-to-completion]
      - ['ObjectCreate r8, {a: 0}, [[a, r3]], [[r1, r2]]', {object: [[a, true], [14, 4]]}, suspendable]
      - ['Index r8, r5, r2', e, run-to-completion]
      - ['Index r8, r5, r2', e, suspendable]
      - ['IndexLiteral r8, r5, 1', b, run-to-completion]
      - ['IndexLiteral r8, r5, 1', b, suspendable]
      - ['ChainedIndex r8, r5, [r2]', e, run-to-completion]
      - ['ChainedIndex r8, r5, [r2]', e, suspendable]
      - ['Contains r8, r5, r2', false, run-to-completion]
      - ['Contains r8, r5, r2', false, suspendable]
      - ['Count r8, r5', 5, run-to-completion]
      - ['Count r8, r5', 5, suspendable]
      - ['BuiltinCall r8, abs, [r1]', 14, run-to-completion]
      - ['BuiltinCall r8, abs, [r1]', 14, suspendable]

  - name: <instruction> changes only r8, in mode <mode>
    rules: [REGISTER.2]
    until: 0.9
    code: |
      Load r0, first
      Load r1, 14
      Load r2, 4
      Load r3, true
      Load r4, false
      Load r5, [a, b, c, d, e]
      Load r6, {set: [1]}
      Load r7, {a: 1}
      Load r9, last
      <instruction>
      ArrayCreate r10, [r0, r1, r2, r3, r4, r5, r6, r7, r8, r9]
      Return r10
    data: {d: 1}
    input: {i: 1}
    mode: <mode>
    expect: {result: [first, 14, 4, true, false, [a, b, c, d, e], {set: [1]}, {a: 1}, <wanted>, last]}
    table:
      - [instruction, wanted, mode]
      - ['ObjectCreate r8, {}, [[a, r3]], [[r1, r2]]', {object: [[a, true], [14, 4]]}, run-to-completion]
      - ['ObjectCreate r8, {}, [[a, r3]], [[r1, r2]]', {object: [[a, true], [14, 4]]}, suspendable]

  - name: <instruction> changes only its collection, in mode <mode>
    rules: [REGISTER.2]
    code: |
      Load r0, first
      Load r1, key
      Load r2, <old>
      Load r3, value
      <instruction>
      ArrayCreate r4, [r0, r1, r2, r3]
      Return r4
    mode: <mode>
    expect: {result: [first, key, <new>, value]}
    table:
      - [instruction, old, new, mode]
      - ['ArrayPush r2, r3', [], [value], run-to-completion]
      - ['ArrayPush r2, r3', [], [value], suspendable]
      - ['SetAdd r2, r3', {set: []}, {set: [value]}, run-to-completion]
      - ['SetAdd r2, r3', {set: []}, {set: [value]}, suspendable]
      - ['ObjectSet r2, r1, r3', {}, {key: value}, run-to-completion]
      - ['ObjectSet r2, r1, r3', {}, {key: value}, suspendable]

  - name: <instruction> reads <dest> before it writes there
    rules: [REGISTER.2]
    code: |
      Load r1, 14
      Load r2, 4
      Load r3, true
      Load r4, false
      Load r5, [a, b, c, d, e]
      Load r6, {set: [1]}
      Load r7, {a: 1}
      <instruction>
      Return <dest>
    expect: {result: <wanted>}
    table:
      - [instruction, dest, wanted]
      - ['Add r1, r1, r2', r1, 18]
      - ['Add r2, r1, r2', r2, 18]
      - ['Sub r1, r1, r2', r1, 10]
      - ['Sub r2, r1, r2', r2, 10]
      - ['Mul r1, r1, r2', r1, 56]
      - ['Mul r2, r1, r2', r2, 56]
      - ['Div r1, r1, r2', r1, 3.5]
      - ['Div r2, r1, r2', r2, 3.5]
      - ['Mod r1, r1, r2', r1, 2]
      - ['Mod r2, r1, r2', r2, 2]
      - ['Eq r1, r1, r2', r1, false]
      - ['Eq r2, r1, r2', r2, false]
      - ['Ne r1, r1, r2', r1, true]
      - ['Ne r2, r1, r2', r2, true]
      - ['Lt r1, r1, r2', r1, false]
      - ['Lt r2, r1, r2', r2, false]
      - ['Le r1, r1, r2', r1, false]
      - ['Le r2, r1, r2', r2, false]
      - ['Gt r1, r1, r2', r1, true]
      - ['Gt r2, r1, r2', r2, true]
      - ['Ge r1, r1, r2', r1, true]
      - ['Ge r2, r1, r2', r2, true]
      - ['And r3, r3, r4', r3, false]
      - ['And r4, r3, r4', r4, false]
      - ['Or r3, r3, r4', r3, true]
      - ['Or r4, r3, r4', r4, true]
      - ['Not r3, r3', r3, false]
      - ['ArrayCreate r1, [r1, r2]', r1, [14, 4]]
      - ['ArrayCreate r2, [r1, r2]', r2, [14, 4]]
      - ['SetCreate r1, [r1, r2]', r1, {set: [4, 14]}]
      - ['SetCreate r2, [r1, r2]', r2, {set: [4, 14]}]
      - ['ObjectCreate r3, {a: 0}, [[a, r3]], [[r1, r2]]', r3, {object: [[a, true], [14, 4]]}]
      - ['ObjectCreate r1, {a: 0}, [[a, r3]], [[r1, r2]]', r1, {object: [[a, true], [14, 4]]}]
      - ['ObjectCreate r2, {a: 0}, [[a, r3]], [[r1, r2]]', r2, {object: [[a, true], [14, 4]]}]
      - ['Index r5, r5, r2', r5, e]
      - ['Index r2, r5, r2', r2, e]
      - ['IndexLiteral r5, r5, 1', r5, b]
      - ['ChainedIndex r5, r5, [r2]', r5, e]
      - ['ChainedIndex r2, r5, [r2]', r2, e]
      - ['Contains r5, r5, r2', r5, false]
      - ['Contains r2, r5, r2', r2, false]
      - ['Count r5, r5', r5, 5]
      - ['BuiltinCall r1, abs, [r1]', r1, 14]

  - name: <instruction> reads <dest> before it writes there
    rules: [REGISTER.2]
    until: 0.9
    code: |
      Load r1, 14
      Load r2, 4
      Load r3, true
      Load r4, false
      Load r5, [a, b, c, d, e]
      Load r6, {set: [1]}
      Load r7, {a: 1}
      <instruction>
      Return <dest>
    expect: {result: <wanted>}
    table:
      - [instruction, dest, wanted]
      - ['ObjectCreate r3, {}, [[a, r3]], [[r1, r2]]', r3, {object: [[a, true], [14, 4]]}]
      - ['ObjectCreate r1, {}, [[a, r3]], [[r1, r2]]', r1, {object: [[a, true], [14, 4]]}]
      - ['ObjectCreate r2, {}, [[a, r3]], [[r1, r2]]', r2, {object: [[a, true], [14, 4]]}]

  - name: <op> can use one register for all three operands
    rules: [REGISTER.2]
    code: |
      Load r1, <a>
      <op> r1, r1, r1
      Return r1
    expect: {result: <wanted>}
    table:
      - [op, a, wanted]
      - [Add, 6, 12]
      - [Sub, {set: [1]}, {set: []}]
      - [Mul, 6, 36]
      - [Div, 6, 1]
      - [Mod, 6, 0]
      - [Eq, 6, true]
      - [Ne, 6, false]
      - [Lt, 6, false]
      - [Le, 6, true]
      - [Gt, 6, false]
      - [Ge, 6, true]
      - [And, true, true]
      - [Or, false, false]
      - [Index, [1], Undefined]
      - [Contains, [1], false]

  - name: <instruction> puts in the collection as it was before
    rules: [REGISTER.2]
    code: |
      Load r1, <old>
      Load r2, b
      <instruction>
      Return r1
    expect: {result: <new>}
    table:
      - [instruction, old, new]
      - ['ArrayPush r1, r1', [1], [1, [1]]]
      - ['SetAdd r1, r1', {set: [1]}, {set: [1, {set: [1]}]}]
      - ['ObjectSet r1, r2, r1', {a: 1}, {a: 1, b: {a: 1}}]
      - ['ObjectSet r1, r1, r2', {a: 1}, {object: [[a, 1], [{a: 1}, b]]}]
