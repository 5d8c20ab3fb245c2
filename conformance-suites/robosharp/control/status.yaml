# Running, Completed and Faulted, and the output that a run leaves.
machine: robosharp

cases:
  - name: only the outermost Return of a recursive entry function completes
    rules: [STATUS.1]
    steps:
      - do: load
        code: |2
                  CallBuiltin frontIsClear
                  JumpIfFalse end
                  CallBuiltin move
                  Call 0, 0
          end:    Return
        world: '>.'
      - {do: step, count: 7, expect: {status: running, next: [0, 4]}}
      - {do: step, expect: {status: completed}}

  - name: a division by a local zero faults at the Div
    rules: [STATUS.2]
    code: |
      .slots 1
      PushInt 0
      StoreLocal 0
      PushInt 1
      LoadLocal 0
      Div
      CallBuiltin print
      Return
    world: "####\n#>.#\n#..#\n####"
    expect: {fault: ArithmeticError, status: faulted, fault_at: [0, 4], stdout: []}

  - name: <fault> in a callee keeps the output and the world
    rules: [STATUS.2]
    code: |
      CallBuiltin move
      CallBuiltin pick
      PushString before
      CallBuiltin print
      Call 2, 0
      Return
      .function unused, 0, 0, void
      Return
      .function fail, 0, 0, void
      <setup>
      <instruction>
      CallBuiltin move
      Return
    world: '>K.'
    expect: {fault: <fault>, status: faulted, fault_at: [2, <index>], stdout: [before], robot: {x: 1, inventory: 1}, items: []}
    table:
      - [fault, setup, instruction, index]
      - [StackUnderflow, Nop, Add, 1]
      - [InvalidLocalSlot, Nop, LoadLocal 0, 1]
      - [TypeMismatch, PushString a, JumpIfTrue 0, 1]
      - [InvalidArrayReference, PushInt 1, ArrayLen, 1]
      - [ArrayIndexOutOfBounds, "PushInt 0\nNewIntArray\nPushInt 0", ArrayGet, 3]
      - [EmptyArray, "PushInt 0\nNewIntArray", CallBuiltin takeLast, 2]

  - name: a faulting <what> is blamed, not the place where it leads
    rules: [STATUS.2]
    code: <code>
    expect: {fault: StackUnderflow, status: faulted, fault_at: <place>}
    table:
      - [what, code, place]
      - [Call, "Nop\nCall f\nReturn\n.function f, 1, 1, void\nReturn", [0, 1]]
      - [Return, "Call f\nReturn\n.function f, 0, 0, value\nNop\nNop\nReturn", [1, 2]]

  - name: <command> after the end changes nothing
    rules: [STATUS.3, STATUS.5]
    steps:
      - {do: load, code: "PushInt 1\nCallBuiltin print\nReturn\nCallBuiltin move\nReturn", world: '>.'}
      - {do: step, count: 3, expect: &done {status: completed, steps: 3, stdout: ['1'], stderr: [], robot: {x: 0}}}
      - {do: <command>, expect: *done}
      - {do: <command>, expect: *done}
    table:
      - [command]
      - [step]
      - [run_to_end]

  - name: steps beyond the end are not counted
    rules: [STATUS.3, STATUS.5]
    steps:
      - {do: load, code: "Nop\nReturn"}
      - {do: step, count: 10, expect: {status: completed, steps: 2}}

  - name: <command> after the end runs no instruction
    rules: [STATUS.3]
    steps:
      - {do: load, code: "PushInt 1\nCallBuiltin print\nReturn\nCallBuiltin move\nReturn", world: '>.'}
      - {do: step, count: 3, expect: {status: completed}}
      - {do: <command>, expect: &over {fault: maybe, status: {one_of: [completed, faulted]}, stdout: ['1'], robot: {x: 0}}}
      - {do: <command>, expect: *over}
    table:
      - [command]
      - [step]
      - [run_to_end]

  - name: <command> after a fault runs no instruction
    rules: [STATUS.4]
    steps:
      - {do: load, code: "Pop\nCallBuiltin move\nReturn", world: '>.'}
      - {do: step, expect: {fault: StackUnderflow}}
      - {do: <command>, expect: &stopped {fault: any, status: faulted, robot: {x: 0}}}
      - {do: <command>, expect: *stopped}
    table:
      - [command]
      - [step]
      - [run_to_end]

  - name: <command> after a fault changes nothing
    rules: [STATUS.4, STATUS.5, STEP.5]
    steps:
      - {do: load, code: "PushInt 1\nPushInt 0\nDiv\nCallBuiltin move\nReturn", world: '>.'}
      - {do: step, count: 3, expect: &failed {fault: ArithmeticError, status: faulted, fault_at: [0, 2], steps: 3, robot: {x: 0}}}
      - {do: <command>, expect: *failed}
      - {do: <command>, expect: *failed}
    table:
      - [command]
      - [step]
      - [run_to_end]

  - name: a fault is not replaced by a later limit
    rules: [STATUS.4, STATUS.5]
    steps:
      - {do: run, code: "Pop\nloop: Jump loop", expect: &underflow {fault: StackUnderflow, status: faulted, fault_at: [0, 0]}}
      - {do: run_to_end, max_steps: 1, expect: *underflow}
      - {do: step, count: 4, expect: *underflow}

  - name: a fault of the pointer is final too
    rules: [STATUS.4, STATUS.5]
    steps:
      - {do: run, code: Nop, expect: &outside {fault: InvalidInstruction, status: faulted, fault_at: [0, 1]}}
      - {do: step, expect: *outside}
