# RunToEnd and its limit.
machine: robosharp

cases:
  - name: a run goes on from step <count>
    rules: [RUN.1]
    steps:
      - do: load
        code: &seven |
          PushInt 1
          CallBuiltin print
          Call two
          CallBuiltin print
          Return
          .function two, 0, 0, value
          PushInt 2
          Return
      - {do: step, count: <count>}
      - {do: run_to_end, expect: {status: completed, stdout: ['1', '2']}}
    table:
      - [count]
      - [1]
      - [2]
      - [4]
      - [6]

  - name: a run stops at its first fault
    rules: [RUN.1]
    steps:
      - do: load
        code: "Pop\nPushInt 1\nCallBuiltin print\nReturn"
      - {do: run_to_end, expect: {fault: StackUnderflow, status: faulted, stdout: []}}

  - name: a run of half a million instructions completes
    rules: [RUN.1]
    steps:
      - do: load
        code: |2
                  PushInt 0
          loop:   PushInt 1
                  Add
                  Dup
                  PushInt 80000
                  Lt
                  JumpIfTrue loop
                  CallBuiltin print
                  Return
      - {do: run_to_end, expect: {status: completed, stdout: ['80000']}}

  - name: seven instructions under a limit of <limit>
    rules: [RUN.2]
    code: *seven
    max_steps: <limit>
    expect: <outcome>
    table:
      - [limit, outcome]
      - [1, {fault: StepLimitExceeded, stdout: []}]
      - [2, {fault: StepLimitExceeded, stdout: ['1']}]
      - [5, {fault: StepLimitExceeded, stdout: ['1']}]
      - [6, {fault: StepLimitExceeded, stdout: ['1', '2']}]
      - [7, {status: completed, stdout: ['1', '2']}]
      - [8, {status: completed}]
      - [65537, {status: completed}]
      - [2147483647, {status: completed}]

  - name: a fault in the second instruction under a limit of <limit>
    rules: [RUN.2]
    code: "Nop\nPop\nReturn"
    max_steps: <limit>
    expect: {fault: <fault>}
    table:
      - [limit, fault]
      - [1, StepLimitExceeded]
      - [2, StackUnderflow]

  - name: an endless loop prints four lines in twenty steps
    rules: [RUN.2]
    code: &endless |
      again:  PushBool 1
              JumpIfFalse end
              PushInt 1
              CallBuiltin print
              Jump again
      end:    Return
    world: &room "####\n#>.#\n#..#\n####"
    max_steps: 20
    expect: {fault: StepLimitExceeded, stdout: ['1', '1', '1', '1']}

  - name: the limit ends <what>
    rules: [RUN.2, STEP.3]
    code: <code>
    max_steps: 500
    expect: {fault: StepLimitExceeded, steps: 500}
    table:
      - [what, code]
      - [a jump to itself, Jump 0]
      - [an endless recursion, "Call 0, 0\nReturn"]

  - name: a run that is given no limit has one of a million
    rules: [RUN.2, STEP.3]
    code: Jump 0
    expect: {fault: StepLimitExceeded, steps: 1000000}

  - name: earlier steps do not use up the limit
    rules: [RUN.2, RUN.4]
    steps:
      - {do: load, code: *seven}
      - {do: step, count: 4}
      - {do: run_to_end, max_steps: 3, expect: {status: completed}}

  - name: a limit of <limit> names instruction <index> of an endless loop
    rules: [RUN.3]
    code: *endless
    world: *room
    max_steps: <limit>
    expect: {fault: StepLimitExceeded, fault_at: [0, <index>]}
    table:
      - [limit, index]
      - [20, 0]
      - [23, 3]

  - name: a run goes on after each limit
    rules: [RUN.3]
    steps:
      - {do: run, code: *seven, max_steps: 3, expect: {fault: StepLimitExceeded, fault_at: [1, 0]}}
      - {do: run_to_end, max_steps: 2, expect: {fault: StepLimitExceeded, fault_at: [0, 3], stdout: ['1']}}
      - {do: step, expect: {status: running, next: [0, 4], stdout: ['1', '2']}}
      - {do: run_to_end, max_steps: 1, expect: {status: completed}}

  - name: a limit of <limit> faults before the first instruction
    rules: [RUN.3]
    steps:
      - {do: run, code: "CallBuiltin move\nReturn", world: '>.', max_steps: <limit>,
         expect: {fault: StepLimitExceeded, fault_at: [0, 0], steps: 0, robot: {x: 0}}}
      - {do: run_to_end, expect: {status: completed, robot: {x: 1}}}
    table:
      - [limit]
      - [0]
      - [-1]
      - [-2147483648]
