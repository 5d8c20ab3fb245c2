# What holds of every program, also where no rule says what it does.
machine: telltale

cases:
  - name: the VM survives an Abort after <what>
    rules: [SAFETY.1]
    tags: [any-answer]
    config: {speculation_enabled: true, num_registers: 4}
    image: {A: {code: "Set r1, 1\nFork r1\n<code>\nAbort\nHalt"}}
    expect: {fault: maybe}
    table:
      - [what, code]
      - [a Close of its session, Close r0]
      - [a Transfer to itself, "Set r2, 0\nTransfer r0, r2, r3"]
