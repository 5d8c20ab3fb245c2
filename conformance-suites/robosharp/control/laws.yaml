# What holds of every program, also where only a convention says what it does.
machine: robosharp

cases:
  - name: stepping leaves what running does, after <what>
    rules: [RUN.5]
    steps:
      - do: run
        code: &program "PushInt 1\nCallBuiltin print\n<code>\nCallBuiltin print\nCallBuiltin move\nReturn"
        world: '>..'
        expect: {fault: maybe}
      - {do: load, code: *program, world: '>..', expect: {fault: maybe}}
      - {do: step, count: 20, expect: {fault: maybe}}
      - do: run_to_end
        expect: {fault: maybe, stdout: {same_as: 1}, stdout_at: {same_as: 1}, robot: {same_as: 1}}
    table:
      - [what, code]
      - [a sum that overflows, "PushInt 2147483647\nPushInt 1\nAdd"]
      - [a division by zero, "PushInt 1\nPushInt 0\nDiv"]
      - [a load of a slot that nothing has written, LoadLocal 0]
      - [a move into a wall, "CallBuiltin turnLeft\nCallBuiltin move\nPushInt 2"]

  - name: the runtime survives <instruction>
    rules: [SAFETY.1]
    tags: [any-answer]
    code: "PushInt 1\n<instruction>\nReturn"
    expect: {fault: maybe}
    table:
      - [instruction]
      - [Jump -2147483648]
      - [Jump 2147483647]
      - [LoadLocal -2147483648]
      - [StoreLocal 2147483647]
