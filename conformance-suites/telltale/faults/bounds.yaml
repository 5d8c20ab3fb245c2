# Register operands at and past the count. Every other operand is sound, so that the bound is the only fault.
machine: telltale

define:
  - &config
    num_registers: 6
    speculation_enabled: true
    guard_layers: [{id: db, active: true}, {id: net, active: true}]
    flow_policy: AllowAll
  - &waiter {type: '?A{m. end}', code: "Receive r0, r1\nHalt"}

cases:
  - name: <op> is out of six registers
    until: <until>
    rules: [REGISTER.1]
    config: *config
    image:
      A:
        code: |
          Set r1, 1
          Set r3, B
          Acquire db, r4
          <before>
          <op>
          Halt
      B: *waiter
    write: [{register: 2, value: [A@0, secret]}]
    expect: {fault: OutOfRegisters}
    table:
      - [before, op, until]
      - ['', 'Set r6, 1', '']
      - ['', 'Set r7, 1', '']
      - ['', 'Set r256, 1', '']
      - ['', 'Set r32768, 1', '']
      - ['', 'Set r65535, 1', '']
      - ['', 'Move r6, r1', '']
      - ['', 'Move r1, r6', '']
      - ['', 'Move r6, r6', '']
      - ['', 'Move r257, r1', '']
      - ['', 'Move r1, r65535', '']
      - ['', 'Invoke r6', '']
      - ['', 'Invoke go, r6', 2]
      - ['', 'Invoke r1, r6', 2]
      - ['', 'Invoke r6, r1', 2]
      - ['', 'Invoke go, r65535', 2]
      - ['', 'Acquire net, r6', '']
      - ['', 'Release db, r6', '']
      - ['', 'Release db, r260', '']
      - ['', 'Fork r6', '']
      - ['', 'Fork r257', '']
      - ['', 'Transfer r6, r1, r3', '']
      - ['', 'Transfer r0, r6, r3', '']
      - ['', 'Tag r6, r5', '']
      - ['', 'Tag r2, r6', '']
      - ['Tag r2, r5', 'Check r6, r3, r5', '']
      - ['Tag r2, r5', 'Check r2, r6, r5', '']
      - ['Tag r2, r5', 'Check r2, r3, r6', '']
      - ['', 'Close r6', '']
      - ['', 'Close r256', '']
      - ['', 'Open [X], {X: end}, all, {X: r6}', '']
      - ['', 'Open [X, Y], {X: end, Y: end}, all, {X: r5, Y: r6}', '']

  - name: <op> may name the last of six registers
    until: <until>
    rules: [REGISTER.1]
    config: *config
    image:
      A:
        code: |
          Set r1, 1
          Set r3, B
          <tag>
          <before>
          <op>
          Halt
      B: *waiter
    write: [{register: 2, value: [A@0, secret]}]
    expect: {coroutines: {0: {status: Done}}}
    table:
      - [tag, before, op, until]
      - ['', '', 'Set r5, 1', '']
      - ['', '', 'Move r5, r1', '']
      - ['', 'Set r5, 1', 'Move r1, r5', '']
      - ['', 'Set r5, go', 'Invoke r5', '']
      - ['', '', 'Invoke go, r5', 2]
      - ['', '', 'Acquire db, r5', '']
      - ['', 'Acquire db, r5', 'Release db, r5', '']
      - ['', 'Move r5, r0', 'Transfer r5, r1, r3', '']
      - ['', 'Set r5, 1', 'Transfer r0, r5, r3', '']
      - ['', 'Set r5, 1', 'Transfer r0, r1, r5', '']
      - ['', 'Move r5, r2', 'Tag r5, r4', '']
      - ['', '', 'Tag r2, r5', '']
      - ['Tag r2, r4', 'Move r5, r2', 'Check r5, r3, r4', '']
      - ['Tag r2, r4', 'Set r5, B', 'Check r2, r5, r4', '']
      - ['Tag r2, r4', '', 'Check r2, r3, r5', '']
      - ['', '', 'Open [X], {X: end}, all, {X: r5}', '']

  - name: Fork r5 may name the last of six registers
    rules: [REGISTER.1]
    config: *config
    image: {A: {code: "Set r5, 1\nFork r5\nJoin\nHalt"}}
    expect: {result: AllDone}

  - name: with <count> registers r<last> is the last
    rules: [REGISTER.1]
    steps:
      - do: run
        config: {num_registers: <count>}
        image: {A: {code: "Set r<last>, 7\nMove r0, r<last>\nHalt"}}
        expect: {result: AllDone, coroutines: {0: {registers: {r0: 7}}}}
      - do: run
        config: {num_registers: <count>}
        image: {A: {code: "Set r<count>, 7\nHalt"}}
        expect: {fault: OutOfRegisters}
    table:
      - [count, last]
      - [1, 0]
      - [2, 1]
      - [16, 15]
      - [17, 16]
      - [300, 299]

  - name: Move cannot read r<n> of sixteen registers
    rules: [REGISTER.1]
    config: {num_registers: 16}
    image: {A: {code: "Set r1, 5\nMove r1, r<n>\nHalt"}}
    expect: {fault: OutOfRegisters, coroutines: {0: {registers: {r1: 5}}}}
    table: [[n], [16], [17], [128], [255], [256], [271]]

  - name: Send cannot read a value past the registers
    rules: [REGISTER.1]
    config: *config
    image:
      A: {type: '!B{m. end}', code: "Send r0, r6\nHalt"}
      B: *waiter
    expect: {fault: OutOfRegisters, emitted: {Sent: []}}

  - name: Receive cannot write past the registers
    rules: [REGISTER.1]
    config: {<<: *config, payload_validation_mode: Structural}
    image:
      A: {type: '!B{m. end}', code: "Set r1, 1\nSend r0, r1\nHalt"}
      B: {type: '?A{m. end}', code: "Receive r0, r6\nHalt"}
    expect: {fault: OutOfRegisters}

  - name: an operand out of range does no harm where it never runs
    rules: [REGISTER.1]
    config: *config
    image: {A: {code: "Jump 2\nSet r99, 1\nHalt\nMove r1, r99"}}
    expect: {result: AllDone}

  - name: a child has no more registers than its parent
    rules: [REGISTER.1]
    config: *config
    image: {A: {code: "Spawn 2, []\nHalt\nSet r6, 1\nHalt"}}
    expect: {fault: OutOfRegisters}

  - name: the chan of <op> is out of range under the type <type>
    rules: [REGISTER.2]
    config: *config
    image:
      A: {type: <type>, code: "Set r1, 1\n<op>\nHalt"}
      B: {code: Halt}
    expect: {fault: OutOfRegisters}
    table:
      - [op, type]
      - ['Send r6, r1', '!B{m. end}']
      - ['Receive r6, r1', '?B{m. end}']
      - ['Offer r6, m', '!B{m. end}']
      - ['Choose r6, {m: 2}', '?B{m. end}']

  # The type of the primary endpoint does not fit either, and a monitor may look at that first.
  - name: the chan of <op> is out of range under the type <type>
    rules: [REGISTER.2, MONITOR.1]
    config: *config
    image:
      A: {type: <type>, code: "Set r1, 1\n<op>\nHalt"}
      B: {code: Halt}
    expect: {fault: {one_of: [OutOfRegisters, TypeViolation]}}
    table:
      - [op, type]
      - ['Send r6, r1', '?B{m. end}']
      - ['Send r6, r1', end]
      - ['Receive r6, r1', '!B{m. end}']
      - ['Receive r6, r1', end]
      - ['Offer r6, m', '?B{m. end}']
      - ['Offer r256, m', end]
      - ['Choose r6, {m: 2}', '!B{m. end}']
      - ['Choose r65535, {m: 2}', end]

  - name: <op> checks an operand whose value it may never need
    rules: [REGISTER.2]
    config: *config
    image:
      A: {code: "Set r1, 1\n<op>\nHalt"}
      B: *waiter
    expect: {fault: OutOfRegisters, emitted: {Transferred: []}}
    table:
      - [op]
      - ['Transfer r0, r1, r6']
      - ['Transfer r0, r1, r65535']
      - ['Spawn 2, [r6]']
      - ['Spawn 2, [r6, r1]']
      - ['Spawn 2, [r1, r1, r6]']
      - ['Spawn 2, [r256]']

  - name: Spawn may pass the last register
    rules: [REGISTER.2]
    config: *config
    image: {A: {code: "Set r5, 1\nSpawn 2, [r5]\nHalt"}}
    expect: {result: AllDone, statuses: [Done, Done]}

  - name: an argument that the child has no room for is still checked
    rules: [REGISTER.2, SPAWN.2]
    config: {num_registers: 2}
    image: {A: {code: "Spawn 1, [r0, r1, r2]\nHalt"}}
    expect: {fault: OutOfRegisters, statuses: [Faulted]}

  - name: a Transfer with a bad bundle moves nothing
    rules: [REGISTER.2, FAULT.1]
    config: *config
    image:
      A: {code: "Set r1, 1\nTransfer r0, r1, r6\nHalt"}
      B: *waiter
    expect: {fault: OutOfRegisters, coroutines: {0: {pc: 1, owned: [A@0]}, 1: {owned: [B@0]}}}
