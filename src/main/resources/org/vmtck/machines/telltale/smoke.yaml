# What `vmtck smoke` plays. Each name is printed as a check, and the first case is also sent in bursts.
machine: telltale
cases:
  - name: runs an image, and answers its result and registers
    image: {A: {code: "Set r1, 7\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {status: Done, registers: {r1: 7}}}}
  - name: answers a fault as a reply with its id
    config: {num_registers: 4}
    image: {A: {code: "Move r1, r4\nHalt"}}
    expect: {fault: OutOfRegisters}
  - name: reads and writes UTF-8
    image: {A: {code: "Set r1, é漢😀\nHalt"}}
    expect: {coroutines: {0: {registers: {r1: é漢😀}}}}
  - name: compiles a type
    steps:
      - {do: compile, type: end, expect: {program: [Halt]}}
  - name: keeps its VM from one command to the next
    steps:
      - {do: set_up, image: {A: {code: Halt}}}
      - {do: run, expect: {result: AllDone, statuses: [Done]}}
