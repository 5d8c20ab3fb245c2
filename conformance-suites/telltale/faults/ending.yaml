# What a fault leaves behind, and what it tells.
machine: telltale

cases:
  - name: a fault ends its round and its coroutine, and the other finishes later
    rules: [FAULT.1]
    steps:
      - do: run
        image:
          A: {code: "Set r1, 1\nJoin\nSet r1, 2\nHalt"}
          B: {code: "Set r1, 3\nSet r1, 4\nHalt"}
        expect:
          fault: Speculation
          tick: 3
          trace: [Opened, {Faulted: {tick: 3, coro_id: 0}}]
          coroutines:
            0: {status: Faulted, blocked_on: null, pc: 1, registers: {r1: 1}}
            1: {status: Ready, pc: 1, registers: {r1: 3}}
      - do: run
        expect:
          result: AllDone
          trace: [{Halted: {tick: 5, coro_id: 1}}]
          coroutines:
            0: {status: Faulted, pc: 1, registers: {r1: 1}}
            1: {status: Done, registers: {r1: 4}}

  - name: each of two faults has a round and an event of its own
    rules: [FAULT.1]
    steps:
      - do: step
        image: {A: {code: "Join\nHalt"}, B: {code: "Abort\nHalt"}}
        expect: {fault: Speculation, statuses: [Faulted, Ready]}
      - do: step
        expect: {fault: Speculation, statuses: [Faulted, Faulted], trace: [{Faulted: {tick: 2, coro_id: 1}}]}
      - {do: step, expect: {result: AllDone, trace: []}}

  - name: a fault leaves the type, so the partner waits in vain
    rules: [FAULT.1]
    steps:
      - do: run
        image:
          A: {type: '!B{m. end}', code: "Join\nSend r0, r1\nHalt"}
          B: '?A{m. end}'
        expect: {fault: Speculation, sessions: {0: {status: Active, types: {A: '!B{m. end}'}}}}
      - {do: run, expect: {result: Stuck, statuses: [Faulted, Blocked], coroutines: {0: {owned: [A@0]}}}}

  - name: a coroutine that faults straight after Yield is no longer blocked
    rules: [FAULT.1]
    image: {A: {code: "Yield\nJoin\nHalt"}}
    expect: {fault: Speculation, coroutines: {0: {status: Faulted, blocked_on: null, pc: 1}}}

  - name: an empty program loads, and faults at its first fetch
    rules: [FAULT.2]
    steps:
      - {do: set_up, image: {A: {code: ''}}, expect: {statuses: [Ready]}}
      - {do: step, expect: {fault: PcOutOfBounds, coroutines: {0: {status: Faulted, pc: 0}}}}

  - name: <what> reaches the end, and only the next fetch faults
    rules: [FAULT.2]
    steps:
      - do: step
        image: {A: {code: <code>}}
        expect: {result: Continue, coroutines: {0: {pc: <pc>}}}
      - {do: step, expect: {fault: PcOutOfBounds, coroutines: {0: {status: Faulted, pc: <pc>}}}}
    table:
      - [what, code, pc]
      - [a last Set, 'Set r1, 1', 1]
      - [a last Yield, Yield, 1]
      - [a Jump, "Jump 2\nHalt", 2]

  - name: a child that starts at the end faults, and its parent does not
    rules: [FAULT.2]
    steps:
      - {do: step, image: {A: {code: "Spawn 2, []\nHalt"}}, expect: {statuses: [Ready, Ready]}}
      - {do: step, expect: {fault: PcOutOfBounds, statuses: [Ready, Faulted]}}

  - name: a target past the end does no harm where it never runs
    rules: [FAULT.2]
    image: {A: {code: "Halt\nJump 99\nSpawn 99, []"}}
    expect: {result: AllDone}

  - name: a chan that holds <kind> is told apart from an endpoint
    rules: [FAULT.3]
    image: {A: {type: '!B{m. end}', code: "Send r1, r2\nHalt"}, B: '?A{m. end}'}
    write: [{register: 1, value: <value>}]
    expect: {fault: TypeViolation, details: {expected: {Chan: {sid: 0, role: ''}}, actual: <actual>}}
    table:
      - [kind, value, actual]
      - [Unit, Unit, Unit]
      - [a Bool, true, Bool]
      - [a Nat, 3, Nat]
      - [a Str, x, String]
      - [a Prod, [1, A@0], {Prod: [Nat, {Chan: {sid: 0, role: A}}]}]

  - name: the TypeViolation of <what> tells both types
    rules: [FAULT.3]
    config: {speculation_enabled: true, max_payload_bytes: 9, payload_validation_mode: <mode>}
    image: {A: {type: <type>, code: "<op>\nHalt"}, B: {type: '!A{m. end}', code: Halt}}
    write: [{register: 1, value: <value>}]
    inject: [{sender: B, receiver: A, value: 5}]
    expect: {fault: TypeViolation, details: {expected: <expected>, actual: <actual>}}
    table:
      - [what, mode, type, op, value, expected, actual]
      - [a wrong direction, Structural, '?B{m:Nat. end}', 'Send r0, r1', 1, Unit, Unit]
      - [a wrong payload, Structural, '!B{m:Nat. end}', 'Send r0, r1', true, Nat, Bool]
      - [a wrong message, Structural, '?B{m:Bool. end}', 'Receive r0, r1', 1, Bool, Nat]
      - [a large payload, Structural, '!B{m. end}', 'Send r0, r1', long, String, String]
      - [a large and wrong payload, Structural, '!B{m:Nat. end}', 'Send r0, r1', long, Nat, String]
      - [a missing annotation, StrictSchema, '!B{m. end}', 'Send r0, r1', 1, Unit, Nat]
      - [a label that is no Str, Structural, '?B{m. end}', 'Choose r0, {m: 1}', 1, String, Nat]
      - [a Close of no endpoint, Structural, end, 'Close r1', true, {Chan: {sid: 0, role: ''}}, Bool]
      - [a ghost that is no Nat, Structural, end, 'Fork r1', x, Nat, Unit]

  - name: the <class> of <op> tells its subject
    until: <until>
    rules: [FAULT.3]
    config:
      buffer_capacity: 1
      buffer_policy: Error
      guard_layers: [{id: db, active: true}]
      output_condition_policy: DenyAll
    image: {A: {type: '!B{m. end}', code: "<op>\nHalt"}, B: {type: '!A{m. end}', code: Halt}}
    write: [{register: 1, value: B@0}]
    inject: [{sender: A, receiver: B, value: 5}]
    handler: [{call: release, answer: fail}]
    expect: {fault: <class>, details: <details>}
    table:
      - [class, op, details, until]
      - [ChannelClosed, 'Send r1, r2', {endpoint: B@0}, '']
      - [BufferFull, 'Send r0, r2', {endpoint: A@0}, '']
      - [UnknownLabel, 'Offer r0, odd', {name: odd}, '']
      - [Acquire, 'Acquire net, r2', {name: net}, '']
      - [Acquire, 'Release db, r2', {name: db}, '']
      - [OutputCondition, 'Invoke go', {name: vm.observable_output}, 2]
