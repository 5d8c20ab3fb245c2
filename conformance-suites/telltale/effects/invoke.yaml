# Invoke, and what the handler is told by any instruction.
machine: telltale

cases:
  - name: Invoke calls step once and goes on
    rules: [INVOKE.1]
    image: {A: {code: "Invoke go\nSet r1, after\nHalt"}}
    expect:
      result: AllDone
      calls: [{call: step}]
      coroutines: {0: {registers: {r1: after}}}

  - name: the next instruction sees all that the handler wrote
    rules: [INVOKE.1, INVOKE.3]
    image: {A: {code: "Set r1, old\nInvoke go\nMove r3, r1\nHalt"}}
    handler: [{call: step, write: [{register: 1, value: 7}, {register: 2, value: [x, true]}]}]
    expect: {result: AllDone, coroutines: {0: {registers: {r1: 7, r2: [x, true], r3: 7}}}}

  - name: the same action twice is two calls
    rules: [INVOKE.1]
    image: {A: {code: "Invoke go\nInvoke go\nHalt"}}
    expect: {result: AllDone, calls: [{call: step}, {call: step}]}

  - name: the handler writes the registers of the caller alone
    rules: [INVOKE.1, INVOKE.3]
    image: {A: {code: "Set r1, old\nHalt"}, B: {code: "Invoke go\nHalt"}}
    handler: [{call: step, write: [{register: 1, value: new}]}]
    expect:
      result: AllDone
      emitted: {Invoked: [{coro_id: 1, role: B}]}
      coroutines: {0: {registers: {r1: old}}, 1: {registers: {r1: new}}}

  - name: Invoke is no step of the protocol
    rules: [INVOKE.1]
    config: {payload_validation_mode: Structural}
    image:
      A: {type: '!B{m. end}', code: "Invoke go\nSet r1, 3\nSend r0, r1\nHalt"}
      B: {type: '?A{m. end}', code: "Receive r0, r1\nHalt"}
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 3}}}}

  - name: <op> is one plain call that leaves dst alone
    rules: [INVOKE.2]
    image: {A: {code: "Set r1, 5\nSet r2, kept\n<op>\nHalt"}}
    expect:
      result: AllDone
      calls: [{call: step, role: A}]
      emitted: {Invoked: [{coro_id: 0}]}
      coroutines: {0: {registers: {r0: A@0, r1: 5, r2: kept, r3: Unit}}}
    table:
      - [op]
      - ['Invoke runtime.step, r2']
      - ['Invoke "", r2']
      - ['Invoke r0, r2']
      - ['Invoke r1, r2']
      - ['Invoke r3, r2']
      - ['Invoke r2, r2']
      - ['Invoke r1']

  - name: what the handler puts in dst is not overwritten
    rules: [INVOKE.2]
    image: {A: {code: "Invoke go, r1\nHalt"}}
    handler: [{call: step, write: [{register: 1, value: 7}]}]
    expect: {coroutines: {0: {registers: {r1: 7}}}}

  - name: <op> is one plain call that writes nothing
    rules: [INVOKE.4]
    image: {A: {code: "Set r1, 5\n<op>\nHalt"}}
    expect:
      result: AllDone
      calls: [{call: step, role: A}]
      emitted: {Invoked: [{coro_id: 0}]}
      coroutines: {0: {registers: {r0: A@0, r1: 5, r2: Unit}}}
    table: [[op], [Invoke r0], [Invoke r1], [Invoke r2]]

  - name: Invoke, Acquire and Release run in turn with nothing configured
    rules: [INVOKE.2, GUARD.2]
    image: {A: {code: "Invoke r0, r1\nAcquire auth, r2\nRelease auth, r2\nHalt"}}
    expect:
      result: AllDone
      events: [Opened, {Invoked: {tick: 1}}, {Acquired: {tick: 2}}, {Released: {tick: 3}}, {Halted: {tick: 4}}]
      coroutines: {0: {registers: {r1: Unit, r2: Unit}}}

  - name: the calls of a second session bear its id, and the role, layer and evidence
    rules: [HANDLER.1, LOAD.5]
    steps:
      - {do: run, image: {A: {code: Halt}}}
      - do: run
        image: {B: {code: "Invoke go\nAcquire db, r1\nRelease db, r1\nHalt"}}
        handler: [{call: acquire, value: key}]
        expect:
          calls:
            - {call: step, role: B}
            - {call: acquire, sid: 1, role: B, layer: db}
            - {call: release, sid: 1, role: B, layer: db, value: key}

  - name: a message is told to the handler on both sides, and a wait is not
    rules: [HANDLER.1, LOAD.5]
    steps:
      - {do: run, image: {Z: {code: Halt}}}
      - do: run
        image:
          A: {type: '?B{m. ?B{l. end, r. end}}', code: "Receive r0, r1\nChoose r0, {l: 2, r: 2}\nHalt"}
          B: {type: '!A{m. !A{l. end, r. end}}', code: "Set r1, 7\nSend r0, r1\nYield\nYield\nOffer r0, r\nHalt"}
        expect:
          result: AllDone
          calls:
            - {call: send, sid: 1, role: B, partner: A, label: m, value: 7}
            - {call: recv, role: A, partner: B, label: m, value: 7}
            - {call: send, sid: 1, role: B, partner: A, label: r, value: r}
            - {call: recv, role: A, partner: B, label: r, value: r}

  - name: a send in an opened session bears the id of that session
    rules: [HANDLER.1]
    image:
      A:
        code: |
          Open [A, B], {A: '!B{m. end}', B: '?A{m. end}'}, all, {A: r1, B: r2}
          Send r1, r3
          Halt
    expect: {calls: [{call: send, sid: 1, role: A, partner: B, label: m, value: Unit}]}

  - name: an Acquire that is denied asks once
    rules: [HANDLER.1]
    image: {A: {code: "Acquire db, r1\nHalt"}, B: {code: "Yield\nYield\nYield\nHalt"}}
    handler: [{call: acquire, answer: block}]
    expect: {calls: [{call: acquire, sid: 0, role: A, layer: db}]}

  - name: control, speculation and knowledge need no handler
    rules: [HANDLER.1]
    config: {speculation_enabled: true}
    image:
      A:
        code: |
          Set r1, 0
          Set r3, B
          Fork r1
          Abort
          Fork r1
          Join
          Tag r2, r4
          Check r2, r3, r4
          Transfer r0, r1, r1
          Spawn 10, []
          Halt
    write: [{register: 2, value: [A@0, secret]}]
    expect: {result: AllDone, calls: []}

  - name: an error of the handler in <op> is an <class> fault
    rules: [HANDLER.2]
    image: {A: {type: <type>, code: "Set r1, old\n<op>\nHalt"}, B: {type: '!A{m. end}', code: Halt}}
    inject: [{sender: B, receiver: A, value: m}]
    handler: [{call: <call>, answer: fail}]
    expect:
      fault: <class>
      calls: [{call: <call>}]
      trace: [Opened, Halted, Faulted]
      coroutines: {0: {pc: 1, registers: {r1: old}}}
      sessions: {0: {types: {A: <type>}, buffers: <buffers>}}
    table:
      - [op, type, call, class, buffers]
      - ['Send r0, r1', '!B{m. end}', send, Invoke, &one [{sender: B, receiver: A, values: [m]}]]
      - ['Offer r0, m', '!B{m. end}', send, Invoke, *one]
      - ['Receive r0, r1', '?B{m. end}', recv, Invoke, []]
      - ['Choose r0, {m: 2}', '?B{m. end}', recv, Invoke, []]
      - ['Invoke go', end, step, Invoke, *one]
      - ['Acquire db, r1', end, acquire, Acquire, *one]

  - name: an error of the handler in the Release of good evidence is an Acquire fault
    rules: [HANDLER.2]
    image: {A: {code: "Acquire db, r1\nRelease db, r1\nHalt"}}
    handler: [{call: release, answer: fail}]
    expect:
      fault: Acquire
      details: {name: db}
      events: [Opened, Acquired, Faulted]
      coroutines: {0: {pc: 1}}
