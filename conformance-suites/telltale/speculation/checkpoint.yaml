# What Abort restores. Types, buffers, ownership and facts are left open, so no case changes them before an Abort.
machine: telltale

define:
  - &on {speculation_enabled: true, num_registers: 4}

cases:
  - name: Abort restores a register that held <kind>
    rules: [ABORT.2]
    config: *on
    image: {A: {code: "Set r1, 1\nFork r1\nSet r2, new\nSet r2, newer\nAbort\nHalt"}}
    write: [{register: 2, value: <value>}]
    expect: {result: AllDone, coroutines: {0: {registers: {r2: <value>}}}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a Bool, false]
      - [a Nat, 18446744073709551615]
      - [a Str, old]
      - [a Prod, [1, [x, Unit]]]
      - [an Endpoint, A@0]

  - name: Abort restores the first register, the last and that of the ghost
    rules: [ABORT.2]
    config: *on
    image:
      A:
        code: |
          Set r1, 1
          Set r3, last
          Fork r1
          Set r0, 0
          Set r1, 0
          Move r3, r0
          Abort
          Move r2, r3
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r0: A@0, r1: 1, r2: last, r3: last}}}}

  - name: Abort restores a register of a large file
    rules: [ABORT.2]
    config: {speculation_enabled: true, num_registers: 80}
    image: {A: {code: "Set r1, 1\nSet r79, old\nFork r1\nSet r79, new\nAbort\nHalt"}}
    expect: {coroutines: {0: {registers: {r79: old}}}}

  - name: Abort undoes what the handler wrote
    rules: [ABORT.2, FORK.3]
    config: *on
    image: {A: {code: "Set r1, 1\nSet r2, old\nFork r1\nInvoke go\nAbort\nHalt"}}
    handler: [{call: step, write: [{register: 2, value: new}]}]
    expect: {result: AllDone, coroutines: {0: {registers: {r2: old}}}}

  - name: a Fork after <end> takes a new checkpoint
    rules: [ABORT.2]
    config: *on
    image:
      A:
        code: |
          Set r1, 1
          Set r2, first
          Set r3, first
          Fork r1
          Set r2, second
          <end>
          Set r3, between
          Fork r1
          Set r2, third
          Set r3, third
          Abort
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r2: <r2>, r3: between}}}}
    table: [[end, r2], [Join, second], [Abort, first]]

  - name: a checkpoint outlasts a Yield and a Jump
    rules: [ABORT.2]
    config: *on
    image: {A: {code: "Set r1, 1\nJump 4\nAbort\nHalt\nFork r1\nSet r1, 2\nYield\nJump 2"}}
    expect: {result: AllDone, coroutines: {0: {registers: {r1: 1}}}}

  - name: two coroutines have a checkpoint each, and the second ends with <end>
    rules: [ABORT.2]
    config: *on
    image:
      A: {code: "Set r1, 1\nSet r2, a\nFork r1\nSet r2, x\nAbort\nHalt"}
      B: {code: "Set r1, 2\nSet r2, b\nFork r1\nSet r2, y\n<end>\nHalt"}
    expect:
      result: AllDone
      coroutines: {0: {registers: {r0: A@0, r2: a}}, 1: {registers: {r0: B@0, r2: <r2>}}}
    table: [[end, r2], [Abort, b], [Join, y]]

  - name: Abort gives no credits back
    rules: [ABORT.2, COST.1]
    config: {speculation_enabled: true, initial_cost_budget: 10}
    image: {A: {code: "Set r1, 1\nFork r1\nYield\nYield\nAbort\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {budget: 4}}}
