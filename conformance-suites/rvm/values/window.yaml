# The size of the top-level window, and registers outside it.
machine: rvm

cases:
  - name: a window of <size> has the register <last>, in mode <mode>
    rules: [REGISTER.4]
    code: |
      .window <size>
      Load <last>, tea
      Return <last>
    mode: <mode>
    expect: {result: tea}
    table:
      - [size, last, mode]
      - [2, r1, run-to-completion]
      - [2, r1, suspendable]
      - [3, r2, run-to-completion]
      - [3, r2, suspendable]
      - [50, r49, run-to-completion]
      - [50, r49, suspendable]
      - [129, r128, run-to-completion]
      - [129, r128, suspendable]
      - [255, r254, run-to-completion]
      - [255, r254, suspendable]

  - name: a window of <size> lacks the register <next>, in mode <mode>
    rules: [REGISTER.4]
    code: |
      .window <size>
      LoadTrue <next>
      Return r0
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [size, next, mode]
      - [2, r2, run-to-completion]
      - [2, r2, suspendable]
      - [3, r3, run-to-completion]
      - [3, r3, suspendable]
      - [50, r50, run-to-completion]
      - [50, r50, suspendable]
      - [128, r128, run-to-completion]
      - [128, r128, suspendable]
      - [255, r255, run-to-completion]
      - [255, r255, suspendable]

  - name: high registers are distinct from low ones
    rules: [REGISTER.4]
    code: |
      .window 255
      Load r0, 1
      Load r126, 2
      Load r128, 30
      Load r254, 400
      Add r200, r128, r254
      ArrayCreate r253, [r0, r126, r128, r254, r200]
      Return r253
    expect: {result: [1, 2, 30, 400, 430]}

  - name: a window of <size> has two registers all the same, in mode <mode>
    rules: [REGISTER.5]
    code: |
      .window <size>
      Load r0, 2
      Load r1, 3
      Add r1, r0, r1
      Return r1
    mode: <mode>
    expect: {result: 5}
    table:
      - [size, mode]
      - [0, run-to-completion]
      - [0, suspendable]
      - [1, run-to-completion]
      - [1, suspendable]

  - name: a window of <size> has no third register
    rules: [REGISTER.5]
    code: |
      .window <size>
      LoadTrue r2
      Return r0
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [size]
      - [0]
      - [1]

  - name: <instruction> cannot write outside the window
    rules: [REGISTER.3]
    code: |
      Load r1, 14
      Load r2, 4
      Load r3, true
      Load r4, false
      Load r5, [a, b, c, d, e]
      Load r6, {set: [1]}
      Load r7, {a: 1}
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['Load r16, tea']
      - [LoadTrue r16]
      - [LoadFalse r16]
      - [LoadNull r16]
      - ['LoadBool r16, true']
      - [LoadData r16]
      - [LoadInput r16]
      - ['Move r16, r1']
      - ['Add r16, r1, r2']
      - ['Sub r16, r1, r2']
      - ['Mul r16, r1, r2']
      - ['Div r16, r1, r2']
      - ['Mod r16, r1, r2']
      - ['Eq r16, r1, r2']
      - ['Ne r16, r1, r2']
      - ['Lt r16, r1, r2']
      - ['Le r16, r1, r2']
      - ['Gt r16, r1, r2']
      - ['Ge r16, r1, r2']
      - ['And r16, r3, r4']
      - ['Or r16, r3, r4']
      - ['Not r16, r3']
      - [ArrayNew r16]
      - [SetNew r16]
      - ['ArrayCreate r16, [r1, r2]']
      - ['SetCreate r16, [r1, r2]']
      - ['ObjectCreate r16, {a: 0}, [[a, r3]], [[r1, r2]]']
      - ['Index r16, r5, r2']
      - ['IndexLiteral r16, r5, 1']
      - ['ChainedIndex r16, r5, [r2]']
      - ['Contains r16, r5, r2']
      - ['Count r16, r5']
      - ['BuiltinCall r16, abs, [r1]']

  - name: <instruction> cannot write outside the window
    rules: [REGISTER.3]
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
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['ObjectCreate r16, {}, [[a, r3]], [[r1, r2]]']

  - name: <instruction> cannot read outside the window
    rules: [REGISTER.3]
    code: |
      Load r1, 14
      Load r2, 4
      Load r3, true
      Load r4, false
      Load r5, [a, b, c, d, e]
      Load r6, {set: [1]}
      Load r7, {a: 1}
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['Move r0, r16']
      - ['Add r0, r16, r2']
      - ['Add r0, r1, r16']
      - ['Sub r0, r16, r2']
      - ['Sub r0, r1, r16']
      - ['Mul r0, r16, r2']
      - ['Mul r0, r1, r16']
      - ['Div r0, r16, r2']
      - ['Div r0, r1, r16']
      - ['Mod r0, r16, r2']
      - ['Mod r0, r1, r16']
      - ['Eq r0, r16, r2']
      - ['Eq r0, r1, r16']
      - ['Ne r0, r16, r2']
      - ['Ne r0, r1, r16']
      - ['Lt r0, r16, r2']
      - ['Lt r0, r1, r16']
      - ['Le r0, r16, r2']
      - ['Le r0, r1, r16']
      - ['Gt r0, r16, r2']
      - ['Gt r0, r1, r16']
      - ['Ge r0, r16, r2']
      - ['Ge r0, r1, r16']
      - ['And r0, r16, r4']
      - ['And r0, r3, r16']
      - ['Or r0, r16, r4']
      - ['Or r0, r3, r16']
      - ['Not r0, r16']
      - ['ArrayCreate r0, [r16, r2]']
      - ['ArrayCreate r0, [r1, r16]']
      - ['SetCreate r0, [r16, r2]']
      - ['SetCreate r0, [r1, r16]']
      - ['ObjectCreate r0, {a: 0}, [[a, r16]], [[r1, r2]]']
      - ['ObjectCreate r0, {a: 0}, [[a, r3]], [[r16, r2]]']
      - ['ObjectCreate r0, {a: 0}, [[a, r3]], [[r1, r16]]']
      - ['Index r0, r16, r2']
      - ['Index r0, r5, r16']
      - ['IndexLiteral r0, r16, 1']
      - ['ChainedIndex r0, r16, [r2]']
      - ['ChainedIndex r0, r5, [r16]']
      - ['Contains r0, r16, r2']
      - ['Contains r0, r5, r16']
      - ['Count r0, r16']
      - ['BuiltinCall r0, abs, [r16]']
      - ['ArrayPush r16, r1']
      - ['ArrayPush r5, r16']
      - ['SetAdd r16, r1']
      - ['SetAdd r6, r16']
      - ['ObjectSet r16, r1, r2']
      - ['ObjectSet r7, r16, r2']
      - ['ObjectSet r7, r1, r16']

  - name: <instruction> cannot read outside the window
    rules: [REGISTER.3]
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
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['ObjectCreate r0, {}, [[a, r16]], [[r1, r2]]']
      - ['ObjectCreate r0, {}, [[a, r3]], [[r16, r2]]']
      - ['ObjectCreate r0, {}, [[a, r3]], [[r1, r16]]']

  - name: <instruction> cannot read either argument outside the window
    rules: [REGISTER.3]
    code: |
      Load r1, tea
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['BuiltinCall r0, contains, [r16, r1]']
      - ['BuiltinCall r0, contains, [r1, r16]']

  - name: <instruction> cannot write Undefined outside the window
    rules: [REGISTER.3, REGISTER.1]
    code: |
      Load r1, 0
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['Move r16, r2']
      - ['Add r16, r1, r2']
      - ['Eq r16, r2, r1']
      - ['Lt r16, r2, r1']
      - ['And r16, r2, r2']
      - ['ArrayCreate r16, [r2]']
      - ['SetCreate r16, [r2]']
      - ['ObjectCreate r16, {a: 0}, [[a, r2]], []']
      - ['BuiltinCall r16, abs, [r2]']

  - name: <instruction> cannot write Undefined outside the window
    rules: [REGISTER.3, REGISTER.1]
    until: 0.9
    code: |
      Load r1, 0
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['ObjectCreate r16, {}, [[a, r2]], []']

  - name: <instruction> cannot write Undefined outside the window
    rules: [REGISTER.3]
    code: |
      Load r1, 0
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['Index r16, r1, r1']
      - ['ChainedIndex r16, r1, [a]']

  - name: <instruction> cannot write Undefined outside the window
    rules: [REGISTER.3, MOD.2]
    code: |
      Load r1, 0
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['Mod r16, r1, r1']

  - name: <instruction> cannot write Undefined outside the window
    rules: [REGISTER.3, DIV.2]
    code: |
      Load r1, 0
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['Div r16, r1, r1']

  - name: <instruction> cannot reach outside the window, in mode <mode>
    rules: [REGISTER.3]
    code: |
      LoadTrue r1
      <instruction>
      Return r1
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction, mode]
      - [LoadTrue r255, run-to-completion]
      - [LoadTrue r255, suspendable]
      - ['Move r0, r255', run-to-completion]
      - ['Move r0, r255', suspendable]
      - ['Move r128, r1', run-to-completion]
      - ['Move r128, r1', suspendable]
      - [LoadTrue r16, suspendable]
      - ['Move r0, r16', suspendable]
