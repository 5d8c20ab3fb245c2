# What `vmtck smoke` plays. Each name is printed as a check, and the first case is also sent in bursts.
machine: covm
cases:
  - name: runs a program, and answers its stack and memory
    code: |
      push 7
      push 2.5
      store x
    expect: {stack: [7], memory: {x: 2.5}}
  - name: answers a fault as a reply with its id
    code: pop
    expect: {fault: StackUnderflow}
  - name: reads and writes UTF-8
    code: emit "é漢😀"
    expect: {events: [é漢😀]}
  - name: keeps its VM from one command to the next
    steps:
      - {do: run, code: push 1}
      - {do: run, code: push 2, expect: {stack: [1, 2]}}
