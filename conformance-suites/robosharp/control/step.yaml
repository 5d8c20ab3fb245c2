# Single steps, the count of instructions, and a pointer that leaves its function.
machine: robosharp

cases:
  - name: a push, a print and a return take a step each
    rules: [STEP.1, STATUS.1]
    steps:
      - {do: load, code: "PushInt 1\nCallBuiltin print\nReturn", world: "####\n#>.#\n#..#\n####", expect: {next: [0, 0]}}
      - {do: step, expect: {status: running, next: [0, 1], stdout: []}}
      - {do: step, expect: {status: running, next: [0, 2], stdout: ['1']}}
      - {do: step, expect: {status: completed, stdout: ['1']}}

  - name: a Call and a Return take a step each
    rules: [STEP.1, STEP.2, STATUS.1]
    steps:
      - {do: load, code: &call "Nop\nCall f\nReturn\n.function f, 0, 0, void\nNop\nReturn"}
      - {do: step, expect: {next: [0, 1], steps: 1}}
      - {do: step, expect: {next: [1, 0], steps: 2}}
      - {do: step, expect: {next: [1, 1], steps: 3}}
      - {do: step, expect: {status: running, next: [0, 2], steps: 4}}
      - {do: step, expect: {status: completed, steps: 5}}

  - name: after <jump> <target> on <bool> the pointer is at <next>
    rules: [STEP.1, STEP.2]
    steps:
      - {do: load, code: "PushBool <bool>\n<jump> <target>\nNop\nReturn"}
      - {do: step, count: 2, expect: {status: running, next: [0, <next>], steps: 2}}
    table:
      - [jump, bool, target, next]
      - [Jump, 0, 3, 3]
      - [Jump, 0, 1, 1]
      - [Jump, 0, 0, 0]
      - [JumpIfFalse, 0, 3, 3]
      - [JumpIfFalse, 1, 3, 2]
      - [JumpIfTrue, 0, 3, 2]
      - [JumpIfTrue, 1, 3, 3]

  - name: a faulting <instruction> is counted
    rules: [STEP.2, STEP.5]
    steps:
      - {do: load, code: "PushInt 1\nPushInt 0\n<instruction>\nReturn"}
      - {do: step, count: 3, expect: {fault: <fault>, steps: 3}}
    table:
      - [instruction, fault]
      - [Div, ArithmeticError]
      - [CallBuiltin count, InvalidArrayReference]

  - name: a blocked move is counted once
    rules: [STEP.2, CALL_BUILTIN.4]
    steps:
      - {do: load, code: "CallBuiltin move\nReturn", world: '>#'}
      - {do: step, expect: {steps: 1, next: [0, 1]}}

  - name: a run counts <what>
    rules: <rules>
    code: <code>
    expect: <outcome>
    table:
      - [what, code, outcome, rules]
      - [a lone Return, Return, {steps: 1}, [STEP.3]]
      - [three instructions that print 42, "PushInt 42\nCallBuiltin print\nReturn", {status: completed, steps: 3, stdout: ['42']}, [STEP.3]]
      - [the instructions of a callee, *call, {steps: 5}, [STEP.3]]
      - [nothing that is jumped over, "Jump 3\nNop\nNop\nReturn", {steps: 2}, [STEP.3]]
      - [the instruction that faults, "Nop\nPop\nReturn", {fault: StackUnderflow, steps: 2}, [STEP.3, STEP.5]]

  - name: a run adds to the count of earlier steps
    rules: [STEP.3]
    steps:
      - {do: load, code: *call}
      - {do: step, count: 2}
      - {do: run_to_end, expect: {steps: 5}}

  - name: there is no implicit return <where>
    rules: [STEP.4]
    code: <code>
    expect: {fault: InvalidInstruction, status: faulted, fault_at: <place>, stdout: <lines>}
    table:
      - [where, code, place, lines]
      - [from the entry function, "PushInt 1\nCallBuiltin print", [0, 2], ['1']]
      - [from a void callee, "Call f\nReturn\n.function f, 0, 0, void\nNop\nNop\nNop", [1, 3], []]
      - [from a callee with a value, "Call f\nReturn\n.function f, 0, 0, value\nPushInt 1", [1, 1], []]
      - [after a last Call, "Call f\n.function f, 0, 0, void\nReturn", [0, 1], []]
      - [by way of the next function, "Nop\n.function f, 0, 0, void\nPushInt 1\nCallBuiltin print\nReturn", [0, 1], []]

  # A function without instructions has no valid entry index, so a runtime may refuse it at load.
  - name: an empty <what> does not return
    rules: [STEP.4]
    code: <code>
    expect: {fault: {one_of: [InvalidInstruction, InvalidFunction]}}
    table:
      - [what, code]
      - [entry function, ".function main, 0, 0, void"]
      - [callee, "Call f\nReturn\n.function f, 0, 0, void"]

  - name: <last> takes the pointer out, and only the next step faults
    rules: <rules>
    steps:
      - {do: load, code: "PushBool 1\n<last>"}
      - {do: step, count: 2, expect: {status: running}}
      - {do: step, expect: {fault: InvalidInstruction, status: faulted, fault_at: [0, 2]}}
    table:
      - [last, rules]
      - [Nop, [STEP.4]]
      - [Jump 2, [STEP.4, LOAD.11]]
      - [JumpIfTrue 2, [STEP.4, LOAD.11]]
      - [JumpIfFalse 0, [STEP.4]]
