# Close: the end of a session, and its epoch.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  idle: &idle {code: "Yield\nJump 0"}
  closes: &closes
    code: |
      Close r0
      Halt
  closes-r1: &closes-r1
    code: |
      Close r1
      Halt

cases:
  - name: Close closes the session, and the coroutine goes on
    rules: [CLOSE.1]
    config: {num_registers: 4}
    image:
      A:
        code: |
          Move r3, r0
          Set r0, 1
          Close r3
          Set r1, after
          Halt
    expect:
      result: AllDone
      emitted: {Closed: [{session: 0}], EpochAdvanced: [{sid: 0}]}
      coroutines: {0: {registers: {r1: after}}}
      sessions: {0: {status: Closed}}

  - name: Close leaves another session as it is
    rules: [CLOSE.1]
    steps:
      - {do: set_up, image: {A: *idle}}
      - do: run
        image: {A: *closes}
        expect:
          emitted: {Closed: [{session: 1}], EpochAdvanced: [{sid: 1}]}
          sessions: {0: {status: Active, types: {A: end}}, 1: {status: Closed}}

  - name: a session is closed after its last message
    rules: [CLOSE.1]
    config: *plain
    image:
      A:
        type: '!B{m. end}'
        code: |
          Set r1, 7
          Send r0, r1
          Halt
      B:
        type: '?A{m. end}'
        code: |
          Receive r0, r1
          Close r0
          Halt
    expect: {result: AllDone, emitted: {Closed: [{session: 0}]}, sessions: {0: {status: Closed}}}

  - name: Close refuses a <kind>
    rules: [CLOSE.2]
    image: {A: *closes-r1}
    write: [{register: 1, value: <value>}]
    expect: {fault: TypeViolation, emitted: {Closed: [], EpochAdvanced: []}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [Bool, true]
      - [Str, A]
      - [Prod, [A@0, A@0]]

  - name: Close refuses a <kind>
    rules: [CLOSE.2, CLOSE.5]
    image: {A: *closes-r1}
    write: [{register: 1, value: <value>}]
    expect: {fault: TypeViolation, emitted: {Closed: [], EpochAdvanced: []}}
    table:
      - [kind, value]
      - [Nat, 0]

  - name: Close refuses the endpoint of <whom>
    rules: [CLOSE.5]
    steps:
      - {do: set_up, image: {A: *closes-r1, B: *idle}}
      - do: run
        image: {A: *idle}
        write: [{register: 1, value: <value>}]
        expect: {fault: {one_of: [Close, ChannelClosed]}, emitted: {Closed: [], EpochAdvanced: []}}
    table:
      - [whom, value]
      - [its partner, B@0]
      - [its role in another session, A@1]

  - name: Close refuses the endpoint of <whom>
    rules: [CLOSE.5, VALUE.2]
    steps:
      - {do: set_up, image: {A: *closes-r1, B: *idle}}
      - do: run
        image: {A: *idle}
        write: [{register: 1, value: <value>}]
        expect: {fault: {one_of: [Close, ChannelClosed]}, emitted: {Closed: [], EpochAdvanced: []}}
    table:
      - [whom, value]
      - [a session that was never made, A@9]

  - name: Close refuses an endpoint that was given away
    rules: [CLOSE.5]
    config: {num_registers: 8}
    image:
      A:
        code: |
          Set r1, 1
          Move r2, r0
          Transfer r2, r1, r1
          Close r0
          Halt
      B: *idle
    expect: {fault: {one_of: [Close, ChannelClosed]}, emitted: {Closed: []}}

  - name: a Close without ownership is of the class Close
    rules: [CLOSE.5]
    image: {A: *closes-r1, B: *idle}
    write: [{register: 1, value: B@0}]
    expect: {fault: Close, sessions: {0: {status: Active}}}

  - name: Close cannot read r4 of four registers
    rules: [REGISTER.1]
    config: {num_registers: 4}
    image:
      A:
        code: |
          Close r4
          Halt
    expect: {fault: OutOfRegisters, emitted: {Closed: []}}

  - name: Close tells what it found in place of an endpoint
    rules: [FAULT.3]
    image: {A: *closes-r1}
    expect: {fault: TypeViolation, details: {expected: {Chan: {sid: 0, role: ''}}, actual: Unit}, sessions: {0: {status: Active}}}

  - name: Close in mid-protocol deletes every buffer and one type, and leaves ownership
    rules: [CLOSE.3]
    image:
      A: {<<: *closes, type: '?B{m. end}'}
      B: '?C{m. end}'
      C: end
    inject: [{sender: B, receiver: A, value: 1}, {sender: C, receiver: B, value: 2}]
    rounds: 1
    expect:
      coroutines: {0: {pc: 1, registers: {r0: A@0}, owned: [{sid: 0, role: A}]}, 1: {owned: [{sid: 0, role: B}]}}
      sessions: {0: {status: Closed, buffers: [], types: {A: null, B: '?C{m. end}', C: end}}}

  - name: a message that was not yet taken is lost, and the partner waits along <type>
    rules: [CLOSE.3]
    image: {A: *closes, B: <type>}
    inject: [{sender: A, receiver: B, value: m}]
    expect: {result: Stuck, statuses: [Done, Blocked], emitted: {Received: []}}
    table:
      - [type]
      - ['?A{m. end}']
      - ['?A{m. end, n. end}']

  - name: under <mode> a closed endpoint has no type for <instruction>
    rules: [CLOSE.3]
    config: {monitor_mode: <mode>}
    image:
      A:
        type: <type>
        code: |
          Close r0
          <instruction>
          Halt
      B: end
    expect: {fault: TypeViolation, calls: [], coroutines: {0: {pc: 1}}}
    table:
      - [mode, instruction, type]
      - [SessionTypePrecheck, 'Send r0, r1', '!B{m. end}']
      - ['Off', 'Send r0, r1', '!B{m. end}']
      - [SessionTypePrecheck, 'Receive r0, r1', '?B{m. end}']
      - ['Off', 'Receive r0, r1', '?B{m. end}']

  - name: Close goes by the endpoint, not by the caller's session and role
    rules: [CLOSE.3]
    image:
      A:
        code: |
          Open [A, B], {A: end, B: end}, all, {A: r1, B: r2}
          Close r2
    rounds: 2
    expect:
      emitted: {Closed: [{session: 1}], EpochAdvanced: [{sid: 1, epoch: 1}]}
      sessions: {0: {status: Active, epoch: 0, types: {A: end}}, 1: {status: Closed, epoch: 1, types: {A: end, B: null}}}

  - name: both sides close, and each raises the epoch
    rules: [CLOSE.4]
    image:
      A:
        type: '!B{m. end}'
        code: |
          Send r0, r1
          Close r0
          Halt
      B:
        type: '?A{m. end}'
        code: |
          Receive r0, r1
          Close r0
          Halt
    expect:
      result: AllDone
      events:
        - Opened
        - Sent
        - Received
        - Closed: {tick: 3}
        - EpochAdvanced: {tick: 3, epoch: 1}
        - Closed: {tick: 4}
        - EpochAdvanced: {tick: 4, epoch: 2}
        - Halted
        - Halted
      sessions: {0: {status: Closed, epoch: 2}}

  - name: one endpoint may be closed again and again
    rules: [CLOSE.4]
    tags: [may-not-end]
    image:
      A:
        code: |
          Close r0
          Jump 0
    rounds: 5
    expect: {emitted: {EpochAdvanced: [{epoch: 1}, {epoch: 2}, {epoch: 3}]}, sessions: {0: {epoch: 3}}}

  - name: a session stays active when all its coroutines have ended
    rules: [CLOSE.4]
    image: {A: '!B{m. end}', B: '?A{m. end}'}
    expect: {result: AllDone, emitted: {Closed: [], EpochAdvanced: []}, sessions: {0: {status: Active, epoch: 0}}}

  - name: a Close that cannot be paid for closes nothing
    rules: [COST.1]
    config: {initial_cost_budget: 0}
    image: {A: *closes}
    expect: {fault: OutOfCredits, coroutines: {0: {pc: 0}}, sessions: {0: {status: Active, epoch: 0}}}

  - name: when the gate refuses Close, the session is closed without its events
    rules: [GATE.3, ORDER.2]
    config: {output_condition_policy: DenyAll}
    image: {A: *closes}
    expect:
      fault: OutputCondition
      events: [Opened, Faulted]
      coroutines: {0: {pc: 0}}
      sessions: {0: {status: Closed, epoch: 1, types: {A: end}}}
