# What the host may do between rounds: write, inject, pause and resume.
machine: telltale

define:
  invokes: &invokes
    code: |
      Invoke go
      Jump 0
  waits: &waits {A: '?B{m. end}', B: end}

cases:
  - name: a write changes one register of one coroutine, and nothing else
    rules: [HOST.1]
    tags: [may-not-end]
    steps:
      - {do: step, image: {A: *invokes, B: *invokes}}
      - do: set_up
        write: [{coroutine: 1, register: 15, value: [1, A@0]}, {coroutine: 1, register: 0, value: 7}]
        expect:
          tick: 1
          trace: []
          calls: []
          coroutines:
            0: {registers: {r0: A@0, r15: Unit}}
            1: {registers: {r0: 7, r15: [1, A@0]}, owned: [{sid: 0, role: B}]}

  - name: injected values queue up with no event, no call and no check
    rules: [HOST.1]
    steps:
      - {do: set_up, config: {max_payload_bytes: 1}, image: {A: '!B{m:Bool. end}', B: '?A{m:Bool. end}'}}
      - do: set_up
        inject: [{sender: A, receiver: B, value: 1}, {sender: A, receiver: B, value: two}]
        expect:
          tick: 0
          trace: []
          calls: []
          sessions: {0: {buffers: [{sender: A, receiver: B, values: [1, two]}], types: {A: '!B{m:Bool. end}'}}}

  - name: an injected value frees a run that was Stuck
    rules: [HOST.1]
    steps:
      - {do: run, image: *waits, expect: {result: Stuck}}
      - do: run
        inject: [{sender: B, receiver: A, value: 7}]
        expect: {result: AllDone, emitted: {Sent: [], Received: [{tick: 4}]}, coroutines: {0: {registers: {r1: 7}}}}

  - name: a paused role is passed over within the round, and goes to the back
    rules: [HOST.2]
    tags: [may-not-end]
    steps:
      - do: step
        image: {A: end, B: *invokes, C: end}
        pause: [A]
        expect: {result: Continue, emitted: {Invoked: [{tick: 1, role: B}]}, statuses: [Ready, Ready, Ready]}
      - {do: run, resume: [A], rounds: 3, expect: {emitted: {Halted: [{tick: 2, coro_id: 2}, {tick: 3, coro_id: 0}]}}}

  - name: a role that is resumed before its turn keeps its place
    rules: [HOST.2]
    steps:
      - {do: step, image: {A: end, B: end, C: end}, pause: [B]}
      - {do: run, resume: [B], expect: {result: AllDone, emitted: {Halted: [{coro_id: 1}, {coro_id: 2}]}}}

  - name: with all paused the run is Stuck, and the queue keeps its order
    rules: [HOST.2]
    steps:
      - {do: run, image: {A: end, B: end, C: end}, pause: [A, B, C], expect: {result: Stuck, tick: 1}}
      - do: run
        resume: [C, B, A]
        expect: {result: AllDone, emitted: {Halted: [{coro_id: 0}, {coro_id: 1}, {coro_id: 2}]}}

  - name: a pause holds for its name in every session, until that name is resumed
    rules: [<rule>, LOAD.5]
    steps:
      - {do: set_up, image: {A: end, B: end}, pause: [A, B, A]}
      - {do: run, image: {A: end, C: end}, expect: {result: Stuck, statuses: [Ready, Ready, Ready, Done]}}
      - {do: run, resume: [A], expect: {result: Stuck, statuses: [Done, Ready, Done, Done]}}
    table: &pausing [[rule], [HOST.2], [HOST.3]]

  - name: a paused receiver is not woken
    rules: [<rule>]
    tags: [may-not-end]
    steps:
      - {do: step, image: {A: '?B{m. end}', B: *invokes, C: *invokes}}
      - {do: run, rounds: 2, pause: [A], inject: [{sender: B, receiver: A, value: 7}], expect: {emitted: {Received: []}}}
      - {do: run, rounds: 3, resume: [A], expect: {emitted: {Received: [{tick: 6}]}}}
    table: *pausing

  - name: pause is applied before resume
    rules: [<rule>]
    image: {A: end}
    pause: [A]
    resume: [A]
    expect: {result: AllDone}
    table: *pausing

  - name: a role that is resumed joins at the back
    rules: [HOST.3]
    steps:
      - {do: step, image: {A: end, B: end, C: end, D: end}, pause: [B]}
      - {do: run, resume: [B], expect: {result: AllDone, emitted: {Halted: [{coro_id: 2}, {coro_id: 3}, {coro_id: 1}]}}}

  - name: roles join in the order in which they are resumed, and the coroutines of each by their ids
    rules: [HOST.3]
    steps:
      - {do: run, image: &pair {A: end, B: end}, pause: [A, B], expect: {result: Stuck}}
      - {do: run, image: *pair, expect: {result: Stuck}}
      - {do: run, resume: [B, A], expect: {emitted: {Halted: [{coro_id: 1}, {coro_id: 3}, {coro_id: 0}, {coro_id: 2}]}}}

  - name: to resume a role that was not paused changes nothing
    rules: [HOST.3]
    steps:
      - {do: step, image: {A: end, B: end, C: end}, pause: [Nobody]}
      - {do: run, resume: [B], expect: {emitted: {Halted: [{coro_id: 1}, {coro_id: 2}]}}}

  - name: a role that is resumed before its turn has no more turns than another
    rules: [HOST.3]
    tags: [may-not-end]
    steps:
      - {do: step, image: {A: *invokes, B: *invokes}}
      - {do: run, pause: [A], resume: [A], rounds: 12, expect: {emitted: {Invoked: [&b {role: B}, &a {role: A}, *b, *a, *b, *a]}}}
