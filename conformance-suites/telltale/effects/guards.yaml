# Acquire and Release. Whether evidence may be released for another layer is left open.
machine: telltale

define:
  - &layers {num_registers: 8, guard_layers: [{id: db, active: true}, {id: net, active: true}]}
  - &kinds
    - [kind, value]
    - [Unit, Unit]
    - [a Bool, false]
    - [a Nat, 18446744073709551615]
    - [a Str, key]
    - [a Prod, [1, [key, true]]]
    - [an Endpoint, A@0]

cases:
  - name: Acquire writes evidence that is <kind>
    rules: [ACQUIRE.1]
    config: *layers
    image: {A: {code: "Set r1, old\nAcquire net, r1\nHalt"}}
    handler: [{call: acquire, value: <value>}]
    expect:
      result: AllDone
      coroutines: {0: {registers: {r1: <value>}}}
    table: *kinds

  - name: each layer has evidence of its own
    rules: [ACQUIRE.1]
    config: *layers
    image: {A: {code: "Acquire db, r1\nAcquire net, r2\nHalt"}}
    handler: [{call: acquire, layer: net, value: 2}, {call: acquire, layer: db, value: 1}]
    expect: {coroutines: {0: {registers: {r1: 1, r2: 2}}}}

  - name: an Acquire that is denied writes nothing and goes no further
    rules: [ACQUIRE.2, ACQUIRE.3]
    config: *layers
    image: {A: {code: "Set r1, old\nSet r2, before\nAcquire db, r1\nSet r2, after\nHalt"}}
    handler: [{call: acquire, answer: block}]
    expect: {fault: maybe, emitted: {Acquired: []}, coroutines: {0: {registers: {r1: old, r2: before}}}}

  - name: an Acquire that is denied writes no evidence
    rules: [ACQUIRE.2]
    tags: ['regardless:ACQUIRE.3']
    config: *layers
    image: {A: {code: "Set r1, old\nAcquire db, r1\nHalt"}}
    handler: [{call: acquire, answer: block, value: key}]
    expect: {fault: maybe, emitted: {Acquired: []}, coroutines: {0: {registers: {r1: old}}}}

  - name: the grant of one layer is no grant of the next
    rules: [ACQUIRE.2]
    tags: ['regardless:ACQUIRE.3']
    config: *layers
    image: {A: {code: "Set r2, old\nAcquire db, r1\nAcquire net, r2\nHalt"}}
    handler: [{call: acquire, layer: db, value: key}, {call: acquire, answer: block}]
    expect: {fault: maybe, coroutines: {0: {registers: {r1: key, r2: old}}}}

  - name: a coroutine that was denied stays blocked when the handler relents
    rules: [ACQUIRE.3]
    steps:
      - do: step
        image: {A: {code: "Acquire db, r1\nHalt"}}
        handler: [{call: acquire, answer: block}]
        expect:
          result: Continue
          trace: [Opened]
          coroutines: {0: &denied {status: Blocked, blocked_on: AcquireDenied, pc: 0}}
      - {do: run, handler: [], expect: {result: Stuck, calls: [], coroutines: {0: *denied}}}

  - name: neither a Release nor a message wakes a coroutine that was denied
    rules: [ACQUIRE.3]
    image:
      A: {code: "Acquire db, r1\nHalt"}
      B: {type: '!A{m. end}', code: "Yield\nYield\nAcquire db, r1\nRelease db, r1\nSend r0, r1\nHalt"}
    handler: [{call: acquire, role: A, times: 1, answer: block}]
    expect: {result: Stuck, coroutines: {0: *denied, 1: {status: Done}}}

  - name: an Acquire is granted in the third round after another was denied
    rules: [GUARD.4]
    image: {A: {code: "Acquire db, r1\nHalt"}, B: {code: "Yield\nYield\nAcquire db, r1\nHalt"}}
    handler: [{call: acquire, role: A, answer: block}]
    expect: {result: Stuck, emitted: {Acquired: [{tick: 4, role: B}]}}

  - name: <op> works while its partner waits for room in <send>
    rules: [GUARD.5]
    config: {buffer_capacity: 1}
    image:
      A: {type: '!B{m. end}', code: "Yield\n<send>\nHalt"}
      B: {type: '?A{m. ?A{m. end}}', code: "Acquire db, r1\n<op>\nReceive r0, r2\nReceive r0, r2\nHalt"}
    inject: [{sender: A, receiver: B, value: first}]
    expect: {result: AllDone}
    table:
      - [op, send]
      - ['Acquire db, r3', 'Send r0, r1']
      - ['Release db, r1', 'Send r0, r1']
      - ['Acquire db, r3', 'Offer r0, m']

  - name: two coroutines hold one layer at once
    rules: [ACQUIRE.4]
    image:
      A: {code: "Acquire db, r1\nRelease db, r1\nHalt"}
      B: {code: "Acquire db, r1\nRelease db, r1\nHalt"}
    handler: [{call: acquire, role: A, value: 1}, {call: acquire, role: B, value: 2}]
    expect:
      result: AllDone
      events:
        - Opened
        - Acquired: {role: A}
        - Acquired: {role: B}
        - Released: {role: A}
        - Released: {role: B}
        - Halted
        - Halted

  - name: one coroutine holds a layer twice, and releases in the order <first>, <second>
    rules: [ACQUIRE.4]
    image: {A: {code: "Acquire db, r1\nAcquire db, r2\nRelease db, <first>\nRelease db, <second>\nHalt"}}
    handler: [{call: acquire, times: 1, value: 1}, {call: acquire, value: 2}]
    expect: {result: AllDone, events: [Opened, Acquired, Acquired, Released, Released, Halted]}
    table: [[first, second], [r1, r2], [r2, r1]]

  - name: Release takes back evidence that is <kind>
    rules: [RELEASE.1]
    config: *layers
    image: {A: {code: "Acquire net, r1\nRelease net, r1\nSet r2, after\nHalt"}}
    handler: [{call: acquire, value: <value>}]
    expect:
      result: AllDone
      coroutines: {0: {registers: {r2: after}}}
    table: *kinds

  - name: evidence may be released from another register
    rules: [RELEASE.1]
    config: *layers
    image: {A: {code: "Acquire db, r1\nMove r2, r1\nSet r1, 0\nRelease db, r2\nHalt"}}
    handler: [{call: acquire, value: key}]
    expect: {result: AllDone}

  - name: equal evidence is released once for each grant, <when>
    rules: [RELEASE.1]
    config: *layers
    image: {A: {code: "<code>\nHalt"}}
    handler: [{call: acquire, value: key}]
    expect: {result: AllDone}
    table:
      - [when, code]
      - [one after the other, "Acquire db, r1\nRelease db, r1\nAcquire db, r1\nRelease db, r1"]
      - [of two layers in turn, "Acquire db, r1\nRelease db, r1\nAcquire net, r1\nRelease net, r1"]
      - [of two layers at once, "Acquire db, r1\nAcquire net, r2\nRelease db, r1\nRelease net, r2"]

  - name: <kind> is no evidence before any Acquire
    rules: [RELEASE.2]
    config: *layers
    image: {A: {code: "Release db, r1\nHalt"}}
    write: [{register: 1, value: <value>}]
    expect: {fault: Acquire, emitted: {Released: []}}
    table: *kinds

  - name: <what> is not the evidence that was issued
    rules: [RELEASE.2]
    config: *layers
    image: {A: {code: "Acquire db, r1\nMove r1, r2\nRelease db, r1\nHalt"}}
    write: [{register: 2, value: <forged>}]
    handler: [{call: acquire, value: <issued>}]
    expect: {fault: Acquire, emitted: {Released: []}, coroutines: {0: {registers: {r1: <forged>}}}}
    table:
      - [what, issued, forged]
      - [another Nat, 7, 8]
      - [a Nat with the same low bits, 7, 4294967303]
      - [the Nat as text, 7, {Str: '7'}]
      - [Unit, key, Unit]
      - [the name of the layer, key, db]
      - [a Prod turned round, [1, 2], [2, 1]]

  - name: a grant that was released cannot be released again from <again>
    rules: [RELEASE.3]
    image: {A: {code: "Acquire db, r1\nMove r2, r1\nRelease db, r1\nRelease db, <again>\nHalt"}}
    handler: [{call: acquire, value: key}]
    expect: {fault: Acquire, events: [Opened, Acquired, Released, Faulted], coroutines: {0: {pc: 3}}}
    table: [[again], [r1], [r2]]

  - name: two equal grants allow two Releases, and no third
    rules: [RELEASE.3, ACQUIRE.4, LOAD.5]
    steps:
      - {do: set_up, image: {A: {code: "Acquire db, r1\nRelease db, r1\nHalt"}}}
      - do: run
        image: {B: {code: "Acquire db, r1\nRelease db, r1\nRelease db, r1\nHalt"}}
        expect: {fault: Acquire, events: [Opened, Acquired, Acquired, Released, Released, Halted, Faulted]}

  - name: one coroutine holds two equal grants, and releases both
    rules: [RELEASE.1, ACQUIRE.4]
    image: {A: {code: "Acquire db, r1\nAcquire db, r1\nRelease db, r1\nRelease db, r1\nHalt"}}
    expect: {result: AllDone, events: [Opened, Acquired, Acquired, Released, Released, Halted]}

  - name: <op> is refused by the configuration before the handler is asked
    rules: [GUARD.1]
    config: {guard_layers: [{id: db, active: true}, {id: net, active: false}]}
    image: {A: {code: "<op>\nHalt"}}
    expect: {fault: Acquire, details: {name: <layer>}, calls: [], trace: [Opened, Faulted]}
    table:
      - [op, layer]
      - ['Acquire net, r1', net]
      - ['Acquire disk, r1', disk]
      - ['Acquire DB, r1', DB]
      - ['Acquire d, r1', d]
      - ['Release net, r1', net]
      - ['Release disk, r1', disk]

  - name: an inactive layer does not hinder the active one after it
    rules: [GUARD.1]
    config: {guard_layers: [{id: net, active: false}, {id: db, active: true}]}
    image: {A: {code: "Acquire db, r1\nRelease db, r1\nHalt"}}
    expect: {result: AllDone, events: [Opened, Acquired, Released, Halted]}

  - name: layers that are all inactive are not the same as none
    rules: [GUARD.1]
    config: {guard_layers: [{id: net, active: false}]}
    image: {A: {code: "Acquire db, r1\nHalt"}}
    expect: {fault: Acquire, calls: []}

  - name: a second layer is unknown even after the first is released
    rules: [GUARD.2]
    image: {A: {code: "Acquire db, r1\nRelease db, r1\nAcquire db, r1\nAcquire net, r2\nHalt"}}
    expect:
      fault: Acquire
      details: {name: net}
      events: [Opened, Acquired, Released, Acquired, Faulted]
      calls: [{layer: db}, {layer: db}, {layer: db}]

  - name: the first layer is the only one for later sessions too
    rules: [GUARD.2, LOAD.5]
    steps:
      - {do: run, image: {A: {code: "Acquire db, r1\nHalt"}}}
      - do: run
        image: {B: {code: "Acquire db, r1\nAcquire net, r1\nHalt"}}
        expect: {fault: Acquire, emitted: {Acquired: [{layer: db}]}, coroutines: {1: {pc: 1}}}

  - name: <what> fixes the layer, though it fails
    rules: [GUARD.2, LOAD.5]
    steps:
      - {do: run, image: {A: {code: "<op>\nHalt"}}, handler: <handler>, expect: {fault: <fault>}}
      - do: run
        image: {B: {code: "Acquire net, r1\nHalt"}}
        handler: []
        expect: {fault: Acquire, emitted: {Acquired: []}}
    table:
      - [what, op, handler, fault]
      - [an Acquire that is denied, 'Acquire db, r1', [{call: acquire, answer: block}], none]
      - [a Release of nothing, 'Release db, r1', [{call: release, answer: fail}], Acquire]

  - name: the events name the session of the first endpoint, when <what>
    until: <until>
    rules: [GUARD.3, LOAD.5]
    steps:
      - {do: run, image: {Z: {code: Halt}}}
      - do: run
        image:
          A:
            code: |
              Set r1, 0
              <open>
              <give>
              Acquire db, r3
              Release db, r3
              Halt
        expect:
          result: AllDone
          emitted:
            Acquired: [{session: <session>, role: A, layer: db}]
            Released: [{session: <session>, role: A, layer: db}]
          calls: [{call: acquire, sid: 1, role: A}, {call: release, sid: 1, role: A}]
    table:
      - [what, open, give, session, until]
      - [another is owned too, 'Open [X], {X: end}, all, {X: r2}', '', 1, '']
      - [only an opened one is left, 'Open [X], {X: end}, all, {X: r2}', 'Transfer r0, r1, r1', 2, 2]
      - [none is left, '', 'Transfer r0, r1, r1', 1, 2]

  - name: the events name the session of an opened endpoint, once the home one has gone to a partner
    from: 22
    rules: [GUARD.3]
    image:
      A: {code: "Set r1, 1\nOpen [X], {X: end}, all, {X: r2}\nTransfer r0, r1, r1\nAcquire db, r3\nRelease db, r3\nHalt"}
      B: {type: '?A{m. end}', code: "Receive r0, r1\nHalt"}
    expect: {emitted: {Acquired: [{session: 1}], Released: [{session: 1}]}, calls: [{sid: 0}, {sid: 0}]}

  - name: the events name the home session, once no endpoint is left
    from: 22
    rules: [GUARD.3]
    image:
      A: {code: "Set r1, 1\nTransfer r0, r1, r1\nAcquire db, r3\nHalt"}
      B: {type: '?A{m. end}', code: "Receive r0, r1\nHalt"}
    expect: {emitted: {Acquired: [{session: 0}]}}
