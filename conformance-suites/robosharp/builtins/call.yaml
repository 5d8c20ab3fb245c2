# CallBuiltin: arguments, results and counts.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: <builtin> leaves the stack as it was
    rules: <rules>
    code: |
      PushInt 77
      CallBuiltin <builtin>
      CallBuiltin print
      Return
    world: <world>
    expect: {status: completed, stdout: ['77']}
    table:
      - [builtin, world, rules]
      - [move, '>.', [CALL_BUILTIN.1]]
      - [turnLeft, '>.', [CALL_BUILTIN.1]]
      - [turnRight, '>.', [CALL_BUILTIN.1]]
      - [pick, '>.', [CALL_BUILTIN.1, CALL_BUILTIN.4]]
      - [drop, '>.', [CALL_BUILTIN.1, CALL_BUILTIN.4]]

  - name: a blocked move, and a pick and a drop that succeed, push nothing
    rules: [CALL_BUILTIN.1, CALL_BUILTIN.4]
    code: |
      PushInt 77
      CallBuiltin move
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin drop
      CallBuiltin print
      Return
    world: '>K#'
    expect: {status: completed, stdout: ['77']}

  - name: a pick and a drop leave the stack as it was
    rules: [CALL_BUILTIN.1]
    code: |
      PushInt 77
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin drop
      CallBuiltin print
      Return
    world: '>K'
    expect: {status: completed, stdout: ['77']}

  - name: <builtin> pushes one result above what was there
    rules: [CALL_BUILTIN.1]
    code: |
      PushInt 77
      <arguments>
      CallBuiltin <builtin>
      CallBuiltin print
      CallBuiltin print
      Return
    world: '>.'
    expect: {status: completed, stdout: [<result>, '77']}
    table:
      - [builtin, arguments, result]
      - [frontIsClear, Nop, *true]
      - [leftIsClear, Nop, *false]
      - [rightIsClear, Nop, *false]
      - [count, "PushInt 3\nNewIntArray", '3']
      - [getLast, "PushInt 3\nNewIntArray", '0']
      - [takeLast, "PushInt 3\nNewIntArray", '0']

  - name: add pops two values and pushes none
    rules: [CALL_BUILTIN.1]
    code: |
      PushInt 77
      PushInt 0
      NewIntArray
      PushInt 5
      CallBuiltin add
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ['77']}

  - name: print pops one value and pushes none
    rules: [CALL_BUILTIN.1]
    code: |
      PushInt 1
      PushInt 2
      CallBuiltin print
      CallBuiltin print
      Pop
      Return
    expect: {fault: StackUnderflow, fault_at: [0, 4], stdout: ['2', '1']}

  - name: <builtin> finds <what>
    rules: [STACK.1]
    code: |
      <arguments>
      CallBuiltin <builtin>
      Return
    expect: {fault: StackUnderflow, stdout: []}
    table:
      - [builtin, what, arguments]
      - [print, an empty stack, Nop]
      - [count, an empty stack, Nop]
      - [add, an empty stack, Nop]
      - [add, only its Int, PushInt 1]
      - [getLast, an empty stack, Nop]
      - [takeLast, an empty stack, Nop]

  - name: a builtin cannot take its argument from the caller's frame
    rules: [FRAME.1]
    code: |
      PushInt 1
      Call show
      Return
      .function show, 0, 0, void
      CallBuiltin print
      Return
    expect: {fault: StackUnderflow, stdout: []}

  # The stack would suit the builtin, and holds enough for the count, so no other fault is possible.
  - name: <builtin> is called with a count of <count>
    rules: [CALL_BUILTIN.2]
    code: |
      PushInt 9
      PushInt 2
      NewIntArray
      <top>
      CallBuiltin <builtin>, <count>
      Return
    world: '>.'
    expect: {fault: InvalidBuiltin, stdout: []}
    table:
      - [builtin, count, top]
      - [move, 1, Nop]
      - [move, -1, Nop]
      - [turnLeft, 1, Nop]
      - [turnRight, 1, Nop]
      - [pick, 1, Nop]
      - [drop, 1, Nop]
      - [frontIsClear, 1, Nop]
      - [leftIsClear, 1, Nop]
      - [rightIsClear, 1, Nop]
      - [print, 0, PushInt 1]
      - [print, 2, PushInt 1]
      - [print, -1, PushInt 1]
      - [count, 0, Nop]
      - [count, 2, Dup]
      - [add, 0, PushInt 1]
      - [add, 1, PushInt 1]
      - [add, 3, PushInt 1]
      - [getLast, 0, Nop]
      - [getLast, 2, Dup]
      - [takeLast, 0, Nop]
      - [takeLast, 2, Dup]

  - name: a wrong count that is never reached does no harm
    rules: [CALL_BUILTIN.3]
    code: |
      Return
      CallBuiltin move, 1
    expect: {status: completed}

  - name: a wrong count faults at its instruction, before the builtin acts
    rules: [CALL_BUILTIN.3]
    code: |
      PushInt 1
      Dup
      CallBuiltin print
      CallBuiltin move, 1
      Return
    world: '>.'
    expect: {fault: InvalidBuiltin, status: faulted, fault_at: [0, 3], stdout: ['1'], robot: {x: 0}}
