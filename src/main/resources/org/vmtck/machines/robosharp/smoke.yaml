# What `vmtck smoke` plays. Each name is printed as a check, and the first case is also sent in bursts.
machine: robosharp
cases:
  - name: runs a program, and answers its status and output
    code: |
      PushInt 7
      CallBuiltin print
      Return
    expect: {status: completed, stdout: ['7']}
  - name: answers a fault as a reply with its id
    code: Pop
    expect: {fault: StackUnderflow, status: faulted, fault_at: [0, 0]}
  - name: answers a refusal to load
    code: '{"formatVersion": 1, "functions": []}'
    expect: {fault: InvalidFunction, status: rejected}
  - name: reads and writes UTF-8
    code: |
      PushString "é漢😀 \""
      CallBuiltin print
      Return
    expect: {stdout: ['é漢😀 "']}
  - name: keeps its run and its world from one command to the next
    steps:
      - {do: load, code: CallBuiltin move, world: '>.'}
      - {do: step, expect: {robot: {x: 1, y: 0, direction: East}}}
