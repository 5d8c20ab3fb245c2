# Yield and Halt.
machine: telltale

cases:
  - name: a lone coroutine goes on after each Yield, with its registers
    rules: [YIELD.1]
    config: {num_registers: 8}
    image: {A: {code: "Set r1, 4\nYield\nMove r2, r1\nYield\nYield\nMove r3, r2\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {registers: {r0: A@0, r1: 4, r2: 4, r3: 4}}}}

  - name: Yield leaves the type, the endpoint and the message
    rules: [YIELD.1]
    config: {payload_validation_mode: Structural}
    image:
      A: {type: '!B{m. end}', code: "Set r1, 4\nYield\nSend r0, r1\nYield\nHalt"}
      B: {type: '?A{m. end}', code: "Yield\nYield\nYield\nYield\nReceive r0, r1\nHalt"}
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 4}}}}

  - name: Yield leaves the facts and the speculation
    rules: [YIELD.1]
    config: {num_registers: 8, speculation_enabled: true}
    image: {A: {code: "Tag r2, r3\nSet r1, 4\nFork r1\nYield\nJump 3"}}
    write: [{register: 2, value: [A@0, secret]}]
    rounds: 50
    expect:
      result: MaxRoundsExceeded
      coroutines: {0: {ghost: 4, owned: [A@0], facts: [{endpoint: A@0, fact: secret}]}}

  - name: after Yield a coroutine reads as blocked, and yet runs next
    rules: [YIELD.2]
    steps:
      - do: step
        image: {A: {code: "Yield\nHalt"}}
        expect: {result: Continue, trace: [Opened], coroutines: {0: &yielded {pc: 1, status: Blocked, blocked_on: Spawn}}}
      - {do: step, expect: {result: AllDone, coroutines: {0: {status: Done, blocked_on: null}}}}

  - name: the status of a Yield lasts until the coroutine has run again
    rules: [YIELD.2]
    steps:
      - {do: step, image: {A: {code: "Yield\nSet r1, 1\nHalt"}, B: {code: "Yield\nJump 0"}}}
      - {do: step, expect: {coroutines: {0: *yielded}}}
      - {do: step, expect: {coroutines: {0: {pc: 2, status: Ready, blocked_on: null}}}}

  - name: nothing runs after Halt, even in a later run
    rules: [HALT.1]
    steps:
      - do: run
        image: {A: {code: "Set r1, 1\nHalt\nSet r1, 2\nHalt"}}
        expect: &over {result: AllDone, statuses: [Done], coroutines: {0: {registers: {r1: 1}}}}
      - {do: run, expect: *over}

  - name: the Halt of one role does not end the other
    rules: [HALT.1]
    image: {A: {code: Halt}, B: {code: "Yield\nYield\nSet r1, 1\nHalt"}}
    expect: {result: AllDone, statuses: [Done, Done], coroutines: {1: {registers: {r1: 1}}}}

  - name: a run is not done while <who> goes on
    rules: [HALT.1]
    image: <image>
    rounds: 200
    expect: {result: MaxRoundsExceeded, statuses: {any_order: [Done, {one_of: [Ready, Blocked]}]}}
    table:
      - [who, image]
      - [another role, {A: {code: "Yield\nJump 0"}, B: {code: Halt}}]
      - [the child, {A: {code: "Spawn 2, []\nHalt\nYield\nJump 2"}}]
      - [the parent, {A: {code: "Spawn 3, []\nYield\nJump 1\nHalt"}}]

  - name: Halt keeps its pc, its endpoint and the session, and deletes the type <type>
    rules: [HALT.2]
    image: {A: {type: <type>, code: "Set r1, 1\nHalt"}, B: {type: '!A{m. end}', code: "Yield\nJump 0"}}
    inject: [{sender: B, receiver: A, value: 4}]
    rounds: 3
    expect:
      trace: [Opened, {Halted: {tick: 3, coro_id: 0}}]
      coroutines: {0: {pc: 1, status: Done, owned: [A@0]}}
      sessions:
        0: {status: Active, epoch: 0, types: {A: null, B: '!A{m. end}'}, buffers: [{sender: B, receiver: A, values: [4]}]}
    table: [[type], [end], ['!B{m. end}'], ['mu x. ?B{m. x}']]

  - name: Halt deletes the type of the first endpoint alone, whatever r0 holds
    rules: [HALT.2]
    image: {A: {code: "Open [A, B], {A: end, B: end}, all, {A: r0, B: r1}\nHalt"}}
    expect: {sessions: {0: {types: {A: null}}, 1: {types: {A: end, B: end}}}}

  - name: once the home endpoint is gone, Halt deletes the type of the next one
    rules: [HALT.2]
    image:
      A: {code: "Open [X, Y], {X: end, Y: end}, all, {X: r1, Y: r2}\nSet r3, 1\nTransfer r0, r3, r3\nHalt"}
      B: {code: Halt}
    expect: {result: AllDone, sessions: {0: {types: {A: end, B: null}}, 1: {types: {X: null, Y: end}}}}

  # It may do so here, since the new owner has ended. HALT.3 forbids it while that can still use the endpoint.
  - name: a coroutine without an endpoint deletes the type of the one that it gave away
    rules: [HALT.2]
    image: {A: {code: "Set r1, 1\nTransfer r0, r1, r1\nHalt"}, B: {code: Halt}}
    expect: {result: AllDone, sessions: {0: {types: {A: {one_of: [null, end]}, B: null}}}}

  # The child has been given the endpoint.
  - name: the Halt of a child deletes the type that its parent needs
    rules: [HALT.2]
    image:
      A: {type: '!B{m. end}', code: "Set r1, 2\nSpawn 5, []\nTransfer r0, r1, r1\nYield\nSend r0, r1\nYield\nHalt"}
      B: '?A{m. end}'
    expect:
      fault: {one_of: [TypeViolation, ChannelClosed]}
      events: [Opened, Transferred, {Halted: {coro_id: 2}}, {Faulted: {coro_id: 0}}]
      sessions: {0: {types: {A: null}}}

  - name: a parent still sends after its child has halted
    rules: [HALT.3]
    config: &plain {num_registers: 8, payload_validation_mode: Structural}
    image:
      A: {type: '!B{m. end}', code: "Spawn 5, []\nYield\nSet r1, 7\nSend r0, r1\nHalt\nHalt"}
      B: {type: '?A{m. end}', code: "Receive r0, r1\nHalt"}
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 7}}}}

  - name: an endpoint keeps its type after the coroutine that gave it away has halted
    rules: [HALT.3]
    config: *plain
    image:
      A: {type: '!B{m. end}', code: "Set r1, 1\nTransfer r0, r1, r1\nHalt"}
      B: {code: "Yield\nJump 0"}
    expect: {coroutines: {0: {status: Done}}, sessions: {0: {types: {A: '!B{m. end}'}}}}
