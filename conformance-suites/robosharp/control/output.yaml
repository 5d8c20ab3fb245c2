# The two streams of output.
machine: robosharp

cases:
  - name: lines keep their order across calls, equal ones too
    rules: [OUTPUT.1]
    code: &lines |
      PushInt 9
      CallBuiltin print
      Call again
      Call again
      PushInt 1
      CallBuiltin print
      Return
      .function again, 0, 0, void
      Nop
      PushString again
      CallBuiltin print
      Return
    expect: {stdout: ['9', again, again, '1']}

  - name: <what> puts nothing on stdout
    rules: [OUTPUT.1]
    code: <code>
    world: '>#'
    expect: <outcome>
    table:
      - [what, code, outcome]
      - [a blocked move, "CallBuiltin move\nReturn", {fault: maybe, stdout: []}]
      - [a pick or a drop in vain, "CallBuiltin pick\nCallBuiltin drop\nReturn", {fault: maybe, stdout: []}]
      - [a value left on the stack, "PushInt 5\nReturn", {stdout: []}]
      - [the value of the entry function, ".function main, 0, 0, value\nPushInt 5\nReturn", {stdout: []}]
      - [a bad array access, "PushInt 0\nNewIntArray\nPushInt 0\nArrayGet\nReturn", {fault: ArrayIndexOutOfBounds, stdout: []}]

  - name: <what> puts nothing on stderr
    rules: [OUTPUT.3]
    code: "<code>\nReturn"
    world: '>K'
    expect: {status: completed, stderr: [], stderr_at: []}
    table:
      - [what, code]
      - [a move, CallBuiltin move]
      - [a turn, "CallBuiltin turnLeft\nCallBuiltin turnRight"]
      - [a pick or a drop, "CallBuiltin move\nCallBuiltin pick\nCallBuiltin drop"]
      - [a sensor, "CallBuiltin frontIsClear\nCallBuiltin leftIsClear\nCallBuiltin rightIsClear"]
      - [the print of an Int, "PushInt -1\nCallBuiltin print"]
      - [the print of a Bool, "PushBool 0\nCallBuiltin print"]
      - [the print of a Number, "PushNumber 2.5\nCallBuiltin print"]
      - [the print of a String, "PushString ''\nCallBuiltin print"]

  - name: each line names the CallBuiltin that wrote it
    rules: [OUTPUT.2]
    code: *lines
    expect: {stdout_at: [[0, 1], [1, 2], [1, 2], [0, 5]]}

  - name: a line that is written by a single step has its place
    rules: [OUTPUT.2]
    steps:
      - {do: load, code: *lines, expect: {stdout_at: [], stderr_at: []}}
      - {do: step, count: 2, expect: {stdout_at: [[0, 1]]}}

  - name: a line on stderr has its place too
    rules: [OUTPUT.2, PRINT.5]
    code: |
      Call show
      PushInt 1
      CallBuiltin print
      Return
      .function show, 0, 0, void
      Nop
      PushInt 1
      NewIntArray
      CallBuiltin print
      Return
    expect: {stdout_at: [[0, 2]], stderr_at: [[1, 3]]}
