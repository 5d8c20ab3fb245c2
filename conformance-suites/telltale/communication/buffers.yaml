# The buffer of an edge: its capacity, and what each policy does when it is full.
machine: telltale

define:
  three: &three
    A:
      type: 'mu x. !B{m. x}'
      code: |
        Set r1, 1
        Send r0, r1
        Set r1, 2
        Send r0, r1
        Set r1, 3
        Send r0, r1
        Halt
    B: end
  one: &one
    A:
      type: '!B{m. end}'
      code: |
        <instruction>
        Halt
    B: '?A{m. end}'
  both: &both
    - [instruction]
    - ['Send r0, r1']
    - ['Offer r0, m']
  earlier: &earlier [{sender: A, receiver: B, value: 99}]

cases:
  - name: a capacity of <capacity> holds <count> of three values
    rules: [BUFFER.1]
    config: {buffer_capacity: <capacity>}
    image: *three
    expect: {result: <result>, sessions: {0: {buffers: [{sender: A, receiver: B, values: <values>}]}}}
    table:
      - [capacity, count, values, result]
      - [0, one, [1], Stuck]
      - [1, one, [1], Stuck]
      - [2, two, [1, 2], Stuck]
      - [3, all, [1, 2, 3], AllDone]

  - name: each edge has the whole capacity
    rules: [BUFFER.1]
    config: {buffer_capacity: 1, buffer_policy: Error}
    image: {A: '!B{m. !C{m. end}}', B: '!A{m. !C{m. end}}', C: end}
    expect:
      result: AllDone
      sessions:
        0:
          buffers:
            - {sender: A, receiver: B, values: [Unit]}
            - {sender: A, receiver: C, values: [Unit]}
            - {sender: B, receiver: A, values: [Unit]}
            - {sender: B, receiver: C, values: [Unit]}

  - name: a value that is taken frees its place, and the order is kept
    rules: [BUFFER.1]
    steps:
      - do: step
        config: {buffer_capacity: 2, buffer_policy: Error}
        image: {A: '?B{m. end}', B: '!A{m. end}'}
        write: [{coroutine: 1, register: 1, value: 3}]
        inject: [{sender: B, receiver: A, value: 1}, {sender: B, receiver: A, value: 2}]
      - {do: step, expect: {sessions: {0: {buffers: [{sender: B, receiver: A, values: [2, 3]}]}}}}

  - name: an opened session has the configured buffers
    rules: [BUFFER.1]
    tags: [may-not-end]
    config: {buffer_capacity: 2}
    image:
      A:
        code: |
          Open [A, B], {A: 'mu x. !B{m. x}', B: end}, all, {A: r1, B: r2}
          Send r1, r3
          Jump 1
    expect: {result: Stuck, sessions: {1: {buffers: [{sender: A, receiver: B, values: [Unit, Unit]}]}}}

  # It stays so only because its role is paused.
  - name: under Block, <instruction> stays blocked even when there is room again
    rules: [BUFFER.2, <rule>]
    steps:
      - do: step
        config: {buffer_capacity: 1, buffer_policy: Block}
        image: *one
        inject: *earlier
        expect: {emitted: {Sent: [], Offered: []}, calls: [{call: send}]}
      - do: run
        pause: [A]
        expect:
          result: Stuck
          tick: 5
          emitted: {Sent: [], Offered: []}
          calls: [{call: recv}, {call: step}]
          coroutines: {0: {pc: 0, status: Blocked, blocked_on: Send}, 1: {status: Done, registers: {r1: 99}}}
          sessions: {0: {buffers: [], types: {A: '!B{m. end}'}}}
    table:
      - [instruction, rule]
      - ['Send r0, r1', HOST.2]
      - ['Send r0, r1', HOST.3]
      - ['Offer r0, m', HOST.2]
      - ['Offer r0, m', HOST.3]

  - name: a Send that has waited for room goes on, and nothing is lost or doubled
    rules: [SEND.6]
    config: &narrow {num_registers: 8, payload_validation_mode: Structural, buffer_mode: Fifo, buffer_capacity: 1, buffer_policy: Block}
    image:
      A: {type: '!B{m. !B{m. end}}', code: "Set r1, 1\nSet r2, 2\nSend r0, r1\nSend r0, r2\nHalt"}
      B: {type: '?A{m. ?A{m. end}}', code: "Yield\nYield\nYield\nYield\nReceive r0, r1\nReceive r0, r2\nHalt"}
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 1, r2: 2}}}, sessions: {0: {buffers: []}}}

  - name: an Offer that has waited for room goes on
    rules: [SEND.6]
    config: *narrow
    image:
      A: {type: '!B{a. !B{b. end}}', code: "Offer r0, a\nOffer r0, b\nHalt"}
      B: {type: '?A{a. ?A{b. end}}', code: "Yield\nYield\nChoose r0, {a: 3}\nChoose r0, {b: 4}\nHalt"}
    expect: {result: AllDone, emitted: {Offered: [{label: a}, {label: b}]}, sessions: {0: {buffers: []}}}

  # In edition 2 the edge from B has a buffer though no type names it.
  - name: a message for a blocked sender does not wake it
    rules: [BUFFER.2]
    from: <from>
    until: <until>
    steps:
      - {do: run, config: {buffer_capacity: 1}, image: {<<: *three, B: <partner>}, expect: {result: Stuck}}
      - {do: step, inject: [{sender: B, receiver: A, value: 7}], expect: {result: Stuck, calls: []}}
    table:
      - [from, until, partner]
      - ['', 2, end]
      - [22, '', {type: '!A{m. end}', code: Halt}]

  - name: under Drop, <instruction> succeeds and the older value stays
    rules: [BUFFER.3]
    config: {buffer_capacity: 1, buffer_policy: Drop}
    image: *one
    inject: *earlier
    rounds: 1
    expect:
      emitted: {Sent: [{label: m}]}
      coroutines: {0: {pc: 1, status: Ready}}
      sessions: {0: {buffers: [{sender: A, receiver: B, values: [99]}], types: {A: end}}}
    table: *both

  - name: under Error, <instruction> is a BufferFull
    rules: [BUFFER.3]
    config: {buffer_capacity: 1, buffer_policy: Error}
    image: *one
    inject: *earlier
    expect:
      fault: BufferFull
      details: {endpoint: {sid: 0, role: A}}
      tick: 1
      emitted: {Sent: []}
      sessions: {0: {buffers: [{sender: A, receiver: B, values: [99]}], types: {A: '!B{m. end}'}}}
    table: *both

  - name: a capacity of <capacity> that may grow to <max> ends at <count>
    rules: [BUFFER.4]
    tags: [may-not-end]
    config: {buffer_capacity: <capacity>, buffer_policy: {Resize: {max_capacity: <max>}}}
    image: {A: 'mu x. !B{m. x}', B: end}
    write: [{register: 1, value: 1}]
    expect: {fault: BufferFull, sessions: {0: {buffers: [{sender: A, receiver: B, values: <values>}]}}}
    table:
      - [capacity, max, count, values]
      - [1, 1, 1, [1]]
      - [0, 1, 1, [1]]
      - [0, 2, 2, [1, 1]]
      - [2, 1, 2, [1, 1]]
      - [1, 4, 4, [1, 1, 1, 1]]
      - [3, 4, 6, [1, 1, 1, 1, 1, 1]]
      - [1, 5, 8, [1, 1, 1, 1, 1, 1, 1, 1]]

  - name: a buffer that grows after a value was taken keeps its order
    rules: [BUFFER.4]
    steps:
      - do: step
        config: {buffer_capacity: 2, buffer_policy: {Resize: {max_capacity: 4}}}
        image: {A: '?B{m. end}', B: '!A{m. end}'}
        write: [{coroutine: 1, register: 1, value: 4}]
        inject: [{sender: B, receiver: A, value: 1}, {sender: B, receiver: A, value: 2}]
      - do: step
        inject: [{sender: B, receiver: A, value: 3}]
        expect: {sessions: {0: {buffers: [{sender: B, receiver: A, values: [2, 3, 4]}]}}}

  - name: LatestValue keeps the last value alone, under <policy> with a capacity of <capacity>
    rules: [BUFFER.5]
    config: {buffer_mode: LatestValue, buffer_capacity: <capacity>, buffer_policy: <policy>}
    image: *three
    expect: {result: AllDone, sessions: {0: {buffers: [{sender: A, receiver: B, values: [3]}]}}}
    table:
      - [policy, capacity]
      - [Block, 1]
      - [Drop, 1]
      - [Error, 1]
      - [Block, 8]

  - name: the latest value is received once
    rules: [BUFFER.5]
    config: {buffer_mode: LatestValue}
    image: {A: '?B{m. ?B{m. end}}', B: end}
    inject: [{sender: B, receiver: A, value: 1}, {sender: B, receiver: A, value: 2}]
    expect: {result: Stuck, coroutines: {0: {pc: 2, registers: {r1: 2}}}, sessions: {0: {buffers: []}}}

  - name: the edge from A to B has a buffer when the types are <a> and <b>
    rules: [BUFFER.6]
    steps:
      - do: set_up
        image: {A: <a>, B: <b>, C: end}
        inject: *earlier
        expect: {sessions: {0: {buffers: [{sender: A, receiver: B, values: [99]}]}}}
    table:
      - [a, b]
      - ['!B{m. end}', end]
      - [end, '?A{m. end}']
      - ['mu x. ?C{a. end, b. !B{m. x}}', end]
      - [end, '!C{a. end, b. ?A{}}']

  - name: the edge from A to B has no buffer when the types are <a> and <b>
    rules: [BUFFER.6]
    steps:
      - {do: set_up, image: {A: <a>, B: <b>, C: end}, inject: *earlier, expect: {fault: InvalidRequest, sessions: {0: {buffers: []}}}}
    table:
      - [a, b]
      - [end, end]
      - ['?B{m. end}', '!A{m. end}']
      - ['!C{m. end}', '?C{m. end}']
