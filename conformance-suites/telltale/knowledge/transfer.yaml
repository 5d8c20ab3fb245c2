# Transfer. In a required case the target waits for a message, so that it is alive under any scheduler.
machine: telltale

define:
  - &waiter {type: '?A{m. end}', code: "Receive r0, r1\nHalt"}
  - &halts {code: Halt}

cases:
  - name: Transfer moves an endpoint to the coroutine that is named, and to no other
    rules: [TRANSFER.1]
    config: {num_registers: 8}
    image:
      A: {code: "Set r1, 2\nSet r2, Unit\nTransfer r0, r1, r2\nSet r3, after\nYield\nJump 4"}
      B: *waiter
      C: *waiter
    rounds: 200
    expect:
      coroutines:
        0: {owned: [], registers: {r3: after}}
        1: {owned: [B@0]}
        2: {owned: {any_order: [A@0, C@0]}}

  - name: Transfer to the coroutine 0
    rules: [TRANSFER.1]
    config: {num_registers: 8}
    image:
      A: {type: '?B{m. end}', code: "Receive r0, r1\nHalt"}
      B: {code: "Set r1, 0\nMove r3, r0\nTransfer r3, r1, r2\nHalt"}
    expect:
      coroutines: {0: {owned: {any_order: [A@0, B@0]}}, 1: {owned: []}}

  - name: the giver keeps its other endpoints, and the taker may close the one it got
    until: 2
    rules: [TRANSFER.1, TRANSFER.6]
    config: {num_registers: 8, payload_validation_mode: Structural}
    image:
      A:
        type: '!B{m. ?B{done. end}}'
        code: |
          Open [X], {X: end}, all, {X: r1}
          Set r2, 1
          Move r3, r1
          Transfer r3, r2, r2
          Send r0, r1
          Receive r0, r3
          Halt
      B: {type: '?A{m. !A{done. end}}', code: "Receive r0, r1\nClose r1\nSend r0, r2\nHalt"}
    expect: {result: AllDone, emitted: {Closed: [{}]}}

  # A waits for a word from the host, which comes once the first Transfer is made.
  - name: an endpoint that was given is <used>
    from: 22
    rules: [<rule>]
    steps:
      - do: run
        config: {num_registers: 8, payload_validation_mode: Structural}
        image:
          A: {type: '?B{go. end}', code: "Receive r0, r1\n<op>\nidle: Yield\nJump idle"}
          B: {code: "Set r1, 0\nTransfer r0, r1, r1\nYield\nJump 2"}
          C: <third>
        write: [{register: 2, value: B@0}, {register: 3, value: 2}]
        rounds: 100
      - {do: run, inject: [{sender: B, receiver: A, value: 1}], rounds: 100, expect: <expected>}
    table:
      - [used, rule, third, op, expected]
      - [closed by the taker, TRANSFER.1, end, Close r2, {emitted: {Closed: [{session: 0}]}}]
      - [passed on, TRANSFER.6, *waiter, 'Transfer r2, r3, r3', {coroutines: {0: {owned: [A@0]}, 2: {owned: {any_order: [B@0, C@0]}}}}]
      - [given back, TRANSFER.6, end, "Set r3, 1\nTransfer r2, r3, r3", {coroutines: {0: {owned: [A@0]}, 1: {owned: [B@0]}}}]
      - - passed on after the taker's own
        - TRANSFER.6
        - *waiter
        - "Transfer r0, r3, r3\nTransfer r2, r3, r3"
        - {coroutines: {0: {owned: []}, 2: {owned: {any_order: [A@0, B@0, C@0]}}}}

  - name: the giver can no longer use the endpoint for <op>
    rules: <rules>
    config: {num_registers: 8}
    image:
      A: {type: <type>, code: "Set r1, 1\nMove r3, r0\nTransfer r3, r1, r2\n<op>\nHalt"}
      B: *waiter
    expect: {fault: <class>, emitted: {Sent: [], Closed: []}, coroutines: {0: {owned: []}}}
    table:
      - [op, type, class, rules]
      - ['Send r0, r1', '!B{m. end}', ChannelClosed, [TRANSFER.1]]
      - ['Close r0', end, {one_of: [Close, ChannelClosed]}, [TRANSFER.1, CLOSE.5]]

  - name: an endpoint cannot be given away twice
    rules: [TRANSFER.2]
    config: {num_registers: 8}
    image:
      A: {code: "Set r1, 1\nMove r3, r0\nTransfer r3, r1, r2\nTransfer r0, r1, r2\nHalt"}
      B: *waiter
    expect: {fault: Transfer, coroutines: {0: {owned: []}, 1: {owned: {any_order: [A@0, B@0]}}}}

  - name: Transfer cannot give <kind>
    rules: [TRANSFER.2]
    config: {num_registers: 8}
    image:
      A: {code: "Set r1, 1\nTransfer r3, r1, r2\nHalt"}
      B: *waiter
      C: *waiter
    write: [{register: 3, value: <value>}]
    expect: {fault: Transfer, emitted: {Transferred: []}, coroutines: {0: {owned: [A@0]}}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a Bool, true]
      - [a Nat, 0]
      - [a Str, A]
      - [a Prod that holds its endpoint, [A@0, x]]
      - [the endpoint of the target, B@0]
      - [the endpoint of a third role, C@0]

  - name: Transfer cannot give <kind>
    rules: [TRANSFER.2, VALUE.2]
    config: {num_registers: 8}
    image:
      A: {code: "Set r1, 1\nTransfer r3, r1, r2\nHalt"}
      B: *waiter
      C: *waiter
    write: [{register: 3, value: <value>}]
    expect: {fault: Transfer, emitted: {Transferred: []}, coroutines: {0: {owned: [A@0]}}}
    table:
      - [kind, value]
      - [its role in another session, A@1]

  - name: Transfer cannot give to <kind>
    rules: [TRANSFER.2]
    config: {num_registers: 8}
    image:
      A: {code: "Transfer r0, r1, r2\nHalt"}
      B: *waiter
    write: [{register: 1, value: <value>}]
    expect: {fault: Transfer, emitted: {Transferred: []}, coroutines: {0: {owned: [A@0]}}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a Bool, true]
      - [a Prod, [1, 1]]
      - [the first id that is free, 2]
      - [an id that is negative in 32 bits, 2147483648]
      - [an id that is 1 in 32 bits, 4294967297]
      - [an id that is negative in 64 bits, 9223372036854775809]
      - [the largest Nat, 18446744073709551615]

  - name: Transfer cannot give to <kind>
    rules: [TRANSFER.2, TRANSFER.5]
    config: {num_registers: 8}
    image:
      A: {code: "Transfer r0, r1, r2\nHalt"}
      B: *waiter
    write: [{register: 1, value: <value>}]
    expect: {fault: Transfer, emitted: {Transferred: []}, coroutines: {0: {owned: [A@0]}}}
    table:
      - [kind, value]
      - [the name of a role, B]
      - [an id as text, {Str: '1'}]
      - [an Endpoint, B@0]

  - name: a bundle that is <kind> makes no difference, and no register changes
    rules: [TRANSFER.3]
    image: {A: {code: "Set r1, 1\nTransfer r0, r1, r2\nHalt"}, B: *waiter}
    write: [{register: 2, value: <value>}]
    expect:
      coroutines:
        0: {owned: [], registers: {r0: A@0, r1: 1, r2: <value>}}
        1: {owned: [B@0, A@0], facts: [], registers: {r0: B@0, r1: Unit, r2: Unit}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a Bool, false]
      - [a Nat, 5]
      - [a fact, [A@0, secret]]
      - [an Endpoint, B@0]

  - name: the facts about the endpoint go with it, and the others stay
    rules: [TRANSFER.3, LOAD.5]
    steps:
      - do: set_up
        image:
          A: {code: "Tag r1, r7\nTag r2, r7\nTag r3, r7\nTag r4, r7\nSet r5, 1\nTransfer r0, r5, r6\nHalt"}
          B: {code: "Tag r1, r7\nHalt"}
      - do: run
        image: {A: *halts}
        write:
          - {register: 1, value: [A@0, one]}
          - {register: 2, value: [B@0, other role]}
          - {register: 3, value: [A@0, two]}
          - {register: 4, value: [A@1, other session]}
          - {coroutine: 1, register: 1, value: [A@0, own]}
        expect:
          coroutines:
            0: {facts: [{endpoint: B@0, fact: other role}, {endpoint: A@1, fact: other session}]}
            1: {facts: [{endpoint: A@0, fact: own}, {endpoint: A@0, fact: one}, {endpoint: A@0, fact: two}]}

  - name: endpoints leave from the middle of one list and join the end of the other
    until: 2
    rules: [TRANSFER.3]
    image:
      A:
        code: |
          Open [X, Y, Z], {X: end, Y: end, Z: end}, all, {X: r1, Y: r2, Z: r3}
          Set r4, 1
          Transfer r2, r4, r5
          Transfer r1, r4, r5
          Halt
      B: *waiter
    expect:
      emitted: {Transferred: [&opened {session: 1, role: A, from: 0, to: 1}, *opened]}
      coroutines: {0: {owned: [A@0, Z@1]}, 1: {owned: [B@0, Y@1, X@1]}}

  - name: Transfer leaves the type and the waiting messages of the endpoint
    rules: [TRANSFER.1, <rule>]
    image: {A: {type: '?B{m. end}', code: "Set r1, 1\nTransfer r0, r1, r2\nYield\nJump 2"}, B: *halts}
    inject: [{sender: B, receiver: A, value: 4}]
    rounds: 6
    expect: {sessions: {0: {types: {A: '?B{m. end}'}, buffers: [{sender: B, receiver: A, values: [4]}]}}}
    table: &targets [[rule], [TRANSFER.4], [TRANSFER.7]]

  - name: the target may have halted, and stays so
    rules: [<rule>]
    image: {A: {code: "Set r1, 1\nTransfer r0, r1, r2\nHalt"}, B: *halts}
    expect:
      result: AllDone
      events:
        - Opened
        - Halted: {tick: 2, coro_id: 1}
        - Transferred: {tick: 3, session: 0, from: 0, to: 1}
        - Halted: {tick: 4, coro_id: 0}
      coroutines: {0: {owned: []}, 1: {status: Done, owned: [B@0, A@0]}}
    table: *targets

  - name: the target may have faulted
    rules: [<rule>]
    steps:
      - {do: run, image: {A: {code: "Set r1, 1\nTransfer r0, r1, r2\nHalt"}, B: {code: Join}}, expect: {fault: Speculation}}
      - {do: run, expect: {result: AllDone, coroutines: {1: {status: Faulted, owned: [B@0, A@0]}}}}
    table: *targets

  - name: the target may be of another session
    rules: [TRANSFER.4]
    steps:
      - {do: set_up, image: {A: {code: "Set r1, 1\nTransfer r0, r1, r2\nHalt"}}}
      - do: run
        image: {A: {code: "Yield\nYield\nHalt"}}
        expect:
          emitted: {Transferred: [{session: 0, from: 0, to: 1}]}
          coroutines: {0: {owned: []}, 1: {session: 1, owned: [A@1, A@0]}}

  - name: a Transfer to oneself moves the endpoint to the end, and keeps its facts once
    rules: [<rule>, TRANSFER.3]
    image: {A: {code: "Open [X], {X: end}, all, {X: r2}\nTag r3, r4\nSet r1, 0\nTransfer r0, r1, r1\nHalt"}}
    write: [{register: 3, value: [A@0, secret]}]
    expect:
      emitted: {Transferred: [{from: 0, to: 0}]}
      coroutines: {0: {owned: [X@1, A@0], facts: [{endpoint: A@0, fact: secret}]}}
    table: *targets

  - name: Transfer refuses <what>, and moves nothing
    rules: [TRANSFER.8]
    steps:
      - {do: set_up, image: {A: {code: "Open [A], {A: end}, all, {A: r2}\nSet r1, <target>\nTransfer <endpoint>, r1, r1\nHalt"}, B: *halts}}
      - do: run
        image: {A: *halts, B: *halts}
        expect: {fault: Transfer, emitted: {Transferred: []}, coroutines: {0: {owned: [A@0, A@2]}, 1: {owned: [B@0]}, 2: {owned: [A@1]}}}
    table:
      - [what, endpoint, target]
      - [a target of another session, r0, 2]
      - [an endpoint from Open, r2, 1]
      - [an endpoint from Open for the caller itself, r2, 0]
