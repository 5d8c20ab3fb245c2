# The scheduler round by round: the queue, the tick and waking.
machine: telltale

define:
  pair: &pair {A: '!B{m. end}', B: '?A{m. end}'}
  invokes: &invokes
    code: |
      Invoke go
      Invoke go
      Halt

cases:
  - name: under <policy> coroutines take turns, and one that ends leaves the queue
    rules: [SCHEDULE.1]
    config: {sched_policy: <policy>}
    image: {A: *invokes, B: end, C: *invokes}
    expect:
      result: AllDone
      events:
        - Opened
        - Invoked: {tick: 1, coro_id: 0}
        - Halted: {tick: 2, coro_id: 1}
        - Invoked: {tick: 3, coro_id: 2}
        - Invoked: {tick: 4, coro_id: 0}
        - Invoked: {tick: 5, coro_id: 2}
        - Halted: {tick: 6, coro_id: 0}
        - Halted: {tick: 7, coro_id: 2}
    table:
      - [policy]
      - [Cooperative]
      - [RoundRobin]

  - name: a child is queued behind the others and before its parent
    rules: [SCHEDULE.1]
    image:
      A:
        code: |
          Spawn 1, []
          Halt
      B: end
    expect: {result: AllDone, emitted: {Halted: [{coro_id: 1}, {coro_id: 2}, {coro_id: 0}]}}

  - name: a coroutine that is loaded later joins at the back
    rules: [SCHEDULE.1, LOAD.5]
    steps:
      - {do: step, image: {B: *invokes, C: *invokes}}
      - {do: run, image: {A: *invokes}, rounds: 3, expect: {emitted: {Invoked: [{role: C}, {role: B}, {role: A}]}}}

  - name: one message, round by round
    rules: [SCHEDULE.1, SCHEDULE.2]
    steps:
      - {do: step, image: *pair, expect: {result: Continue, tick: 1, events: [Opened, {Sent: {tick: 1}}]}}
      - {do: step, expect: {result: Continue, tick: 2, events: [{Received: {tick: 2}}]}}
      - {do: step, expect: {result: Continue, events: [{Invoked: {tick: 3, coro_id: 0}}]}}
      - {do: step, expect: {result: Continue, events: [{Invoked: {tick: 4, coro_id: 1}}]}}
      - {do: step, expect: {result: Continue, events: [{Halted: {tick: 5, coro_id: 0}}]}}
      - do: step
        expect:
          result: AllDone
          events: [{Halted: {tick: 6, coro_id: 1}}]
          statuses: [Done, Done]
          sessions: {0: {status: Active, types: {A: null, B: null}}}

  - name: <rounds> rounds of <what> end at tick <tick>
    rules: [SCHEDULE.2]
    image: <image>
    rounds: <rounds>
    expect: {result: <result>, tick: <tick>}
    table:
      - [rounds, what, image, result, tick]
      - [8, a Halt, {A: end}, AllDone, 1]
      - [8, a loop, {A: {code: "Yield\nJump 0"}}, MaxRoundsExceeded, 8]
      - [0, a Halt, {A: end}, MaxRoundsExceeded, 0]
      - [5, one message, *pair, MaxRoundsExceeded, 5]
      - [6, one message, *pair, AllDone, 6]
      - [2, a deadlock, &deadlock {A: '?B{m. end}', B: '?A{m. end}'}, MaxRoundsExceeded, 2]
      - [3, a deadlock, *deadlock, Stuck, 3]

  - name: rounds go on counting after <result>
    rules: [SCHEDULE.2]
    steps:
      - {do: run, image: <image>, expect: {result: <result>, tick: 3}}
      - {do: step, expect: {result: <result>, tick: 4, trace: []}}
      - {do: run, expect: {result: <result>, tick: 5, trace: []}}
    table:
      - [result, image]
      - [AllDone, {A: *invokes}]
      - [Stuck, *deadlock]

  - name: a VM with nothing loaded is done
    rules: [SCHEDULE.2]
    steps:
      - {do: step, config: {}, expect: {result: AllDone, tick: 1, statuses: []}}

  - name: the last Halt beside a blocked coroutine gives Continue
    rules: [SCHEDULE.2]
    steps:
      - {do: step, image: {A: '?B{m. end}', B: end}, expect: {result: Continue}}
      - {do: step, expect: {result: Continue, statuses: [Blocked, Done]}}
      - {do: step, expect: {result: Stuck}}

  - name: a receiver woken along <receiver> joins behind the sender, and reads as Blocked until it runs
    rules: [SCHEDULE.3]
    steps:
      - {do: step, image: {A: <receiver>, B: <sender>}, expect: {statuses: [Blocked, Ready], events: [Opened]}}
      - {do: step, expect: {emitted: {Sent: [{tick: 2}]}}}
      - {do: step, expect: {emitted: {Received: []}, coroutines: {0: {status: Blocked, blocked_on: Recv, pc: 0}}}}
      - {do: step, expect: {emitted: {Received: [{tick: 4}]}, coroutines: {0: {status: Ready, blocked_on: null, pc: 1}}}}
    table:
      - [receiver, sender]
      - ['?B{m. end}', '!A{m. end}']
      - ['?B{m. end, n. end}', '!A{m. end, n. end}']

  - name: receivers wake in the order of their ids, not of their blocking or their messages
    rules: [SCHEDULE.3]
    steps:
      - do: run
        image:
          A:
            type: '?C{m. end}'
            code: |
              Yield
              Receive r0, r1
              Halt
          B: '?C{m. end}'
          C: end
        expect: {result: Stuck}
      - do: run
        inject: [{sender: C, receiver: B, value: 1}, {sender: C, receiver: A, value: 2}]
        expect: {result: AllDone, emitted: {Received: [{to: A}, {to: B}]}}

  - name: a woken receiver is queued once, however long it stands there
    rules: [SCHEDULE.3]
    image: {A: '?B{m. end}', B: '!A{m. end}', C: *invokes, D: *invokes}
    expect:
      result: AllDone
      tick: 13
      emitted: {Received: [{tick: 6}], Halted: [{coro_id: 1}, {coro_id: 2}, {coro_id: 3}, {coro_id: 0}]}

  - name: a message from another role wakes a receiver in vain, round after round
    rules: [SCHEDULE.3]
    config: {initial_cost_budget: 20}
    image: {A: '?B{m. end}', B: end, C: {type: '!A{m. end}', code: Halt}}
    inject: [{sender: C, receiver: A, value: 1}]
    rounds: 8
    expect: {result: MaxRoundsExceeded, coroutines: {0: {status: Blocked, budget: 14}}}

  - name: a message <where> wakes nobody
    rules: [SCHEDULE.3, LOAD.5]
    steps:
      - {do: set_up, image: {A: '?B{m. !B{m. end}}', B: &idle {type: '!C{m. !A{m. end}}', code: Halt}, C: end}}
      - {do: run, image: {A: end, B: *idle}, inject: [<message>], expect: {result: Stuck, tick: 6}}
    table:
      - [where, message]
      - [from the receiver, {sender: A, receiver: B, value: 1}]
      - [to another role, {sender: B, receiver: C, value: 1}]
      - [in another session, {sid: 1, sender: B, receiver: A, value: 1}]

  # The two roles are the same here, and the endpoint is of another session. CHANNEL.3 has the cases where they differ.
  - name: waking goes by the role of the endpoint, and receiving by that of the coroutine
    rules: [SCHEDULE.3, CHANNEL.3]
    steps:
      - do: run
        image:
          A:
            code: |
              Open [A, B, C], {A: '?C{m. end}', B: '?C{m. end}', C: end}, all, {A: r2, B: r1, C: r3}
              Receive r2, r4
              Halt
        expect: {result: Stuck}
      - {do: run, inject: [{sid: 1, sender: C, receiver: B, value: 1}], expect: {result: Stuck}}
      - do: run
        inject: [{sid: 1, sender: C, receiver: A, value: 2}]
        expect: {result: AllDone, coroutines: {0: {registers: {r4: 2}}}}

  - name: ping and pong alternate
    rules: [SCHEDULE.1, SCHEDULE.3]
    image: {A: 'mu x. !B{ping. ?B{pong. x}}', B: 'mu x. ?A{ping. !A{pong. x}}'}
    rounds: 16
    expect:
      result: MaxRoundsExceeded
      emitted:
        Sent: [{tick: 1, label: ping}, {tick: 6, label: pong}, {tick: 13, label: ping}]
        Received: [{tick: 2, label: ping}, {tick: 8, label: pong}, {tick: 15, label: ping}]
